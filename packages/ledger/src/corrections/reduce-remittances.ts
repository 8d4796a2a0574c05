import { Prisma } from '@fisc/db';
import { lockAccounts } from '../actions/locks.js';
import type { Books } from '../ledger.js';
import { assertWhole } from '../posting/post.js';
import { keepAs } from '../posting/sets.js';

const { sql } = Prisma;

/**
 * A subquery for the parts of a remittance that stand, each with its `payment_id` or its `item_id`
 * in suspense. By `rank`, money that has not posted comes first, and then the latest.
 */
export function standingParts(remittanceId: Prisma.Sql): Prisma.Sql {
  return sql`(
    SELECT *, row_number() OVER (ORDER BY item_id DESC NULLS LAST, payment_id DESC) AS rank FROM (
      SELECT id AS payment_id, NULL::bigint AS item_id, amount FROM payment
      WHERE payment.remittance_id = ${remittanceId} AND payment.status = 'POSTED'
      UNION ALL
      SELECT NULL, id, amount FROM suspense_item
      WHERE suspense_item.remittance_id = ${remittanceId}
        AND suspense_item.status IN ('OPEN', 'MARKED_FOR_RETURN')
    ) standing)`;
}

/** A payment that loses only a part is split in two, as a clerk would, and one of them reversed. */
async function reducePayments(books: Books): Promise<void> {
  const { db, agency, actionId, now, today } = books;
  await lockAccounts(
    books,
    sql`SELECT account_id FROM taking JOIN payment p ON p.id = payment_id
        JOIN period ON period.id = p.period_id`,
  );
  await db.$executeRaw`
    WITH ended AS (
      UPDATE payment p
      SET status = CASE WHEN kept = 0 THEN 'REVERSED' ELSE 'TRANSFERRED' END::payment_status
      FROM taking WHERE p.id = payment_id RETURNING p.id, kept
    )
    INSERT INTO entry (agency_id, period_id, type, side, amount, submitted_date, processed_at,
      action_id, payment_id, adjusts_id)
    SELECT ${agency.id}, period_id,
      CASE WHEN kept = 0 THEN 'REVERSAL' ELSE 'TRANSFER_OUT' END::entry_type, side, -amount,
      ${today}::date, ${now}, ${actionId}, payment_id, e.id
    FROM ended JOIN entry e ON e.payment_id = ended.id ORDER BY e.id`;
  await db.$executeRaw`
    WITH half AS MATERIALIZED (
      SELECT nextval('payment_id_seq') AS new_id, * FROM (
        SELECT p.*, h.*, r.submitted_date
        FROM taking t JOIN payment p ON p.id = t.payment_id
        JOIN remittance r ON r.id = p.remittance_id,
        LATERAL (VALUES (kept, 'POSTED'), (taken, 'REVERSED')) h (part, new_status)
        WHERE kept > 0 ORDER BY p.id, new_status
      ) ordered
    ), payments AS (
      INSERT INTO payment (id, agency_id, remittance_id, period_id, type, status, amount,
        tax_type_code, voucher_number, bill_number, line, last_line)
      SELECT new_id, agency_id, remittance_id, period_id, type, new_status::payment_status, part,
        tax_type_code, voucher_number, bill_number, line, last_line
      FROM half
    ), paid AS (
      INSERT INTO entry (agency_id, period_id, type, side, amount, submitted_date, processed_at,
        action_id, payment_id)
      SELECT agency_id, period_id, 'PAYMENT', 'RESOURCE', part, submitted_date, ${now}, ${actionId},
        new_id
      FROM half RETURNING *
    )
    INSERT INTO entry (agency_id, period_id, type, side, amount, submitted_date, processed_at,
      action_id, payment_id, adjusts_id)
    SELECT e.agency_id, e.period_id, 'REVERSAL', side, -e.amount, ${today}::date, ${now},
      ${actionId}, payment_id, e.id
    FROM paid e JOIN half ON new_id = e.payment_id WHERE new_status = 'REVERSED' ORDER BY e.id`;
}

/** What is kept stays in suspense as it was, with its age and any return that it held. */
async function reduceItems({ db, actionId }: Books): Promise<void> {
  const copied = Prisma.raw(`agency_id, remittance_id, reason, detail, suspended_on,
    taxpayer_id_sealed, taxpayer_id_hash, tin_hash, tax_type_id, tax_type_code, period_end,
    payment_type, voucher_number, bill_number, line, last_line`);
  await db.$executeRaw`
    INSERT INTO suspense_item (${copied}, amount, status, held_return, resolution_id)
    SELECT ${copied}, h.* FROM taking JOIN suspense_item s ON s.id = item_id, LATERAL (VALUES
      (kept, s.status, s.held_return, s.resolution_id),
      (taken, 'REVERSED', NULL, ${actionId}::bigint)
    ) h (part, status, held_return, resolution_id)
    WHERE kept > 0 ORDER BY s.id, h.status`;
  await db.$executeRaw`
    UPDATE suspense_item s SET resolution_id = ${actionId},
      status = CASE WHEN kept = 0 THEN 'REVERSED' ELSE 'POSTED' END::suspense_status
    FROM taking WHERE s.id = item_id`;
}

/**
 * Takes back a part of some remittances, wherever their money now is. The rest keeps its submitted
 * date. Each reduction is already on record as a bank's debit memo.
 *
 * @param reductions A query for the `id` of each locked remittance, once, and the `amount` to take.
 */
export async function reduceRemittances(books: Books, reductions: Prisma.Sql): Promise<void> {
  const count = await keepAs(
    books.db,
    'taking',
    sql`
      SELECT payment_id, item_id, taken, amount - taken AS kept FROM (
        SELECT part.*, least(part.amount,
          r.amount - sum(part.amount) OVER (PARTITION BY r.id ORDER BY rank) + part.amount
        )::bigint AS taken
        FROM (${reductions}) r, LATERAL ${standingParts(sql`r.id`)} part
      ) parts WHERE taken > 0`,
  );
  if (count === 0) return;
  await reducePayments(books);
  await reduceItems(books);
  await assertWhole(books, sql`SELECT id FROM (${reductions}) r`);
}
