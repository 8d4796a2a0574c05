import { adjustmentChecks } from '../adjustments/adjustment.js';
import { fileRules } from '../ny-estate/bank-file/rules.js';
import { ruleBook, type DescribedRule } from '../reference/rule-book.js';

// prettier-ignore
export const rules = ruleBook('estate-adjustment', {
  'ftn':         { level: 'holds-item', description: 'The form tracking number is not E or G and 10 digits.' },
  'code':        { level: 'holds-item', description: "The transaction code is not 4 digits, or is not in the agency's list." },
  'sign':        { level: 'holds-item', description: 'A credit memo is for less than zero.' },
  'unset-code':  { level: 'warning',    description: 'The agency has listed no codes, and a positive amount is taken as a credit.' },
  'taxpayer-id': { level: 'warning',    description: 'The taxpayer ID is not valid. The tracking number alone finds the payment.' },
  'zero':        { level: 'warning',    description: 'The amount is zero, so nothing is adjusted.' },
});

export const catalogue: readonly DescribedRule[] = [
  ...Object.values(fileRules),
  ...Object.values(rules),
  ...adjustmentChecks.filter(({ code }) => code !== 'adjustment.repeat'),
];
