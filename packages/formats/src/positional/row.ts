import { Misread } from '../delimited/cell-type.js';
import { isFilled, type Cell } from '../delimited/cells.js';
import { problemInCell } from '../delimited/header.js';
import { holding, tidy } from '../delimited/row.js';
import { problemOnLine, type Finding, type Problem } from '../findings/finding.js';
import { listOf, quote } from '../findings/wording.js';
import type { CutRow, Cutter } from './cutter.js';
import type { KeyedPosition } from './format.js';
import { isPrivate, type Positions, type PositionValues } from './layout.js';
import type { RowLayout, Spelling } from './layout.js';

/** A number in the wrong cell may be a bank account's, or a secret that slipped there. */
export function maskStrayNumbers(text: string): string {
  return text.replace(/\d{5,}/g, (run) => '•'.repeat(run.length));
}

/** The cells of a row's own columns, or of one repeat of its group. */
export class PositionCells<Defined extends Positions> {
  readonly values: PositionValues<Defined>;
  /** One for each cell that cannot be read, or is required and blank. */
  readonly cellFaults: Finding[] = [];

  constructor(
    readonly line: number,
    private readonly defined: Defined,
    private readonly columns: readonly KeyedPosition[],
    private readonly cells: readonly Cell[],
    spelling: Spelling,
  ) {
    const values: Record<string, unknown> = {};
    for (const key in defined) values[key] = null;
    for (const [index, column] of columns.entries())
      values[column.key] = this.read(column, cells[index], spelling);
    this.values = values as PositionValues<Defined>;
    const missing = columns.slice(cells.length).find(({ usage }) => usage === 'required');
    if (!missing) return;
    const message = `The row ends before ${missing.name}. Fill it in, or look for a separator that is missing.`;
    this.cellFaults.push(holding('csv.blank', this.problem(missing.key, message)));
  }

  /** As written, but trimmed. */
  text(key: keyof Defined & string): string {
    return tidy(this.cell(key)?.text ?? '');
  }

  /** Places a message on a column's cell. */
  problem(key: keyof Defined & string, message: string): Problem {
    const [cell, field] = [this.cell(key), this.defined[key]?.name ?? null];
    if (cell) return problemInCell(cell, field, message);
    return { ...problemOnLine(this.line, message), field };
  }

  faultIn(key: keyof Defined & string): Finding | undefined {
    return this.cellFaults.find(({ field }) => field === this.defined[key]?.name);
  }

  /** The values and not their spelling, in the layout's order. */
  fingerprint(): string {
    const spelled = (key: string): unknown => {
      const value: unknown = this.values[key];
      if (value === null) return this.faultIn(key) ? `?${this.text(key)}` : '';
      return typeof value === 'object' ? Object.values(value).join('\x1d') : value;
    };
    return Object.keys(this.defined).map(spelled).join('\x1f');
  }

  private cell(key: string): Cell | undefined {
    return this.cells[this.columns.findIndex((column) => column.key === key)];
  }

  private read(column: KeyedPosition, cell: Cell | undefined, spelling: Spelling): unknown {
    if (!cell || column.usage === 'unused') return null;
    const { name, type, length, usage } = column;
    const text = tidy(cell.text);
    const value = text === '' ? null : type.read(text, length, spelling);
    if (value instanceof Misread) {
      const subject = isPrivate(column) ? name : `${name} ${quote(maskStrayNumbers(text))}`;
      const problem = problemInCell(cell, name, `${subject} ${value.complaint}`);
      this.cellFaults.push(holding(value.code, problem));
      return null;
    }
    if (value === null && usage === 'required') {
      const problem = problemInCell(cell, name, `${name} is blank. Fill it in.`);
      this.cellFaults.push(holding('csv.blank', problem));
    }
    return value;
  }
}

/** If the cells are not where the layout says, none of them can be trusted. */
function shapeFault(row: CutRow, { layouts, separator }: Cutter): Finding | undefined {
  const { cells, line, openQuote, arranged } = row;
  if (openQuote) {
    const message = 'This quote is not closed at the end of its cell. Close it, or remove it.';
    return holding('csv.open-quote', problemInCell(openQuote, null, message));
  }
  if (!row.isKnown) {
    const names = listOf(layouts.map(({ layout }) => layout.name));
    const message = `The row is not one of the file's records: ${names}. Correct its code, or remove it.`;
    return holding('csv.record-type', problemOnLine(line, message));
  }
  const { length } = arranged.columns;
  const extra = arranged.repeated.length === 0 && cells.slice(length).find(isFilled);
  if (extra) {
    const fix =
      separator === 'fixed'
        ? 'Check the width of each column.'
        : `Remove what follows, or put quotes around a value that holds ${quote(separator)}.`;
    const message = `The row goes on past its ${length} columns. ${fix}`;
    return holding('csv.extra-cells', problemInCell(extra, null, message));
  }
  if (cells.findIndex(isFilled) < cells.findLastIndex(isFilled)) return undefined;
  const message = 'The row has only one value. Check its separators, or remove it if it is a note.';
  return holding('csv.lone-cell', problemOnLine(line, message));
}

/** A row's typed values, with a finding for each cell that is at fault. */
export class PositionalRow<
  Defined extends Positions = Positions,
  Repeated extends Positions = Positions,
> extends PositionCells<Defined> {
  readonly layout: RowLayout;
  readonly lastLine: number;
  /** Each repeat of the layout's group that holds anything. */
  readonly repeats: PositionCells<Repeated>[] = [];
  /** Of the row and its repeats. Each holds the item. */
  readonly faults: readonly Finding[];
  /** If false, `faults` has the one cause, and the values are not worth checking. */
  readonly isAligned: boolean;

  constructor(row: CutRow, cutter: Cutter, spelling: Spelling) {
    const { layout, columns, repeated } = row.arranged;
    super(row.line, layout.columns as Defined, columns, row.cells, spelling);
    this.layout = layout;
    this.lastLine = row.lastLine;
    const { group } = layout;
    for (let at = columns.length; group && at < row.cells.length; at += repeated.length) {
      const cells = row.cells.slice(at, at + repeated.length);
      if (!cells.some(isFilled)) continue;
      const defined = group.columns as Repeated;
      this.repeats.push(new PositionCells(row.line, defined, repeated, cells, spelling));
    }
    const faults = [this, ...this.repeats].flatMap(({ cellFaults }) => cellFaults);
    if (group?.usage === 'required' && this.repeats.length === 0) {
      const message = `The row has no ${group.name}. Add at least one at its end.`;
      faults.push(holding('csv.blank', { ...problemOnLine(row.line, message), field: group.name }));
    }
    const misshapen = shapeFault(row, cutter);
    this.isAligned = !misshapen;
    this.faults = misshapen ? [misshapen] : faults;
  }

  is<Own extends Positions, Group extends Positions>(
    layout: RowLayout<Own, Group>,
  ): this is PositionalRow<Own, Group> {
    return this.layout === layout;
  }

  override fingerprint(): string {
    const repeats = this.repeats.map((repeat) => repeat.fingerprint());
    return [this.layout.name, super.fingerprint(), ...repeats, this.faults.length].join('\x1e');
  }
}

export type RowOf<Layout extends RowLayout> =
  Layout extends RowLayout<infer Defined, infer Repeated>
    ? PositionalRow<Defined, Repeated>
    : never;
