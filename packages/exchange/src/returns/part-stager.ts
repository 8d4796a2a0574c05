import { Prisma } from '@fisc/db';
import { createWorkTable, insertRows, measure } from '@fisc/ledger';
import type { ReturnPart } from '@fisc/programs';
import type { FileInHand, Stager } from '../intake/stager.js';
import type { Row } from '../intake/table-stager.js';

/** Holds one kind of a return's parts, and stores those whose return has posted. */
export abstract class PartStager<Kind extends ReturnPart['kind']> implements Stager {
  readonly runsAlone = false;
  /** The parts' kind, which is also the name of their table. */
  protected abstract readonly kind: Kind;
  #columns: string[] | undefined;

  constructor(protected readonly file: FileInHand) {}

  /** Its keys are columns of the table. */
  protected abstract rowOf(part: Extract<ReturnPart, { kind: Kind }>): Row;

  get #workTable(): string {
    return `staged_${this.kind}`;
  }

  async addParts(parts: readonly ReturnPart[]): Promise<void> {
    const { db } = this.file.books;
    const own = parts.filter(
      (part): part is Extract<ReturnPart, { kind: Kind }> => part.kind === this.kind,
    );
    const rows = own.map((part) => ({ ...this.rowOf(part), return_line: part.returnLine }));
    if (!rows[0]) return;
    if (!this.#columns) {
      this.#columns = Object.keys(rows[0]).filter((column) => column !== 'return_line');
      await createWorkTable(
        db,
        this.#workTable,
        `LIKE ${this.kind}, return_line int, position bigserial`,
      );
      await db.$executeRawUnsafe(
        `ALTER TABLE ${this.#workTable} DROP id, DROP agency_id, DROP return_id`,
      );
    }
    await insertRows(db, this.#workTable, rows);
  }

  async post(): Promise<void> {
    if (!this.#columns) return;
    const { db, agency } = this.file.books;
    const columns = (prefix: string): Prisma.Sql =>
      Prisma.raw((this.#columns ?? []).map((column) => `${prefix}"${column}"`).join(', '));
    await measure(db, this.#workTable);
    await db.$executeRaw`
      INSERT INTO ${Prisma.raw(this.kind)} (agency_id, return_id, ${columns('')})
      SELECT ${agency.id}, r.id, ${columns('s.')}
      FROM ${Prisma.raw(this.#workTable)} s JOIN posted_return r ON r.line = s.return_line
      ORDER BY r.id, s.position`;
  }
}
