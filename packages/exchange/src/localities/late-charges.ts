import { Prisma } from '@fisc/db';
import { keepAs, type Books } from '@fisc/ledger';

const charged = Prisma.sql`
  SELECT r.period_id, r.submitted_date, l.penalty, l.interest
  FROM posted_return posted,
    LATERAL (SELECT * FROM tax_return WHERE id = posted.id OFFSET 0) r,
    LATERAL (
      SELECT sum(filing_penalty + payment_penalty) AS penalty, sum(interest) AS interest
      FROM locality_line WHERE return_id = posted.id
    ) l
  WHERE l.penalty + l.interest > 0`;

/**
 * Posts the penalty and interest on the lines of the returns in `posted_return`. They take the
 * place of any that stand in the period, so that lateness is charged once.
 */
export async function postLateCharges({ db, agency, actionId, now }: Books): Promise<void> {
  if ((await keepAs(db, 'late_return', charged)) === 0) return;
  await db.$executeRaw`
    UPDATE period SET assessed_through = NULL
    WHERE id IN (SELECT period_id FROM late_return) AND assessed_through IS NOT NULL`;
  await db.$executeRaw`
    INSERT INTO entry (agency_id, period_id, type, side, amount, submitted_date, processed_at,
      action_id, adjusts_id)
    SELECT ${agency.id}, period_id, type, 'LIABILITY', amount, submitted_date, ${now}, ${actionId},
      adjusts_id
    FROM late_return late, LATERAL (
      SELECT e.type, -e.amount - coalesce((SELECT sum(amount) FROM entry WHERE adjusts_id = e.id), 0), e.id
      FROM entry e
      WHERE e.period_id = late.period_id AND e.type IN ('PENALTY', 'INTEREST') AND e.adjusts_id IS NULL
      UNION ALL VALUES ('PENALTY'::entry_type, late.penalty, NULL::bigint), ('INTEREST', late.interest, NULL)
    ) charge (type, amount, adjusts_id)
    WHERE amount <> 0 ORDER BY period_id, adjusts_id NULLS LAST, type`;
}
