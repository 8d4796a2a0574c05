import { Prisma } from '@fisc/db';
import { standingParts } from '@fisc/ledger';

const { sql } = Prisma;

/** How many times one file may adjust one remittance. Each takes a round of statements. */
export const roundLimit = 10;

export type Objection =
  | 'faulty'
  | 'repeat'
  | 'too-many'
  | 'unknown-dln'
  | 'already-reversed'
  | 'possible-repeat'
  | 'amount';

/** A subquery for the `id` of a remittance, and of each credit memo that has added to it. */
export function withCreditMemos(remittanceId: Prisma.Sql): Prisma.Sql {
  return sql`(
    SELECT ${remittanceId} AS id
    UNION ALL
    SELECT remittance_id FROM bank_adjustment memo
    WHERE memo.original_id = ${remittanceId} AND memo.kind = 'CREDIT_MEMO' AND memo.failure IS NULL)`;
}

/**
 * Each staged adjustment with its round. Those of one DLN take a round each, in the order of the
 * file, so that each meets what the last has left. All past the limit share one more.
 */
export const inRounds = sql`
  SELECT *, least(row_number() OVER (PARTITION BY dln ORDER BY position), ${roundLimit + 1})::int AS round,
    reference IS NOT NULL
      AND position > min(position) OVER (PARTITION BY dln, kind, amount, reference) AS is_copy
  FROM adjustment`;

/**
 * A round's adjustments, each with its original, what stands of that, the part that a credit memo
 * would join, and the objection to applying it, if there is one.
 */
export function judged(agencyId: number, round: number): Prisma.Sql {
  return sql`
    SELECT a.*, o.id AS original_id, o.submitted_date AS original_date, o.payer_name,
      o.line AS original_line, stands.*,
      a.kind <> 'CREDIT_MEMO' AND a.amount = stands.total AS takes_all,
      CASE
        WHEN a.is_copy OR earlier.has_its_number THEN 'repeat'
        WHEN a.fault IS NOT NULL THEN 'faulty'
        WHEN a.round > ${roundLimit} THEN 'too-many'
        WHEN o.id IS NULL THEN 'unknown-dln'
        WHEN o.status <> 'ACTIVE' OR stands.total IS NULL OR EXISTS (
          SELECT FROM ${withCreditMemos(sql`o.id`)} m
          JOIN suspense_item s ON s.remittance_id = m.id WHERE s.status = 'RETURNED'
        ) THEN 'already-reversed'
        WHEN a.reference IS NULL AND earlier.was_applied THEN 'possible-repeat'
        WHEN a.kind <> 'CREDIT_MEMO' AND a.amount <> stands.total
          AND (a.kind = 'DISHONORED' OR a.amount > stands.own) THEN 'amount'
      END AS objection
    FROM adjustment_round a
    LEFT JOIN LATERAL (
      SELECT * FROM remittance r
      WHERE r.agency_id = ${agencyId} AND r.dln = a.dln AND r.amount > 0
        AND NOT EXISTS (SELECT FROM bank_adjustment WHERE remittance_id = r.id)
      OFFSET 0
    ) o ON true, LATERAL (
      SELECT bool_or(b.reference = a.reference) AS has_its_number,
        bool_or(b.failure IS NULL) AS was_applied
      FROM bank_adjustment b
      WHERE b.agency_id = ${agencyId} AND b.dln = a.dln AND b.kind = a.kind AND b.amount = a.amount
        AND b.id IS DISTINCT FROM a.waited_id
    ) earlier, LATERAL (
      SELECT sum(part.amount)::bigint AS total,
        coalesce(sum(part.amount) FILTER (WHERE m.id = o.id), 0)::bigint AS own,
        (array_agg(payment_id ORDER BY m.id, rank))[1] AS home_payment_id,
        (array_agg(item_id ORDER BY m.id, rank))[1] AS home_item_id,
        bool_or((SELECT held_return IS NOT NULL FROM suspense_item WHERE id = item_id)) AS holds_return
      FROM ${withCreditMemos(sql`o.id`)} m, LATERAL ${standingParts(sql`m.id`)} part
    ) stands
    WHERE a.round = ${round}`;
}
