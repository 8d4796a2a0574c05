import { Prisma } from '@fisc/db';
import { soleAccountNumbered } from '../accounts/account-number.js';
import { lockAccounts } from '../actions/locks.js';
import type { Books } from '../ledger.js';
import { assignedDlnPattern } from '../remittances/dln.js';
import { keepAs, sample } from './sets.js';

/**
 * A query for a table's rows, each with the `account_id` that it names: by number, by another
 * identifier, or by a TIN whose holder has one open account of the tax type.
 *
 * @param table Has a claim's `chosen_account_id`, `tax_type`, `taxpayer_id`, `tin_hash` and
 * `tin_must_agree`.
 */
export function withAccounts(agencyId: number, table: string): Prisma.Sql {
  return Prisma.sql`
    SELECT c.*, t.id AS named_tax_type_id,
      coalesce(c.chosen_account_id, numbered.id, CASE WHEN c.tin_hash IS NOT NULL THEN (
        SELECT CASE WHEN count(*) FILTER (WHERE status = 'OPEN') <= 1
          THEN (array_agg(held.id ORDER BY status, held.id))[1] END
        FROM customer JOIN account held ON held.customer_id = customer.id
        WHERE customer.agency_id = ${agencyId} AND customer.tin_hash = c.tin_hash
          AND held.tax_type_id = t.id
      ) END) AS account_id,
      CASE WHEN c.tin_must_agree THEN c.tin_hash <> (
        SELECT tin_hash FROM customer JOIN account named ON named.customer_id = customer.id
        WHERE named.id = numbered.id
      ) END AS tin_differs
    FROM ${Prisma.raw(table)} c
    LEFT JOIN tax_type t ON t.agency_id = ${agencyId} AND t.slug = c.tax_type
    LEFT JOIN account a
      ON a.agency_id = ${agencyId} AND a.number = c.taxpayer_id AND a.tax_type_id = t.id
    LEFT JOIN account_identifier i
      ON i.agency_id = ${agencyId} AND i.value = c.taxpayer_id AND i.tax_type_id = t.id,
    LATERAL (
      SELECT coalesce(a.id, i.account_id, ${soleAccountNumbered(agencyId, 't.id', 'c.taxpayer_id')})
    ) numbered (id)`;
}

/**
 * Makes the work table `matched`: each claim with its account, its remittance's id, the day whose
 * period it is for, and the fault that keeps it from posting. It leaves the accounts locked.
 */
export async function matchClaims(books: Books): Promise<void> {
  const { db, agency } = books;
  await sample(db, 'claim');
  await keepAs(db, 'found', withAccounts(agency.id, 'claim'));
  await lockAccounts(books, Prisma.sql`SELECT account_id FROM found`);

  await keepAs(
    db,
    'matched',
    Prisma.sql`
      SELECT f.*, coalesce(a.tax_type_id, f.named_tax_type_id) AS tax_type_id,
        coalesce(f.known_remittance_id, shared.fresh_id, f.fresh_id) AS remittance_id,
        coalesce(shared.is_taken, false) AS dln_is_taken,
        coalesce(f.period_end, billed.end_date) AS period_day,
        f.bill_number IS NOT NULL AND b.id IS NULL AS bill_is_unknown,
        coalesce(f.known_fault, CASE
          WHEN a.id IS NULL AND f.named_tax_type_id IS NULL THEN 'UNKNOWN_TAX_TYPE'
          WHEN a.id IS NULL THEN 'UNKNOWN_ACCOUNT'
          WHEN a.status = 'CLOSED' AND f.chosen_account_id IS NULL THEN 'CLOSED_ACCOUNT'
          WHEN f.bill_number IS NOT NULL AND b.id IS NULL AND f.period_end IS NULL
            THEN 'UNKNOWN_BILL'
          WHEN f.tin_differs OR billed.account_id <> a.id
            OR f.period_end NOT BETWEEN billed.start_date AND billed.end_date
            THEN 'CONFLICTING_DETAILS'
        END::suspense_reason) AS fault
      FROM found f
      LEFT JOIN account a ON a.id = f.account_id AND a.agency_id = ${agency.id}
      LEFT JOIN bill b ON b.agency_id = ${agency.id} AND b.number = f.bill_number
      LEFT JOIN period billed ON billed.id = b.period_id
      LEFT JOIN (
        SELECT remittance_group, min(fresh_id) AS fresh_id,
          dln ~ ${assignedDlnPattern}
            OR (SELECT true FROM remittance r WHERE r.agency_id = ${agency.id} AND r.dln = c.dln)
            AS is_taken
        FROM claim c WHERE remittance_group IS NOT NULL GROUP BY remittance_group, dln
      ) shared ON shared.remittance_group = f.remittance_group`,
  );
}

/** The rows of `matched` that post to a period. */
export const postable = Prisma.sql`(SELECT * FROM matched WHERE fault IS NULL AND NOT dln_is_taken)`;
