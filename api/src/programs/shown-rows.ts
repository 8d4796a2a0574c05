import { rowsOfPart, withNumbersMasked } from '@fisc/exchange';
import type { DeclaredPart, SettingsInHand } from '@fisc/exchange';
import type { TablePart, ValueType } from '@fisc/programs';
import type { Caller } from '../access/caller.js';
import { may } from '../access/permissions.js';

/** Only those who may change a setting see the numbers in it that could be TINs. */
export function shownTo(caller: Caller, value: string, { kind }: ValueType): string {
  return kind !== 'text' || may(caller, 'CHANGE_SETTINGS') ? value : withNumbersMasked(value);
}

/** A table's rows, each as its cells in the order of the columns. */
export async function shownRows(
  caller: Caller,
  held: SettingsInHand,
  declared: DeclaredPart<TablePart>,
): Promise<string[][]> {
  const columns = Object.entries(declared.part.columns);
  const rows = await rowsOfPart({ ...held, db: caller.ledger.db }, declared);
  return rows.map((row) =>
    columns.map(([name, { type }]) => shownTo(caller, row[name] ?? '', type)),
  );
}
