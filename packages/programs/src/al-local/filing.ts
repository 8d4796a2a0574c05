import { addDays, type IsoDate } from '@fisc/formats';
import type { Standing } from '../register.js';
import type { LineCells, ReturnRow } from './layout.js';
import { stateAdministrator, type Locality } from './settings.js';
import type { LocalTables } from './tables.js';

type Filled<Values, Key extends keyof Values> = Omit<Values, Key> & {
  readonly [Each in Key]: NonNullable<Values[Each]>;
};

type LineValues = Filled<
  LineCells['values'],
  Exclude<keyof LineCells['values'], 'jurisdictionAccount'>
>;
type ReturnValues = Filled<
  ReturnRow['values'],
  'accountNumber' | 'periodEnd' | 'frequency' | 'netTax' | 'method'
>;

export interface FiledLine extends LineValues {
  readonly cells: LineCells;
  /** Its row in the agency's table, if it has one. */
  readonly listed: Locality | undefined;
  readonly isSelfAdministered: boolean;
  /** The percentage or the fee that applies, if the agency's table has one. */
  readonly rate: string | undefined;
}

/** A return whose cells can all be read, with what the agency knows of it. */
export interface Filing extends ReturnValues {
  readonly row: ReturnRow;
  readonly lines: readonly FiledLine[];
  readonly tables: LocalTables;
  readonly today: IsoDate;
  readonly dueDate: IsoDate;
  readonly isLate: boolean;
  /** Undefined with no database, and null for an account that is not registered. */
  readonly standing: Standing | null | undefined;
}

export function weekdayFrom(day: IsoDate): IsoDate {
  return new Date(day).getUTCDay() % 6 === 0 ? weekdayFrom(addDays(day, 1)) : day;
}

/** The 20th of the next month, past a weekend and the three Monday holidays that can follow it. */
function usualDueDate(periodEnd: IsoDate): IsoDate {
  const nextMonth = addDays(`${periodEnd.slice(0, 8)}28`, 4);
  const day = weekdayFrom(`${nextMonth.slice(0, 8)}20`);
  const isHoliday = new Date(day).getUTCDay() === 1 && /(0[12]-2[01]|06-20)$/.test(day);
  return isHoliday ? addDays(day, 1) : day;
}

function lineOf(cells: LineCells, tables: LocalTables, periodEnd: IsoDate): FiledLine {
  const values = cells.values as LineValues;
  const listed = tables.locality(values.locality, periodEnd);
  const rates = tables.rate(values, periodEnd);
  return {
    ...values,
    cells,
    listed,
    // Only a self-administered locality gives account numbers, so with no table that tells.
    isSelfAdministered: listed
      ? listed.administrator !== stateAdministrator
      : values.jurisdictionAccount !== null,
    rate: (values.policeJurisdiction === 'Y' ? rates?.pjRate : rates?.rate) || undefined,
  };
}

/** @param row Has no faults, so that each required cell has its value. */
export function filingOf(
  row: ReturnRow,
  known: Pick<Filing, 'tables' | 'today' | 'standing'>,
): Filing {
  const values = row.values as ReturnValues;
  const dueDate = known.standing?.dueDate ?? usualDueDate(values.periodEnd);
  const lines = row.repeats.map((cells) => lineOf(cells, known.tables, values.periodEnd));
  return { ...values, ...known, row, lines, dueDate, isLate: known.today > dueDate };
}
