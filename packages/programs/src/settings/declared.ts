import { quote, suggest, type IsoDate } from '@fisc/formats';
import type { Settings } from './schema.js';
import type { ValueType } from './value-types.js';

// Settings as data, from which come their checks, the console's editor and the reference page.

export interface ValuePart {
  readonly label: string;
  /** A sentence or two. */
  readonly help: string;
  readonly type: ValueType;
  /** Null where the agency must say, and Fisc does not guess. */
  readonly initial: string | null;
}

export interface SettingColumn {
  readonly label: string;
  readonly type: ValueType;
  /** It may be left empty. */
  readonly isOptional?: boolean;
}

export type SettingRow<Column extends string = string> = Readonly<Record<Column, string>>;

export interface TablePart<Column extends string = string> {
  readonly label: string;
  readonly help: string;
  readonly columns: Readonly<Record<Column, SettingColumn>>;
  /** No two rows agree in all of these columns. */
  readonly key: readonly string[];
  readonly initial: readonly SettingRow[];
  /** What is wrong with a row as a whole, if anything. */
  check?(row: SettingRow): string | undefined;
}

export type SettingPart = ValuePart | TablePart;
export type SettingParts = Readonly<Record<string, SettingPart>>;

export type SettingsOf<Parts extends SettingParts> = {
  readonly [Name in keyof Parts]: Parts[Name] extends { readonly columns: infer Columns }
    ? readonly SettingRow<keyof Columns & string>[]
    : Parts[Name] extends { readonly initial: string }
      ? string
      : string | null;
};

export const settingRowLimit = 50_000;

/** A setting that is not valid. Rows count from 1. */
export class SettingError extends Error {
  constructor(
    readonly problem: string,
    readonly place: { readonly part: string; readonly row?: number; readonly column?: string },
  ) {
    const { part, row, column } = place;
    const where = [part, row && `row ${row}`, column].filter(Boolean).join(', ');
    super(`The program's settings are not valid. ${where}: ${problem}`);
  }
}

function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function valueOf(given: unknown, type: ValueType, place: SettingError['place']): string | null {
  if (given == null || given === '') return null;
  const text = typeof given === 'string' || typeof given === 'number' ? `${given}`.trim() : '';
  const value = type.read(text);
  if (value !== null) return value;
  throw new SettingError(`${quote(text)} is not valid. Write ${type.expected}.`, place);
}

function rowOf(given: unknown, table: TablePart, place: SettingError['place']): SettingRow {
  if (!isRecord(given)) throw new SettingError('Give an object of columns.', place);
  const names = Object.keys(table.columns);
  const stray = Object.keys(given).find((name) => !names.includes(name));
  if (stray !== undefined)
    throw new SettingError(`There is no column ${quote(stray)}. ${suggest(stray, names)}`, place);
  const cells = Object.entries(table.columns).map(([column, { type, isOptional }]) => {
    const value = valueOf(given[column], type, { ...place, column });
    if (value !== null || isOptional) return [column, value ?? ''] as const;
    throw new SettingError(`It is blank. Write ${type.expected}.`, { ...place, column });
  });
  const row = Object.fromEntries(cells);
  const problem = table.check?.(row);
  if (problem) throw new SettingError(problem, place);
  return row;
}

function rowsOf(given: unknown, table: TablePart, part: string): SettingRow[] {
  if (!Array.isArray(given) || given.length > settingRowLimit)
    throw new SettingError(`Give a list of up to ${settingRowLimit} rows.`, { part });
  const firstRows = new Map<string, number>();
  return given.map((each: unknown, index) => {
    const place = { part, row: index + 1 };
    const row = rowOf(each, table, place);
    const key = table.key.map((column) => row[column]).join('\n');
    const first = firstRows.get(key);
    if (first) throw new SettingError(`It repeats row ${first}. Keep one of them.`, place);
    firstRows.set(key, place.row);
    return row;
  });
}

function partOf(given: unknown, part: SettingPart, name: string): unknown {
  if (given === undefined) return part.initial;
  if ('columns' in part) return rowsOf(given, part, name);
  return valueOf(given, part.type, { part: name }) ?? part.initial;
}

export function declareSettings<const Parts extends SettingParts>(
  parts: Parts,
): Settings<SettingsOf<Parts>> & { readonly parts: Parts } {
  const names = Object.keys(parts);
  return {
    parts,
    parse(value) {
      const given = value ?? {};
      if (!isRecord(given)) throw new SettingError('Give an object.', { part: 'The settings' });
      const stray = Object.keys(given).find((name) => !names.includes(name));
      if (stray !== undefined)
        throw new SettingError(`There is no such setting. ${suggest(stray, names)}`, {
          part: quote(stray),
        });
      const parsed = Object.entries(parts).map(([name, part]) => [
        name,
        partOf(given[name], part, name),
      ]);
      return Object.fromEntries(parsed) as SettingsOf<Parts>;
    },
  };
}

/** Of rows that each hold from a date, the one that holds on a day. */
export function rowInEffect<Row extends { readonly from: IsoDate }>(
  rows: readonly Row[],
  on: IsoDate,
): Row | undefined {
  let latest: Row | undefined;
  for (const row of rows) if (row.from <= on && row.from >= (latest?.from ?? '')) latest = row;
  return latest;
}
