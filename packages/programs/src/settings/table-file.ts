import { column, openTable, table } from '@fisc/formats';
import type { Column, Finding, Row, Source, Table } from '@fisc/formats';
import { settingRowLimit, type SettingRow, type TablePart } from './declared.js';
import { cellTypeOf, shortestNumber } from './table-cells.js';
import { valueTypes } from './value-types.js';

type Columns = Record<string, Column<string>>;

export interface TableFile {
  readonly rows: readonly SettingRow[];
  /** Each names its line and column. With any of these, no row may be used. */
  readonly faults: readonly string[];
  /** What was passed over or put right. */
  readonly notes: readonly string[];
}

/** Equal for rows that agree in these columns, however their numbers are spelled. */
export function rowText(part: TablePart, row: SettingRow, columns: readonly string[]): string {
  const spelled = (name: string): string =>
    part.columns[name]?.type.kind === 'number'
      ? shortestNumber(row[name] ?? '')
      : (row[name] ?? '');
  return columns.map(spelled).join('\n');
}

/** A column may be headed by its name or by its label. */
function tableOf(part: TablePart): Table<Columns> {
  const define = (aliasesOf: (label: string) => string[]): Table<Columns> => {
    const columns = Object.entries(part.columns).map(([name, { label, type, isOptional }]) => [
      name,
      column(name, cellTypeOf(type), isOptional ? 'optional' : 'required', aliasesOf(label)),
    ]);
    return table(part.label, Object.fromEntries(columns) as Columns);
  };
  const byName = define(() => []);
  return define((label) => (byName.columnHeaded(label) ? [] : [label]));
}

function placed({ line, field, message }: Pick<Finding, 'line' | 'field' | 'message'>): string {
  if (line === null) return message;
  const text = field && message.startsWith(`${field} `) ? message.slice(field.length + 1) : message;
  const sentence = text.replace(/^(is|was|holds|looks) /, 'It $1 ');
  return `Line ${line}${field ? `, column ${field}` : ''}: ${sentence}`;
}

async function isWorkbook(source: Source): Promise<boolean> {
  for await (const [first, second, third] of source())
    return first === 0x50 && second === 0x4b && third === 3;
  return false;
}

/** A workbook keeps a cell that shows 4% as 0.04, and does not tell us how it is shown. */
function fractionFaults(
  part: TablePart,
  { columns }: Table<Columns>,
  rows: readonly Row<Columns>[],
): string[] {
  return Object.entries(columns).flatMap(([name, defined]) => {
    if (part.columns[name]?.type !== valueTypes.percent) return [];
    const filled = rows.filter(({ values }) => Number(values[name]) > 0);
    const [first] = filled;
    if (!first || !filled.every((row) => /^0\.\d+$/.test(row.text(defined)))) return [];
    const message =
      'Every percentage is under 1, which is also how a workbook keeps a cell that shows 4%. Save the sheet as CSV.';
    return [placed({ line: first.line, field: name, message })];
  });
}

function zerosNotes({ keyed }: Table<Columns>, rows: readonly Row<Columns>[]): string[] {
  return keyed.flatMap(([name, defined]) => {
    const restored = rows.filter((row) => {
      const [text, value] = [row.text(defined), row.values[name] ?? ''];
      return /^\d+$/.test(text) && value !== text && value.endsWith(`0${text}`);
    });
    const [first] = restored;
    const where = restored.length > 1 ? `${restored.length} lines, from line` : 'line';
    return first ? [`Puts back the leading zeros of ${name} on ${where} ${first.line}.`] : [];
  });
}

function checkRows(part: TablePart, read: readonly Row<Columns>[]): Omit<TableFile, 'notes'> {
  const [rows, faults]: [SettingRow[], string[]] = [[], []];
  const firstLines = new Map<string, number>();
  const neededCount = Object.values(part.columns).filter((each) => !each.isOptional).length;
  for (const { line, values, faults: all } of read) {
    const row = Object.fromEntries(
      Object.entries(values).map(([name, text]) => [name, text ?? '']),
    );
    const isWhole = neededCount < 2 && part.key.every((name) => row[name]);
    const own = all.filter(({ code }) => !(isWhole && code === 'csv.lone-cell'));
    if (own.length > 0) {
      faults.push(...own.map(placed));
      continue;
    }
    const key = rowText(part, row, part.key);
    const first = firstLines.get(key);
    const message = first ? `It repeats line ${first}. Keep one of them.` : part.check?.(row);
    if (message) faults.push(placed({ line, field: null, message }));
    firstLines.set(key, first ?? line);
    rows.push(row);
  }
  return { rows, faults };
}

/** The rows of a setting's table, from a CSV or xlsx file. */
export async function readTableFile(source: Source, part: TablePart): Promise<TableFile> {
  const defined = tableOf(part);
  const opened = await openTable(source, defined);
  const said = (severity: Finding['severity']): string[] =>
    opened.findings.filter((finding) => finding.severity === severity).map(placed);
  if (!opened.rows) return { rows: [], faults: said('error'), notes: [] };
  const read: Row<Columns>[] = [];
  for await (const batch of opened.rows()) {
    read.push(...batch);
    if (read.length <= settingRowLimit) continue;
    const limit = settingRowLimit.toLocaleString('en-US');
    return { rows: [], faults: [`A table may have up to ${limit} rows.`], notes: [] };
  }
  const { rows, faults } = checkRows(part, read);
  const fractions = (await isWorkbook(source)) ? fractionFaults(part, defined, read) : [];
  return {
    rows,
    faults: [...fractions, ...faults],
    notes: [...said('warning'), ...zerosNotes(defined, read)],
  };
}
