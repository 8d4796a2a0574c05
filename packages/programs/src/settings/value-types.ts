import { isIsoDate, listOf } from '@fisc/formats';

/** The form of a setting's value, or of a cell in one. Values are always text, so none is a float. */
export interface ValueType {
  readonly kind: 'text' | 'number' | 'date' | 'choice';
  /** Finishes the sentence "Write …". */
  readonly expected: string;
  readonly choices?: readonly string[];
  /** The value in its one stored form, or null if it is none of this type. */
  read(text: string): string | null;
}

export function textLike(pattern: RegExp, expected: string): ValueType {
  return { kind: 'text', expected, read: (text) => (pattern.test(text) ? text : null) };
}

/** Text that is kept in capitals, however it is typed. */
export function codeLike(pattern: RegExp, expected: string): ValueType {
  const type = textLike(pattern, expected);
  return { ...type, read: (text) => type.read(text.toUpperCase()) };
}

function numberLike(pattern: RegExp, expected: string): ValueType {
  const type = textLike(pattern, expected);
  return { ...type, kind: 'number', read: (text) => type.read(text.replace(/^\./, '0.')) };
}

export function choiceOf(...choices: string[]): ValueType {
  return {
    kind: 'choice',
    expected: listOf(choices),
    choices,
    read: (text) => choices.find((choice) => choice.toLowerCase() === text.toLowerCase()) ?? null,
  };
}

export const valueTypes = {
  words: textLike(/^[^\p{Cc}\p{Cs}]{1,200}$/u, 'up to 200 characters on one line'),
  whole: numberLike(/^\d{1,9}$/, 'a whole number'),
  dollars: numberLike(/^\d{1,12}(\.\d{1,2})?$/, 'dollars, as in 50.00'),
  /** Such as dollars for a gallon. */
  rate: numberLike(/^\d{1,6}(\.\d{1,6})?$/, 'a number with up to six decimals, as in 0.385'),
  percent: numberLike(
    /^(100(\.0{1,6})?|\d{1,2}(\.\d{1,6})?)$/,
    'a percentage from 0 to 100, as in 3.5',
  ),
  date: {
    kind: 'date',
    expected: 'a date, as in 2026-01-31',
    read: (text) => (isIsoDate(text) ? text : null),
  },
  time: textLike(/^([01]\d|2[0-3]):[0-5]\d$/, 'a time, as in 16:00'),
  yesOrNo: choiceOf('yes', 'no'),
} satisfies Record<string, ValueType>;
