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

/** The remittances behind one row, by id, each with its share of the row. */
export function reconciledRemittances(
  { db, agency }: Ledger,
  { depositDate, taxTypeId, method }: ReconciliationKey,
  page: { afterId?: bigint; limit: number },
): Promise<ReconciledRemittance[]> {
  const which = sql`
    deposit_date = ${depositDate}::date AND method = ${method}::payment_method
    AND r.id > ${page.afterId ?? 0n}`;
  return db.$queryRaw`
    SELECT remittance_id AS "remittanceId", ${totals}
    FROM (${parts(agency.id, which)}) part WHERE tax_type_id IS NOT DISTINCT FROM ${taxTypeId}::int
    GROUP BY remittance_id ORDER BY remittance_id LIMIT ${page.limit}`;
}
