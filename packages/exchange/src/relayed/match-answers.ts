import { Prisma } from '@fisc/db';

const { sql } = Prisma;

/**
 * The payment that the bank reported under the answer's trace number, or else the only one with its
 * confirmation number. Its status plays no part, so a return that comes again finds the same one.
 */
function paymentAnswered(agencyId: number): Prisma.Sql {
  const named = (column: string): Prisma.Sql => sql`
    SELECT p.*, m.dln, m.status, count(*) OVER () AS choices
    FROM relayed_payment p JOIN remittance m ON m.id = p.remittance_id
    WHERE p.agency_id = ${agencyId} AND ${Prisma.raw(`p.${column} = a.${column}`)}
      AND p.taxpayer_id_hash = a.taxpayer_id_hash
      AND (p.confirmation_number = a.confirmation_number) IS NOT FALSE
      AND (a.is_notice OR m.amount = a.amount)`;
  return sql`
    SELECT * FROM (
      SELECT 1 AS rank, * FROM (${named('trace_number')}) traced
      UNION ALL
      SELECT 2, * FROM (${named('confirmation_number')}) confirmed WHERE choices = 1
    ) found
    ORDER BY rank, is_repeat, remittance_id DESC LIMIT 1`;
}

/** Fisc's own trace number for a debit that no posting file has reported, or for a prenote. */
function unreportedEntry(agencyId: number): Prisma.Sql {
  return sql`coalesce(
    (SELECT trace_number FROM debit
     WHERE agency_id = ${agencyId} AND confirmation_number = a.confirmation_number
       AND account_id = a.account_id),
    (SELECT sent.trace_number
     FROM enrolment e JOIN enrolment_event sent ON sent.enrolment_id = e.id
     JOIN bank_account b ON b.id = sent.bank_account_id
     WHERE e.account_id = a.account_id AND sent.kind = 'PRENOTE_SENT' AND a.amount = 0
       AND CASE WHEN a.confirmation_number IS NULL THEN b.bank_account_hash = a.bank_account_hash
         ELSE ltrim(sent.trace_number, '0') = ltrim(a.confirmation_number, '0') END
     ORDER BY sent.id DESC LIMIT 1))`;
}

/**
 * Each answer with `own_trace` if it is to an entry that Fisc sent, and otherwise with its `result`.
 *
 * @param answers A query for the answers, each with its `account_id`.
 */
export function matchedAnswers(agencyId: number, answers: Prisma.Sql): Prisma.Sql {
  return sql`
    SELECT a.position, a.line, a.amount, o.remittance_id, o.dln,
      CASE WHEN o.remittance_id IS NULL THEN ${unreportedEntry(agencyId)}
        ELSE (SELECT trace_number FROM debit WHERE remittance_id = o.remittance_id)
      END AS own_trace,
      CASE
        WHEN o.remittance_id IS NULL THEN 'UNMATCHED'
        WHEN a.is_notice THEN 'NOT_APPLIED'
        WHEN o.status = 'REVERSED' OR row_number() OVER alike > 1 THEN 'REPEATED'
        WHEN EXISTS (
          SELECT FROM suspense_item WHERE remittance_id = o.remittance_id AND status = 'RETURNED'
        ) THEN 'NOT_APPLIED'
        ELSE 'PAYMENT_REVERSED'
      END::bank_answer_result AS result
    FROM (${answers}) a LEFT JOIN LATERAL (${paymentAnswered(agencyId)}) o ON true
    WINDOW alike AS (PARTITION BY o.remittance_id, a.is_notice ORDER BY a.position)`;
}
