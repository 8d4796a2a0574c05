import { Prisma } from '@fisc/db';
import { dollars } from './remittance-checks.js';

const { sql } = Prisma;

/** Names the period of each row of a query for `period_id` and `fault`. */
function aboutPeriods(faults: Prisma.Sql): Prisma.Sql {
  return sql`
    SELECT format('%s %s account %s, period ending %s: %s',
      g.code, t.slug, a.number, p.end_date, fault) AS message
    FROM (${faults}) faults
    JOIN period p ON p.id = period_id
    JOIN account a ON a.id = p.account_id
    JOIN tax_type t ON t.id = a.tax_type_id
    JOIN agency g ON g.id = a.agency_id`;
}

export const wrongTotals = aboutPeriods(sql`
  SELECT id AS period_id, format(
    'the stored liabilities and resources are %s and %s, and its entries give %s and %s.',
    ${dollars('total_liabilities')}, ${dollars('total_resources')},
    ${dollars('liabilities')}, ${dollars('resources')}) AS fault
  FROM (
    SELECT p.*, coalesce(sum(amount) FILTER (WHERE side = 'LIABILITY'), 0) AS liabilities,
      coalesce(sum(amount) FILTER (WHERE side = 'RESOURCE'), 0) AS resources
    FROM period p LEFT JOIN entry e ON e.period_id = p.id GROUP BY p.id
  ) recomputed
  WHERE (total_liabilities, total_resources) <> (liabilities, resources)`);

export const wrongFilingStatus = aboutPeriods(sql`
  SELECT id AS period_id,
    format('the stored status is %s, and its entries give %s.', filing_status, recomputed) AS fault
  FROM period, filing_status_at(id, 'infinity') AS recomputed WHERE filing_status <> recomputed`);

export const overlappingPeriods = aboutPeriods(sql`
  SELECT id AS period_id, 'it overlaps the period before it.' AS fault
  FROM (
    SELECT *, lag(end_date) OVER (PARTITION BY account_id ORDER BY end_date) AS last_end FROM period
  ) p WHERE start_date <= last_end`);

export const returnsUnlikeEntries = aboutPeriods(sql`
  SELECT r.period_id, format('a return of %s has no entry to match.', ${dollars('tax_due')}) AS fault
  FROM tax_return r
  LEFT JOIN entry e ON e.return_id = r.id AND e.adjusts_id IS NULL
    AND e.period_id = r.period_id AND e.amount = r.tax_due
  WHERE e.id IS NULL`);

export const excessiveAdjustments = aboutPeriods(sql`
  SELECT e.period_id, format('an entry of %s is adjusted by %s.',
    ${dollars('e.amount')}, ${dollars('sum(a.amount)')}) AS fault
  FROM entry e JOIN entry a ON a.adjusts_id = e.id
  GROUP BY e.id
  HAVING e.amount + sum(a.amount) NOT BETWEEN SYMMETRIC 0 AND e.amount
    OR bool_or((a.period_id, a.side) <> (e.period_id, e.side))`);

/** Of each entry, what still stands and what has been applied, both positive for a charge. */
const appliedEntries = sql`
  SELECT period_id, sum(net) AS net, sum(applied) AS applied
  FROM (
    SELECT period_id, coalesce(adjusts_id, id) AS id,
      CASE side WHEN 'LIABILITY' THEN amount ELSE -amount END AS net, 0 AS applied
    FROM entry
    UNION ALL SELECT period_id, charge_id, 0, a.amount FROM application a JOIN entry e ON e.id = charge_id
    UNION ALL SELECT period_id, credit_id, 0, -a.amount FROM application a JOIN entry e ON e.id = credit_id
  ) parts GROUP BY period_id, id`;

export const wrongApplications = aboutPeriods(sql`
  SELECT period_id, CASE
    WHEN bool_or(applied NOT BETWEEN SYMMETRIC 0 AND net) THEN 'more is applied than an entry has.'
    WHEN sum(applied) <> 0 THEN 'an application reaches into another period.'
    WHEN bool_or(net > applied) AND bool_or(net < applied) THEN 'a credit lies unapplied beside a debt.'
  END AS fault
  FROM (${appliedEntries}) e GROUP BY period_id
  HAVING bool_or(applied NOT BETWEEN SYMMETRIC 0 AND net) OR sum(applied) <> 0
    OR (bool_or(net > applied) AND bool_or(net < applied))`);

export const unequalCarries = aboutPeriods(sql`
  SELECT min(period_id) AS period_id, 'a credit carried out differs from that carried in.' AS fault
  FROM entry WHERE type IN ('CREDIT_IN', 'CREDIT_OUT') GROUP BY action_id HAVING sum(amount) <> 0`);
