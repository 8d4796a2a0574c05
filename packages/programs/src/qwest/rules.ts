import { intakeRule, ruleBook } from '../reference/rule-book.js';

// prettier-ignore
export const envelopeRules = ruleBook('qwest', {
  'one-set':  { level: 'rejects-file', description: 'The file does not hold exactly one interchange, one group and one set.' },
  delimiters: { level: 'warning',      description: 'The delimiters are not `|`, 0x1F and a line feed.' },
});

/** The edits of the cancellation worksheets. */
// prettier-ignore
export const editRules = ruleBook('qwest', {
  required:           { level: 'holds-item', description: 'A field is missing that is required, always or by its condition.' },
  length:             { level: 'holds-item', description: 'A field is longer than its worksheet allows.' },
  characters:         { level: 'holds-item', description: 'A field holds a character that is not printable ASCII, or that an answer could not carry.' },
  value:              { level: 'holds-item', description: 'A field does not hold one of its valid values.' },
  repeated:           { level: 'holds-item', description: 'A field that occurs once is given twice.' },
  section:            { level: 'holds-item', description: 'A POC loop does not belong with the transaction type or the response.' },
  count:              { level: 'holds-item', description: 'SELNUM, QNCNUM or ERRNUM is not the number of entries that follow it.' },
  'telephone-number': { level: 'holds-item', description: 'A telephone number is not ten digits with dashes in positions 4 and 8.' },
  'number-twice':     { level: 'holds-item', description: 'A telephone number is listed twice.' },
  'line-count':       { level: 'holds-item', description: 'CTT01 is not the number of line items.' },
});

export type EditName = keyof typeof editRules;

export const reusedTransaction = intakeRule('qwest.transaction-reused', {
  description:
    'The carrier used the TXNUM less than a month ago, in a query that passed its edits.',
});

// prettier-ignore
export const responseRules = ruleBook('qwest', {
  'error-code':       { level: 'warning', description: 'An ERRCODE does not fill its 14 positions.' },
  'already-answered': { level: 'warning', description: 'The query has another answer already, which stands.', atIntake: true },
  misfit:             { level: 'warning', description: 'The response does not fit the query with its TXNUM, which goes on waiting.', atIntake: true },
});

// prettier-ignore
export const listingRules = ruleBook('qwest', {
  'response-type': { level: 'holds-item', description: 'BAK01 and BAK02 are not one of the three pairs.' },
  'listing-type':  { level: 'holds-item', description: 'A listing’s PO107 is that of another response type.' },
  'no-reason':     { level: 'warning',    description: 'A rejection names no error, of the request or of any listing.' },
});
