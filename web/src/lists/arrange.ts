import { showDate } from '../display/dates';
import { showMoney } from '../display/money';
import { holdsWords } from './holds-words';
import { blank, compareShown, type ShownValue } from './shown-value';

/** Columns are named by their places. */
export interface Arrangement {
  readonly search: string;
  readonly choices: readonly (readonly [column: number, value: string])[];
  readonly sort?: { readonly column: number; readonly descending: boolean };
}

/** An amount or a date is found as it is shown, and as it is exported. */
function spellingsOf({ kind, value }: ShownValue): string[] {
  if (kind === 'money') return [value, showMoney(value)];
  return kind === 'date' || kind === 'time' ? [value, showDate(value)] : [value];
}

/** The rows that pass, in order. `values` has what each row shows. Blanks come last either way. */
export function arrange<Row>(
  rows: readonly Row[],
  values: readonly (readonly ShownValue[])[],
  { search, choices, sort }: Arrangement,
): Row[] {
  const passing = rows
    .map((row, at) => ({ row, cells: values[at] ?? [] }))
    .filter(({ cells }) => choices.every(([column, value]) => cells[column]?.value === value))
    .filter(({ cells }) => holdsWords(cells.flatMap(spellingsOf), search));
  if (sort) {
    passing.sort((one, other) => {
      const [a, b] = [one.cells[sort.column] ?? blank, other.cells[sort.column] ?? blank];
      const blanks = Number(a.value === '') - Number(b.value === '');
      return blanks || compareShown(a, b) * (sort.descending ? -1 : 1);
    });
  }
  return passing.map(({ row }) => row);
}
