import { Prisma } from '@fisc/db';

const { sql } = Prisma;

// A check is a query for the `message` of each fault that it finds.

export function dollars(cents: string): Prisma.Sql {
  return Prisma.raw(`round((${cents}) / 100.0, 2)`);
}

/** Every cent is in one place. Without a query for some ids, it checks every remittance. */
export function misplacedMoney(remittanceIds?: Prisma.Sql): Prisma.Sql {
  const among = (column: string): Prisma.Sql =>
    remittanceIds ? sql`${Prisma.raw(column)} IN (${remittanceIds})` : sql`true`;
  return sql`
    SELECT format('Remittance %s is of %s, and its parts add up to %s, of which %s is reversed.',
      min(dln), ${dollars('sum(received)')}, ${dollars('sum(placed)')}, ${dollars('sum(reversed)')}
    ) AS message
    FROM (
      SELECT id, dln, amount AS received, 0 AS placed, 0 AS reversed,
        CASE status WHEN 'REVERSED' THEN amount ELSE 0 END AS to_reverse
      FROM remittance WHERE ${among('id')}
      UNION ALL
      SELECT original_id, NULL, 0, 0, 0, memo.amount
      FROM bank_adjustment memo JOIN remittance r ON r.id = original_id AND r.status = 'ACTIVE'
      WHERE kind = 'DEBIT_MEMO' AND failure IS NULL AND ${among('original_id')}
      UNION ALL
      SELECT remittance_id, NULL, 0, amount, CASE status WHEN 'REVERSED' THEN amount ELSE 0 END, 0
      FROM payment WHERE status <> 'TRANSFERRED' AND ${among('remittance_id')}
      UNION ALL
      SELECT remittance_id, NULL, 0, amount, CASE status WHEN 'REVERSED' THEN amount ELSE 0 END, 0
      FROM suspense_item WHERE status <> 'POSTED' AND ${among('remittance_id')}
    ) parts
    GROUP BY id HAVING sum(received) <> sum(placed) OR sum(reversed) <> sum(to_reverse)`;
}

export const paymentsUnlikeEntries = sql`
  SELECT format('A %s payment of %s in remittance %s has entries of %s in its period.',
    lower(p.status::text), ${dollars('p.amount')}, r.dln, ${dollars('coalesce(e.net, 0)')}) AS message
  FROM payment p
  JOIN remittance r ON r.id = p.remittance_id
  LEFT JOIN (
    SELECT payment_id, period_id, sum(amount) AS net FROM entry GROUP BY payment_id, period_id
  ) e ON e.payment_id = p.id AND e.period_id = p.period_id
  WHERE e.net IS DISTINCT FROM CASE p.status WHEN 'POSTED' THEN p.amount ELSE 0 END`;

export const moneyFromUnpostedFiles = sql`
  SELECT format('The file %s did not post, and yet has remittances.', file_name) AS message
  FROM transmission t
  WHERE identity IS NULL AND EXISTS (SELECT FROM remittance WHERE transmission_id = t.id)`;

export const wrongPaymentTotals = sql`
  SELECT format('The stored totals of the %s %s payments deposited on %s are not those of the payments.',
    lower(status::text), lower(method::text), deposit_date) AS message
  FROM payment_recount actual FULL JOIN (
    SELECT agency_id, deposit_date, tax_type_id, method, type, status, sum(count) AS count,
      sum(amount) AS amount, min(first_payment_id) AS first_id, max(last_payment_id) AS last_id
    FROM payment_total GROUP BY 1, 2, 3, 4, 5, 6
  ) stored USING (agency_id, deposit_date, tax_type_id, method, type, status)
  WHERE (coalesce(actual.count, 0), coalesce(actual.amount, 0))
      IS DISTINCT FROM (stored.count, stored.amount)
    OR first_payment_id < first_id OR last_payment_id > last_id`;
