import { centsLimit, isIsoDate, pic, picture, text, yymmdd } from '@fisc/formats';
import type { FieldType, IsoDate, Pic } from '@fisc/formats';
import { coded, matching } from '../../mainframe/field-types.js';

const dashedDate: FieldType<IsoDate> = {
  ...yymmdd,
  read(line, start, end) {
    const value = line.slice(start, end);
    return isIsoDate(value) ? value : null;
  },
  write: (value) => value,
  expected: () => 'a date as CCYY-MM-DD, as in 2026-12-31',
};

const timeOfDay = /^-([01]\d|2[0-3])\.[0-5]\d\.[0-5]\d\.\d{6}$/;

/** Its first ten characters are its date. */
export const timestamp: FieldType<string> = {
  ...text,
  read(line, start, end) {
    const value = line.slice(start, end);
    return isIsoDate(value.slice(0, 10)) && timeOfDay.test(value.slice(10)) ? value : null;
  },
  expected: () => 'a timestamp, as in 2026-12-31-18.30.00.000000',
};

const amountPicture = '9(15)V9(2)+';
const anyAmount = picture(amountPicture);

function amountFrom(least: bigint, sign: string): FieldType<bigint> {
  return {
    ...anyAmount,
    read(line, start, end) {
      const value = anyAmount.read(line, start, end);
      return value !== null && value >= least && value <= centsLimit ? value : null;
    },
    pattern: undefined,
    expected: () => `under a trillion dollars, as 17 digits of cents and then ${sign}`,
  };
}

const [unsigned, signed] = [amountFrom(0n, '+'), amountFrom(-centsLimit, '+ or -')];

export const dlnType = matching(
  /^[A-Z\d]{2}\d{10}$/,
  'a tax type letter, a source letter, 2 digits of the year and 8 of sequence',
);

export const indicatorType = coded('0', '1');

type Optional = 'optional' | undefined;

export const date = (name: string, mark?: Optional): Pic<IsoDate> =>
  pic('X(10)', name, dashedDate, mark);

export const dln = (name: string, mark?: Optional): Pic<string> =>
  pic('X(12)', name, dlnType, mark);

export const indicator = (name: string): Pic<string> =>
  pic('X(1)', name, indicatorType, 'optional');

/** Money that moved, or a total of it. It is never less than zero. */
export const money = (name: string): Pic<bigint> => pic(amountPicture, name, unsigned);

/** A figure of a return. It is blank where the filer wrote nothing. */
export const figure = (name: string): Pic<bigint> => pic(amountPicture, name, signed, 'optional');

/** The agency chooses the codes, so a layout takes any, and only writes ours. */
export const processCode = (ours: string): Pic<string> =>
  pic('X(5)', 'Process code', { ...text, preset: ours });

export const isFigure = ({ picture }: FieldType<unknown>): boolean =>
  picture?.written === amountPicture;

export const bankAccount = {
  bankAccount: pic(
    'X(17)',
    'Bank account number',
    matching(/^\S*$/, 'it with no blanks'),
    'sensitive',
  ),
  routing: pic('X(9)', 'Routing number', matching(/^\d*$/, 'digits, with no dashes')),
};
