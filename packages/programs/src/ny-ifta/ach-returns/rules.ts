import { intakeRule, ruleBook, type DescribedRule } from '../../reference/rule-book.js';
import { fileRules, repeatCheck, totalRules } from '../shared/rules.js';

// prettier-ignore
export const rules = ruleBook('ifta', {
  'answer-code':   { level: 'holds-item', description: 'The code is neither a return code nor a change code, or is one of a dispute between banks.' },
  'serial':        { level: 'holds-item', description: 'The serial number cannot be read.' },
  'correction':    { level: 'holds-item', description: 'A change notice lacks a revised number that its code calls for, or has one that is not valid.' },
  'not-corrected': { level: 'warning',    description: "A change notice is about the account's type or its holder's name, which staff must change." },
});

const unheeded = (name: string, description: string, level?: 'warning'): DescribedRule =>
  intakeRule(`debit.${name}`, { description, ...(level && { level }) });

export const catalogue: readonly DescribedRule[] = [
  ...Object.values(fileRules),
  totalRules.count,
  ...Object.values(rules),
  repeatCheck,
  unheeded(
    'unmatched-return',
    'No debit has the serial number. The amount is unknown, so nothing posts.',
  ),
  unheeded('repeated-return', 'The debit was returned before.', 'warning'),
  unheeded(
    'not-applied-return',
    'Staff had already reversed the payment. The money is in suspense.',
  ),
  unheeded('unmatched-change-notice', 'No debit has the serial number.'),
  unheeded('repeated-change-notice', 'The correction was already made.', 'warning'),
  unheeded(
    'not-applied-change-notice',
    'It revises no number, or a bank account that is not enrolled.',
    'warning',
  ),
];
