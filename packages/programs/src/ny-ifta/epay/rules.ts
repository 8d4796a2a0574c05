import {
  intakeRule,
  returnChecks,
  ruleBook,
  type DescribedRule,
} from '../../reference/rule-book.js';
import { declareSettings } from '../../settings/declared.js';
import { textLike } from '../../settings/value-types.js';
import { dlnCheck, fileRules, totalRules } from '../shared/rules.js';

export const guideBank = 'FLEET BANK OF NY1';

export const settings = declareSettings({
  bankName: {
    label: 'Bank name',
    help: 'The name that the bank writes in its header and its trailer.',
    type: textLike(/^[ -~]{1,17}$/, 'up to 17 characters'),
    initial: guideBank,
  },
});

// prettier-ignore
export const rules = ruleBook('ifta', {
  'bank-name':       { level: 'warning',    description: "The bank name is not the agency's setting." },
  'serial':          { level: 'holds-item', description: 'The serial number is blank, or is not letters and digits.' },
  'serial-repeated': { level: 'holds-item', description: 'An earlier record of the file has the same serial number.' },
  'taxpayer-id':     { level: 'holds-item', description: 'The taxpayer ID is not valid, or is the one for an unknown carrier.' },
  'local-payment':   { level: 'holds-item', description: 'The New York City or Yonkers payment is not zero.' },
  'zero-payment':    { level: 'holds-item', description: 'The payment is for nothing.' },
  'future-date':     { level: 'warning',    description: 'The receipt or deposit date is after today.' },
  'field':           { level: 'error',      description: 'Any other field does not hold what its layout says. The payment still posts.' },
});

export const catalogue: readonly DescribedRule[] = [
  ...Object.values(fileRules),
  ...[totalRules.count, totalRules.amount],
  ...Object.values(rules),
  ...returnChecks.filter(({ code }) => !code.startsWith('return.')),
  dlnCheck,
  intakeRule('debit.reported', {
    level: 'warning',
    description:
      'A faulty record reports a debit that Fisc sent, which posts in spite of the fault.',
  }),
  intakeRule('debit.reported-amount', {
    description:
      'It reports a debit that Fisc sent, with another amount. The difference waits in suspense.',
  }),
];
