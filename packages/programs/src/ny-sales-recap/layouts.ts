import { copybook, filler, pic } from '@fisc/formats';
import type { BankFile } from '../ny-sales/bank-file/bank-file.js';
import { date, money, processCode, timestamp } from '../ny-sales/bank-file/field-types.js';

// prettier-ignore
export const header = copybook('Recap header', 100, {
  code:       processCode('SRHDR'),
  fileType:   pic('X(2)',  'File type code'),
  fileName:   pic('X(14)', 'File name'),
  createdAt:  pic('X(26)', 'Create timestamp',   timestamp),
  number:     pic('9(10)', 'Recap number'),
  filler:     filler(17),
  originalAt: pic('X(26)', 'Original timestamp', timestamp, 'optional'),
});

// prettier-ignore
const totals = {
  count:            pic('9(10)', 'Total adjustments'),
  amount:           money('Total amount'),
  dishonoredCount:  pic('9(10)', 'Count of dishonored checks'),
  dishonoredAmount: money('Amount of dishonored checks'),
  debitCount:       pic('9(10)', 'Count of debit memos'),
  debitAmount:      money('Amount of debit memos'),
  creditCount:      pic('9(10)', 'Count of credit memos'),
  creditAmount:     money('Amount of credit memos'),
};

export type Total = keyof typeof totals;
export const totalNames = Object.keys(totals) as Total[];

/** The count and the amount of each kind. */
export const totalsOfKind = {
  dishonored: ['dishonoredCount', 'dishonoredAmount'],
  'debit-memo': ['debitCount', 'debitAmount'],
  'credit-memo': ['creditCount', 'creditAmount'],
} as const;

export const detail = copybook('Recap detail', 127, {
  code: processCode('SRDTL'),
  postedOn: date('Post date'),
  ...totals,
});

export const trailer = copybook('Recap trailer', 133, {
  code: processCode('SRTRL'),
  filler: filler(16),
  ...totals,
});

export const recapFile: BankFile = {
  codes: { [header.name]: 'SRHDR', [detail.name]: 'SRDTL', [trailer.name]: 'SRTRL' },
  layouts: () => [header, detail, trailer],
};
