import { cents, constant, digits, integer, text } from '../../fixed/field-types.js';
import { at } from '../../fixed/field.js';
import { record } from '../../fixed/record.js';

// prettier-ignore
export const iatEntry = record('IAT entry detail', 94, {
  recordType:      at( 1,  1, 'Record type',               constant('6')),
  transactionCode: at( 2,  3, 'Transaction code',          integer),
  receivingBank:   at( 4, 11, 'Receiving bank',            integer),
  checkDigit:      at(12, 12, 'Check digit',               integer),
  addendaCount:    at(13, 16, 'Number of addenda',         integer, 'optional'),
  reserved:        at(17, 29, 'Reserved',                  text, 'free-text'),
  amount:          at(30, 39, 'Amount',                    cents),
  account:         at(40, 74, 'Bank account number',       text, 'sensitive'),
  reservedToo:     at(75, 76, 'Reserved',                  text),
  screening:       at(77, 78, 'OFAC screening indicators', text),
  hasAddenda:      at(79, 79, 'Addenda record indicator',  integer),
  traceNumber:     at(80, 94, 'Trace number',              digits),
});
