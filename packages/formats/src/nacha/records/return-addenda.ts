import { constant, digits, text } from '../../fixed/field-types.js';
import { at } from '../../fixed/field.js';
import { record } from '../../fixed/record.js';

/** Also that of a dishonored or contested return, which uses columns 22 to 79 in its own way. */
// prettier-ignore
export const returnAddenda = record('Return addenda', 94, {
  recordType:    at( 1,  1, 'Record type',             constant('7')),
  addendaType:   at( 2,  3, 'Addenda type',            constant('99')),
  reason:        at( 4,  6, 'Return reason code',      text),
  originalTrace: at( 7, 21, 'Original trace number',   digits),
  dateOfDeath:   at(22, 27, 'Date of death',           text),
  originalBank:  at(28, 35, 'Original receiving bank', text),
  information:   at(36, 79, 'Addenda information',     text, 'free-text'),
  traceNumber:   at(80, 94, 'Trace number',            digits),
});
