import type { Books } from '../ledger.js';

/**
 * Brings "what paid what" up to date for some periods, by adding only the differences.
 *
 * A period's credits, oldest first, and its charges, in the agency's order, are each laid end to
 * end along one line. Wherever a credit lies beside a charge, it pays it. So the result depends on
 * what stands in the period and not on the order of arrival, with one exception: money that has
 * left, as a refund or a carried credit, stays tied to the credit that it was drawn from.
 *
 * No intermediate result is joined to another: the planner has no figures for rows that were posted
 * a moment ago, and a wrong guess would make a large file quadratic.
 */
export async function applyCredits(books: Books, periodIds: readonly bigint[]): Promise<void> {
  const { db, agency, settings, now, today } = books;
  const { order } = settings.require('applicationOrder', '', today);
  await db.$executeRaw`
    WITH posted AS MATERIALIZED (
      SELECT e.* FROM unnest(${periodIds}::bigint[]) AS wanted (id), LATERAL (
        SELECT id, period_id, adjusts_id, submitted_date,
          CASE side WHEN 'LIABILITY' THEN amount ELSE -amount END AS effect,
          CASE
            WHEN side = 'RESOURCE' THEN 'OUTFLOW'
            WHEN type IN ('PENALTY', 'INTEREST') THEN type::text
            ELSE 'TAX'
          END AS kind
        FROM entry WHERE period_id = wanted.id OFFSET 0
      ) e
    ), applied AS MATERIALIZED (
      SELECT charge.period_id, a.*, charge.kind = 'OUTFLOW' AND (
        SELECT count(*) FROM entry WHERE adjusts_id IN (a.credit_id, a.charge_id)
      ) = 0 AS is_tied
      FROM posted charge, LATERAL (
        SELECT credit_id, charge_id, amount FROM application WHERE charge_id = charge.id OFFSET 0
      ) a
      WHERE charge.effect > 0
    ), standing AS (
      SELECT period_id, id, sum(effect) AS net, min(submitted_date) AS submitted_date,
        array_position(${order}::text[], min(kind)) AS rank
      FROM (
        SELECT period_id, id, effect, submitted_date, kind FROM posted WHERE adjusts_id IS NULL
        UNION ALL SELECT period_id, adjusts_id, effect, NULL, NULL FROM posted WHERE adjusts_id IS NOT NULL
        UNION ALL SELECT period_id, credit_id, amount, NULL, NULL FROM applied WHERE is_tied
        UNION ALL SELECT period_id, charge_id, -amount, NULL, NULL FROM applied WHERE is_tied
      ) parts
      GROUP BY period_id, id HAVING sum(effect) <> 0
    ), laid AS (
      SELECT period_id, id, net < 0 AS is_credit, sum(abs(net)) OVER (
        PARTITION BY period_id, net < 0
        ORDER BY CASE WHEN net > 0 THEN rank END NULLS LAST, submitted_date, id
      )::bigint AS ends_at
      FROM standing
    ), stretch AS (
      SELECT ends_at - lead(ends_at, 1, 0::bigint) OVER backwards AS amount,
        (min(ARRAY[ends_at, id]) FILTER (WHERE is_credit) OVER backwards)[2] AS credit_id,
        (min(ARRAY[ends_at, id]) FILTER (WHERE NOT is_credit) OVER backwards)[2] AS charge_id
      FROM laid WINDOW backwards AS (PARTITION BY period_id ORDER BY ends_at DESC)
    )
    INSERT INTO application (agency_id, credit_id, charge_id, amount, processed_at)
    SELECT ${agency.id}, credit_id, charge_id, sum(amount), ${now}
    FROM (
      SELECT credit_id, charge_id, amount FROM stretch
      WHERE credit_id IS NOT NULL AND charge_id IS NOT NULL
      UNION ALL SELECT credit_id, charge_id, -amount FROM applied WHERE NOT is_tied
    ) changes
    GROUP BY credit_id, charge_id HAVING sum(amount) <> 0
    ORDER BY credit_id, charge_id`;
}
