import { cell, position } from '@fisc/formats';

// The columns that the three layouts share.

/** A permit is the employer's FEIN and three more digits. */
// prettier-ignore
export const clientColumns = {
  ben:       position('Client BEN',            8, cell.fixedDigits(),      'required', 'secret'),
  permit:    position('Client Permit Number', 12, cell.fixedDigits(),      'required', 'sensitive'),
  periodEnd: position('Period End',           10, cell.date('MM/DD/CCYY')),
};

export const returnTypeColumn = position('Return Type', 1, cell.code(['O', 'A']));

export const paymentMethods = {
  A: 'A card or an ACH credit, sent separately',
  E: 'An ACH debit, asked for by the row',
  M: 'A check, mailed with a voucher',
  Z: 'Nothing is due',
} as const;

// prettier-ignore
export const paymentColumns = {
  penalty:       position('Penalty',             10, cell.dollars()),
  interest:      position('Interest',            10, cell.dollars()),
  total:         position('Total Amount Due',    12, cell.dollars('signed')),
  payment:       position('Payment Amount',      11, cell.dollars(),          'conditional'),
  paymentDate:   position('Payment Date',        10, cell.date('MM/DD/CCYY'), 'conditional'),
  method:        position('Payment Method',       1, cell.code(['A', 'E', 'M', 'Z'])),
  accountType:   position('Bank Account Type',    1, cell.code(['C', 'S']),   'conditional'),
  routingNumber: position('Bank Routing Number',  9, cell.fixedDigits(2),     'conditional'),
  accountNumber: position('Bank Account Number', 17, cell.digits,             'conditional', 'sensitive'),
};

/** Method E needs these, and every other method ignores them. */
export const debitKeys = [
  'payment',
  'paymentDate',
  'accountType',
  'routingNumber',
  'accountNumber',
] as const;

export const separators = [',', '\t', ';', '|', 'fixed'] as const;
