import type { Cell } from '../delimited/cells.js';
import { cellFromJson } from '../delimited/json.js';
import { FormatError } from '../findings/finding.js';
import { quote, suggest } from '../findings/wording.js';
import type { Source } from '../text/source.js';
import { isObject, listIn } from '../values/json.js';
import type { CutRow } from './cutter.js';
import { arrange, type Arrangement, type KeyedPosition } from './format.js';
import type { PositionalDefinition, Separator } from './format.js';
import { locate, type Located } from './locate.js';
import { openRows, recordsOf } from './reader.js';
import { PositionalRow } from './row.js';
import { joinRow } from './writer.js';

/** By key, each cell as it was written. */
type CellsJson = Record<string, string>;

interface RowJson {
  readonly record: string;
  readonly cells: CellsJson;
  readonly repeats?: readonly CellsJson[];
}

export interface PositionalJson {
  readonly separator: Separator;
  readonly rows: readonly RowJson[];
}

function cellsToJson(columns: readonly KeyedPosition[], cells: readonly Cell[]): CellsJson {
  return Object.fromEntries(columns.map(({ key }, index) => [key, cells[index]?.text ?? '']));
}

function rowToJson(row: CutRow, { cutter, spelling }: Located): RowJson {
  const { isAligned, faults } = new PositionalRow(row, cutter, spelling);
  if (!isAligned) throw new FormatError(`Line ${row.line}: ${faults[0]?.message}`);
  const { layout, columns, repeated } = row.arranged;
  const own = { record: layout.name, cells: cellsToJson(columns, row.cells) };
  if (!layout.group) return own;
  const repeats: CellsJson[] = [];
  for (let at = columns.length; at < row.cells.length; at += repeated.length)
    repeats.push(cellsToJson(repeated, row.cells.slice(at, at + repeated.length)));
  return { ...own, repeats };
}

export async function rowsToJson(
  source: Source,
  definition: PositionalDefinition,
  arrangement: Arrangement,
): Promise<PositionalJson> {
  const opened = await openRows(source, definition, arrangement);
  const located = opened.rows && (await locate(source, definition, arrangement));
  if (!located) throw new FormatError(opened.findings[0]?.message);
  const rows: RowJson[] = [];
  for await (const batch of recordsOf(located))
    rows.push(...batch.map((row) => rowToJson(row, located)));
  const separator = located.isWorkbook ? definition.separators[0] : located.cutter.separator;
  return { separator, rows };
}

function cellsFromJson(json: unknown, columns: readonly KeyedPosition[]): string[] {
  if (!isObject(json)) throw new FormatError('Its cells are not an object.');
  const keys = columns.map(({ key }) => key);
  const stray = Object.keys(json).find((key) => !keys.includes(key));
  if (stray === undefined) return keys.map((key) => cellFromJson(json[key]));
  throw new FormatError(`${quote(stray)} is not one of the columns. ${suggest(stray, keys)}`);
}

/** The columns are written in the layout's own order. */
export function rowsFromJson(json: unknown, definition: PositionalDefinition): Uint8Array {
  const { layouts, separators, lineEnd = '\n' } = definition;
  const named = (isObject(json) ? json.separator : undefined) ?? separators[0];
  const separator = separators.find((each) => each === named);
  if (!separator) throw new FormatError(`The separator must be one of ${separators.map(quote)}.`);
  const byName = new Map(layouts.map((layout) => [layout.name, arrange(layout, {})]));
  const lines = listIn(json, 'rows', (row) => {
    if (!isObject(row)) throw new FormatError('It is not an object.');
    const name = cellFromJson(row.record);
    const arranged = byName.get(name);
    if (!arranged)
      throw new FormatError(`${quote(name)} is not a record. ${suggest(name, [...byName.keys()])}`);
    const repeats =
      row.repeats === undefined
        ? []
        : listIn(row, 'repeats', (repeat) => cellsFromJson(repeat, arranged.repeated));
    const texts = [cellsFromJson(row.cells, arranged.columns), ...repeats].flat();
    return joinRow(texts, arranged, separator) + lineEnd;
  });
  return Buffer.from(lines.join(''));
}
