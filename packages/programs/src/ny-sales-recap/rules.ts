import { adjustmentPairRules } from '../ny-sales-adjustments/pairing.js';
import { fileChecks, repeatCheck, serialRules } from '../ny-sales/bank-file/rules.js';
import { ruleBook, type DescribedRule } from '../reference/rule-book.js';

// prettier-ignore
export const rules = ruleBook('sales', {
  'day-count':    { level: 'rejects-file', description: "A detail's count is not the sum of its three kinds." },
  'day-amount':   { level: 'rejects-file', description: "A detail's amount is not the sum of its three kinds." },
  'total-count':  { level: 'rejects-file', description: "One of the trailer's counts is not the sum of the details'." },
  'total-amount': { level: 'rejects-file', description: "One of the trailer's amounts is not the sum of the details'." },
});

export const catalogue: readonly DescribedRule[] = [
  ...fileChecks,
  ...Object.values(rules),
  ...Object.values(serialRules),
  ...Object.values(adjustmentPairRules),
  repeatCheck,
];
