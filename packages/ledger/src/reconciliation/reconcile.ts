import { Prisma, type IsoDate, type PaymentMethod } from '@fisc/db';
import { Refusal } from '../actions/refusal.js';
import { daysBetween } from '../calendar/dates.js';
import type { Ledger } from '../ledger.js';

const { sql } = Prisma;

export const longestReconciliation = 366;

/** Received equals posted + suspense + returned, unless there is a `difference`. */
export interface Reconciled {
  readonly received: bigint;
  readonly posted: bigint;
  readonly suspense: bigint;
  /** Sent back, marked to be, or reversed. */
  readonly returned: bigint;
  readonly difference: bigint;
}

export interface ReconciliationKey {
  readonly depositDate: IsoDate;
  /** Null for money whose tax type is not known. */
  readonly taxTypeId: number | null;
  readonly method: PaymentMethod;
}

export interface ReconciliationRow extends ReconciliationKey, Reconciled {
  readonly taxTypeName: string | null;
  readonly remittanceCount: number;
}

export interface ReconciledRemittance extends Reconciled {
  readonly remittanceId: bigint;
}

/**
 * Each remittance's money, under the tax type that it is with now. What is posted is added up from
 * entries, apart from the remittance's own amount. Whatever that leaves unexplained counts as
 * received under no tax type, and so shows as a difference.
 */
function parts(agencyId: number, remittances: Prisma.Sql): Prisma.Sql {
  return sql`
    SELECT r.id AS remittance_id, r.deposit_date, r.method, part.*
    FROM remittance r, LATERAL (
      WITH placed (tax_type_id, posted, suspense, returned) AS (
        SELECT a.tax_type_id, (SELECT sum(amount) FROM entry WHERE payment_id = p.id), 0,
          CASE p.status WHEN 'REVERSED' THEN p.amount ELSE 0 END
        FROM payment p JOIN period ON period.id = p.period_id JOIN account a ON a.id = account_id
        WHERE p.remittance_id = r.id AND p.status <> 'TRANSFERRED'
        UNION ALL
        SELECT tax_type_id, 0, CASE status WHEN 'OPEN' THEN amount ELSE 0 END,
          CASE status WHEN 'OPEN' THEN 0 ELSE amount END
        FROM suspense_item WHERE remittance_id = r.id AND status <> 'POSTED'
      )
      SELECT *, posted + suspense + returned AS received FROM placed
      UNION ALL
      SELECT NULL, 0, 0, 0, r.amount - coalesce(sum(posted + suspense + returned), 0) FROM placed
      HAVING r.amount <> coalesce(sum(posted + suspense + returned), 0)
    ) part
    WHERE r.agency_id = ${agencyId} AND ${remittances}`;
}

const totals = sql`
  sum(received)::bigint AS received, sum(posted)::bigint AS posted,
  sum(suspense)::bigint AS suspense, sum(returned)::bigint AS returned,
  sum(received - posted - suspense - returned)::bigint AS difference`;

export function checkRange({ from, to }: { from: IsoDate; to: IsoDate }): void {
  if (to < from || daysBetween(from, to) >= longestReconciliation) {
    const message = `Give a range of 1 to ${longestReconciliation} days, the earlier date first.`;
    throw new Refusal('INVALID_INPUT', message, 'to');
  }
}

/** By deposit date, the latest first, then by tax type and method. */
export async function reconcile(
  { db, agency }: Ledger,
  { from, to }: { from: IsoDate; to: IsoDate },
): Promise<ReconciliationRow[]> {
  checkRange({ from, to });
  return db.$queryRaw`
    SELECT deposit_date::text AS "depositDate", t.id AS "taxTypeId", t.name AS "taxTypeName", method,
      count(DISTINCT remittance_id)::int AS "remittanceCount", ${totals}
    FROM (${parts(agency.id, sql`deposit_date BETWEEN ${from}::date AND ${to}::date`)}) part
    LEFT JOIN tax_type t ON t.id = tax_type_id
    GROUP BY deposit_date, t.id, method ORDER BY deposit_date DESC, t.name, method`;
}

/** One row of the reconciliation, or those of its remittances that a search finds. */
export interface DepositSearch extends ReconciliationKey {
  /** Part of the DLN or of the payer's name. */
  readonly search?: string | null;
}

export interface DepositSort {
  readonly column: 'id' | 'received';
  readonly direction: 'asc' | 'desc';
}

export interface DepositPage {
  /** By id, unless given. */
  readonly sort?: DepositSort;
  /** The last row of the page before: its id, and its value in the sort's column. */
  readonly after?: { readonly value: bigint; readonly id: bigint };
  readonly limit: number;
}

function sharesOf(agencyId: number, deposit: DepositSearch, among = sql`true`): Prisma.Sql {
  const { depositDate, taxTypeId, method, search } = deposit;
  const found = search
    ? sql`strpos(lower(concat_ws(' ', dln, payer_name)), lower(${search.trim()})) > 0`
    : sql`true`;
  const which = sql`
    deposit_date = ${depositDate}::date AND method = ${method}::payment_method
    AND ${found} AND ${among}`;
  return sql`
    SELECT remittance_id AS id, ${totals}
    FROM (${parts(agencyId, which)}) part WHERE tax_type_id IS NOT DISTINCT FROM ${taxTypeId}::int
    GROUP BY remittance_id`;
}

/** The remittances behind one row, each with its share of the row. */
export function reconciledRemittances(
  { db, agency }: Ledger,
  deposit: DepositSearch,
  { sort = { column: 'id', direction: 'asc' }, after, limit }: DepositPage,
): Promise<ReconciledRemittance[]> {
  const [column, direction] = [sort.column, sort.direction].map(Prisma.raw);
  const beyond = Prisma.raw(sort.direction === 'asc' ? '>' : '<');
  const unread = after
    ? sql`(${column}, id) ${beyond} (${after.value}::bigint, ${after.id}::bigint)`
    : sql`true`;
  // By id, what has been read need not be added up again.
  const among = after && sort.column === 'id' ? sql`r.id ${beyond} ${after.id}` : undefined;
  return db.$queryRaw`
    SELECT id AS "remittanceId", received, posted, suspense, returned, difference
    FROM (${sharesOf(agency.id, deposit, among)}) share WHERE ${unread}
    ORDER BY ${column} ${direction}, id ${direction} LIMIT ${limit}`;
}

export async function depositTotals(
  { db, agency }: Ledger,
  deposit: DepositSearch,
): Promise<{ count: number; received: bigint }> {
  const [found] = await db.$queryRaw<[{ count: number; received: bigint }]>`
    SELECT count(*)::int, coalesce(sum(received), 0)::bigint AS received
    FROM (${sharesOf(agency.id, deposit)}) share`;
  return found;
}
