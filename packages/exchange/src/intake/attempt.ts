import type { Database } from '@fisc/db';
import type { Ledger } from '@fisc/ledger';
import type { Report } from '@fisc/programs';
import { processTransmission, type IntakeOptions } from './process.js';

/** A file that has failed or crashed its job so often is set aside, and holds up no other. */
export const attemptLimit = 5;

/**
 * A kill or a lost connection is no fault of the file's. But one that exhausts its host's memory,
 * or PostgreSQL's, looks the same, and must not be tried for ever.
 */
const interruptionLimit = 25;

const intakeLockClass = 3;

export interface AttemptOptions extends IntakeOptions {
  readonly wait: boolean;
  /** Awaited once it is certain that this process has the file to do. */
  readonly onBegin?: () => Promise<void>;
  readonly onSetAside?: () => void;
}

async function setAsideIfSpent({ prisma }: Database, id: bigint): Promise<boolean> {
  const spent = [{ failures: { gte: attemptLimit } }, { attempts: { gte: interruptionLimit } }];
  const changed = await prisma.transmission.updateMany({
    where: { id, status: 'RECEIVED', OR: spent },
    data: { status: 'SET_ASIDE' },
  });
  return changed.count === 1;
}

/** Counted apart from the posting's transaction, so that the count outlives a crash. */
async function count(
  { prisma }: Database,
  id: bigint,
  what: 'attempts' | 'failures',
): Promise<boolean> {
  const counted = await prisma.transmission.updateMany({
    where: { id, status: 'RECEIVED' },
    data: { [what]: { increment: 1 } },
  });
  return counted.count === 1;
}

/** Lays a worker's crash to the file that it had in hand. */
export async function countCrash(database: Database, id: bigint): Promise<void> {
  await count(database, id, 'failures');
}

/**
 * Takes a file in, unless it is finished or set aside. If another process has it in hand, this
 * either waits for that one or leaves the file to it. It gives a report only if it did the work.
 */
export async function attemptIntake(
  database: Database,
  ledger: Ledger,
  id: bigint,
  { wait, onBegin, onSetAside, ...options }: AttemptOptions,
): Promise<Report | undefined> {
  const lostBefore = database.lostConnections();
  // The lock goes with its connection, so it is freed however this process ends.
  const holder = await database.pool.connect();
  const lock = [intakeLockClass, `${id}`];
  try {
    const take = wait
      ? 'pg_advisory_lock($1, hashtext($2)) IS NOT NULL'
      : 'pg_try_advisory_lock($1, hashtext($2))';
    if (!(await holder.query(`SELECT WHERE ${take}`, lock)).rowCount) return undefined;
    if (await setAsideIfSpent(database, id)) onSetAside?.();
    if (!(await count(database, id, 'attempts'))) return undefined;
    await onBegin?.();
    return await processTransmission(ledger, id, options).catch(async (error: unknown) => {
      if (database.lostConnections() === lostBefore)
        await count(database, id, 'failures').catch(() => undefined);
      throw error;
    });
  } finally {
    // A new connection for each file would cost more than a small file does.
    await holder.query('SELECT pg_advisory_unlock_all()').then(
      () => holder.release(),
      () => holder.release(true),
    );
  }
}
