import { ruleBook, type DescribedRule } from '../../reference/rule-book.js';
import { declareSettings } from '../../settings/declared.js';
import { textLike } from '../../settings/value-types.js';
import { fileRules, repeatCheck, totalRules } from '../shared/rules.js';
import { firstSerial, serialsPerDay } from './serial.js';

export const settings = declareSettings({
  lastSerial: {
    label: 'Last serial number',
    help: 'A day’s debits are numbered from 4500 up to this, and any more wait for the next file. Raise it only if the bank agrees.',
    type: textLike(/^(4[5-9]|[5-9]\d)\d\d$/, 'a number from 4500 to 9999'),
    initial: `${firstSerial + serialsPerDay - 1}`,
  },
});

// prettier-ignore
export const rules = ruleBook('ifta', {
  'debit-field':     { level: 'holds-item', description: 'A field of a debit does not hold what its layout says.' },
  'bank-account':    { level: 'holds-item', description: "The routing number's check digit is wrong, or the account number is blank." },
  'zero-debit':      { level: 'holds-item', description: 'A debit is for nothing.' },
  'serial-repeated': { level: 'holds-item', description: 'Two debits have one serial number.' },
  'serial-range':    { level: 'warning',    description: 'A serial number does not end in 4500 to the last that is set.' },
});

export const catalogue: readonly DescribedRule[] = [
  ...[fileRules, totalRules, rules].flatMap((book) => Object.values(book)),
  repeatCheck,
];
