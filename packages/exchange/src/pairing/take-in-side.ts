import type { Books } from '@fisc/ledger';
import type { Report } from '@fisc/programs';
import { takeInVoucherFile } from '../bulk/voucher-file.js';
import type { StoredFile } from './side.js';
import { takeInPairedFile } from './two-files.js';

/** Intake for a program that has a `pairing`. */
export function takeInSide(books: Books, file: StoredFile, keepItems?: boolean): Promise<Report> {
  const { pairing } = file.reader.program;
  return pairing?.with === 'file'
    ? takeInPairedFile(books, pairing, file, keepItems)
    : takeInVoucherFile(books, file, keepItems);
}
