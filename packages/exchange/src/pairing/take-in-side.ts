import type { Books } from '@fisc/ledger';
import type { Report } from '@fisc/programs';
import type { StoredFile } from './side.js';
import { takeInPairedFile } from './two-files.js';

/** Intake for a program that has a `pairing`. */
export function takeInSide(books: Books, file: StoredFile, keepItems?: boolean): Promise<Report> {
  const { id, pairing } = file.reader.program;
  if (!pairing) throw new Error(`${id} has no pairing.`);
  return takeInPairedFile(books, pairing, file, keepItems);
}
