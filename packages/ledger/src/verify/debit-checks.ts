import { Prisma } from '@fisc/db';
import { dollars } from './remittance-checks.js';

const { sql } = Prisma;

export const debitsUnlikeRemittances = sql`
  SELECT format('Debit %s of %s is %s, and its remittance %s of %s is %s.', d.confirmation_number,
    ${dollars('d.amount')}, lower(d.status::text), r.dln, ${dollars('r.amount')}, lower(r.status::text)
  ) AS message
  FROM debit d JOIN remittance r ON r.id = d.remittance_id
  WHERE (r.amount, r.trace_number) IS DISTINCT FROM (d.amount, d.trace_number)
    OR d.status = 'RETURNED' AND r.status <> 'REVERSED'`;

export const filesUnlikeReturnedItems = sql`
  SELECT format('The file %s sends back %s, and its suspense items add up to %s.',
    coalesce(min(file_name), '(none)'), ${dollars('coalesce(min(credit_total), 0)')},
    ${dollars('coalesce(sum(amount), 0)')}) AS message
  FROM (SELECT * FROM outbound_file WHERE kind = 'RETURNS') f
  FULL JOIN (SELECT * FROM suspense_item WHERE status = 'RETURNED') s ON s.return_file_id = f.id
  GROUP BY f.id HAVING min(credit_total) IS DISTINCT FROM sum(amount)`;

export const filesUnlikeDebits = sql`
  SELECT format('The file %s has %s entries of %s, and was given %s of %s.', file_name, entry_count,
    ${dollars('debit_total')}, debits.count + prenotes.count, ${dollars('debits.total')}) AS message
  FROM outbound_file f,
    LATERAL (SELECT count(*), coalesce(sum(amount), 0) AS total FROM debit WHERE file_id = f.id) debits,
    LATERAL (SELECT count(*) FROM enrolment_event WHERE file_id = f.id) prenotes
  WHERE kind = 'DEBITS'
    AND (entry_count <> debits.count + prenotes.count OR debit_total <> debits.total)`;
