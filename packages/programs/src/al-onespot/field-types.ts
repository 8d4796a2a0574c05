import {
  cents,
  digits,
  formatMoney,
  hundredthsOf,
  integer,
  isoDate,
  listOf,
  text,
} from '@fisc/formats';
import type { FieldType } from '@fisc/formats';

/** The guide lets text be filled with blanks or with NULs. */
function valueIn(line: string, start: number, end: number): string {
  return line.slice(start, end).replaceAll('\0', ' ').trim();
}

/** Text that is read wherever it stands in its columns, and is null unless it passes. */
function trimmed(passes: (value: string) => boolean, expected: string): FieldType<string> {
  return {
    ...text,
    read(line, start, end) {
      const value = valueIn(line, start, end);
      return passes(value) ? value : null;
    },
    expected: () => expected,
  };
}

function rightJustified(type: FieldType<string>): FieldType<string> {
  return { ...type, write: (value, width) => value.padStart(width) };
}

export const required: FieldType<string> = trimmed((value) => value !== '', 'a value');

/** One of some codes, in any letter case. It is written as the guide spells it. */
export function oneOf(codes: readonly string[]): FieldType<string> {
  const spelled = (value: string): string | undefined =>
    codes.find((code) => code.toUpperCase() === value.trim().toUpperCase());
  return {
    ...text,
    read: (line, start, end) => spelled(valueIn(line, start, end)) ?? null,
    write: (value, width) => (spelled(value) ?? value).padEnd(width),
    expected: () => listOf(codes),
  };
}

export const one: FieldType<string> = {
  ...rightJustified(trimmed((value) => /^0?1$/.test(value), '1')),
  preset: ' 1',
};

export const returnCode: FieldType<string> = rightJustified(
  trimmed((value) => /^\d\d?$/.test(value), "the digits of the bank's return code, as in 01"),
);

export const lastFour: FieldType<string> = rightJustified(trimmed(() => true, 'four characters'));

export const localityCode: FieldType<string> = trimmed(
  (value) => /^\d{4}$/.test(value),
  '4 digits',
);
export const localityNumber: FieldType<string> = rightJustified(localityCode);

export const confirmationNumber: FieldType<string> = trimmed(
  (value) => /^[BM]\d{10}$/.test(value),
  'B or M and ten digits',
);

export const filingPeriod: FieldType<string> = {
  ...digits,
  read: trimmed((value) => /^(01|03|12)(0[1-9]|1[0-2])(19|20|21)\d\d$/.test(value), '').read,
  pattern: undefined,
  expected: () =>
    'the number of months (01, 03 or 12), the last month and the year, as in 01112026',
};

export const timestamp: FieldType<string> = trimmed((value) => {
  const [, month, day, year] =
    /^(\d\d)\/(\d\d)\/(\d{4}) (?:[01]\d|2[0-3]):[0-5]\d$/.exec(value) ?? [];
  return isoDate(Number(year), Number(month), Number(day)) !== null;
}, 'a time as MM/DD/YYYY HH:MM');

export const taxRate: FieldType<string> = {
  ...trimmed((value) => /^\d{1,3}\.\d{3}$/.test(value), 'the rate as in 004.000'),
  write(value) {
    const [whole = '', fraction = ''] = value.split('.');
    return `${whole.padStart(3, '0')}.${fraction.padEnd(3, '0')}`;
  },
};

export const count: FieldType<number> = {
  ...integer,
  read(line, start, end) {
    const value = valueIn(line, start, end);
    return /^\d+$/.test(value) ? Number(value) : null;
  },
  write: (value, width) => `${value}`.padStart(width),
  expected: () => 'a whole number',
};

function withPoint(value: string): bigint | null {
  return /^-?\d*\.\d\d$/.test(value) ? hundredthsOf(value) : null;
}

/** Dollars with their point and sign, filled with blanks. */
export const dollars: FieldType<bigint> = {
  read: (line, start, end) => withPoint(valueIn(line, start, end)),
  write: (value, width) => formatMoney(value).padStart(width),
  toJson: formatMoney,
  fromJson: (json) => (typeof json === 'string' ? withPoint(json) : null),
  jsonForm: cents.jsonForm,
  expected: () => 'dollars with a decimal point, as in 15.00',
};

/** The guide does not say whether the return export has a point, so either is read. */
export const amount: FieldType<bigint> = {
  ...cents,
  read: (line, start, end) => cents.read(line, start, end) ?? dollars.read(line, start, end),
};
