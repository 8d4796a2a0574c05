import { Prisma } from '@fisc/db';
import { inBatches, type Remark, type RemarkListener } from '@fisc/ledger';
import type { FileInHand, PlacedItem, Stager } from '../intake/stager.js';
import { TableStager, type Row } from '../intake/table-stager.js';
import { reconcileFiler } from './reconcile-filer.js';
import { countsAsPaidOn, showAwaited, type Filer } from './waiting.js';

const { sql } = Prisma;

/** Sends the wires that pay voucher files to suspense, by amending their claims before those post. */
export class BulkWireStager extends TableStager {
  protected override readonly isExclusive = true;
  protected readonly table = 'bulk_wire';
  protected readonly columns = `position int, line int, program text, filer_id text,
    voucher_count int, detail text, amount bigint, submitted_date date, remittance_id bigint`;

  protected rowOf({ item, position }: PlacedItem): Row | undefined {
    if (item.kind !== 'payment' || !item.bulk) return undefined;
    const { program, filerId, voucherCount } = item.bulk;
    return {
      ...{ position, line: item.line, program, filer_id: filerId, voucher_count: voucherCount },
      detail: showAwaited(filerId, voucherCount),
    };
  }

  protected async postRows(): Promise<void> {
    const { db, agency } = this.file.books;
    // A wire that was reported before has no claim, and one that may have been has a fault.
    await db.$executeRaw`
      UPDATE bulk_wire w
      SET remittance_id = c.fresh_id, amount = c.amount, submitted_date = c.submitted_date
      FROM claim c WHERE c.position = w.position AND c.known_fault IS NULL`;
    await db.$executeRaw`DELETE FROM bulk_wire WHERE remittance_id IS NULL`;
    await db.$executeRaw`
      UPDATE claim c SET known_fault = 'AWAITING_VOUCHERS', fault_detail = w.detail,
        submitted_date = ${countsAsPaidOn(agency.id, 'w')}
      FROM bulk_wire w WHERE c.position = w.position`;
  }
}

const withItems = sql`
  bulk_wire w, LATERAL (
    SELECT id, status FROM suspense_item
    WHERE remittance_id = w.remittance_id AND reason = 'AWAITING_VOUCHERS' LIMIT 1
  ) item`;

const remarks = sql`
  SELECT position, line, 'suspense' AS outcome, 'warning' AS severity,
    'wire.awaits-vouchers' AS code, 'The wire is in suspense. ' || detail AS message
  FROM ${withItems} WHERE item.status <> 'POSTED'`;

/** Sets those wires against their filers' files, once all else in the statement has posted. */
export class BulkWireReconciler implements Stager {
  #hasWires = false;

  constructor(private readonly file: FileInHand) {}

  get runsAlone(): boolean {
    return this.#hasWires;
  }

  add(items: readonly PlacedItem[]): Promise<void> {
    this.#hasWires ||= items.some(({ item }) => item.kind === 'payment' && item.bulk);
    return Promise.resolve();
  }

  async post(listen: RemarkListener): Promise<void> {
    if (!this.#hasWires) return;
    const { books } = this.file;
    const { db, agency } = books;
    await db.$executeRaw`
      INSERT INTO bulk_payment (agency_id, program, filer_id, item_id, voucher_count)
      SELECT ${agency.id}, program, filer_id, item.id, voucher_count FROM ${withItems}
      ORDER BY position`;
    const filers = await db.$queryRaw<Filer[]>`
      SELECT DISTINCT w.program, filer_id AS "filerId" FROM bulk_wire w JOIN paired_file f
        ON f.agency_id = ${agency.id} AND f.program = w.program AND f.key = w.filer_id
      WHERE f.status = 'WAITING' ORDER BY 1, 2`;
    for (const filer of filers) await reconcileFiler(books, filer);
    for await (const batch of inBatches<Remark>(db, remarks)) listen(batch);
  }
}
