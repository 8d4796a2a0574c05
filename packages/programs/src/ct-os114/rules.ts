import { intakeRule, returnChecks, ruleBook, type DescribedRule } from '../reference/rule-book.js';

// prettier-ignore
export const rules = ruleBook('os114', {
  'header':         { level: 'rejects-file', description: 'The file does not start with a batch header.' },
  'record-type':    { level: 'rejects-file', description: 'A record starts with neither B nor R.' },
  'record-length':  { level: 'rejects-file', description: 'A record runs on past column 4999.' },
  'control-field':  { level: 'rejects-file', description: "A batch's number, count or amount cannot be read." },
  'remit-amount':   { level: 'rejects-file', description: 'A remit amount cannot be read or is negative, so its batch cannot be balanced.' },
  'batch-count':    { level: 'rejects-file', description: 'The batch count is not the number of its returns.' },
  'batch-amount':   { level: 'rejects-file', description: 'The batch amount is not the sum of its remit amounts.' },
  'batch-number':   { level: 'rejects-file', description: "A return's batch number is not its header's." },
  'batch-repeated': { level: 'rejects-file', description: 'Two batches of the file have one number.' },
  'form':           { level: 'holds-item',   description: 'The form type is not OS-114.' },
  'taxpayer-id':    { level: 'holds-item',   description: 'ID 1 or its location number is not valid.' },
  'period':         { level: 'holds-item',   description: 'The period end is no date, is given as two dates, or is before the period begins.' },
  'figure':         { level: 'holds-item',   description: 'A line of the return cannot be read. Any money still posts.' },
  'field':          { level: 'error',        description: 'Any other field does not hold what its layout says. The record still posts.' },
  'received':       { level: 'error',        description: 'The date received is after today. The date keyed is used.' },
  'no-pln':         { level: 'error',        description: 'Money comes with no PLN, so Fisc assigns its DLN.' },
  'idle-pln':       { level: 'warning',      description: 'There is a PLN and no money.' },
  'sequence':       { level: 'warning',      description: "The sequence number is not the return's place in its batch." },
  'arithmetic':     { level: 'warning',      description: 'Line 7, 9, 12 or 13 is more than a dollar from what the lines above it give.' },
  'rate':           { level: 'warning',      description: "Line 10 is more than a dollar from line 9 at the agency's rate." },
});

export const catalogue: readonly DescribedRule[] = [
  ...Object.values(rules),
  ...returnChecks.filter(({ code }) => code !== 'return.no-original'),
  intakeRule('return.replaced', {
    level: 'warning',
    description: 'The period was already filed, and this return replaces that one.',
  }),
  intakeRule('ledger.dln-taken', {
    description: 'Money with this PLN has posted before, and is not posted again.',
  }),
];
