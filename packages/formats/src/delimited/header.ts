import { problemOnLine, type Problem } from '../findings/finding.js';
import { rule } from '../findings/rule.js';
import { listOf, nearMiss, quote } from '../findings/wording.js';
import type { Line } from '../text/lines.js';
import { splitRow, type Cell } from './cells.js';
import type { Column, Table } from './table.js';

const separators = [',', ';', '\t', '|'];

export interface Header {
  readonly table: Table;
  readonly line: number;
  readonly separator: string;
  readonly cells: readonly Cell[];
  /** The column under each cell, where the table has one of that name. */
  readonly columns: readonly (Column<unknown> | undefined)[];
}

export function neededColumns(table: Table): Column<unknown>[] {
  return table.list.filter(({ presence }) => presence !== 'optional');
}

export function missingColumns({ table, columns }: Header): Column<unknown>[] {
  return neededColumns(table).filter((column) => !columns.includes(column));
}

/**
 * The line, and the separator, that name most of the table's columns. Titles above it are passed.
 */
export function findHeader(lines: readonly Line[], table: Table): Header | undefined {
  let best: Header | undefined;
  let fewestMissing = Math.max(1, neededColumns(table).length - 1);
  for (const line of lines) {
    for (const separator of separators) {
      const { cells } = splitRow([line], 0, separator);
      const columns = cells.map(({ text }) => table.columnHeaded(text));
      const header = { table, line: line.number, separator, cells, columns };
      const missing = missingColumns(header).length;
      if (missing < fewestMissing) [best, fewestMissing] = [header, missing];
    }
  }
  return best;
}

export function problemInCell(cell: Cell, field: string | null, message: string): Problem {
  return { line: cell.line, column: cell.column, length: Math.max(1, cell.length), field, message };
}

function strangers({ cells, columns }: Header): Cell[] {
  return cells.filter((cell, index) => !columns[index] && cell.text.trim() !== '');
}

/** "Did you mean…", for the first unknown heading that is close to a column not yet named. */
function misspelling(header: Header): string {
  const absent = header.table.list.filter((column) => !header.columns.includes(column));
  const names = absent.map(({ name }) => name);
  for (const { text } of strangers(header)) {
    const near = nearMiss(text.trim(), names);
    if (near) return ` Did you mean ${near} for ${quote(text)}?`;
  }
  return '';
}

const namesEveryColumn = rule<Header>('csv.missing-column', 'rejects-file', (header) => {
  const missing = missingColumns(header).map(({ name }) => name);
  if (missing.length === 0) return undefined;
  const advice = misspelling(header) || ' Add it.';
  return problemOnLine(header.line, `The header lacks ${listOf(missing, 'and')}.${advice}`);
});

const namesNoColumnTwice = rule<Header>('csv.repeated-column', 'rejects-file', (header) => {
  const { cells, columns } = header;
  const index = columns.findIndex((column, at) => column && columns.indexOf(column) < at);
  const [cell, column] = [cells[index], columns[index]];
  if (!cell || !column) return undefined;
  return problemInCell(cell, column.name, `Two columns are headed as ${column.name}. Keep one.`);
});

const namesOnlyKnownColumns = rule<Header>('csv.unknown-column', 'warning', (header) => {
  const unknown = strangers(header);
  if (!unknown[0] || missingColumns(header).length > 0) return undefined;
  const names = unknown.slice(0, 10).map(({ text }) => quote(text));
  const message = `Nothing is read from ${listOf(names)}.${misspelling(header)}`;
  return problemInCell(unknown[0], null, message);
});

export const headerRules = [namesEveryColumn, namesNoColumnTwice, namesOnlyKnownColumns];
