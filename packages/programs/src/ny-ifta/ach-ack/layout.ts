import {
  at,
  constant,
  dateAs,
  integer,
  readDigits,
  record,
  recordFile,
  text,
  yymmdd,
  type FieldType,
} from '@fisc/formats';
import { lazy, matching } from '../../mainframe/field-types.js';
import { hasMark } from '../shared/marks.js';

/** The header's one digit, anywhere in three columns. */
const sequenceNumber: FieldType<number> = {
  ...integer,
  read: (line, start, end) => readDigits(line.slice(start, end).trim()),
};

const time = matching(/^([01]\d|2[0-3])(:[0-5]\d){2}$/, 'a time as HH:MM:SS, as in 14:30:00');

// prettier-ignore
export const acknowledgment = record('Acknowledgment', 80, {
  createdOn:    at( 1,  6, 'Header date',       yymmdd),
  filler1:      at( 7, 10, 'Filler',            text, 'free-text'),
  sequence:     at(11, 13, 'Sequence number',   sequenceNumber),
  filler2:      at(14, 14, 'Filler',            text, 'free-text'),
  receivedDate: at(15, 20, 'Received date',     dateAs('MMDDYY')),
  filler3:      at(21, 24, 'Filler',            text, 'free-text'),
  status:       at(25, 25, 'File status',       text),
  receivedTime: at(26, 33, 'Received time',     time),
  entryCount:   at(34, 43, 'Record count',      integer),
  type:         at(44, 62, 'Transmission type', constant('IFTAACH ACKNOWLEDGE')),
  filler4:      at(63, 80, 'Filler',            text, 'free-text'),
});

export const ackFile = lazy(() =>
  recordFile({
    layouts: [acknowledgment],
    picker: () => (line) => (hasMark('ny-ifta-ach-ack', line) ? acknowledgment : undefined),
  }),
);
