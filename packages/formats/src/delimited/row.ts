import { problemOnLine, type Finding, type Problem } from '../findings/finding.js';
import { toFinding } from '../findings/rule.js';
import { quote } from '../findings/wording.js';
import { Misread, type Habits } from './cell-type.js';
import { isFilled, type SplitRow } from './cells.js';
import { problemInCell, type Header } from './header.js';
import type { Column, Columns, RowValues } from './table.js';

/** A cell as a person sees it: no padding, no invisible characters, one blank between words. */
export function tidy(text: string): string {
  if (/^[!-~]*$/.test(text)) return text;
  const visible = text.replace(/[\u200b\ufeff]/g, '').normalize();
  return visible.replace(/\s+/g, ' ').trim();
}

export const holding = (code: string, problem: Problem): Finding =>
  toFinding({ code, level: 'holds-item' }, problem);

/** If the cells are not where the header says, none of them can be trusted. */
function shapeFault({ cells, line, openQuote }: SplitRow, header: Header): Finding | undefined {
  if (openQuote) {
    const message = 'This quote is not closed at the end of its cell. Close it, or remove it.';
    return holding('csv.open-quote', problemInCell(openQuote, null, message));
  }
  const extra = cells.slice(header.cells.length).find(isFilled);
  if (extra) {
    const message =
      `The row has ${cells.length} cells, but the header has ${header.cells.length}. ` +
      `Put quotes around a value that holds ${quote(header.separator)}.`;
    return holding('csv.extra-cells', problemInCell(extra, null, message));
  }
  if (cells.findIndex(isFilled) < cells.findLastIndex(isFilled)) return undefined;
  const message = 'The row has only one value. Fill it in, or remove it if it is a note.';
  return holding('csv.lone-cell', problemOnLine(line, message));
}

/** A row's values, with a finding for each cell that is needed and has none. */
export class Row<Defined extends Columns> {
  readonly line: number;
  readonly lastLine: number;
  readonly values: RowValues<Defined>;
  /** By `field`, which is the column's name, or null for a fault of the whole row. */
  readonly faults: Finding[] = [];

  constructor(
    private readonly split: SplitRow,
    private readonly header: Header,
    habits: Habits,
  ) {
    this.line = split.line;
    this.lastLine = split.lastLine;
    const values: Record<string, unknown> = {};
    for (const [key, column] of header.table.keyed) {
      values[key] = this.read(column, habits);
    }
    this.values = values as RowValues<Defined>;
    const fault = shapeFault(split, header);
    if (fault) this.faults = [fault];
  }

  text(column: Column<unknown>): string {
    return tidy(this.split.cells[this.header.columns.indexOf(column)]?.text ?? '');
  }

  /** Places a message on this row's cell in a column. */
  problem(column: Column<unknown>, message: string): Problem {
    const cell = this.split.cells[this.header.columns.indexOf(column)];
    if (cell) return problemInCell(cell, column.name, message);
    return { ...problemOnLine(this.line, message), field: column.name };
  }

  private read(column: Column<unknown>, habits: Habits): unknown {
    const text = this.text(column);
    if (text === '') {
      if (column.presence !== 'required') return null;
      const message = `${column.name} is blank. Fill it in.`;
      this.faults.push(holding('csv.blank', this.problem(column, message)));
      return null;
    }
    const value = column.type.read(text, habits);
    if (!(value instanceof Misread)) return value;
    const subject = column.privacy === 'sensitive' ? column.name : `${column.name} ${quote(text)}`;
    this.faults.push(holding(value.code, this.problem(column, `${subject} ${value.complaint}`)));
    return null;
  }
}
