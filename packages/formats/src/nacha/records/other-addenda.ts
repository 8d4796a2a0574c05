import { constant, digits, integer, text } from '../../fixed/field-types.js';
import { at } from '../../fixed/field.js';
import { record } from '../../fixed/record.js';

/** Terminal, international and enrollment details. Fisc counts them and reads nothing from them. */
// prettier-ignore
export const otherAddenda = record('Other addenda', 94, {
  recordType:    at( 1,  1, 'Record type',           constant('7')),
  addendaType:   at( 2,  3, 'Addenda type',          digits),
  information:   at( 4, 87, 'Addenda information',   text, 'sensitive'),
  entrySequence: at(88, 94, 'Entry sequence number', integer),
});
