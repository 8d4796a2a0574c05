import { copybook, pic } from '@fisc/formats';
import type { BankFile } from '../ny-sales/bank-file/bank-file.js';
import { date, money, processCode, timestamp } from '../ny-sales/bank-file/field-types.js';

// prettier-ignore
export const advice = copybook('Advice of deposit', 160, {
  code:        processCode('STADV'),
  fileType:    pic('X(2)',  'File type code'),
  fileName:    pic('X(14)', 'File name'),
  number:      pic('9(10)', 'Advice number'),
  taxType:     pic('X(2)',  'Tax type'),
  count:       pic('9(9)',  'Total item count'),
  deposited:   money('Total deposited'),
  amount:      money('Total reported'),
  depositDate: date('Bank process date', 'optional'),
  createdAt:   pic('X(26)', 'Create timestamp',   timestamp),
  originalAt:  pic('X(26)', 'Original timestamp', timestamp, 'optional'),
  reportDate:  date('Report date', 'optional'),
  sentOn:      date('Transmission date', 'optional'),
});

/** What a zero transmission writes as its count, though it has no items. */
export const zeroCount = 3n;

export const adviceFile: BankFile = { codes: { [advice.name]: 'STADV' }, layouts: () => [advice] };
