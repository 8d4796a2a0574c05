import { constant, digits, hhmm, text, yymmdd } from '../../fixed/field-types.js';
import { at } from '../../fixed/field.js';
import { record } from '../../fixed/record.js';

// prettier-ignore
export const fileHeader = record('File header', 94, {
  recordType:      at( 1,  1, 'Record type',           constant('1')),
  priority:        at( 2,  3, 'Priority code',         digits, 'optional'),
  destination:     at( 4, 13, 'Immediate destination', text),
  origin:          at(14, 23, 'Immediate origin',      text, 'sensitive'),
  createdOn:       at(24, 29, 'File creation date',    yymmdd),
  createdAt:       at(30, 33, 'File creation time',    hhmm, 'optional'),
  modifier:        at(34, 34, 'File ID modifier',      text),
  recordSize:      at(35, 37, 'Record size',           constant('094')),
  blockingFactor:  at(38, 39, 'Blocking factor',       constant('10')),
  formatCode:      at(40, 40, 'Format code',           constant('1')),
  destinationName: at(41, 63, 'Destination name',      text),
  originName:      at(64, 86, 'Origin name',           text),
  reference:       at(87, 94, 'Reference code',        text),
});
