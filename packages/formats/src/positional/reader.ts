import { createHash } from 'node:crypto';
import { habitsFrom, rowLimit } from '../delimited/reader.js';
import { tidy } from '../delimited/row.js';
import { unreadableFinding } from '../delimited/workbook.js';
import { problemOnLine, type Finding } from '../findings/finding.js';
import { Findings, type Level } from '../findings/rule.js';
import { listOf, quote } from '../findings/wording.js';
import type { Line } from '../text/lines.js';
import type { Source } from '../text/source.js';
import { fileFinding } from '../text/unreadable.js';
import type { CutRow } from './cutter.js';
import { columnAt, separatorNames, type Arrangement, type PositionalDefinition } from './format.js';
import { isHeaderRow, isTitleRow, misplacedHeading } from './headings.js';
import type { Spelling } from './layout.js';
import { locate, rowLengthLimit, type Located } from './locate.js';
import { PositionalRow } from './row.js';

export interface OpenedRows<Row> {
  /** About the file as a whole. */
  readonly findings: readonly Finding[];
  /** Absent if the file is rejected. It may be called more than once. */
  readonly rows?: () => AsyncGenerator<Row[]>;
  /** A hash of the values, however they were saved. Null until the rows are read to the end. */
  identity(): string | null;
}

/** Only the first few titles and headers are reported. */
const headingsReported = 30;

export function isHeading(row: CutRow, { cutter, firstRecord = Infinity }: Located): boolean {
  return isHeaderRow(row) || (row.line < firstRecord && isTitleRow(row, cutter));
}

export async function* recordsOf(located: Located): AsyncGenerator<CutRow[]> {
  for await (const rows of located.cutter.rows(located.lines()))
    yield rows.filter((row) => !isHeading(row, located));
}

type Note = (code: string, level: Level, line: number, message: string) => void;

/** A first pass, for the limits, the headings and how the file spells its dates and amounts. */
async function survey(located: Located, findings: Findings, note: Note): Promise<Spelling> {
  const { cutter } = located;
  const seen = new Set<string | undefined>();
  let [records, headings] = [0, 0];
  const pass = (row: CutRow): void => {
    const misplaced = misplacedHeading(row, cutter);
    if (misplaced) findings.add({ code: 'csv.header-order', level: 'rejects-file' }, misplaced);
    else note('csv.title-row', 'warning', row.line, 'This title or header row is passed over.');
  };
  const linesWithinLimit = async function* (): AsyncGenerator<Line[]> {
    for await (const lines of located.lines()) {
      const long = lines.find(({ text }) => text.length > rowLengthLimit);
      const message = 'The row is over 1,000,000 characters. Check the line ends, or split it.';
      if (long) return note('csv.row-too-long', 'rejects-file', long.number, message);
      yield lines;
    }
  };
  for await (const rows of cutter.rows(linesWithinLimit())) {
    for (const row of rows) {
      if (isHeading(row, located)) {
        if (++headings <= headingsReported) pass(row);
        continue;
      }
      records += 1;
      row.cells.forEach(({ text }, index) =>
        seen.add(columnAt(row.arranged, index)?.type.evidence?.(tidy(text))),
      );
    }
    if (records > rowLimit)
      note('csv.too-many-rows', 'rejects-file', 1, 'The file has over 1,000,000 rows. Split it.');
    // One row that does not fit is enough to tell that the file is of another kind.
    if (findings.rejections > 0 || (records > 0 && located.firstRecord === undefined)) break;
  }
  if (findings.rejections === 0 && records === 0)
    note('csv.no-rows', 'rejects-file', 1, 'The file holds no records. Add some.');
  return { ...located.spelling, ...habitsFrom(seen, cutter.separator !== ';') };
}

async function noteOtherKind(
  located: Located,
  { separators }: PositionalDefinition,
  note: Note,
): Promise<void> {
  const { columns, layout } = located.cutter.layouts[0];
  const first = columns.slice(0, 3).map(({ name }) => name);
  const ways = listOf(separators.map((separator) => separatorNames[separator]));
  for await (const [row] of recordsOf(located)) {
    if (!row) continue;
    const message = `No row near the start fits the layout "${layout.name}". It has ${columns.length} columns, ${ways}, and starts with ${listOf(first, 'and')}. Check the order of the columns, and the program.`;
    return note('csv.other-layout', 'rejects-file', row.line, message);
  }
}

function noteSurprises(located: Located, { separator }: Arrangement, note: Note): void {
  const { cutter, otherSheets, isWorkbook } = located;
  if (separator && separator !== cutter.separator && !isWorkbook) {
    const message = `The file was to be ${separatorNames[separator]}, but is ${separatorNames[cutter.separator]}, and is read so.`;
    note('csv.separator', 'warning', 1, message);
  }
  if (otherSheets.length > 0) {
    const names = listOf(otherSheets.slice(0, 10).map(quote));
    note('csv.other-sheets', 'warning', 1, `One sheet is read. Nothing is read from ${names}.`);
  }
}

export async function openRows(
  source: Source,
  definition: PositionalDefinition,
  arrangement: Arrangement,
): Promise<OpenedRows<PositionalRow>> {
  const unreadable = await unreadableFinding(source);
  const located = unreadable ? undefined : await locate(source, definition, arrangement);
  if (!located) {
    const refusal =
      unreadable ?? fileFinding('file.empty', 'The workbook is empty. Add some rows.');
    return { findings: [refusal], identity: () => null };
  }
  const findings = new Findings();
  const note: Note = (code, level, line, message) =>
    findings.add({ code, level }, problemOnLine(line, message));
  const spelling = await survey(located, findings, note);
  if (findings.rejections === 0 && located.firstRecord === undefined)
    await noteOtherKind(located, definition, note);
  if (findings.rejections > 0) {
    const errors = findings.take().filter(({ severity }) => severity === 'error');
    return { findings: errors, identity: () => null };
  }
  noteSurprises(located, arrangement, note);
  let identity: string | null = null;
  return {
    findings: findings.take(),
    async *rows() {
      const hash = createHash('sha256');
      for await (const batch of recordsOf(located)) {
        const rows = batch.map((row) => new PositionalRow(row, located.cutter, spelling));
        for (const row of rows) hash.update(`${row.fingerprint()}\n`);
        yield rows;
      }
      identity = hash.digest('hex');
    },
    identity: () => identity,
  };
}
