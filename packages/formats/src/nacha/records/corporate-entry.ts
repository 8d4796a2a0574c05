import { cents, constant, digits, integer, text } from '../../fixed/field-types.js';
import { at } from '../../fixed/field.js';
import { record } from '../../fixed/record.js';

/** The entry of the classes that count their addenda: CTX, ATX, ENR and TRX. */
// prettier-ignore
export const corporateEntry = record('Corporate entry detail', 94, {
  recordType:      at( 1,  1, 'Record type',              constant('6')),
  transactionCode: at( 2,  3, 'Transaction code',         integer),
  receivingBank:   at( 4, 11, 'Receiving bank',           integer),
  checkDigit:      at(12, 12, 'Check digit',              integer),
  account:         at(13, 29, 'Bank account number',      text, 'sensitive'),
  amount:          at(30, 39, 'Amount',                   cents),
  individualId:    at(40, 54, 'Identification number',    text, 'sensitive'),
  addendaCount:    at(55, 58, 'Number of addenda',        integer, 'optional'),
  name:            at(59, 74, 'Receiver name',            text),
  reserved:        at(75, 76, 'Reserved',                 text),
  discretionary:   at(77, 78, 'Discretionary data',       text),
  hasAddenda:      at(79, 79, 'Addenda record indicator', integer),
  traceNumber:     at(80, 94, 'Trace number',             digits),
});
