import type { ShownValue } from '../shown-value';

/** A file that is written a page of rows at a time. */
export interface Sheet {
  add(rows: readonly (readonly ShownValue[])[]): void;
  finish(): Blob;
}

/** A spreadsheet would run such text. Some take the full-width signs too, or skip spaces. */
export function startsLikeFormula(text: string): boolean {
  return /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/.test(text);
}
