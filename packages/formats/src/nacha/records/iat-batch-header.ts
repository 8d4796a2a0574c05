import { constant, digits, integer, text, yymmdd } from '../../fixed/field-types.js';
import { at } from '../../fixed/field.js';
import { record } from '../../fixed/record.js';

/** Heads international entries. The fields that Fisc reads are where any batch header has them. */
// prettier-ignore
export const iatBatchHeader = record('IAT batch header', 94, {
  recordType:        at( 1,  1, 'Record type',                  constant('5')),
  serviceClass:      at( 2,  4, 'Service class code',           digits),
  indicator:         at( 5, 20, 'IAT indicator',                text),
  exchange:          at(21, 22, 'Foreign exchange indicator',   text),
  exchangeKind:      at(23, 23, 'Exchange reference indicator', text),
  exchangeReference: at(24, 38, 'Exchange reference',           text),
  country:           at(39, 40, 'Destination country',          text),
  companyId:         at(41, 50, 'Originator identification',    text, 'sensitive'),
  entryClass:        at(51, 53, 'Standard entry class',         text),
  description:       at(54, 63, 'Company entry description',    text),
  fromCurrency:      at(64, 66, 'Originating currency',         text),
  toCurrency:        at(67, 69, 'Destination currency',         text),
  effectiveDate:     at(70, 75, 'Effective entry date',         yymmdd, 'optional'),
  settlementDay:     at(76, 78, 'Settlement date',              integer, 'optional'),
  originatorStatus:  at(79, 79, 'Originator status code',       text),
  originatingBank:   at(80, 87, 'Originating bank',             digits),
  batchNumber:       at(88, 94, 'Batch number',                 integer),
});
