import { adjustmentChecks } from '../adjustments/adjustment.js';
import { fileChecks } from '../ny-sales/bank-file/rules.js';
import { ruleBook, type DescribedRule } from '../reference/rule-book.js';
import { adjustmentPairRules } from './pairing.js';

// prettier-ignore
export const rules = ruleBook('sales', {
  'total-count':       { level: 'rejects-file', description: "The trailer's count is not the number of details." },
  'total-amount':      { level: 'rejects-file', description: "The trailer's amount is not the sum of the details." },
  'transaction-type':  { level: 'rejects-file', description: 'Validation 5: the transaction type is not 02, 03 or 04.' },
  'adjustment-amount': { level: 'rejects-file', description: 'An adjustment is for nothing.' },
  'adjustment-dln':    { level: 'holds-item',   description: 'The DLN is not in the form of one.' },
  'post-date':         { level: 'holds-item',   description: 'The post date is not valid, or is after today.' },
  'field':             { level: 'error',        description: 'Any other field does not hold what its layout says. The adjustment is still applied.' },
  'tracking-sequence': { level: 'warning',      description: 'A tracking number is not the one after the last in the file.' },
});

export const catalogue: readonly DescribedRule[] = [
  ...fileChecks,
  ...Object.values(rules),
  ...Object.values(adjustmentPairRules),
  ...adjustmentChecks,
];
