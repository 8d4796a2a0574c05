import { cell, position, positionalFile, rowLayout } from '@fisc/formats';
import { clientColumns, returnTypeColumn, separators } from '../columns.js';
import type { Filing } from '../filing.js';

// prettier-ignore
export const summary = rowLayout('Verified Summary of Payments', {
  ...clientColumns,
  withholding: position('IA Withholding on W2/1099', 9, cell.wholeDollars()),
  credits:     position('Credits',                   9, cell.wholeDollars()),
  payments:    position('Withholding Payments',      9, cell.wholeDollars()),
  total:       position('Total Credits/Payments',    9, cell.wholeDollars()),
  returnType:  returnTypeColumn,
});

export const summaryFile = positionalFile({ layouts: [summary], separators });

export type SummaryFiling = Filing<typeof summary.columns>;
