import { cents, constant, integer, text } from '../../fixed/field-types.js';
import { at } from '../../fixed/field.js';
import { record } from '../../fixed/record.js';

// prettier-ignore
export const fileControl = record('File control', 94, {
  recordType: at( 1,  1, 'Record type',             constant('9')),
  batches:    at( 2,  7, 'Batch count',             integer),
  blocks:     at( 8, 13, 'Block count',             integer),
  records:    at(14, 21, 'Entry and addenda count', integer),
  hash:       at(22, 31, 'Entry hash',              integer),
  debit:      at(32, 43, 'Total debits',            cents),
  credit:     at(44, 55, 'Total credits',           cents),
  reserved:   at(56, 94, 'Reserved',                text),
});

// prettier-ignore
export const adviceFileControl = record('ADV file control', 94, {
  recordType: at( 1,  1, 'Record type',             constant('9')),
  batches:    at( 2,  7, 'Batch count',             integer),
  blocks:     at( 8, 13, 'Block count',             integer),
  records:    at(14, 21, 'Entry and addenda count', integer),
  hash:       at(22, 31, 'Entry hash',              integer),
  debit:      at(32, 51, 'Total debits',            cents),
  credit:     at(52, 71, 'Total credits',           cents),
  reserved:   at(72, 94, 'Reserved',                text),
});

/** Fills the last block of ten records. */
// prettier-ignore
export const filler = record('Filler', 94, {
  nines: at( 1, 94, 'Filler', constant('9'.repeat(94))),
});
