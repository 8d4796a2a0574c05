import { nationalElements, type ConventionElement, type TxpConvention } from '@fisc/programs';
import { defineShape, defineWords } from './shape.js';
import { bankAccountRows, ReceivingAccount, TxpAmountType, TxpTaxTypeCode } from './tables.js';

type Period = Required<NonNullable<TxpConvention['period']>>;

const ElementRole = defineWords<ConventionElement['holds']>(
  'TxpElementRole',
  'What an element of the segment holds.',
  {
    'taxpayer-id': 'The ID by which the account is found.',
    fein: 'A FEIN, which is checked and not used.',
    'tax-type': 'A code from the tax type table.',
    period: 'The end of the period, as YYMMDD.',
    'amount-type': 'The code of the amount that follows.',
    amount: 'An amount in cents.',
    verification: 'Up to six characters, which are checked and not used.',
    fixed: 'Text that is always the same.',
    unread: 'Anything.',
  },
);

export const PeriodLength = defineWords<Period['ends']>(
  'TxpPeriodLength',
  'Which months may end a period.',
  {
    month: 'Any.',
    quarter: 'March, June, September and December.',
  },
);

const PeriodDay = defineWords<Period['day']>(
  'TxpPeriodDay',
  "What the day in a period's date must be.",
  {
    real: 'A day of that month.',
    'real-or-00': 'A day of that month, or 00.',
    ignored: 'Anything.',
  },
);

const Element = defineShape('TxpElement', 'One element of the segment.', {
  holds: { type: ElementRole, description: 'What it holds.' },
  text: {
    type: 'String',
    optional: true,
    description: 'What a fixed element must say, or what Fisc writes in an unread one.',
  },
  width: {
    type: 'Int',
    optional: true,
    description: 'An amount is written with leading zeros up to this width.',
  },
});

const idFormat = {
  label: { type: 'String', description: 'What filers call it.' },
  mask: {
    type: 'String',
    description:
      '`#` is a digit, `@` a letter and `?` either. A last part in square brackets may be left out.',
  },
} as const;

const TaxpayerId = defineShape('TxpTaxpayerId', "The form of the addenda's taxpayer ID.", {
  ...idFormat,
  isTin: {
    type: 'Boolean',
    optional: true,
    description: 'Whether it is or holds a FEIN or an SSN, and so is masked.',
  },
  tinStartsAt: {
    type: 'Int',
    optional: true,
    description: "Where the TIN's nine digits start, from 1.",
  },
  zeroFilled: {
    type: 'Boolean',
    optional: true,
    description: 'Whether lost leading zeros are put back.',
  },
});

const AccountNumber = defineShape(
  'TxpAccountNumber',
  'The form of an account number that the entry gives.',
  idFormat,
);

const EntryId = defineShape('TxpEntryId', "What the entry's identification number holds.", {
  prefix: { type: 'String', optional: true, description: 'What stands before the ID.' },
  zeroFilled: {
    type: 'Boolean',
    optional: true,
    description: 'Whether the ID has leading zeros to fill the field.',
  },
  mustMatch: {
    type: 'Boolean',
    optional: true,
    description: "Whether an ID other than the addenda's sends the payment to suspense.",
  },
  accountNumber: {
    type: AccountNumber,
    optional: true,
    description: 'Given where it holds an account number, and not the taxpayer ID.',
  },
});

const PeriodFormat = defineShape<Partial<Period>>(
  'TxpPeriod',
  'How the period is read. Its year and month name it.',
  {
    ends: {
      type: PeriodLength,
      description: 'Which months may end one.',
      show: ({ ends }) => ends ?? 'month',
    },
    day: {
      type: PeriodDay,
      description: 'What its day must be.',
      show: ({ day }) => day ?? 'real',
    },
  },
);

const RetiredCode = defineShape('TxpRetiredCode', 'A tax type code that is no longer used.', {
  code: { type: 'String', description: 'The code.' },
  advice: { type: 'String', description: 'What to tell a filer who sends it.' },
});

export const Convention = defineShape<TxpConvention, { taxTypeCodes: { taxType: string }[] }>(
  'TxpConvention',
  'What one agency makes of the TXP segment.',
  {
    id: { type: 'String', description: 'The id of its program, such as `ks-txp`.' },
    name: { type: 'String', description: 'The name of its program.' },
    description: { type: 'String', optional: true, description: 'What its files hold.' },
    elements: {
      type: [Element],
      optional: true,
      description: 'In order, after `TXP`. The national ten, unless they are given.',
      show: ({ elements }) => elements ?? nationalElements,
    },
    taxpayerId: { type: TaxpayerId, description: 'The form of the taxpayer ID.' },
    period: {
      type: PeriodFormat,
      optional: true,
      description: 'How the period is read.',
      show: ({ period }) => period ?? {},
    },
    amountTypes: {
      type: [TxpAmountType],
      optional: true,
      description: '`T` for tax alone, unless they are given.',
      show: ({ amountTypes }) => amountTypes ?? [{ code: 'T', label: 'Tax' }],
    },
    taxTypeCodes: { type: [TxpTaxTypeCode], description: 'Its tax type table.' },
    retiredCodes: {
      type: [RetiredCode],
      optional: true,
      description: 'Codes that are no longer used.',
      show: ({ retiredCodes = {} }) =>
        Object.entries(retiredCodes).map(([code, advice]) => ({ code, advice })),
    },
    bankAccounts: {
      type: [ReceivingAccount],
      optional: true,
      description: 'Where payments go.',
      show: ({ bankAccounts = {} }) => bankAccountRows(bankAccounts),
    },
    entryId: {
      type: EntryId,
      optional: true,
      description: "Given where the entry's identification number is checked.",
    },
    entryMark: {
      type: 'String',
      optional: true,
      description: "What the entry's discretionary data must say.",
    },
    batchDescription: {
      type: 'String',
      optional: true,
      description: "What a batch's description must say.",
    },
    creditsOnly: {
      type: 'Boolean',
      optional: true,
      description: 'Whether a batch must be of service class 220.',
    },
    pennyTestLimit: {
      type: 'Int',
      optional: true,
      description: 'A payment of up to so many cents is marked as a test.',
    },
    returnAfterDays: {
      type: 'Int',
      optional: true,
      description:
        'How many days money that cannot be identified waits before it may go back. 30, unless it is given.',
    },
  },
);
