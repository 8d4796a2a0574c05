import { Prisma } from '@fisc/db';
import { lockAccounts } from '../actions/locks.js';
import type { Books } from '../ledger.js';
import { assignedDlnPattern } from '../remittances/dln.js';
import { keepAs } from './sets.js';

/**
 * Makes the work table `matched`: each claim with its account, its remittance's id, the day whose
 * period it is for, and the fault that keeps it from posting. It leaves the accounts locked.
 */
export async function matchClaims(books: Books): Promise<void> {
  const { db, agency } = books;
  await keepAs(
    db,
    'found',
    Prisma.sql`
      SELECT c.*, t.id AS named_tax_type_id,
        coalesce(c.chosen_account_id, a.id, i.account_id) AS account_id
      FROM claim c
      LEFT JOIN tax_type t ON t.agency_id = ${agency.id} AND t.slug = c.tax_type
      LEFT JOIN account a
        ON a.agency_id = ${agency.id} AND a.number = c.taxpayer_id AND a.tax_type_id = t.id
      LEFT JOIN account_identifier i
        ON i.agency_id = ${agency.id} AND i.value = c.taxpayer_id AND i.tax_type_id = t.id`,
  );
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
          WHEN billed.account_id <> a.id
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
