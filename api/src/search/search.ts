import { todayOf } from '@fisc/ledger';
import { veryCostly } from '../graphql/budget.js';
import { builder, defineEnum } from '../graphql/builder.js';
import { clientError } from '../graphql/errors.js';
import { writeId } from '../graphql/ids.js';
import { find } from './find.js';
import { hitModels, type Hit, type Whereabouts } from './hit.js';
import { readQuestion, type MoneyAsked } from './question.js';

const [usualHits, mostHits] = [10, 50];
const longestText = 200;

const HitKind = defineEnum<Hit['kind']>(
  'SearchHitKind',
  'The kind of record that a hit leads to.',
  {
    ACCOUNT: 'An `Account`.',
    PAYMENT: 'A `Payment`.',
    REMITTANCE: 'A `Remittance` whose money is in more than one place.',
    SUSPENSE_ITEM: 'A `SuspenseItem`.',
    DEBIT: 'A `Debit` that has not settled.',
    TAX_RETURN: 'A `TaxReturn`.',
    BILL: 'A `Bill`.',
  },
);

const WhereaboutsType = defineEnum<Whereabouts>('Whereabouts', 'Where some money is now.', {
  POSTED: 'It stands in a period.',
  IN_SUSPENSE: 'It waits for a clerk.',
  RETURNED: 'It was reversed or sent back, or is marked to go back.',
  PENDING: 'It is a debit that has yet to settle.',
  CANCELED: 'It is a debit that was never drawn.',
  SPLIT: 'It is in more than one place.',
});

const HitType = builder.objectRef<Hit>('SearchHit').implement({
  description: 'One thing that a search found.',
  fields: (t) => ({
    kind: t.expose('kind', { type: HitKind, description: 'The kind of record that it leads to.' }),
    recordId: t.id({
      description: "That record's id.",
      resolve: ({ kind, key }) => writeId(hitModels[kind], key),
    }),
    title: t.exposeString('title', { description: 'What it is, in words.' }),
    detail: t.exposeString('detail', {
      description: 'Whose it is, and for money where it is now and why, in words.',
    }),
    whereabouts: t.expose('whereabouts', {
      type: WhereaboutsType,
      nullable: true,
      description: 'Where the money is now. Null for an account, a return or a bill.',
    }),
  }),
});

interface Answer extends Partial<MoneyAsked> {
  readonly hits: Hit[];
  readonly hasMore: boolean;
}

const AnswerType = builder.objectRef<Answer>('SearchAnswer').implement({
  description: 'What a search found, and how it read the text.',
  fields: (t) => ({
    hits: t.expose('hits', { type: [HitType], description: 'The likeliest comes first.' }),
    hasMore: t.exposeBoolean('hasMore', { description: 'Whether some were left out.' }),
    amount: t.expose('amount', {
      type: 'Money',
      nullable: true,
      description: 'The amount that the text may give.',
    }),
    date: t.expose('day', {
      type: 'Date',
      nullable: true,
      description: 'The date that it gives with the amount.',
    }),
  }),
});

/** The text may be a TIN, so no message quotes it. */
function faultIn(text: string, first: number): string | undefined {
  if (text.length > longestText) return `Search for at most ${longestText} characters.`;
  if (/[\0\p{Cs}]/u.test(text)) return '`text` holds a character that is not text.';
  return first < 1 || first > mostHits ? `\`first\` must be from 1 to ${mostHits}.` : undefined;
}

builder.queryField('search', (t) =>
  t.field({
    type: AnswerType,
    description:
      'Finds accounts, money, returns and bills by whatever is known of them. Without `READ_LEDGER` it finds only accounts, and none by TIN.',
    authScopes: { permission: 'READ_ACCOUNTS' },
    extensions: veryCostly,
    args: {
      text: t.arg.string({
        required: true,
        description:
          'A name; an account number, identifier or TIN; a DLN, or a trace, confirmation or bill number; or an amount, with or without a date, as in "We paid $4,410 on the 15th".',
      }),
      first: t.arg.int({
        description: `The most hits to give, up to ${mostHits}.`,
        defaultValue: usualHits,
      }),
    },
    async resolve(_, { text, first }, context) {
      const size = first ?? usualHits;
      const fault = faultIn(text, size);
      if (fault) throw clientError('BAD_USER_INPUT', fault);
      if (text.trim() === '') return { hits: [], hasMore: false };
      const question = readQuestion(text, todayOf(context.ledger));
      const hits = await find(question, size + 1, context);
      return { ...question.money, hits: hits.slice(0, size), hasMore: hits.length > size };
    },
  }),
);
