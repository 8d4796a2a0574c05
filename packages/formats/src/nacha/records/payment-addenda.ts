import { constant, integer, text } from '../../fixed/field-types.js';
import { at } from '../../fixed/field.js';
import { record } from '../../fixed/record.js';

// prettier-ignore
export const paymentAddenda = record('Addenda', 94, {
  recordType:    at( 1,  1, 'Record type',             constant('7')),
  addendaType:   at( 2,  3, 'Addenda type',            constant('05')),
  information:   at( 4, 83, 'Payment information',     text, 'free-text'),
  sequence:      at(84, 87, 'Addenda sequence number', integer),
  entrySequence: at(88, 94, 'Entry sequence number',   integer),
});
