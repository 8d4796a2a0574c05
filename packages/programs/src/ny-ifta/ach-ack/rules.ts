import { intakeRule, ruleBook, type DescribedRule } from '../../reference/rule-book.js';
import { fileRules, repeatCheck } from '../shared/rules.js';

// prettier-ignore
export const rules = ruleBook('ifta', {
  'one-record':   { level: 'rejects-file', description: 'The file has more than its one record.' },
  'not-received': { level: 'error',        description: 'The status is not 1: the bank could not take the file.' },
});

export const catalogue: readonly DescribedRule[] = [
  ...[
    fileRules.header,
    fileRules['record-length'],
    fileRules['control-field'],
    fileRules['creation-date'],
  ],
  ...Object.values(rules),
  repeatCheck,
  intakeRule('confirmation.unknown-file', {
    description: 'Fisc wrote no file with that date and sequence number.',
  }),
  intakeRule('confirmation.count', {
    level: 'error',
    description: 'The bank counts more or fewer debits than the file has.',
  }),
];
