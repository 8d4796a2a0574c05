import { toDollars } from '@fisc/ledger';
import { stringify } from 'csv-stringify/sync';

/** A `bigint` is money. */
export type Cell = string | number | bigint;

/** A spreadsheet would run text that starts like a formula. Money keeps its minus sign. */
function asText(text: string): string {
  return /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/.test(text) ? `'${text}` : text;
}

/** With a byte order mark, by which a spreadsheet knows UTF-8. */
export function toCsv<Row>(
  rows: readonly Row[],
  columns: Record<string, (row: Row) => Cell>,
): string {
  const cells = rows.map((row) => Object.values(columns).map((cellOf) => cellOf(row)));
  return stringify([Object.keys(columns), ...cells], {
    bom: true,
    record_delimiter: 'windows',
    quoted_match: /[\r\n]/,
    cast: { string: asText, bigint: toDollars },
  });
}
