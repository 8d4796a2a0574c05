import { lockName, Settings, type Books } from '@fisc/ledger';
import { rowText, type SettingRow, type TablePart } from '@fisc/programs';
import { changeHeading, checkedPart, rowsOfPart, withNumbersMasked } from './declared-part.js';
import type { DeclaredPart } from './declared-part.js';
import { laterChange } from './setting-words.js';
import { storeTable } from './stored-tables.js';

/** A table's rows in order, each under its key. */
export type KeyedRows = Map<string, SettingRow>;

/** A change of more rows than this is only counted. */
const rowsTold = 5;

export function keyed(part: TablePart, rows: readonly SettingRow[]): KeyedRows {
  return new Map(rows.map((row) => [rowText(part, row, part.key), row]));
}

function counted(count: number): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? 'row' : 'rows'}`;
}

function cellWords(part: TablePart, row: SettingRow, names: readonly string[]): string {
  const cells = names.map((name) => `${part.columns[name]?.label} ${row[name] || 'blank'}`);
  return withNumbersMasked(cells.join(', '));
}

function changeWords(part: TablePart, before: KeyedRows, after: KeyedRows): string[] {
  const names = Object.keys(part.columns);
  const only = (these: KeyedRows, others: KeyedRows): SettingRow[] =>
    [...these].filter(([key]) => !others.has(key)).map(([, row]) => row);
  const [added, removed] = [only(after, before), only(before, after)];
  const changed = [...after].flatMap(([key, row]) => {
    const old = before.get(key) ?? row;
    const cells = names.filter((name) => rowText(part, row, [name]) !== rowText(part, old, [name]));
    return cells.length > 0 ? [{ row, old, cells }] : [];
  });
  const totals =
    `${counted(added.length)} added, ${changed.length.toLocaleString('en-US')} changed and ` +
    `${removed.length.toLocaleString('en-US')} removed. The table then has ${counted(after.size)}.`;
  if (added.length + changed.length + removed.length > rowsTold) return [totals];
  const whole = (row: SettingRow): string =>
    cellWords(
      part,
      row,
      names.filter((name) => row[name]),
    );
  return [
    totals,
    ...added.map((row) => `Adds ${whole(row)}.`),
    ...changed.map(
      ({ row, old, cells }) =>
        `For ${cellWords(part, row, part.key)}: ${cellWords(part, old, cells)} becomes ${cellWords(part, row, cells)}.`,
    ),
    ...removed.map((row) => `Removes ${whole(row)}.`),
  ];
}

/** Saves what `change` makes of a table, and says how that differs. */
export async function changeTable(
  books: Books,
  declared: DeclaredPart<TablePart>,
  change: (before: KeyedRows) => KeyedRows,
): Promise<string[]> {
  const { part, subject, on } = declared;
  // Of two changes at once, the second waits, and then starts from what the first has saved.
  await lockName(books.db, `table ${books.agency.id} ${subject}`);
  const current = { ...books, settings: await Settings.load(books.db) };
  const before = keyed(part, await rowsOfPart(current, declared));
  const after = change(new Map(before));
  const rows = checkedPart(declared, [...after.values()], () => null) as SettingRow[];
  await storeTable(books, subject, on, rows);
  return [
    changeHeading(declared),
    ...changeWords(part, before, after),
    ...laterChange(current, 'program', subject, on),
  ];
}
