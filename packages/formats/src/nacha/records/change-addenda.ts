import { constant, digits, text } from '../../fixed/field-types.js';
import { at } from '../../fixed/field.js';
import { record } from '../../fixed/record.js';

// prettier-ignore
export const changeAddenda = record('Change notice addenda', 94, {
  recordType:    at( 1,  1, 'Record type',             constant('7')),
  addendaType:   at( 2,  3, 'Addenda type',            constant('98')),
  reason:        at( 4,  6, 'Change code',             text),
  originalTrace: at( 7, 21, 'Original trace number',   digits),
  reserved:      at(22, 27, 'Reserved',                text),
  originalBank:  at(28, 35, 'Original receiving bank', text),
  correctedData: at(36, 70, 'Corrected data',          text, 'sensitive'),
  reservedToo:   at(71, 79, 'Reserved',                text),
  traceNumber:   at(80, 94, 'Trace number',            digits),
});
