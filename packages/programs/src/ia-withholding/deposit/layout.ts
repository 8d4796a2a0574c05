import { cell, position, positionalFile, rowLayout } from '@fisc/formats';
import { clientColumns, paymentColumns, separators } from '../columns.js';

// prettier-ignore
export const deposit = rowLayout('Deposit', {
  ...clientColumns,
  withholding: position('Withholding This Period',  9, cell.wholeDollars()),
  credits:     position('Less Credits',            10, cell.wholeDollars()),
  balance:     position('Balance Due',             10, cell.wholeDollars()),
  ...paymentColumns,
  total:       position('Total Amount Due',        12, cell.dollars()),
});

export const depositFile = positionalFile({ layouts: [deposit], separators });
