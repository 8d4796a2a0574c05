import { Prisma } from '@fisc/db';
import { createWorkTable, keepAs, measure, type RemarkListener } from '@fisc/ledger';
import type { FileInHand, PlacedItem, Stager } from '../intake/stager.js';
import { adjustmentColumns, applyAdjustments } from './apply.js';
import { remarkOnWaiting } from './verdict.js';

/**
 * The adjustments that wait, untouched, for a remittance of this file. Their remittances come
 * before accounts in the order of locks, so one that a clerk holds is left to that clerk.
 */
function waitingFor({ books, transmissionId }: FileInHand): Prisma.Sql {
  return Prisma.sql`
    SELECT b.*, own.method, own.deposit_date, s.id AS item_id, s.line, s.last_line,
      s.suspended_on, s.tax_type_id, s.tax_type_code
    FROM bank_adjustment b
    JOIN remittance own ON own.id = b.remittance_id
    JOIN suspense_item s ON s.remittance_id = own.id AND s.status = 'OPEN' AND s.amount = own.amount
    WHERE b.agency_id = ${books.agency.id} AND b.awaits_original AND (
      SELECT transmission_id FROM remittance r WHERE r.agency_id = b.agency_id AND r.dln = b.dln
    ) = ${transmissionId}
    FOR NO KEY UPDATE OF own, s SKIP LOCKED`;
}

/** Applies the adjustments that came before the payments of this file did. */
export class WaitingAdjustmentStager implements Stager {
  readonly runsAlone = false;
  #hasDlns = false;

  constructor(private readonly file: FileInHand) {}

  add(items: readonly PlacedItem[]): Promise<void> {
    this.#hasDlns ||= items.some(({ item }) => item.kind === 'payment' && item.dln);
    return Promise.resolve();
  }

  async post(listen: RemarkListener): Promise<void> {
    const { db, actionId } = this.file.books;
    if (!this.#hasDlns || (await keepAs(db, 'waited', waitingFor(this.file))) === 0) return;
    // As with any item that is posted, what still cannot be placed is suspended anew.
    await db.$executeRaw`
      UPDATE suspense_item SET status = 'POSTED', resolution_id = ${actionId}
      WHERE id IN (SELECT item_id FROM waited)`;
    await createWorkTable(db, 'adjustment', adjustmentColumns);
    await db.$executeRaw`
      INSERT INTO adjustment (position, line, last_line, kind, dln, reference, amount, method,
        posted_on, tax_type, tax_type_code, waited_id, own_remittance_id, waited_since)
      SELECT row_number() OVER (ORDER BY w.id), line, last_line, kind, dln, reference, amount,
        method, deposit_date, t.slug, tax_type_code, w.id, remittance_id, suspended_on
      FROM waited w LEFT JOIN tax_type t ON t.id = w.tax_type_id`;
    await measure(db, 'adjustment');
    // The ledger's own remarks would be about the lines of an earlier file.
    await applyAdjustments(
      this.file,
      (verdicts) => listen(verdicts.map(remarkOnWaiting)),
      () => undefined,
    );
  }
}
