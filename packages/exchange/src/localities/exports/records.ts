import { Prisma, type IsoDate, type LocalityExportKind } from '@fisc/db';
import { confirmationNumberOf } from '@fisc/ledger';
import { localPaymentMethods, writeOneSpot } from '@fisc/programs';
import type { LocalPaymentMethod, OneSpotPayment, OneSpotReturn } from '@fisc/programs';

const { sql } = Prisma;

// Queries for a locality's records in the work table `exported`, and the line that each becomes.

interface Filed {
  readonly returnId: bigint;
  readonly transmissionId: bigint;
  readonly months: number;
  readonly periodEnd: IsoDate;
  readonly name: string;
}

function filedColumns(timeZone: string): Prisma.Sql {
  return sql`
    l.locality, l.jurisdiction_account AS "jurisdictionAccount", l.tax_type AS "taxType",
    l.rate_type AS "rateType", l.months, r.id AS "returnId", r.transmission_id AS "transmissionId",
    to_char(t.received_at AT TIME ZONE ${timeZone}, 'MM/DD/YYYY HH24:MI') AS "filedAt",
    p.end_date::text AS "periodEnd", left(a.number, 10) AS "accountNumber", a.name`;
}

const returnOfLine = sql`
  JOIN tax_return r ON r.id = l.return_id
  JOIN transmission t ON t.id = r.transmission_id
  JOIN period p ON p.id = r.period_id
  JOIN account a ON a.id = p.account_id`;

function filedValues({
  returnId,
  transmissionId,
  months,
  periodEnd,
}: Filed): Pick<OneSpotPayment, 'returnConfirmation' | 'period'> {
  return {
    returnConfirmation: confirmationNumberOf({ id: returnId, transmissionId }),
    period: `${months}`.padStart(2, '0') + periodEnd.slice(5, 7) + periodEnd.slice(0, 4),
  };
}

function returnRows(locality: string, timeZone: string): Prisma.Sql {
  return sql`
    SELECT ${filedColumns(timeZone)}, l.gross, l.deductions, l.gross - l.deductions AS "netTaxable",
      l.rate, l.tax, l.discount, l.filing_penalty AS "filingPenalty",
      l.payment_penalty AS "paymentPenalty", l.interest, l.total_due AS amount, l.administrator,
      CASE WHEN l.is_late THEN '1' END AS delinquent, l.payment_method AS "paymentMethod",
      CASE WHEN l.is_police_jurisdiction THEN 'Y' ELSE 'N' END AS "policeJurisdiction",
      d.confirmation_number AS "paymentConfirmation", d.settlement_date::text AS "settlementDate"
    FROM locality_line l ${returnOfLine}
    LEFT JOIN debit d ON (d.period_id, d.transmission_id, d.line) = (p.id, t.id, r.line)
      AND d.status <> 'CANCELLED'
    WHERE l.id IN (SELECT id FROM exported WHERE locality = ${locality}) ORDER BY r.id, l.tax_type, l.id`;
}

const eftFlags = { debit: 'E', credit: 'V', international: 'F', nothing: 'Z' };

function returnLine(
  row: Filed & OneSpotReturn & { readonly paymentMethod: LocalPaymentMethod },
): string {
  return writeOneSpot.return({
    ...row,
    ...filedValues(row),
    contactName: row.name,
    eftFlag: eftFlags[localPaymentMethods[row.paymentMethod].self],
    ...{ filingType: 'B', filingMethod: '5', passesFiles: 'Y', passesPayment: 'Y', oneTime: 'N' },
  });
}

function shareRows(locality: string, timeZone: string): Prisma.Sql {
  return sql`
    SELECT ${filedColumns(timeZone)}, s.amount,
      coalesce(d.confirmation_number, right(m.dln, 17)) AS "paymentConfirmation",
      b.routing_number AS "routingNumber", b.bank_account_last_four AS "bankAccountLastFour",
      coalesce(m.payer_name, a.name) AS "holderName", home.street, home.city, home.state, home.zip,
      CASE WHEN s.amount < 0 THEN coalesce((
        SELECT right(code, 2) FROM bank_answer
        WHERE debit_id = d.id AND result = 'PAYMENT_REVERSED' AND e.type = 'REVERSAL' LIMIT 1
      ), '00') END AS "commandCode"
    FROM locality_share s JOIN locality_line l ON l.id = s.line_id ${returnOfLine}
    JOIN entry e ON e.id = s.entry_id
    JOIN payment paid ON paid.id = s.payment_id
    JOIN remittance m ON m.id = paid.remittance_id
    LEFT JOIN debit d ON d.remittance_id = m.id
    LEFT JOIN bank_account b ON b.id = d.bank_account_id
    LEFT JOIN LATERAL (SELECT * FROM address WHERE account_id = a.id ORDER BY id DESC LIMIT 1) home ON true
    WHERE s.id IN (SELECT id FROM exported WHERE locality = ${locality}) ORDER BY s.id`;
}

function shareValues(row: Filed & OneSpotPayment): OneSpotPayment {
  return { ...row, ...filedValues(row), lastName: row.holderName };
}

interface Records {
  rows(locality: string, timeZone: string): Prisma.Sql;
  /** Is given a row of `rows`. */
  line(row: never): string;
}

export const records: Record<LocalityExportKind, Records> = {
  RETURNS: { rows: returnRows, line: returnLine },
  PAYMENTS: { rows: shareRows, line: (row) => writeOneSpot.payment(shareValues(row)) },
  DEBITS: { rows: shareRows, line: (row) => writeOneSpot.debit(shareValues(row)) },
};
