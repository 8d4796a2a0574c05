import type { IsoDate } from '@fisc/db';
import type { Ledger } from '../ledger.js';
import { checkRange } from './reconcile.js';

export type BankFlow = 'ACH_IN' | 'WIRES_IN' | 'OTHER_IN' | 'ACH_OUT';

/** One kind of money on one day, by the bank's statements and by the ledger. */
export interface BankDayRow {
  readonly date: IsoDate;
  readonly flow: BankFlow;
  readonly bank: bigint;
  readonly ledger: bigint;
  /** The bank's figure less the ledger's. */
  readonly difference: bigint;
}

/**
 * Sets the bank's totals beside ours, for each day that has a final statement, the latest first.
 * All the agency's accounts are added together. Money that was reversed later still came in.
 */
export async function bankDays(
  { db, agency }: Ledger,
  { from, to }: { from: IsoDate; to: IsoDate },
): Promise<BankDayRow[]> {
  checkRange({ from, to });
  return db.$queryRaw`
    WITH statement AS (
      SELECT DISTINCT ON (date, bank_account_hash) * FROM bank_statement
      WHERE agency_id = ${agency.id} AND date BETWEEN ${from}::date AND ${to}::date
      ORDER BY date, bank_account_hash, id DESC
    ), figure AS (
      SELECT date, flow, bank, 0 AS ledger FROM statement, LATERAL (VALUES
        ('ACH_IN', ach_credits), ('WIRES_IN', wire_credits), ('OTHER_IN', other_credits),
        ('ACH_OUT', ach_debits)
      ) flows (flow, bank)
      UNION ALL
      SELECT deposit_date, CASE
        WHEN amount < 0 THEN 'ACH_OUT'
        WHEN method IN ('ACH_CREDIT', 'ACH_DEBIT') THEN 'ACH_IN'
        WHEN method = 'WIRE' THEN 'WIRES_IN'
        ELSE 'OTHER_IN'
      END, 0, abs(amount)
      FROM remittance WHERE agency_id = ${agency.id} AND deposit_date IN (SELECT date FROM statement)
        AND (amount > 0 OR method IN ('ACH_CREDIT', 'ACH_DEBIT'))
      UNION ALL
      SELECT banking_day, 'ACH_OUT', 0, credit_total FROM outbound_file
      WHERE agency_id = ${agency.id} AND kind = 'RETURNS' AND banking_day IN (SELECT date FROM statement)
    )
    SELECT date::text, flow, sum(bank)::bigint AS bank, sum(ledger)::bigint AS ledger,
      sum(bank - ledger)::bigint AS difference
    FROM figure GROUP BY figure.date, flow HAVING sum(bank) <> 0 OR sum(ledger) <> 0
    ORDER BY figure.date DESC, array_position('{ACH_IN,WIRES_IN,OTHER_IN,ACH_OUT}', flow)`;
}
