import type { AgencyDb, EntrySide, EntryType, IsoDate } from '@fisc/db';

export interface EntryEffect {
  readonly type: EntryType;
  readonly side: EntrySide;
  readonly amount: bigint;
  readonly submittedDate: IsoDate;
}

/** What an action did to one period. It holds no row, since a preview's rows are gone. */
export interface PeriodEffect {
  readonly periodId: bigint;
  readonly accountName: string;
  readonly accountNumber: string;
  readonly taxTypeName: string;
  readonly startDate: IsoDate;
  readonly endDate: IsoDate;
  readonly balanceBefore: bigint;
  readonly balanceAfter: bigint;
  readonly entries: readonly EntryEffect[];
}

/** A bulk action may touch more periods than anyone would read. */
export const effectLimit = 500;

/** Worked out from the entries, so a retry is told what the first try was told. */
export async function effectsOf(db: AgencyDb, actionId: bigint): Promise<PeriodEffect[]> {
  const periods = await db.$queryRaw<Omit<PeriodEffect, 'entries'>[]>`
    SELECT p.id AS "periodId", a.name AS "accountName", a.number AS "accountNumber",
      t.name AS "taxTypeName", p.start_date::text AS "startDate", p.end_date::text AS "endDate",
      balance.*
    FROM (
      SELECT period_id, min(id) AS first_id, max(id) AS last_id FROM entry
      WHERE action_id = ${actionId} GROUP BY period_id ORDER BY first_id LIMIT ${effectLimit}
    ) touched
    JOIN period p ON p.id = touched.period_id
    JOIN account a ON a.id = p.account_id
    JOIN tax_type t ON t.id = a.tax_type_id,
    LATERAL (
      SELECT coalesce(sum(effect) FILTER (WHERE id < first_id), 0)::bigint AS "balanceBefore",
        sum(effect)::bigint AS "balanceAfter"
      FROM entry, LATERAL (SELECT CASE side WHEN 'LIABILITY' THEN amount ELSE -amount END) e (effect)
      WHERE period_id = p.id AND id <= last_id
    ) balance
    ORDER BY first_id`;
  const entries = await db.$queryRaw<(EntryEffect & { periodId: bigint })[]>`
    SELECT period_id AS "periodId", type, side, amount, submitted_date::text AS "submittedDate"
    FROM entry
    WHERE action_id = ${actionId} AND period_id = ANY (${periods.map((p) => p.periodId)}::bigint[])
    ORDER BY id`;
  return periods.map((period) => ({
    ...period,
    entries: entries.filter((entry) => entry.periodId === period.periodId),
  }));
}
