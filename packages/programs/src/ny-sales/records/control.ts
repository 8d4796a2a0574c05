import { copybook, filler, pic } from '@fisc/formats';
import { coded } from '../../mainframe/field-types.js';
import { dln, money, processCode, timestamp } from '../bank-file/field-types.js';

/** The guide gives this for the void record, and leaves most of the others open. */
export const recordLength = 620;

// prettier-ignore
export const header = copybook('File header', recordLength, {
  code:        processCode('STHDR'),
  fileType:    pic('X(2)',  'File type code'),
  fileName:    pic('X(20)', 'File name'),
  createdAt:   pic('X(26)', 'Create timestamp',     timestamp),
  pass:        pic('X(1)',  'Pass indicator',       coded('1')),
  firstPassAt: pic('X(26)', 'First pass timestamp', timestamp),
  originalAt:  pic('X(26)', 'Original timestamp',   timestamp, 'optional'),
  beginDln:    dln('Beginning DLN', 'optional'),
  endDln:      dln('Ending DLN', 'optional'),
  filler:      filler(490),
});

// prettier-ignore
export const trailer = copybook('File trailer', recordLength, {
  code:     processCode('STTRL'),
  remits:   pic('9(7)',  'Total filings with money'),
  voids:    pic('9(7)',  'Total voids'),
  amount:   money('Total remitted'),
  records:  pic('9(11)', 'Total records'),
  noRemits: pic('9(7)',  'Total filings without money'),
  filler:   filler(565),
});
