import { Prisma } from '@fisc/db';
import type { Books } from '../ledger.js';
import { openPeriods } from '../periods/open-periods.js';
import { postReturns } from '../returns/post-returns.js';
import { suspendFaulted } from '../suspense/suspend.js';
import { misplacedMoney } from '../verify/remittance-checks.js';
import { createClaimTable, stageClaims } from './claims.js';
import type { Claim, Remark, RemarkListener } from './claims.js';
import { matchClaims, postable } from './match.js';
import { postRemittances, postToNamedPeriods, postToOldestDebts } from './post-money.js';
import { inBatches } from './sets.js';

const { sql } = Prisma;

const remarksOnReferences = sql`
  SELECT position, line, 'rejected' AS outcome, 'error' AS severity, 'ledger.dln-taken' AS code,
    format('DLN %s is already in use, so this is not posted again. If it is other money, give it a DLN of its own.', dln) AS message
  FROM matched WHERE dln_is_taken
  UNION ALL
  SELECT position, line, 'accepted', 'warning', 'ledger.unknown-bill',
    format('Bill %s is unknown. The payment is posted to the period that it names.', bill_number)
  FROM ${postable} m WHERE bill_is_unknown`;

/** Every cent is in one place. Were it ever not so, nothing at all is posted. */
export async function assertWhole({ db }: Books, remittanceIds: Prisma.Sql): Promise<void> {
  const [fault] = await db.$queryRaw<
    { message: string }[]
  >`${misplacedMoney(remittanceIds)} LIMIT 1`;
  if (fault) throw new Error(`Posting was undone. ${fault.message}`);
}

/** Which steps have anything to do. Most postings need few of them. */
interface Work {
  readonly hasMoney: boolean;
  readonly hasReturns: boolean;
  readonly hasUnnamedPeriods: boolean;
  readonly hasFaults: boolean;
  readonly hasRemarks: boolean;
}

const work = sql`
  SELECT count(amount) > 0 AS "hasMoney",
    count(declared) > 0 OR count(amount) < count(*) AS "hasReturns",
    count(period_day) < count(*) AS "hasUnnamedPeriods",
    count(fault) > 0 AS "hasFaults",
    count(*) FILTER (WHERE dln_is_taken OR bill_is_unknown) > 0 AS "hasRemarks"
  FROM matched`;

/**
 * The one posting path, for a keyed check or a million payments. The caller holds the register.
 * Where there were returns, it leaves them in the work table `filing`.
 */
export async function postStagedClaims(
  books: Books,
  listen: RemarkListener,
): Promise<Pick<Work, 'hasReturns'>> {
  const { db } = books;
  await matchClaims(books);
  const [needs] = await db.$queryRaw<[Work]>(work);
  await openPeriods(
    books,
    sql`SELECT account_id, period_day AS day FROM ${postable} m WHERE period_day IS NOT NULL`,
  );
  if (needs.hasMoney) await postRemittances(books);
  if (needs.hasReturns) await postReturns(books, listen);
  if (needs.hasMoney) await postToNamedPeriods(books);
  if (needs.hasUnnamedPeriods) await postToOldestDebts(books);
  if (needs.hasFaults) await suspendFaulted(books, listen);
  if (needs.hasRemarks)
    for await (const remarks of inBatches<Remark>(db, remarksOnReferences)) listen(remarks);
  if (needs.hasMoney)
    await assertWhole(books, sql`SELECT remittance_id FROM matched WHERE amount IS NOT NULL`);
  return needs;
}

/** Posts a few claims, numbered as they are listed. */
export async function postClaims(
  books: Books,
  claims: readonly Omit<Claim, 'position'>[],
): Promise<Remark[]> {
  const remarks: Remark[] = [];
  await createClaimTable(books.db);
  await stageClaims(
    books.db,
    claims.map((claim, position) => ({ ...claim, position })),
  );
  await postStagedClaims(books, (batch) => remarks.push(...batch));
  return remarks;
}

/** The id of the remittance or the return that the first of the last claims became. */
export async function firstPosted({ db }: Books, what: 'remittance' | 'return'): Promise<bigint> {
  const ids = what === 'return' ? sql`id FROM filing` : sql`remittance_id AS id FROM matched`;
  const [first] = await db.$queryRaw<{ id: bigint }[]>`SELECT ${ids} WHERE position = 0`;
  if (!first) throw new Error(`No ${what} was posted.`);
  return first.id;
}
