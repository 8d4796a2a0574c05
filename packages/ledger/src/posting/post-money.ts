import { Prisma } from '@fisc/db';
import type { Books } from '../ledger.js';
import { openPeriods, periodHolding } from '../periods/open-periods.js';
import { assignedDln } from '../remittances/dln.js';
import { postable } from './match.js';
import { keepAs } from './sets.js';

const { sql } = Prisma;

/** Records all new money, wherever it then goes. */
export async function postRemittances({ db, agency, now }: Books): Promise<void> {
  const dln = assignedDln(sql`received_date`, sql`remittance_id`);
  await db.$executeRaw`
    INSERT INTO remittance (id, agency_id, dln, amount, method, submitted_date, received_date,
      deposit_date, processed_at, payer_name, trace_number, originator_hash, transmission_id, line,
      last_line)
    SELECT remittance_id, ${agency.id}, coalesce(dln, ${dln}), total, method, submitted_date,
      received_date, deposit_date, ${now}, payer_name, trace_number, originator_hash,
      transmission_id, line, last_line
    FROM (
      SELECT *, sum(amount) OVER (PARTITION BY remittance_id) AS total FROM matched
      WHERE method IS NOT NULL AND NOT dln_is_taken
    ) m
    WHERE fresh_id = remittance_id`;
}

/** @param parts A query for rows of `matched`, with `period_id` and the `part` that goes there. */
async function postPayments(books: Books, parts: Prisma.Sql): Promise<void> {
  const { db, agency, actionId, now } = books;
  await db.$executeRaw`
    WITH part AS MATERIALIZED (
      SELECT nextval('payment_id_seq') AS id, * FROM (
        SELECT remittance_id, period_id, payment_type, part, tax_type_code, voucher_number,
          bill_number, line, last_line, submitted_date
        FROM (${parts}) parts ORDER BY position, period_id
      ) ordered
    ), payments AS (
      INSERT INTO payment (id, agency_id, remittance_id, period_id, type, amount, tax_type_code,
        voucher_number, bill_number, line, last_line)
      SELECT id, ${agency.id}, remittance_id, period_id, payment_type, part, tax_type_code,
        voucher_number, bill_number, line, last_line
      FROM part
    )
    INSERT INTO entry (agency_id, period_id, type, side, amount, submitted_date, processed_at,
      action_id, payment_id)
    SELECT ${agency.id}, period_id, 'PAYMENT', 'RESOURCE', part, submitted_date, ${now},
      ${actionId}, id
    FROM part`;
}

export async function postToNamedPeriods(books: Books): Promise<void> {
  await postPayments(
    books,
    sql`SELECT m.*, p.id AS period_id, m.amount AS part
        FROM ${postable} m, LATERAL ${periodHolding(sql`m.account_id`, sql`m.period_day`)} p
        WHERE m.amount IS NOT NULL`,
  );
}

/**
 * Money that names no period pays the account's debts, oldest period first. Any rest goes to the
 * period in which it was submitted.
 */
export async function postToOldestDebts(books: Books): Promise<void> {
  // An account's claims and its debts are each laid end to end. Where two overlap, one pays the other.
  const count = await keepAs(
    books.db,
    'spread',
    sql`
      SELECT m.*, debt.period_id,
        (least(paid_to, debt.owed_to) - greatest(paid_to - m.amount, debt.owed_from))::bigint AS part
      FROM (
        SELECT *, sum(amount) OVER (PARTITION BY account_id ORDER BY position) AS paid_to
        FROM ${postable} m WHERE period_day IS NULL AND amount IS NOT NULL
      ) m, LATERAL (
        SELECT id AS period_id, sum(owed) OVER oldest_first - owed AS owed_from,
          CASE WHEN id IS NOT NULL THEN sum(owed) OVER oldest_first END AS owed_to
        FROM (
          SELECT id, end_date, total_liabilities - total_resources AS owed FROM period
          WHERE account_id = m.account_id AND total_liabilities > total_resources
          UNION ALL SELECT NULL, 'infinity', 0
        ) debts_and_rest
        WINDOW oldest_first AS (ORDER BY end_date)
      ) debt
      WHERE least(paid_to, debt.owed_to) > greatest(paid_to - m.amount, debt.owed_from)`,
  );
  if (count === 0) return;

  await openPeriods(
    books,
    sql`SELECT account_id, submitted_date AS day FROM spread WHERE period_id IS NULL`,
  );
  await books.db.$executeRaw`
    UPDATE spread s
    SET period_id = (SELECT id FROM ${periodHolding(sql`s.account_id`, sql`s.submitted_date`)} p)
    WHERE period_id IS NULL`;
  await postPayments(books, sql`SELECT * FROM spread`);
}
