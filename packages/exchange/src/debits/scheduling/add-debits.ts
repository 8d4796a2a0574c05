import { Prisma } from '@fisc/db';
import { keepAs, type Books } from '@fisc/ledger';

/**
 * Schedules the judged requests that have no fault. A confirmation number is the year and day of
 * the request and a serial: 15 digits, which can be keyed on a telephone and fit an ACH entry.
 * It leaves them in the work table `scheduled_request`.
 */
export async function addDebits(books: Books, transmissionId: bigint | null): Promise<void> {
  const { db, agency, actionId, today } = books;
  await keepAs(
    db,
    'scheduled_request',
    Prisma.sql`
      SELECT *, to_char(${today}::date, 'YYDDD') || to_char(id, 'FM0000000000') AS confirmation_number
      FROM (
        SELECT *, nextval('debit_id_seq') AS id,
          coalesce(bank_account_id, nextval('bank_account_id_seq')) AS drawn_id
        FROM (SELECT * FROM judged_request WHERE fault IS NULL ORDER BY position) ordered OFFSET 0
      ) numbered`,
  );
  await db.$executeRaw`
    WITH own_accounts AS (
      INSERT INTO bank_account (id, agency_id, routing_number, bank_account_sealed,
        bank_account_hash, bank_account_last_four, type, holder_type, holder_name)
      SELECT drawn_id, ${agency.id}, routing_number, bank_account_sealed, bank_account_hash,
        bank_account_last_four, type, holder_type, name
      FROM scheduled_request WHERE enrolment_id IS NULL
    )
    INSERT INTO debit (id, agency_id, confirmation_number, account_id, period_id, enrolment_id,
      bank_account_id, amount, payment_type, tax_type_code, requested_date, settlement_date,
      action_id, transmission_id, line, last_line)
    SELECT id, ${agency.id}, confirmation_number,
      account_id, period_id, enrolment_id, drawn_id, amount, payment_type, tax_type_code,
      requested_date, settlement_date, ${actionId}, ${transmissionId}::bigint, line, last_line
    FROM scheduled_request`;
}
