import { intakeRule, ruleBook } from '../../reference/rule-book.js';

// prettier-ignore
export const fileRules = ruleBook('ifta', {
  'header':        { level: 'rejects-file', description: "The file does not start with this program's first record." },
  'record-type':   { level: 'rejects-file', description: 'A record is of no known type.' },
  'record-length': { level: 'rejects-file', description: 'A record runs on past its last column.' },
  'order':         { level: 'rejects-file', description: 'A record is out of place, or the file ends too soon.' },
  'control-field': { level: 'rejects-file', description: 'A field that heads or totals the file cannot be read.' },
  'creation-date': { level: 'warning',      description: 'The file is dated after today.' },
});

// prettier-ignore
export const totalRules = ruleBook('ifta', {
  'count':  { level: 'rejects-file', description: "A trailer's count is not the number of such records." },
  'amount': { level: 'rejects-file', description: "A payment's amount cannot be read." },
  'total':  { level: 'rejects-file', description: "A trailer's total is not the sum of the payments." },
});

/** Of the two files that the bank keys from paper. */
// prettier-ignore
export const keyedRules = ruleBook('ifta', {
  'tracking-range':    { level: 'warning',    description: "A header's first or last tracking number is not that of its records." },
  'tracking-number':   { level: 'holds-item', description: 'The tracking number is blank, or is not letters and digits.' },
  'tracking-repeated': { level: 'holds-item', description: 'Earlier records of the file, apart from these, have the same tracking number.' },
  'period':            { level: 'holds-item', description: 'The period cannot be read, or has not begun.' },
  'summary':           { level: 'holds-item', description: 'A filing has no summary record, or more than one. Any money still posts.' },
  'disagrees':         { level: 'holds-item', description: 'Records of one filing name different filers or periods. Any money still posts.' },
  'figure':            { level: 'holds-item', description: 'A figure of the summary record cannot be read. Any money still posts.' },
  'negative-payment':  { level: 'holds-item', description: 'A payment is less than zero. It waits in suspense as a debit.' },
  'zero-payment':      { level: 'warning',    description: 'A payment record is for nothing.' },
  'received-date':     { level: 'error',      description: "A received date cannot be read, or is after today. The file's date is used." },
  'deposit-date':      { level: 'warning',    description: 'The deposit date is after today, and is not used.' },
  'field':             { level: 'error',      description: 'Any other field does not hold what its layout says. The record still posts.' },
  'arithmetic':        { level: 'warning',    description: 'A figure is not what the others give. It posts as reported.' },
});

export const repeatCheck = intakeRule('intake.repeat', {
  level: 'rejects-file',
  description: 'The file has already been taken in.',
});

export const dlnCheck = intakeRule('ledger.dln-taken', {
  description: 'Money with this number has posted before, and is not posted again.',
});
