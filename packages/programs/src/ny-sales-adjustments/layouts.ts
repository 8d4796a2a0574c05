import { copybook, filler, pic } from '@fisc/formats';
import type { Adjustment } from '../items.js';
import { matching } from '../mainframe/field-types.js';
import type { BankFile } from '../ny-sales/bank-file/bank-file.js';
import {
  bankAccount,
  date,
  dln,
  money,
  processCode,
  timestamp,
} from '../ny-sales/bank-file/field-types.js';

export const kinds: Readonly<Record<string, Adjustment['kind']>> = {
  '02': 'dishonored',
  '03': 'debit-memo',
  '04': 'credit-memo',
};

const trackingNumber = matching(/^\S{12}$/, '12 characters');
const branch = matching(/^[A-Z\d]*$/, 'letters and digits');

// prettier-ignore
export const header = copybook('Adjustment header', 100, {
  code:       processCode('SAHDR'),
  fileType:   pic('X(2)',  'File type code'),
  fileName:   pic('X(14)', 'File name'),
  createdAt:  pic('X(26)', 'Create timestamp',   timestamp),
  filler:     filler(27),
  originalAt: pic('X(26)', 'Original timestamp', timestamp, 'optional'),
});

// prettier-ignore
export const detail = copybook('Adjustment detail', 122, {
  code:     processCode('SADTL'),
  type:     pic('X(2)',  'Transaction type'),
  filler1:  filler(2),
  dln:      dln('DLN'),
  filler2:  filler(23),
  postedOn: date('Post date'),
  amount:   money('Adjustment amount'),
  tracking: pic('X(20)', 'Tracking number',      trackingNumber),
  branch:   pic('X(4)',  'Authorization number', branch),
  ...bankAccount,
});

// prettier-ignore
export const trailer = copybook('Adjustment trailer', 49, {
  code:   processCode('SATRL'),
  filler: filler(16),
  count:  pic('9(10)', 'Total adjustments'),
  amount: money('Total amount'),
});

export const adjustmentFile: BankFile = {
  codes: { [header.name]: 'SAHDR', [detail.name]: 'SADTL', [trailer.name]: 'SATRL' },
  layouts: () => [header, detail, trailer],
};
