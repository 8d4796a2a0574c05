import { formatMoney, type Positions, type PositionalRow, type Problem } from '@fisc/formats';
import type { Destination, IsoDate, ReturnLine } from '../items.js';
import type { DescribedRule } from '../reference/rule-book.js';
import type { Standing } from '../register.js';
import type { Arrival } from './calendar.js';
import type { clientColumns } from './columns.js';

export const taxType = 'withholding';

export type ClientColumns = typeof clientColumns;

/** One row, with all that its rules may look at. */
export interface Filing<
  Defined extends ClientColumns = ClientColumns,
  Repeated extends Positions = Positions,
> {
  readonly row: PositionalRow<Defined, Repeated>;
  readonly arrival: Arrival;
  /** Null with no database, and for a permit that is not registered, which intake rejects. */
  readonly standing: Standing | null;
  /** Null wherever the standing is. */
  readonly dueDate: IsoDate | null;
  /** The line of an original for the same permit and period that the file has already given. */
  readonly earlierOriginal: number | undefined;
}

/** One of the guide's edits. It may find fault with several cells. */
export interface Edit<Subject> {
  readonly rule: DescribedRule;
  readonly check: (subject: Subject) => Problem | readonly Problem[] | undefined;
}

export function edit<Subject>(rule: DescribedRule, check: Edit<Subject>['check']): Edit<Subject> {
  return { rule, check };
}

/** What every item of a row starts from. */
export interface Placement extends Destination {
  readonly line: number;
  readonly lastLine: number;
  readonly outcome: 'accepted' | 'rejected';
}

export function showDollars(cents: bigint): string {
  const figure = formatMoney(cents < 0n ? -cents : cents).replace(/\B(?=(\d{3})+\.)/g, ',');
  return `${cents < 0n ? '-' : ''}$${figure}`;
}

/** The row's amounts, numbered from 1 as the guide's arithmetic numbers them. */
export function linesOf({ layout, values }: PositionalRow, keys: readonly string[]): ReturnLine[] {
  return keys.flatMap((key, index) => {
    const [label, amount] = [layout.columns[key]?.name, values[key]];
    return label && typeof amount === 'bigint' ? { number: `${index + 1}`, label, amount } : [];
  });
}
