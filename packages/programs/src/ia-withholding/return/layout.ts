import { cell, position, positionalFile, rowLayout } from '@fisc/formats';
import { clientColumns, paymentColumns, returnTypeColumn, separators } from '../columns.js';
import type { Filing } from '../filing.js';
import { certificateCredit, type CertificateCredit } from './certificate.js';

const creditColumns = { credit: position('Certificate/Credits', 29, certificateCredit) };

// prettier-ignore
export const taxReturn = rowLayout('Return', {
  ...clientColumns,
  returnType:  returnTypeColumn,
  withholding: position('Withholding This Period',  9, cell.wholeDollars()),
  deposits:    position('Less Deposits',            9, cell.wholeDollars()),
  credits:     position('Less Credits',            10, cell.wholeDollars()),
  balance:     position('Balance Due',             10, cell.wholeDollars('signed')),
  ...paymentColumns,
}, { name: 'certificate', usage: 'optional', columns: creditColumns });

export const returnFile = positionalFile({ layouts: [taxReturn], separators });

export type ReturnFiling = Filing<typeof taxReturn.columns, typeof creditColumns>;

export interface Claim extends CertificateCredit {
  readonly cells: ReturnFiling['row']['repeats'][number];
}

/** The certificate credits that can be read, in the row's order. */
export function claimsOf({ repeats }: ReturnFiling['row']): Claim[] {
  return repeats.flatMap((cells) => (cells.values.credit ? { ...cells.values.credit, cells } : []));
}
