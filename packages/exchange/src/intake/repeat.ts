import type { Transmission } from '@fisc/db';
import { dateAt, lockName, showDate, type Books } from '@fisc/ledger';
import type { ReadSummary } from '@fisc/programs';
import type { AgencyProgram } from '../agencies/agency-programs.js';
import { findingOf, type Tally } from './tally.js';

/** For a sentence: `"july.ach", received on 07/31/2026`. */
export function showFile({ agency }: Books, { fileName, receivedAt }: Transmission): string {
  return `"${fileName}", received on ${showDate(dateAt(receivedAt, agency.timeZone))}`;
}

/** A keyed hash of what makes two sound files the same. */
export function identityOf(
  { vault }: Books,
  { reader, summary, tally }: { reader: AgencyProgram; summary: ReadSummary; tally: Tally },
): Buffer<ArrayBuffer> {
  if (summary.identity === null)
    throw new Error(`${reader.program.id} accepted a file with no identity.`);
  // A file that was only read, as by `nacha`, must not bar the program that would post it.
  const scope = tally.hasOnlyDocuments ? reader.program.id : '';
  return vault.hash('file', scope + summary.identity);
}

/** Gives the id of the copy that has already posted, if one has. */
export async function rejectIfRepeat(
  books: Books,
  identity: Buffer<ArrayBuffer>,
  tally: Tally,
): Promise<bigint | undefined> {
  const { db, agency } = books;
  // Of two copies sent at once, the second waits here, and then finds the first.
  await lockName(db, `file ${agency.id} ${identity.toString('hex')}`);
  const first = await db.transmission.findFirst({ where: { identity } });
  if (!first) return undefined;
  const message = `This file is a repeat of ${showFile(books, first)}, which has already posted. Nothing is posted again.`;
  tally.rejectAll(findingOf({ code: 'intake.repeat', message }));
  return first.id;
}
