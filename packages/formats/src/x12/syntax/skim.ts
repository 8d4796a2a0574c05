import { endsAtLineBreak, type Delimiters } from './delimiters.js';

/** The segments that mean something to the envelopes, or that do not end where others do. */
export const structuralIds: readonly string[] = [
  'ISA',
  'GS',
  'ST',
  'SE',
  'GE',
  'IEA',
  'BIN',
  'BDS',
];

export const runLength = 25;

/** A text, as part of a regular expression. */
export function literally(text: string): string {
  return text.replace(/\W/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/**
 * Matches a run of segments that have sound ids and are not structural, which is all that a check of
 * envelopes needs to know of them. One more must follow, so that the last of a set is always read.
 */
export function runPattern(delimiters: Delimiters): RegExp {
  const [separator, terminator] = [delimiters.element, delimiters.terminator].map(literally);
  const id = `(?!(?:${structuralIds.join('|')})${separator})[A-Z][A-Z0-9]{1,2}${separator}`;
  const end = endsAtLineBreak(delimiters) ? '[\\r\\n]' : terminator;
  const segment = `[\\r\\n]*${id}[^${terminator}\\r\\n]{0,1000}${end}`;
  return new RegExp(`(?:${segment}){${runLength}}(?=${segment})`, 'y');
}
