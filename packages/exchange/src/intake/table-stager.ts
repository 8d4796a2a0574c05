import { createWorkTable, insertRows, measure, type Cell, type RemarkListener } from '@fisc/ledger';
import type { FileInHand, PlacedItem, Stager } from './stager.js';

export type Row = Record<string, Cell>;

/** A stager that keeps its items as the rows of one work table, made when the first comes. */
export abstract class TableStager implements Stager {
  protected abstract readonly table: string;
  protected abstract readonly columns: string;
  /** Whether it must run alone when it has rows. */
  protected readonly isExclusive: boolean = false;
  #hasRows = false;

  constructor(protected readonly file: FileInHand) {}

  /** Nothing for an item that is not its own. */
  protected abstract rowOf(placed: PlacedItem): Row | undefined;

  protected abstract postRows(listen: RemarkListener): Promise<void>;

  get runsAlone(): boolean {
    return this.#hasRows && this.isExclusive;
  }

  async add(items: readonly PlacedItem[]): Promise<void> {
    const rows = items.map((placed) => this.rowOf(placed)).filter((row) => row !== undefined);
    if (rows.length === 0) return;
    if (!this.#hasRows) await createWorkTable(this.file.books.db, this.table, this.columns);
    this.#hasRows = true;
    await insertRows(this.file.books.db, this.table, rows);
  }

  async post(listen: RemarkListener): Promise<void> {
    if (!this.#hasRows) return;
    await measure(this.file.books.db, this.table);
    await this.postRows(listen);
  }
}
