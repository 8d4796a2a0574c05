import type { AgencyDb } from '@fisc/db';
import { dateAt } from '../calendar/dates.js';
import type { Author, Books, Ledger } from '../ledger.js';
import { Settings } from '../settings/settings.js';
import { currentAddress } from './origin.js';

const longestTransaction = 6 * 60 * 60 * 1000;
const longestWaitForConnection = 30 * 1000;

class Undo extends Error {
  constructor(readonly result: unknown) {
    super('The transaction was a trial.');
  }
}

/** Runs work whole or not at all. A trial does all the same work, and then undoes it. */
export async function transact<T>(
  ledger: Ledger,
  { trial }: { trial: boolean },
  work: (db: AgencyDb) => Promise<T>,
): Promise<T> {
  const address = currentAddress();
  const run = async (db: AgencyDb): Promise<T> => {
    // The audit log's triggers read it.
    if (address) await db.$executeRaw`SELECT set_config('fisc.address', ${address}, true)`;
    const result = await work(db);
    if (trial) throw new Undo(result);
    return result;
  };
  try {
    return await ledger.db.$transaction(run, {
      timeout: longestTransaction,
      maxWait: longestWaitForConnection,
    });
  } catch (error) {
    if (error instanceof Undo) return error.result as T;
    throw error;
  }
}

export interface ActionDetails {
  readonly kind: string;
  readonly author: Author;
  readonly reason: string;
  readonly idempotencyKey?: string;
  readonly requestHash?: Uint8Array<ArrayBuffer>;
}

/** Records the action that a transaction's entries will name. */
export async function openBooks(
  { agency, vault, clock }: Ledger,
  db: AgencyDb,
  { author, ...details }: ActionDetails,
): Promise<Books> {
  const now = clock();
  const { id: actionId } = await db.action.create({
    data: {
      ...details,
      agencyId: agency.id,
      authorId: author.id,
      authorName: author.name,
      performedAt: now,
    },
    select: { id: true },
  });
  const settings = await Settings.load(db);
  return {
    db,
    agency,
    vault,
    settings,
    actionId,
    author,
    now,
    today: dateAt(now, agency.timeZone),
  };
}
