import { Prisma, type AgencyDb } from '@fisc/db';
import type { Books } from '../ledger.js';

// Locks last until the transaction ends, and are always taken in this order, so none can deadlock:
//   1. a named thing (an idempotency key, a file's identity, an approval)
//   2. the agency's register
//   3. remittances, by id, each standing for its payments and suspense items
//   4. accounts, by id, each standing for its periods and their entries

const registerLockClass = 1;
const namedLockClass = 2;

export async function lockName(db: AgencyDb, name: string): Promise<void> {
  await db.$executeRaw`SELECT pg_advisory_xact_lock(${namedLockClass}::int, hashtext(${name}))`;
}

/**
 * Whoever matches numbers to accounts shares this lock, and whoever registers one holds it alone.
 * So money cannot slip into suspense unseen while its account is being registered.
 */
export async function lockRegister({ db, agency }: Books, use: 'read' | 'change'): Promise<void> {
  const lock = Prisma.raw(
    use === 'read' ? 'pg_advisory_xact_lock_shared' : 'pg_advisory_xact_lock',
  );
  await db.$executeRaw`SELECT ${lock}(${registerLockClass}::int, ${agency.id}::int)`;
}

type Ids = readonly bigint[] | Prisma.Sql;

async function lockRows({ db, agency }: Books, table: string, ids: Ids): Promise<void> {
  const wanted = 'sql' in ids ? ids : Prisma.sql`SELECT unnest(${ids}::bigint[])`;
  await db.$executeRaw`
    SELECT count(*) FROM (
      SELECT FROM ${Prisma.raw(table)} WHERE agency_id = ${agency.id} AND id IN (${wanted})
      ORDER BY id FOR NO KEY UPDATE
    ) locked`;
}

export function lockRemittances(books: Books, ids: Ids): Promise<void> {
  return lockRows(books, 'remittance', ids);
}

export function lockAccounts(books: Books, ids: Ids): Promise<void> {
  return lockRows(books, 'account', ids);
}
