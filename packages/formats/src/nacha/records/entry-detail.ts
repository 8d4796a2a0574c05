import { cents, constant, digits, integer, text } from '../../fixed/field-types.js';
import { at } from '../../fixed/field.js';
import { record } from '../../fixed/record.js';

// prettier-ignore
export const entryDetail = record('Entry detail', 94, {
  recordType:      at( 1,  1, 'Record type',              constant('6')),
  transactionCode: at( 2,  3, 'Transaction code',         integer),
  receivingBank:   at( 4, 11, 'Receiving bank',           integer),
  checkDigit:      at(12, 12, 'Check digit',              integer),
  account:         at(13, 29, 'Bank account number',      text, 'sensitive'),
  amount:          at(30, 39, 'Amount',                   cents),
  individualId:    at(40, 54, 'Identification number',    text, 'sensitive'),
  name:            at(55, 76, 'Receiver name',            text),
  discretionary:   at(77, 78, 'Discretionary data',       text),
  hasAddenda:      at(79, 79, 'Addenda record indicator', integer),
  traceNumber:     at(80, 94, 'Trace number',             digits),
});
