import { at, constant, integer, record } from '@fisc/formats';
import { jobType, transmitterId, word } from './field-types.js';

export const asterisks = '*'.repeat(13);

// prettier-ignore
export const header = record('Header', 30, {
  mark:          at( 1, 13, 'Constant',             constant(asterisks)),
  formType:      at(14, 16, 'Form type',            word('HDR')),
  transmitterId: at(17, 21, 'Transmitter ID',       transmitterId),
  jobType:       at(22, 29, 'Job type',             jobType),
  indicator:     at(30, 30, 'Type of transmission', word('H')),
});

// prettier-ignore
export const endOfFile = record('End of file', 24, {
  mark:        at( 1, 13, 'Constant',          constant(asterisks)),
  formType:    at(14, 16, 'Form type',         word('EOF')),
  recordCount: at(17, 24, 'Number of records', integer),
});
