import { cents, constant, digits, integer, text } from '../../fixed/field-types.js';
import { at } from '../../fixed/field.js';
import { record } from '../../fixed/record.js';

/** An accounting advice. Its amount is wider than that of any other entry. */
// prettier-ignore
export const adviceEntry = record('ADV entry detail', 94, {
  recordType:      at( 1,  1, 'Record type',              constant('6')),
  transactionCode: at( 2,  3, 'Transaction code',         integer),
  receivingBank:   at( 4, 11, 'Receiving bank',           integer),
  checkDigit:      at(12, 12, 'Check digit',              integer),
  account:         at(13, 27, 'Bank account number',      text, 'sensitive'),
  amount:          at(28, 39, 'Amount',                   cents),
  adviceRouting:   at(40, 48, 'Advice routing number',    digits),
  fileId:          at(49, 53, 'File identification',      text),
  operatorData:    at(54, 54, 'ACH operator data',        text),
  name:            at(55, 76, 'Receiver name',            text),
  discretionary:   at(77, 78, 'Discretionary data',       text),
  hasAddenda:      at(79, 79, 'Addenda record indicator', integer),
  operator:        at(80, 87, 'ACH operator',             digits),
  createdDay:      at(88, 90, 'Day of creation',          integer),
  sequence:        at(91, 94, 'Sequence number',          integer),
});
