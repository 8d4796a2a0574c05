import { cents, constant, digits, integer, text } from '../../fixed/field-types.js';
import { at } from '../../fixed/field.js';
import { record } from '../../fixed/record.js';

// prettier-ignore
export const batchControl = record('Batch control', 94, {
  recordType:      at( 1,  1, 'Record type',                 constant('8')),
  serviceClass:    at( 2,  4, 'Service class code',          digits),
  records:         at( 5, 10, 'Entry and addenda count',     integer),
  hash:            at(11, 20, 'Entry hash',                  integer),
  debit:           at(21, 32, 'Total debits',                cents),
  credit:          at(33, 44, 'Total credits',               cents),
  companyId:       at(45, 54, 'Company identification',      text, 'sensitive'),
  authentication:  at(55, 73, 'Message authentication code', text),
  reserved:        at(74, 79, 'Reserved',                    text),
  originatingBank: at(80, 87, 'Originating bank',            digits),
  batchNumber:     at(88, 94, 'Batch number',                integer),
});

// prettier-ignore
export const adviceBatchControl = record('ADV batch control', 94, {
  recordType:      at( 1,  1, 'Record type',             constant('8')),
  serviceClass:    at( 2,  4, 'Service class code',      digits),
  records:         at( 5, 10, 'Entry and addenda count', integer),
  hash:            at(11, 20, 'Entry hash',              integer),
  debit:           at(21, 40, 'Total debits',            cents),
  credit:          at(41, 60, 'Total credits',           cents),
  operatorData:    at(61, 79, 'ACH operator data',       text),
  originatingBank: at(80, 87, 'Originating bank',        digits),
  batchNumber:     at(88, 94, 'Batch number',            integer),
});
