import { Misread } from '../../delimited/cell-type.js';
import { money } from '../../delimited/money-cell.js';
import { centsLimit, formatMoney } from '../../values/numbers.js';
import type { PositionType, Spelling } from '../layout.js';

type Sign = 'signed' | 'unsigned';

const negative = new Misread('csv.negative', 'is negative. Write zero or more.');
const hasCents = new Misread('csv.money', 'has cents. Round it to whole dollars.');
const notWhole = new Misread('csv.number', 'is not a whole number. Write it as in 1250.');
const notImplied = new Misread(
  'csv.money',
  'must be digits alone, as its two decimals are implied. Write 1,250.00 as 125000.',
);

const orNegative = (sign: Sign): string => (sign === 'signed' ? ', may be negative' : '');

/** It is the value that must fit, not the padding or the marks that a spreadsheet adds. */
function fitted(value: bigint, plain: string, length: number, sign: Sign): bigint | Misread {
  if (value < 0n && sign === 'unsigned') return negative;
  if (plain.length <= length && value <= centsLimit && -value <= centsLimit) return value;
  return new Misread('csv.too-long', `is too large for its ${length} positions.`);
}

function readCents(text: string, spelling: Spelling, isImplied: boolean): bigint | Misread {
  if (isImplied) return /^[-+]?\d{1,40}$/.test(text) ? BigInt(text) : notImplied;
  return /^\d{1,12}$/.test(text) ? BigInt(text) * 100n : money.read(text, spelling);
}

export function zeroFilled(figure: string, length: number): string {
  if (!figure.startsWith('-')) return figure.padStart(length, '0');
  return `-${figure.slice(1).padStart(length - 1, '0')}`;
}

/** Dollars and cents, as cents. The arrangement may imply the point, which counts as a position. */
export function dollars(sign: Sign = 'unsigned'): PositionType<bigint> {
  return {
    read(text, length, spelling) {
      const cents = readCents(text, spelling, spelling.hasImpliedDecimals);
      if (cents instanceof Misread) return cents;
      const isWhole = cents % 100n === 0n && !spelling.hasImpliedDecimals;
      return fitted(cents, isWhole ? `${cents / 100n}` : formatMoney(cents), length, sign);
    },
    write(cents, length, { hasImpliedDecimals }) {
      if (hasImpliedDecimals) return `${cents}`;
      const figure = formatMoney(cents);
      return figure.length > length ? figure.replace(/\.00$/, '') : figure;
    },
    expected: () => `dollars and cents${orNegative(sign)}`,
    evidence: money.evidence,
    isZeroFilled: true,
  };
}

/** Whole dollars, as cents. */
export function wholeDollars(sign: Sign = 'unsigned'): PositionType<bigint> {
  return {
    read(text, length, spelling) {
      const cents = readCents(text, spelling, false);
      if (cents instanceof Misread) return cents;
      return cents % 100n === 0n ? fitted(cents, `${cents / 100n}`, length, sign) : hasCents;
    },
    write: (cents) => formatMoney(cents).replace(/\.00$/, ''),
    expected: () => `whole dollars${orNegative(sign)}`,
    evidence: money.evidence,
    isZeroFilled: true,
  };
}

/** Cents with no point, whatever the arrangement. They are written filled with zeros. */
export function impliedCents(sign: Sign = 'unsigned'): PositionType<bigint> {
  return {
    read(text, length, spelling) {
      const cents = readCents(text, spelling, true);
      return cents instanceof Misread ? cents : fitted(cents, `${cents}`, length, sign);
    },
    write: (cents, length) => zeroFilled(`${cents}`, length),
    expected: () => `an amount with two implied decimals${orNegative(sign)}`,
  };
}

/** A count, or a quantity such as gallons. */
export function wholeNumber(sign: Sign = 'unsigned'): PositionType<number> {
  return {
    read(text, length, spelling) {
      const hundredths = readCents(text, spelling, false);
      if (hundredths instanceof Misread || hundredths % 100n !== 0n) return notWhole;
      const value = fitted(hundredths / 100n, `${hundredths / 100n}`, length, sign);
      return value instanceof Misread ? value : Number(value);
    },
    write: (value) => `${value}`,
    expected: () => `a whole number${orNegative(sign)}`,
    isZeroFilled: true,
  };
}
