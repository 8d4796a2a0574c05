import { FormatError } from '../findings/finding.js';
import { quote, suggest } from '../findings/wording.js';
import type { Source } from '../text/source.js';
import { isObject, listIn } from '../values/json.js';
import { isFilled, joinCells } from './cells.js';
import { dataRows, locateTable, noHeaderFinding } from './reader.js';
import type { Table } from './table.js';

export interface TableJson {
  readonly columns: readonly string[];
  /** Each cell as it was written. */
  readonly rows: readonly Record<string, string>[];
}

export async function tableToJson(source: Source, table: Table): Promise<TableJson> {
  const located = await locateTable(source, table);
  const { header } = located;
  if (!header) throw new FormatError((await noHeaderFinding(source, table)).message);
  const columns = header.cells.map(
    ({ text }, index) => header.columns[index]?.name ?? (text.trim() || `column ${index + 1}`),
  );
  if (new Set(columns).size < columns.length) {
    throw new FormatError(`Line ${header.line}: two columns have the same heading.`);
  }
  const rows: Record<string, string>[] = [];
  for await (const batch of dataRows(located, header)) {
    for (const { cells, line, openQuote } of batch) {
      if (openQuote || cells.slice(columns.length).some(isFilled)) {
        throw new FormatError(`Line ${line}: the cells do not line up with the header.`);
      }
      rows.push(Object.fromEntries(columns.map((name, at) => [name, cells[at]?.text ?? ''])));
    }
  }
  return { columns, rows };
}

export function cellFromJson(json: unknown): string {
  if (typeof json === 'object' && json !== null) throw new FormatError('A cell must be text.');
  return String(json ?? '');
}

export function tableFromJson(json: unknown): Uint8Array {
  const columns = listIn(json, 'columns', cellFromJson);
  const rows = listIn(json, 'rows', (row) => {
    if (!isObject(row)) throw new FormatError('It is not an object.');
    const stray = Object.keys(row).find((key) => !columns.includes(key));
    if (stray === undefined) return columns.map((name) => cellFromJson(row[name]));
    throw new FormatError(`${quote(stray)} is not one of the columns. ${suggest(stray, columns)}`);
  });
  return Buffer.from([columns, ...rows].map((cells) => `${joinCells(cells)}\n`).join(''));
}
