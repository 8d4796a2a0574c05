import { intakeRule, returnChecks, ruleBook } from '../reference/rule-book.js';
import type { DescribedRule } from '../reference/rule-book.js';
import { bprChecks } from '../tax-813/index.js';
import type { SetValues } from '../tax-813/index.js';

const [rejects, warning] = ['holds-item', 'warning'] as const;

// prettier-ignore
export const rules = ruleBook('tx-ifta', {
  'test-marks':        { level: warning, description: 'ISA02 and ISA15 disagree on whether the interchange is a test. It is taken as one.' },
  'taxpayer-number':   { level: rejects, description: 'The taxpayer number holds more than digits.' },
  'purpose':           { level: rejects, description: 'The filing is marked both as an original and as a correction.' },
  'period':            { level: rejects, description: 'The period is not a calendar quarter, or has not begun.' },
  'operations':        { level: rejects, description: 'The return lacks the mark of no operation.' },
  'zip':               { level: rejects, description: 'A new address has a ZIP code of neither five digits nor nine.' },
  'cancellation':      { level: rejects, description: 'A cancellation has only one of its date and its REF BE.' },
  'later-cancellation':{ level: warning, description: 'The license is to end after the quarter, so it is not yet canceled.' },
  'payment-parts':     { level: 'error', description: 'A payment lacks one of TIA 5801, REF EM and BPR. The return stands.' },
  'payment-differs':   { level: 'error', description: 'The remitted amount is not the amount of the BPR. The return stands.' },
  'payment':           { level: 'error', description: "The payment's amount or bank account cannot be debited. The return stands." },
  'settlement-date':   { level: 'error', description: 'The payment is to settle more than 30 days ahead. The return stands.' },
  'no-payment':        { level: warning, description: 'The payment is zero.' },
});

export type Values = SetValues<keyof typeof rules>;

// prettier-ignore
export const catalogue: readonly DescribedRule[] = [
  ...Object.values(rules),
  ...returnChecks,
  intakeRule('account.closed',    { level: warning, description: 'The license is canceled, and its account is closed.' }),
  intakeRule('account.kept-open', { level: warning, description: 'The license is not canceled, because a later period is filed.' }),
  // A payment here always names its bank.
  ...bprChecks.filter(({ code }) => !/enrol|prenote/.test(code)),
];
