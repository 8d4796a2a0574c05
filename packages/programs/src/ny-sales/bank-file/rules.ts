import { pairChecks } from '../../pairing/pairing.js';
import { intakeRule, ruleBook, type DescribedRule } from '../../reference/rule-book.js';

// prettier-ignore
export const fileRules = ruleBook('sales', {
  'first-record':   { level: 'rejects-file', description: "The file does not start with this program's first record." },
  'record-type':    { level: 'rejects-file', description: 'A record has no known process code.' },
  'record-length':  { level: 'rejects-file', description: 'A record runs on past its last column.' },
  'order':          { level: 'rejects-file', description: 'The file is not one header, its details and one trailer. An advice is not one record.' },
  'control-field':  { level: 'rejects-file', description: 'A field that the file is checked or balanced by cannot be read.' },
  'file-type':      { level: 'rejects-file', description: "The file type code or the file name is not the agency's setting." },
  'future-date':    { level: 'rejects-file', description: 'A timestamp, or a date of deposit or of a total, is after today.' },
  'cites-itself':   { level: 'rejects-file', description: 'The original timestamp of a retransmission is not before its own.' },
  'zero':           { level: 'rejects-file', description: 'A zero transmission has more than its one empty detail, or a field is not as the guide fills it.' },
});

// prettier-ignore
export const serialRules = ruleBook('sales', {
  'number-used':    { level: 'rejects-file', description: "A file that has posted used the same DLNs, or the same advice or recap number.", atIntake: true },
  'number-gap':     { level: 'warning',      description: 'The DLNs, or the advice or recap number, do not follow on from a file that has posted.', atIntake: true },
});

export const fileChecks: readonly DescribedRule[] = [...Object.values(fileRules), ...pairChecks];

/** For a file that posts nothing of its own. */
export const repeatCheck = intakeRule('intake.repeat', {
  level: 'rejects-file',
  description: 'The file has already posted.',
});
