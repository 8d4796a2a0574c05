import { FormatError, problemOnLine, type Finding } from '../findings/finding.js';
import { Findings } from '../findings/rule.js';
import { listOf, quote } from '../findings/wording.js';
import { firstLines, linesPerBatch, readLines, type Line } from '../text/lines.js';
import type { Source } from '../text/source.js';
import { fileFinding } from '../text/unreadable.js';
import type { Habits } from './cell-type.js';
import { splitRows, type SplitRow } from './cells.js';
import { findHeader, headerRules, missingColumns, neededColumns, type Header } from './header.js';
import { Row, tidy } from './row.js';
import type { Columns, Table } from './table.js';
import { sheetsOf, unreadableFinding, type Sheet } from './workbook.js';

/** The header must be among this many lines that are not blank. */
const titleLimit = 30;
export const rowLimit = 1_000_000;

/** Where a table is in a file: the file itself, or one sheet of a workbook. */
export interface Located {
  readonly header: Header | undefined;
  readonly otherSheets: readonly string[];
  lines(): AsyncIterable<Line[]>;
}

export async function* inBatches(lines: readonly Line[]): AsyncGenerator<Line[]> {
  for (let start = 0; start < lines.length; start += linesPerBatch) {
    yield lines.slice(start, start + linesPerBatch);
  }
}

/** Throws a `FormatError` for a workbook that cannot be opened. */
export async function locateTable(source: Source, table: Table): Promise<Located> {
  const locate = async (lines: Located['lines'], otherSheets: string[]): Promise<Located> => {
    const header = findHeader(await firstLines(lines(), titleLimit), table);
    return { header, otherSheets, lines };
  };
  const sheets = (await sheetsOf(source))?.filter(({ lines }) => lines.length > 0);
  if (!sheets) return locate(() => readLines(source), []);
  const others = (sheet: Sheet): string[] => sheets.filter((s) => s !== sheet).map((s) => s.name);
  const all = await Promise.all(sheets.map((s) => locate(() => inBatches(s.lines), others(s))));
  const complete = all.find(({ header }) => header && missingColumns(header).length === 0);
  return complete ?? all.find(({ header }) => header) ?? all[0] ?? locate(() => inBatches([]), []);
}

/** As `locateTable`, but undefined for a workbook that cannot be opened. */
export async function tryLocateTable(source: Source, table: Table): Promise<Located | undefined> {
  try {
    return await locateTable(source, table);
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}

/** True if the header names most of the columns, so that a misspelt one is reported as such. */
export async function looksLikeTable(source: Source, table: Table): Promise<boolean> {
  const located = await tryLocateTable(source, table);
  if (!located?.header) return false;
  return missingColumns(located.header).length <= neededColumns(table).length / 4;
}

export async function* dataRows(located: Located, header: Header): AsyncGenerator<SplitRow[]> {
  // A report that was printed in pages, or two files joined, repeat the header.
  const repeatsHeader = ({ cells }: SplitRow): boolean =>
    header.cells.every(({ text }, index) => cells[index]?.text === text);
  for await (const rows of splitRows(located.lines(), header.separator, header.line)) {
    yield rows.filter((row) => !repeatsHeader(row));
  }
}

/** What the evidence of a file's cells adds up to. */
export function habitsFrom(seen: ReadonlySet<string | undefined>, isPointUsual: boolean): Habits {
  const either = <Habit extends string>(a: Habit, b: Habit): Habit | null =>
    seen.has(a) === seen.has(b) ? null : seen.has(a) ? a : b;
  return {
    dateOrder: either('month-first', 'day-first'),
    decimalMark: isPointUsual && !seen.has(',') ? '.' : either('.', ','),
  };
}

/** A first pass, for the number of rows and for how the file spells its dates and amounts. */
async function survey(located: Located, header: Header): Promise<Habits & { rows: number }> {
  const seen = new Set<string | undefined>();
  let rows = 0;
  for await (const batch of dataRows(located, header)) {
    for (const [index, column] of header.columns.entries()) {
      const evidence = column?.type.evidence;
      if (evidence)
        for (const { cells } of batch) seen.add(evidence(tidy(cells[index]?.text ?? '')));
    }
    rows += batch.length;
    if (rows > rowLimit) break;
  }
  // Where the comma is the decimal mark, spreadsheets part their cells with something else.
  return { rows, ...habitsFrom(seen, header.separator === ',') };
}

export interface OpenedTable<Defined extends Columns> {
  /** About the file and its header. */
  readonly findings: readonly Finding[];
  /** Absent if the file is rejected. It may be called more than once. */
  readonly rows?: () => AsyncGenerator<Row<Defined>[]>;
}

export async function noHeaderFinding(source: Source, table: Table): Promise<Finding> {
  const names = neededColumns(table).map(({ name }) => name);
  const message = `The file has no header row. Start it with one that names ${listOf(names, 'and')}.`;
  return (await unreadableFinding(source)) ?? fileFinding('csv.no-header', message);
}

function checkFile({ otherSheets }: Located, header: Header, rows: number): Findings {
  const findings = new Findings();
  const atHeader = (code: string, level: 'rejects-file' | 'warning', message: string): void =>
    findings.add({ code, level }, problemOnLine(header.line, message));
  findings.check(headerRules, header);
  if (findings.rejections > 0) return findings;
  if (rows === 0) atHeader('csv.no-rows', 'rejects-file', 'No row follows the header. Add some.');
  if (rows > rowLimit) {
    atHeader('csv.too-many-rows', 'rejects-file', 'The file has over 1,000,000 rows. Split it.');
  }
  if (otherSheets.length > 0) {
    const names = listOf(otherSheets.slice(0, 10).map(quote));
    atHeader('csv.other-sheets', 'warning', `One sheet is read. Nothing is read from ${names}.`);
  }
  return findings;
}

/** Opens a CSV or xlsx file as a table, whatever its encoding, separator and column order. */
export async function openTable<Defined extends Columns>(
  source: Source,
  table: Table<Defined>,
): Promise<OpenedTable<Defined>> {
  const located = await tryLocateTable(source, table);
  const header = located?.header;
  if (!header) return { findings: [await noHeaderFinding(source, table)] };
  const habits = await survey(located, header);
  const findings = checkFile(located, header, habits.rows);
  if (findings.rejections > 0) return { findings: findings.take() };
  return {
    findings: findings.take(),
    async *rows() {
      for await (const batch of dataRows(located, header)) {
        yield batch.map((row) => new Row<Defined>(row, header, habits));
      }
    },
  };
}
