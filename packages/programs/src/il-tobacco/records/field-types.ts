import { at, text, type Field, type FieldType, type RecordLine } from '@fisc/formats';

/** Left-justified text that has a form. Letter case is kept, and never matters. */
function textLike(form: RegExp, expected: string): FieldType<string> {
  return {
    ...text,
    read(line, start, end) {
      const value = text.read(line, start, end);
      return value !== null && form.test(value) ? value : null;
    },
    expected: () => expected,
  };
}

export function word(value: string): FieldType<string> {
  return { ...textLike(new RegExp(`^${value}$`, 'i'), value), preset: value };
}

export const blanks = textLike(/^$/, 'blanks');
export const words = textLike(/^(?! )/, 'text that starts in its first column');
export const neededWords = textLike(/^(?! ).*[\p{L}\d]/u, 'text that starts in its first column');
export const transmitterId = textLike(/^[A-Z\d]{5}$/i, 'five letters and digits');
export const jobType = textLike(/^(TP1|TP1X|DEBIT)$/i, 'TP1, TP1X or DEBIT');
export const ftaCode = textLike(/^073$/, '073, and then two blanks');
export const license = textLike(/^[A-Z\d]{7}$/i, 'seven letters and digits, as in TP01234');
export const state = textLike(/^[A-Z]{2}$/i, 'two letters, as in IL');
export const zip = textLike(/^(\d{5}|\d{9})?$/, 'five or nine digits, or blanks');
export const fein = textLike(/^(?!0{9})\d{9}$/, 'nine digits, with no hyphen');
export const oneOrBlank = textLike(/^[01]?$/, '1, or a blank');
export const yOrBlank = textLike(/^[YN]?$/i, 'y, or a blank');
export const otherPeriod = textLike(
  /^((19|20| {2})\d\d(0[1-9]|1[0-2]))?$/,
  'a month as CCYYMM, or blanks',
);

export function spaceFilled(column: number, lastColumn: number, mark?: 'sensitive'): Field<string> {
  return at(column, lastColumn, 'Space filled', blanks, mark ?? 'free-text');
}

export function isTicked(box: Field<string>, line: RecordLine): boolean {
  return /[1Y]/i.test(box.raw(line));
}
