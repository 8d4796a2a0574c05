import { buffer } from 'node:stream/consumers';
import type { AgencyDb } from '@fisc/db';
import { transact, type Ledger } from '@fisc/ledger';
import type { Report } from '@fisc/programs';
import { takeIn } from '../intake/process.js';
import { sealedSource } from '../outbound/sealed-file.js';
import { storeFile, type IncomingFile } from '../transmissions/receive.js';
import { postingsOf, type DryRun } from './postings.js';

export interface Answer {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface Trial {
  readonly report: Report;
  readonly answers: readonly Answer[];
  /** Null where the file was checked with no ledger. */
  readonly dryRun: DryRun | null;
}

async function answersTo(ledger: Ledger, db: AgencyDb, transmissionId: bigint): Promise<Answer[]> {
  const written = await db.acknowledgment.findMany({
    where: { transmissionId },
    orderBy: { id: 'asc' },
  });
  const answers: Answer[] = [];
  for (const { name, fileId } of written)
    answers.push({ name, bytes: await buffer(sealedSource({ ...ledger, db }, fileId)()) });
  return answers;
}

/** Takes a file in, reads what that wrote, and undoes it all. So it cannot differ from intake. */
export function tryAgainstLedger(ledger: Ledger, file: IncomingFile): Promise<Trial> {
  return transact(ledger, { trial: true }, async (db) => {
    const transmission = await storeFile(ledger, db, file);
    const report = await takeIn(ledger, db, transmission, { keepItems: true });
    return {
      report,
      answers: await answersTo(ledger, db, transmission.id),
      dryRun: await postingsOf(db, transmission.id, report),
    };
  });
}
