import type { Database } from '@fisc/db';
import type { Ledger } from '@fisc/ledger';
import type { Report } from '@fisc/programs';
import { processTransmission, type IntakeOptions } from './process.js';

/** A file that has failed or crashed its job so often is set aside, and holds up no other. */
export const attemptLimit = 5;

const intakeLockClass = 3;

/** Counted apart from the posting's transaction, so that the count outlives a crash. */
async function countAttempt({ db }: Ledger, id: bigint): Promise<boolean> {
  const unfinished = { id, status: 'RECEIVED' } as const;
  await db.transmission.updateMany({
    where: { ...unfinished, attempts: { gte: attemptLimit } },
    data: { status: 'SET_ASIDE' },
  });
  const { count } = await db.transmission.updateMany({
    where: unfinished,
    data: { attempts: { increment: 1 } },
  });
  return count === 1;
}

/**
 * Takes a file in, unless it is finished or set aside. If another process has it in hand, this
 * either waits for that one or leaves the file to it. It gives a report only if it did the work.
 */
export async function attemptIntake(
  { pool }: Database,
  ledger: Ledger,
  id: bigint,
  { wait, ...options }: IntakeOptions & { wait: boolean },
): Promise<Report | undefined> {
  // The lock goes with its connection, so it is freed however this process ends.
  const holder = await pool.connect();
  try {
    const take = wait
      ? 'pg_advisory_lock($1, hashtext($2)) IS NOT NULL'
      : 'pg_try_advisory_lock($1, hashtext($2))';
    const { rowCount } = await holder.query(`SELECT WHERE ${take}`, [intakeLockClass, `${id}`]);
    if (!rowCount || !(await countAttempt(ledger, id))) return undefined;
    return await processTransmission(ledger, id, options);
  } finally {
    holder.release(true);
  }
}
