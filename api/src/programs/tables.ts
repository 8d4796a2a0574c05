import { maskedNumber } from '@fisc/exchange';
import { programs } from '@fisc/programs';
import type {
  AmountType,
  BankAccounts,
  LevelSettings,
  SettableRule,
  StatementSettings,
  TaxTypeCode,
} from '@fisc/programs';
import { may } from '../access/permissions.js';
import { builder } from '../graphql/builder.js';
import type { Context } from '../graphql/context.js';
import { PaymentTypeType } from '../remittances/enums.js';
import { defineShape, defineWords } from './shape.js';

const masked = 'It is masked for a role that may not change the settings.';

function shownTo(caller: Context, number: string | undefined): string | undefined {
  return !number || may(caller, 'CHANGE_SETTINGS') ? number : maskedNumber(number);
}

type BankAccountRow = { name: string; routing?: string; account?: string };

export function bankAccountRows(accounts: BankAccounts): BankAccountRow[] {
  return Object.entries(accounts).map(([name, numbers]) => ({ name, ...numbers }));
}

export const ReceivingAccount = defineShape<BankAccountRow, BankAccountRow>(
  'ReceivingAccount',
  "One of the agency's bank accounts that filers pay into. With no numbers, it is not checked.",
  {
    name: { type: 'String', description: 'What tax type codes call it, such as `main`.' },
    routing: { type: 'String', optional: true, description: "Its bank's routing number." },
    account: {
      type: 'String',
      optional: true,
      description: `Its number. ${masked}`,
      show: ({ account }, context) => shownTo(context, account),
    },
  },
);

export const TxpAmountType = defineShape<AmountType>(
  'TxpAmountType',
  'One of the amounts that together make a payment.',
  {
    code: { type: 'String', description: 'What the addenda calls it, such as `T`.' },
    label: { type: 'String', description: 'What people call it.' },
    key: {
      type: 'String',
      optional: true,
      description: 'Its name in `buildAddenda`, where two amounts share a code.',
    },
    also: { type: ['String'], optional: true, description: 'Other codes that mean the same.' },
    subtracts: {
      type: 'Boolean',
      optional: true,
      description: 'Whether it is taken from the others.',
    },
  },
);

export const TxpTaxTypeCode = defineShape<TaxTypeCode, { taxType: string }>(
  'TxpTaxTypeCode',
  "A row of a program's tax type table.",
  {
    code: { type: 'String', description: 'As the addenda gives it.' },
    name: { type: 'String', description: 'The code in words.' },
    taxType: {
      type: 'String',
      description:
        'The slug of the tax type that it posts to. An input may give a name instead, and adds a tax type that the agency lacks.',
    },
    paymentType: {
      type: PaymentTypeType,
      optional: true,
      description: 'What it pays. A return, unless it is given.',
      show: ({ paymentType }) => paymentType?.toUpperCase(),
    },
    bankAccount: {
      type: 'String',
      optional: true,
      description: 'The name of the account that it is paid into. The first, unless it is given.',
    },
    amountTypes: {
      type: [TxpAmountType],
      optional: true,
      description: "Its own amounts, if they are not the convention's.",
    },
    entryIdPrefix: {
      type: 'String',
      optional: true,
      description: "Its own prefix for the entry's identification number.",
    },
    form: {
      type: 'String',
      optional: true,
      description: 'The return that it files as well as pays.',
    },
  },
);

builder.objectField(TxpTaxTypeCode.output, 'taxTypeName', (t) =>
  t.string({
    description: 'The name of the tax type that it posts to.',
    async resolve(row, _, { ledger, rows }) {
      const { taxType } = row as TaxTypeCode;
      const own = await rows.all('TaxType', 'agencyId', ledger.agency.id);
      const known = [...own, ...programs.flatMap(({ taxTypes }) => taxTypes)];
      return known.find(({ slug }) => slug === taxType)?.name ?? taxType;
    },
  }),
);

export const LevelType = defineWords<SettableRule['level']>(
  'RuleLevel',
  'What comes of breaking a rule.',
  {
    error: 'It is reported as an error.',
    warning: 'It is reported as a warning.',
    off: 'It is not reported.',
  },
);

type LevelRow = { code: string; level: SettableRule['level'] };

export function levelRows(levels: LevelSettings['levels']): LevelRow[] {
  return Object.entries(levels).map(([code, level]) => ({ code, level }));
}

export const RuleSetting = defineShape<LevelRow, LevelRow>(
  'RuleSetting',
  'A level that the agency has given to a rule.',
  {
    code: { type: 'String', description: "The rule's code, such as `nacha.block-count`." },
    level: { type: LevelType, description: 'Its level.' },
  },
);

export const SenderRules = defineShape<
  LevelSettings['senders'][number],
  { id: string; rules: LevelRow[] }
>('SenderRules', "Levels for one sender, which outrank the program's.", {
  id: {
    type: 'String',
    description: `A file's immediate origin or a batch's company identification. ${masked}`,
    show: ({ id }, context) => shownTo(context, id),
  },
  rules: { type: [RuleSetting], description: 'Its levels.', show: ({ rules }) => levelRows(rules) },
});

const ChannelType = defineWords<StatementSettings['channels'][string]>(
  'BankChannel',
  'How money on a bank statement came.',
  {
    ach: "By ACH. It posts from the bank's NACHA file, and not from the statement.",
    wire: 'By wire. It posts from the statement.',
    book: 'By a transfer within the bank.',
    other: 'In some other way.',
  },
);

export const BankCode = defineShape<object, { code: string; channel: string }>(
  'BankCode',
  "The meaning of a transaction code of the bank's own.",
  {
    code: { type: 'String', description: 'As the statement gives it.' },
    channel: { type: ChannelType, description: 'How its money came.' },
  },
);
