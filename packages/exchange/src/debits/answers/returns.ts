import { Prisma } from '@fisc/db';
import { keepAs, reverseRemittances, type Books } from '@fisc/ledger';
import { postDebits } from '../cycle/post-debits.js';

const { sql } = Prisma;

/** The account is gone or barred, or its holder disowns the debits: any other would come back too. */
// prettier-ignore
export const stoppingCodes = [
  'R02', 'R03', 'R04', 'R05', 'R07', 'R10', 'R12', 'R13', 'R14', 'R15', 'R16', 'R20', 'R28', 'R29',
];

/** The file has posted each return as a debit in suspense. That and its payment cancel out. */
export async function reverseReturned(books: Books, transmissionId: bigint): Promise<void> {
  const { db } = books;
  const reversing = sql`(SELECT * FROM answered WHERE result = 'PAYMENT_REVERSED')`;
  // A return that outruns its settlement shows that the money did move.
  await postDebits(books, sql`SELECT debit_id FROM ${reversing} a WHERE debit_status = 'RELEASED'`);
  await keepAs(
    db,
    'returned_money',
    sql`
      SELECT d.remittance_id AS id FROM ${reversing} a JOIN debit d ON d.id = a.debit_id
      UNION ALL
      SELECT r.id FROM ${reversing} a
      JOIN remittance r ON r.transmission_id = ${transmissionId} AND r.line = a.line`,
  );
  await reverseRemittances(books, sql`SELECT id FROM returned_money`);
  await db.$executeRaw`
    UPDATE debit SET status = 'RETURNED' WHERE id IN (
      SELECT debit_id FROM answered
      WHERE kind = 'RETURN' AND result IN ('PAYMENT_REVERSED', 'NOT_APPLIED'))`;
}

/** Stops the enrollments whose bank accounts were refused, and cancels what they had scheduled. */
export async function stopRefused({ db, agency, actionId }: Books): Promise<void> {
  await db.$executeRaw`
    WITH refusal AS (
      SELECT enrolment_id, min(id) AS answer_id FROM answered
      WHERE kind = 'RETURN' AND is_enrolled AND result NOT IN ('UNMATCHED', 'REPEATED')
        AND (debit_id IS NULL OR code = ANY (${stoppingCodes}::text[]))
      GROUP BY enrolment_id
    ), stopped AS (
      UPDATE enrolment e SET status = 'STOPPED' FROM refusal
      WHERE e.id = enrolment_id AND e.status <> 'STOPPED'
      RETURNING e.id, e.account_id, e.bank_account_id, answer_id
    ), events AS (
      INSERT INTO enrolment_event (agency_id, enrolment_id, kind, bank_account_id, answer_id, action_id)
      SELECT ${agency.id}, id, 'STOPPED_BY_BANK', bank_account_id, answer_id, ${actionId} FROM stopped
    )
    UPDATE debit d SET status = 'CANCELLED', cancellation_id = ${actionId} FROM stopped s
    WHERE d.account_id = s.account_id AND d.enrolment_id = s.id AND d.status = 'SCHEDULED'`;
}
