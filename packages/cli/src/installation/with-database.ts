import { userInfo } from 'node:os';
import { openDatabase, type Agency, type Database } from '@fisc/db';
import { findAgency, Refusal, type Author } from '@fisc/ledger';
import { UsageError } from '../usage-error.js';
import { tuneEngine } from './engine-tuning.js';
import { stopRequested } from './stop-requested.js';

const interruptedStatus = 130;

/** Runs a verb's work. However it ends, an embedded PostgreSQL that nobody else uses is stopped. */
export async function withDatabase<T>(
  { demo }: { demo?: boolean },
  work: (database: Database) => Promise<T>,
): Promise<T> {
  tuneEngine();
  const interrupted = stopRequested().then(() => interruptedStatus);
  const database = await openDatabase({ demo });
  const finished = work(database);
  const outcome = await Promise.race([Promise.allSettled([finished]), interrupted]);
  await database.close();
  if (outcome === interruptedStatus) process.exit(interruptedStatus);
  return finished.catch((error: unknown) => {
    const isMisuse = error instanceof Refusal && error.code !== 'ALREADY_EXISTS';
    throw isMisuse ? new UsageError(error.message) : error;
  });
}

/** Runs work that clears up after itself when its signal tells it to stop. */
export async function untilStopped<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const stopping = new AbortController();
  void stopRequested().then(() => stopping.abort());
  return work(stopping.signal).catch((error: unknown) => {
    if (stopping.signal.aborted) process.exit(interruptedStatus);
    throw error;
  });
}

export async function agencyNamed({ prisma }: Database, code: string): Promise<Agency> {
  const agency = await findAgency(prisma, code);
  if (agency) return agency;
  const codes = (await prisma.agency.findMany()).map((each) => each.code).join(', ');
  const help = codes
    ? `There is ${codes}.`
    : 'Add it with "fisc agency add", or add --demo for the demo.';
  throw new UsageError(`There is no agency "${code}". ${help}`);
}

export function commandLineAuthor(): Author {
  try {
    const { username } = userInfo();
    return { id: `command-line:${username}`, name: `${username} (command line)` };
  } catch {
    // A container's user may have no name.
    return { id: 'command-line', name: 'Command line' };
  }
}
