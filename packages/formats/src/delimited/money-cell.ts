import { centsLimit } from '../values/numbers.js';
import { Misread, type CellType } from './cell-type.js';

const withDecimalPoint = /^(\d*|[1-9]\d{0,2}(?:[, '’]\d{3})+)(?:\.(\d*))?$/;
const withDecimalComma = /^(\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,(\d*))?$/;
/** `1,250` and `1.250` are a thousand and more in one country, and one and a quarter in another. */
const twoReadings = /^[1-9]\d{0,2}[.,]\d{3}$/;
const negative = /^[-−](.*)$|^(.*)-$|^\((.*)\)$/;

const notMoney = new Misread('csv.money', 'is not an amount in dollars. Write it as in 1250.00.');
const partOfACent = new Misread('csv.money', 'has part of a cent. Round it to two decimals.');
const tooLarge = new Misread('csv.money', 'is more than 999,999,999,999.99, the most allowed.');
const scientific = new Misread(
  'csv.money',
  'is in scientific notation, which may have lost digits. Write it as in 1250.00.',
);
const ambiguous = new Misread(
  'csv.ambiguous-money',
  'is ambiguous: the mark could part thousands or decimals. Write it as in 1250.00.',
);

function signAndFigure(text: string): { sign: bigint; figure: string } {
  const plain = text.replace(/^\+|US\$|\$|USD/gi, '').trim();
  const parts = negative.exec(plain);
  if (!parts) return { sign: 1n, figure: plain };
  return { sign: -1n, figure: (parts[1] ?? parts[2] ?? parts[3] ?? '').trim() };
}

/** Dollars in any usual spelling, as cents. */
export const money: CellType<bigint> = {
  read(text, { decimalMark }) {
    const { sign, figure } = signAndFigure(text);
    if (/\de[+-]?\d+$/i.test(figure)) return scientific;
    const isAmbiguous = twoReadings.test(figure);
    if (isAmbiguous && (decimalMark === null || figure.includes(decimalMark))) return ambiguous;
    const parts = isAmbiguous
      ? [figure, figure]
      : (withDecimalPoint.exec(figure) ?? withDecimalComma.exec(figure));
    if (!parts || !/\d/.test(figure) || figure.length > 40) return notMoney;
    const [, dollars = '', decimals = ''] = parts;
    if (/[1-9]/.test(decimals.slice(2))) return partOfACent;
    const cents = BigInt(dollars.replace(/\D/g, '') + decimals.padEnd(2, '0').slice(0, 2));
    return cents > centsLimit ? tooLarge : sign * cents;
  },
  evidence(text) {
    const { figure } = signAndFigure(text);
    if (/\.\d\d?$/.test(figure)) return '.';
    return /,\d\d?$/.test(figure) ? ',' : undefined;
  },
};
