import { clues, suggestionsFor, type Clue, type Suggestion } from '@fisc/ledger';
import { costly } from '../graphql/budget.js';
import { builder, defineEnum } from '../graphql/builder.js';

const ClueType = defineEnum<Clue>(
  'Clue',
  'A kind of evidence that money belongs to an account.',
  Object.fromEntries(Object.entries(clues).map(([code, { text }]) => [code, `${text}.`])) as Record<
    Clue,
    string
  >,
);

const SuggestionReason = builder
  .objectRef<Suggestion['reasons'][number]>('SuggestionReason')
  .implement({
    description: 'One reason for a suggestion.',
    fields: (t) => ({
      code: t.expose('code', { type: ClueType, description: 'Its kind.' }),
      text: t.exposeString('text', { description: 'The reason in words.' }),
    }),
  });

const SuggestionType = builder.objectRef<Suggestion>('Suggestion').implement({
  description: 'An account that money in suspense may belong to.',
  fields: (t) => ({
    account: t.field({
      type: 'Account',
      description: 'The account.',
      resolve: ({ accountId }, _, { rows }) => rows.get('Account', accountId),
    }),
    periodEnd: t.expose('periodEnd', {
      type: 'Date',
      nullable: true,
      description: "The item's own period, or else the one that owes its amount.",
    }),
    score: t.exposeInt('score', {
      description: 'The weight of the evidence. Only the order of scores means anything.',
    }),
    reasons: t.expose('reasons', {
      type: [SuggestionReason],
      description: 'The evidence, the weightiest first.',
    }),
  }),
});

builder.objectField('SuspenseItem', 'suggestions', (t) =>
  t.field({
    type: [SuggestionType],
    description: 'Up to five accounts that an open item may belong to, the likeliest first.',
    extensions: costly,
    resolve: (item, _, { ledger }) => suggestionsFor(ledger, item),
  }),
);
