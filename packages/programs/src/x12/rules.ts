import { x12 } from '@fisc/formats';
import { ruleBook, type DescribedRule } from '../reference/rule-book.js';
import type { X12ProgramDefinition } from './contract.js';

export const usageRules = ruleBook('x12', {
  'test-among-production': {
    level: 'holds-item',
    description: 'A test interchange shares a file with production data.',
  },
});

export function x12Catalogue(codes: X12ProgramDefinition['agencyCodes'] = {}): DescribedRule[] {
  const syntax = Object.entries(x12.rules).map(([name, rule]) => {
    const agencyCode = codes[name as x12.X12RuleName];
    return agencyCode ? { ...rule, agencyCode } : rule;
  });
  return [...syntax, ...Object.values(usageRules)];
}
