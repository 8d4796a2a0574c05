import { damaged, date, Misread, words, type CellType, type Habits } from '@fisc/formats';
import { valueTypes, type ValueType } from './value-types.js';

// A cell of a setting's table, as a spreadsheet saves it.

const longestCode = 20;
const anyText = words(1000);

/** `1,250` and `1.250` are a thousand and more in one country, and one and a quarter in another. */
const twoReadings = /^[1-9]\d{0,2}[.,]\d{3}$/;
const withDecimalPoint = /^(\d*|[1-9]\d{0,2}(?:[, '’]\d{3})+)(?:\.(\d*))?$/;
const withDecimalComma = /^(\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,(\d*))?$/;

function misread({ expected }: ValueType): Misread {
  return new Misread('setting.value', `is not valid. Write ${expected}.`);
}

/** A number's one spelling, by which `4.50` and `04.5` are known to be equal. */
export function shortestNumber(figure: string): string {
  return figure.replace(/^0+(?=\d)/, '').replace(/(\.\d*[1-9])0+$|\.0*$/, '$1');
}

function figureIn(text: string, type: ValueType): string {
  return text.replace(type === valueTypes.percent ? /%$/ : /^(US)?\$|\$$/, '').trim();
}

function readNumber(text: string, type: ValueType, { decimalMark }: Habits): string | Misread {
  const figure = figureIn(text, type);
  const forms =
    decimalMark === ','
      ? [withDecimalComma, withDecimalPoint]
      : [withDecimalPoint, withDecimalComma];
  const [first, second] = forms.map((form) => {
    const [, whole, decimals] = (/\d/.test(figure) && form.exec(figure)) || [];
    if (whole === undefined) return null;
    const plain = `${whole.replace(/\D/g, '') || '0'}${decimals ? `.${decimals}` : ''}`;
    return type.read(plain) ?? type.read(shortestNumber(plain));
  });
  if (first && second && decimalMark === null && twoReadings.test(figure)) {
    const complaint =
      'is ambiguous: the mark could part thousands or decimals. Write it as in 1250.00.';
    return new Misread('csv.ambiguous-money', complaint);
  }
  // Once the file has shown its decimal mark, the other reading is no way out.
  const isSettled = decimalMark !== null && twoReadings.test(figure);
  return first ?? (isSettled ? null : second) ?? misread(type);
}

/** The one length at which a code that lost its leading zeros is valid, if there is just one. */
function withZeros(digits: string, type: ValueType): string | null {
  if (!/^\d+$/.test(digits)) return null;
  const lengths = Array.from({ length: longestCode }, (_, index) => index + 1);
  const [only, another] = lengths.flatMap((n) => type.read(digits.padStart(n, '0')) ?? []);
  return another === undefined ? (only ?? null) : null;
}

function readText(written: string, type: ValueType, habits: Habits): string | Misread {
  const checked = anyText.read(written, habits);
  if (checked instanceof Misread) return checked;
  // These are how a spreadsheet, and our own export, keep text from being taken for a number.
  const text = written.replace(/^'(?=[\d=+@-])|^="(.*)"$/, '$1');
  if (/^\d([.,]\d+)?e\+\d+$/i.test(text)) return damaged('wrote it in scientific notation');
  const digits = text.replace(/^(\d+)\.0{1,2}$/, '$1');
  return type.read(text) ?? type.read(digits) ?? withZeros(digits, type) ?? misread(type);
}

export function cellTypeOf(type: ValueType): CellType<string> {
  if (type.kind === 'date') {
    return {
      read(text, habits) {
        const day = date.read(text, habits);
        return day instanceof Misread ? day : (type.read(day) ?? misread(type));
      },
      evidence: date.evidence,
    };
  }
  if (type.kind !== 'number') return { read: (text, habits) => readText(text, type, habits) };
  return {
    read: (text, habits) => readNumber(text, type, habits),
    evidence(text) {
      const figure = figureIn(text, type);
      const mark = /^(?:0|\d{4,})?([.,])\d+$|([.,])(?:\d\d?|\d{4,})$/.exec(figure);
      return (mark?.[1] ?? mark?.[2]) as '.' | ',' | undefined;
    },
  };
}
