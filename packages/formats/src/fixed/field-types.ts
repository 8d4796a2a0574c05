import { printable } from '../text/printable.js';
import { fromYymmdd, isIsoDate, toYymmdd, type IsoDate } from '../values/dates.js';
import { formatMoney, readCents, readDigits } from '../values/numbers.js';

/** How a value is kept in a run of columns. A new kind of field is one more of these. */
export interface FieldType<Value> {
  /** Null if the columns hold no value of this type. */
  read(text: string, start: number, end: number): Value | null;
  /** The record checks that the result is exactly as wide as the field. */
  write(value: Value, width: number): string;
  toJson(value: Value): string | number;
  fromJson(json: unknown): Value | null;
  /** What `fromJson` takes, to finish the sentence "Write …". */
  readonly jsonForm: string;
  /** What to write there, to finish the sentence "Write …". Absent if anything will do. */
  readonly expected?: (width: number) => string;
  /** A regular expression for columns that are sure to be readable, where one can say so. */
  readonly pattern?: (width: number) => string;
  /** What is written when no value is given. Blanks, unless set. */
  readonly preset?: string;
  /** The COBOL picture that it was made from, and the columns that this takes. */
  readonly picture?: { readonly written: string; readonly width: number };
}

const asString = {
  toJson: (value: string): string => value,
  fromJson: (json: unknown): string | null =>
    typeof json === 'string' && printable(json) === json ? json.normalize() : null,
  jsonForm: 'one line of text, in quotes',
};

const allDigits = (width: number): string => '\\d'.repeat(width);

const zeroFilled = (value: string | number | bigint, width: number): string =>
  value.toString().padStart(width, '0');

/** Left-justified and blank-filled. */
export const text: FieldType<string> = {
  ...asString,
  read(line, start, end) {
    let last = end;
    while (last > start && line.charCodeAt(last - 1) === 32) last -= 1;
    return line.slice(start, last);
  },
  write: (value, width) => value.padEnd(width),
};

/** An identifier whose leading zeros matter. */
export const digits: FieldType<string> = {
  ...asString,
  read: (line, start, end) =>
    readDigits(line, start, end) === null ? null : line.slice(start, end),
  write: zeroFilled,
  pattern: allDigits,
  expected: (width) => (width === 1 ? 'a digit' : `${width} digits`),
};

/** A count or a sequence number, of up to 15 digits. */
export const integer: FieldType<number> = {
  read: readDigits,
  write: zeroFilled,
  pattern: allDigits,
  toJson: (value) => value,
  fromJson: (json) => (typeof json === 'number' ? readDigits(String(json)) : null),
  jsonForm: 'a whole number, without quotes',
  expected: (width) => (width === 1 ? 'a digit' : `${width} digits, with leading zeros`),
};

/** Money with two implied decimals. */
export const cents: FieldType<bigint> = {
  read: readCents,
  write: zeroFilled,
  pattern: allDigits,
  toJson: formatMoney,
  fromJson: (json) =>
    typeof json === 'string' && /^\d+\.\d\d$/.test(json) ? BigInt(json.replace('.', '')) : null,
  jsonForm: 'dollars in quotes, as in "12.50"',
  expected: (width) => `the cents as ${width} digits, with leading zeros and no point`,
};

export const yymmdd: FieldType<IsoDate> = {
  read(line, start, end) {
    const value = readDigits(line, start, end);
    return value === null ? null : fromYymmdd(value);
  },
  write: toYymmdd,
  toJson: (value) => value,
  fromJson: (json) => (typeof json === 'string' && isIsoDate(json) ? json : null),
  jsonForm: 'a date as in "2026-01-31"',
  expected: () => 'a date as YYMMDD, as in 261231',
};

export const hhmm: FieldType<string> = {
  ...digits,
  read(line, start, end) {
    const value = line.slice(start, end);
    return /^([01]\d|2[0-3])[0-5]\d$/.test(value) ? value : null;
  },
  pattern: undefined,
  expected: () => 'a time as HHMM, as in 1430',
};

export function constant(value: string): FieldType<string> {
  return {
    ...text,
    read: (line, start) => (line.startsWith(value, start) ? value : null),
    expected: () => value,
    pattern: () => value.replace(/\W/g, '\\$&'),
    preset: value,
  };
}
