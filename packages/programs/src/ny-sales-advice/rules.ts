import { fileChecks, repeatCheck, serialRules } from '../ny-sales/bank-file/rules.js';
import { depositPairRules } from '../ny-sales/pairing.js';
import { rules as dataRules } from '../ny-sales/rules.js';
import { ruleBook, type DescribedRule } from '../reference/rule-book.js';

// prettier-ignore
export const rules = ruleBook('sales', {
  'deposit-differs': { level: 'warning', description: 'The total deposited is not the total reported.' },
});

export const catalogue: readonly DescribedRule[] = [
  ...fileChecks.filter(({ code }) => code !== 'sales.record-type'),
  dataRules['tax-type'],
  ...Object.values(rules),
  ...Object.values(serialRules),
  ...Object.values(depositPairRules),
  repeatCheck,
];
