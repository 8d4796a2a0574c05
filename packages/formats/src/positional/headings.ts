import { isFilled } from '../delimited/cells.js';
import { problemInCell } from '../delimited/header.js';
import { headingKey } from '../delimited/table.js';
import type { Problem } from '../findings/finding.js';
import type { CutRow, Cutter } from './cutter.js';
import { columnAt, type KeyedPosition } from './format.js';

/** Every record has a date, an amount or a number, so a row of words alone is no record. */
export function isHeaderRow({ cells, openQuote }: CutRow): boolean {
  if (
    openQuote ||
    cells.some(({ text }) => /\d{5}|\d[-/.]\d+[-/.]\d|^[\s\d.]*\d[\s\d.]*$/.test(text))
  )
    return false;
  return cells.filter(({ text }) => /\p{L}{2}/u.test(text)).length >= 3;
}

/** Only above the first record. It has words, and too few separators and digits to be a record. */
export function isTitleRow({ cells, openQuote }: CutRow, { separator }: Cutter): boolean {
  const texts = cells.filter(isFilled).map(({ text }) => text);
  const whole = texts.join(separator === 'fixed' ? '' : ',');
  const separators = whole.match(/[,\t;|*]+/g)?.length ?? 0;
  return !openQuote && /\p{L}{3}/u.test(whole) && !/\d{9}/.test(whole) && separators < 4;
}

/** A header that puts a column elsewhere shows that its values would be read as another's. */
export function misplacedHeading({ cells }: CutRow, cutter: Cutter): Problem | undefined {
  if (cutter.separator === 'fixed') return undefined;
  const all = cutter.layouts.flatMap(({ columns, repeated }) => [...columns, ...repeated]);
  const keys = new Map(all.map((each) => [each, [each.name, each.key].map(headingKey)]));
  for (const [index, cell] of cells.entries()) {
    const heading = headingKey(cell.text);
    const isHeaded = (column?: KeyedPosition): boolean =>
      column !== undefined && keys.get(column)?.includes(heading) === true;
    const named = all.find(isHeaded);
    const due = cutter.layouts.map((arranged) => columnAt(arranged, index));
    if (!named || !due[0] || due.some(isHeaded)) continue;
    const message = `The header has ${named.name} as column ${index + 1}, which is read as ${due[0].name}. Columns are known by their places: put them in order.`;
    return problemInCell(cell, named.name, message);
  }
  return undefined;
}
