import { Prisma } from '@fisc/db';
import {
  keepAs,
  lockAccounts,
  measure,
  openPeriods,
  periodHolding,
  withAccounts,
} from '@fisc/ledger';
import type { Books } from '@fisc/ledger';
import { debitFormatsOf } from '../formats/formats.js';
import { debitRulesOf, firstOpenDay } from '../open-day.js';

const { sql } = Prisma;

/** The amount of an ACH entry has ten digits. */
export const largestDebit = 9_999_999_999n;

async function findAccounts(books: Books): Promise<void> {
  const { db, agency } = books;
  await measure(db, 'debit_request');
  await keepAs(db, 'placed_request', withAccounts(agency.id, 'debit_request'));
  await lockAccounts(books, sql`SELECT account_id FROM placed_request`);
}

/** Each format has its own cut-off. */
async function openDayOfRequest(books: Books): Promise<Prisma.Sql> {
  const cases: Prisma.Sql[] = [];
  for (const format of debitFormatsOf(books)) {
    const day = await firstOpenDay(books, format);
    cases.push(sql`WHEN ${format.carries(sql`r.account_id`)} THEN ${day}::date`);
  }
  return sql`CASE ${Prisma.join(cases, ' ')} END`;
}

async function applyRules(books: Books): Promise<void> {
  const { db, agency, today } = books;
  const rules = debitRulesOf(books);
  await keepAs(
    db,
    'ruled_request',
    sql`
      SELECT r.*, a.name, e.id AS enrolment_id, e.bank_account_id, e.usable_from, horizon.days_ahead,
        coalesce(r.routing_number, b.routing_number) AS drawn_bank,
        coalesce(r.bank_account_hash, b.bank_account_hash) AS drawn_account,
        greatest(r.requested_date, e.usable_from, ${await openDayOfRequest(books)}) AS settlement_date,
        CASE
          WHEN r.lacks_return THEN 'return-rejected'
          WHEN a.id IS NULL OR r.tin_differs THEN 'unknown-account'
          WHEN a.status = 'CLOSED' THEN 'closed-account'
          WHEN NOT r.bank_account_fits THEN 'bank-account'
          WHEN r.holder_type IS NULL AND e.id IS NULL THEN 'not-enrolled'
          WHEN e.status = 'STOPPED' THEN 'enrolment-stopped'
          WHEN r.amount NOT BETWEEN 1 AND ${largestDebit} THEN 'amount'
          WHEN r.given_date > ${today}::date + horizon.days_ahead THEN 'too-far-ahead'
        END AS broken_rule
      FROM placed_request r
      LEFT JOIN account a ON a.id = r.account_id AND a.agency_id = ${agency.id}
      LEFT JOIN enrolment e ON e.account_id = a.id AND e.status <> 'ENDED' AND r.holder_type IS NULL
      LEFT JOIN bank_account b ON b.id = e.bank_account_id,
      LATERAL (
        SELECT CASE coalesce(r.holder_type, b.holder_type)
          WHEN 'INDIVIDUAL' THEN ${rules.daysAheadForIndividuals}::int
          ELSE ${rules.daysAheadForBusinesses}::int
        END AS days_ahead
      ) horizon`,
  );
}

/** A debit that was canceled or returned may be asked for again. */
const standingTwin = sql`
  SELECT d.confirmation_number FROM debit d JOIN bank_account b ON b.id = d.bank_account_id
  WHERE d.account_id = r.account_id AND d.settlement_date >= r.requested_date
    AND r.requested_date IN (d.requested_date, d.settlement_date)
    AND d.status NOT IN ('CANCELLED', 'RETURNED')
    AND (d.period_id, d.amount, d.payment_type, d.tax_type_code, b.routing_number, b.bank_account_hash)
      IS NOT DISTINCT FROM (p.id, r.amount, r.payment_type, r.tax_type_code, drawn_bank, drawn_account)
  LIMIT 1`;

/**
 * Makes the work table `judged_request`: each request with its account, its period, the first day
 * on which it can settle, and the `fault` that keeps it from being scheduled. It leaves the
 * accounts locked, so of two equal requests the second finds the first.
 */
export async function judgeRequests(books: Books): Promise<void> {
  await findAccounts(books);
  await applyRules(books);
  await openPeriods(
    books,
    sql`SELECT account_id, period_end AS day FROM ruled_request
        WHERE broken_rule IS NULL AND period_end IS NOT NULL`,
  );
  await keepAs(
    books.db,
    'judged_request',
    sql`
      SELECT r.*, p.id AS period_id, twin.confirmation_number AS twin_number,
        first_value(line) OVER alike AS first_line,
        coalesce(broken_rule, CASE
          WHEN twin.confirmation_number IS NOT NULL OR row_number() OVER alike > 1 THEN 'duplicate'
        END) AS fault
      FROM ruled_request r
      LEFT JOIN LATERAL ${periodHolding(sql`r.account_id`, sql`r.period_end`)} p ON true
      LEFT JOIN LATERAL (${standingTwin}) twin ON true
      WINDOW alike AS (
        PARTITION BY r.account_id, p.id, r.amount, r.payment_type, r.tax_type_code,
          r.requested_date, drawn_bank, drawn_account, broken_rule
        ORDER BY position)`,
  );
}
