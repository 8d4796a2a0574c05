import { constant, digits, integer, text, yymmdd } from '../../fixed/field-types.js';
import { at } from '../../fixed/field.js';
import { record } from '../../fixed/record.js';

// prettier-ignore
export const batchHeader = record('Batch header', 94, {
  recordType:       at( 1,  1, 'Record type',                constant('5')),
  serviceClass:     at( 2,  4, 'Service class code',         digits),
  companyName:      at( 5, 20, 'Company name',               text),
  discretionary:    at(21, 40, 'Company discretionary data', text, 'free-text'),
  companyId:        at(41, 50, 'Company identification',     text, 'sensitive'),
  entryClass:       at(51, 53, 'Standard entry class',       text),
  description:      at(54, 63, 'Company entry description',  text),
  descriptiveDate:  at(64, 69, 'Company descriptive date',   text),
  effectiveDate:    at(70, 75, 'Effective entry date',       yymmdd, 'optional'),
  settlementDay:    at(76, 78, 'Settlement date',            integer, 'optional'),
  originatorStatus: at(79, 79, 'Originator status code',     text),
  originatingBank:  at(80, 87, 'Originating bank',           digits),
  batchNumber:      at(88, 94, 'Batch number',               integer),
});
