import { Prisma, type IsoDate, type PaymentType } from '@fisc/db';
import { createClaimTable, inBatches, keepAs, postStagedClaims, stageClaims } from '@fisc/ledger';
import type { Books, Claim } from '@fisc/ledger';

const { sql } = Prisma;

interface Settling {
  readonly position: number;
  readonly accountId: bigint;
  readonly periodEnd: IsoDate | null;
  readonly amount: bigint;
  readonly paymentType: PaymentType;
  readonly taxTypeCode: string | null;
  readonly promisedDay: IsoDate;
  readonly bankingDay: IsoDate;
  readonly payerName: string;
  readonly traceNumber: string;
}

/** A taxpayer who asked in time is not made late by a file that went late. */
function claimOf({ promisedDay, bankingDay, ...debit }: Settling): Claim {
  const { position, accountId, periodEnd, taxTypeCode, amount, paymentType } = debit;
  const { payerName, traceNumber } = debit;
  return {
    ...{ position, accountId, periodEnd, taxTypeCode },
    submittedDate: promisedDay,
    money: {
      amount,
      paymentType,
      receivedDate: bankingDay,
      remittance: { method: 'ACH_DEBIT', depositDate: bankingDay, payerName, traceNumber },
    },
  };
}

/** A query for the ids of the released debits whose banking day has come. */
export function settledBy(agencyId: number, today: IsoDate): Prisma.Sql {
  return sql`
    SELECT d.id FROM debit d JOIN outbound_file f ON f.id = d.file_id
    WHERE d.agency_id = ${agencyId} AND d.status = 'RELEASED' AND f.banking_day <= ${today}::date`;
}

/**
 * Posts debits as remittances, each to its own account even if that has closed since.
 *
 * @param ids A query for released debits, which nobody else can be posting.
 */
export async function postDebits(
  books: Books,
  ids: Prisma.Sql,
): Promise<{ count: number; total: bigint }> {
  const { db } = books;
  const count = await keepAs(
    db,
    'settling',
    sql`
      SELECT (row_number() OVER (ORDER BY d.id) - 1)::int AS position, d.id,
        d.account_id AS "accountId", p.end_date::text AS "periodEnd", d.amount,
        d.payment_type AS "paymentType", d.tax_type_code AS "taxTypeCode",
        d.settlement_date::text AS "promisedDay", f.banking_day::text AS "bankingDay",
        b.holder_name AS "payerName", d.trace_number AS "traceNumber"
      FROM debit d
      JOIN outbound_file f ON f.id = d.file_id
      JOIN bank_account b ON b.id = d.bank_account_id
      LEFT JOIN period p ON p.id = d.period_id
      WHERE d.id IN (${ids})`,
  );
  let total = 0n;
  if (count === 0) return { count, total };

  await createClaimTable(db);
  for await (const debits of inBatches<Settling>(db, sql`SELECT * FROM settling`)) {
    await stageClaims(db, debits.map(claimOf));
    for (const { amount } of debits) total += amount;
  }
  // Each names its account and no bill, so the ledger has nothing to remark on.
  await postStagedClaims(books, () => undefined);
  await db.$executeRaw`
    UPDATE debit d SET status = 'SETTLED', remittance_id = m.remittance_id
    FROM settling s JOIN matched m USING (position) WHERE d.id = s.id`;
  return { count, total };
}
