import { Prisma } from '@fisc/db';
import { keepAs, type Books } from '@fisc/ledger';

const { sql } = Prisma;

/** Trace numbers come round again after some years, and an answer is to the latest. */
function entryAnswered(agencyId: number): Prisma.Sql {
  return sql`
    SELECT * FROM (
      SELECT id AS debit_id, enrolment_id, bank_account_id, amount, file_id,
        status AS debit_status, remittance_id
      FROM debit WHERE agency_id = ${agencyId} AND trace_number = a.original_trace
      UNION ALL
      SELECT NULL, enrolment_id, bank_account_id, 0, file_id, NULL, NULL
      FROM enrolment_event WHERE agency_id = ${agencyId} AND trace_number = a.original_trace
    ) sent
    ORDER BY file_id DESC LIMIT 1`;
}

const wasAnsweredBefore = sql`
  debit_status = 'RETURNED' AND a.kind = 'RETURN'
  OR EXISTS (
    SELECT FROM bank_answer earlier
    WHERE earlier.enrolment_id = sent.enrolment_id AND earlier.original_trace = a.original_trace
      AND earlier.code = a.code AND earlier.result <> 'UNMATCHED')`;

/** The bank's own corrections leave it the same account. One that the taxpayer gave since is not. */
const isStillEnrolled = sql`
  e.status <> 'ENDED' AND coalesce(held.given_as_id, held.id) = coalesce(used.given_as_id, used.id)`;

const correctsNothing = sql`
  (coalesce(a.routing_number, held.routing_number), coalesce(a.type, held.type),
    coalesce(a.bank_account_hash, held.bank_account_hash))
  = (held.routing_number, held.type, held.bank_account_hash)`;

/** Makes the work table `answered`: each answer with the entry that it is to, and its `result`. */
export async function matchAnswers({ db, agency }: Books): Promise<void> {
  await keepAs(
    db,
    'answered',
    sql`
      SELECT a.*, debit_id, debit_status, sent.enrolment_id, sent.amount AS sent_amount,
        coalesce(${isStillEnrolled}, false) AS is_enrolled,
        CASE
          WHEN sent.file_id IS NULL OR a.kind = 'RETURN' AND a.amount <> sent.amount THEN 'UNMATCHED'
          WHEN row_number() OVER alike > 1 OR ${wasAnsweredBefore} THEN 'REPEATED'
          WHEN a.kind = 'RETURN' AND debit_id IS NULL THEN 'PRENOTE_FAILED'
          WHEN a.kind = 'RETURN' AND r.status = 'REVERSED' THEN 'NOT_APPLIED'
          WHEN a.kind = 'RETURN' THEN 'PAYMENT_REVERSED'
          WHEN NOT a.has_correction OR (${isStillEnrolled}) IS NOT TRUE THEN 'NOT_APPLIED'
          WHEN ${correctsNothing} THEN 'REPEATED'
          ELSE 'ACCOUNT_CORRECTED'
        END::bank_answer_result AS result
      FROM answer a
      LEFT JOIN LATERAL (${entryAnswered(agency.id)}) sent ON true
      LEFT JOIN remittance r ON r.id = sent.remittance_id
      LEFT JOIN bank_account used ON used.id = sent.bank_account_id
      LEFT JOIN enrolment e ON e.id = sent.enrolment_id
      LEFT JOIN bank_account held ON held.id = e.bank_account_id
      WINDOW alike AS (
        PARTITION BY a.original_trace, a.amount, CASE a.kind WHEN 'CHANGE_NOTICE' THEN a.code END
        ORDER BY a.position)`,
  );
}
