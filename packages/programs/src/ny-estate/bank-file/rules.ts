import { ruleBook } from '../../reference/rule-book.js';

// prettier-ignore
export const fileRules = ruleBook('estate', {
  'header':         { level: 'rejects-file', description: "The file does not start with this program's header." },
  'record-type':    { level: 'rejects-file', description: 'A record is of no known type.' },
  'record-length':  { level: 'rejects-file', description: 'A record runs on past its last column.' },
  'order':          { level: 'rejects-file', description: 'The file is not one header, its data, one hash total and one trailer.' },
  'control-field':  { level: 'rejects-file', description: 'A field of the header, hash total or trailer cannot be read.' },
  'amount':         { level: 'rejects-file', description: "A record's amount cannot be read, so the file cannot be balanced." },
  'hash-amount':    { level: 'rejects-file', description: 'The hash amount is not the sum of the amounts.' },
  'hash-count':     { level: 'rejects-file', description: 'The hash count is not the number of data records.' },
  'trailer-count':  { level: 'rejects-file', description: "The trailer's count is not the data records plus the header." },
  'bank-name':      { level: 'warning',      description: "The bank name is not the agency's setting, or the trailer's is not the header's." },
  'creation-date':  { level: 'warning',      description: 'The creation date is after today.' },
});
