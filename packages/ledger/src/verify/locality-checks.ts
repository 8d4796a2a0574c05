import { Prisma } from '@fisc/db';
import { dollars } from './remittance-checks.js';

const { sql } = Prisma;

export const returnsUnlikeLocalityLines = sql`
  SELECT format('Return %s posted tax of %s and charges of %s, and its locality lines give %s and %s.',
    r.id, ${dollars('r.tax_due')}, ${dollars('posted.charges')}, ${dollars('l.tax')}, ${dollars('l.charges')}
  ) AS message
  FROM (
    SELECT return_id, sum(tax - discount) AS tax, sum(total_due - tax + discount) AS charges
    FROM locality_line WHERE total_due IS NOT NULL GROUP BY return_id
  ) l
  JOIN tax_return r ON r.id = l.return_id, LATERAL (
    SELECT coalesce(sum(e.amount), 0) AS charges
    FROM entry filed JOIN entry e USING (period_id, action_id)
    WHERE period_id = r.period_id AND filed.return_id = r.id AND filed.adjusts_id IS NULL
      AND e.type IN ('PENALTY', 'INTEREST') AND e.adjusts_id IS NULL
  ) posted
  WHERE l.tax <> r.tax_due OR l.charges > 0 AND l.charges <> posted.charges`;

export const excessiveShares = sql`
  SELECT format('Payment %s of %s has shares of %s.', p.id, ${dollars('p.amount')},
    ${dollars('sum(s.amount)')}) AS message
  FROM locality_share s JOIN payment p ON p.id = s.payment_id
  GROUP BY p.id HAVING sum(s.amount) NOT BETWEEN 0 AND p.amount
  UNION ALL
  SELECT format('A line of return %s for locality %s owed %s, and has shares of %s.', l.return_id,
    l.locality, ${dollars('l.total_due - l.credit')}, ${dollars('sum(s.amount)')})
  FROM locality_share s JOIN locality_line l ON l.id = s.line_id
  GROUP BY l.id HAVING sum(s.amount) NOT BETWEEN 0 AND l.total_due - l.credit`;

export const exportsUnlikeRecords = sql`
  SELECT format('The export %s has %s records of %s, and was given %s of %s.', f.file_name,
    x.record_count, ${dollars('x.amount')}, given.count, ${dollars('given.total')}) AS message
  FROM locality_export x JOIN sealed_file f ON f.id = x.file_id, LATERAL (
    SELECT count(*), coalesce(sum(amount), 0) AS total FROM (
      SELECT total_due AS amount FROM locality_line WHERE export_id = x.id
      UNION ALL SELECT amount FROM locality_share WHERE export_id = x.id
    ) records
  ) given
  WHERE (x.record_count, x.amount) <> (given.count, given.total)`;
