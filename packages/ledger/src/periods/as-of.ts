import type { FilingStatus, IsoDate } from '@fisc/db';
import { lastMomentOf } from '../calendar/dates.js';
import type { Ledger } from '../ledger.js';

export interface PeriodAsOf {
  /** The entries that were known are those processed at or before this moment. */
  readonly knownBy: Date;
  readonly filingStatus: FilingStatus;
  readonly totalLiabilities: bigint;
  readonly totalResources: bigint;
  readonly balance: bigint;
}

/** A period as it was known at the end of a day, whatever was back-dated into it later. */
export async function periodAsOf(
  { db, agency }: Ledger,
  periodId: bigint,
  date: IsoDate,
): Promise<PeriodAsOf> {
  const knownBy = lastMomentOf(date, agency.timeZone);
  const [totals] = await db.$queryRaw<[Omit<PeriodAsOf, 'knownBy' | 'balance'>]>`
    SELECT filing_status_at(${periodId}, ${knownBy}) AS "filingStatus",
      coalesce(sum(amount) FILTER (WHERE side = 'LIABILITY'), 0)::bigint AS "totalLiabilities",
      coalesce(sum(amount) FILTER (WHERE side = 'RESOURCE'), 0)::bigint AS "totalResources"
    FROM entry
    WHERE agency_id = ${agency.id} AND period_id = ${periodId} AND processed_at <= ${knownBy}`;
  return { ...totals, knownBy, balance: totals.totalLiabilities - totals.totalResources };
}
