import { Misread } from '../delimited/cell-type.js';
import { joinCells } from '../delimited/cells.js';
import { FormatError } from '../findings/finding.js';
import { columnAt, type Arranged, type KeyedPosition, type Separator } from './format.js';
import type { Spelling } from './layout.js';
import { zeroFilled } from './cells/numbers.js';

type Values = Readonly<Record<string, unknown>>;

export function joinRow(
  texts: readonly string[],
  arranged: Arranged,
  separator: Separator,
): string {
  if (separator !== 'fixed') return joinCells(texts, separator);
  const padded = texts.map((text, index) => {
    const { name = 'A cell', length = 0 } = columnAt(arranged, index) ?? {};
    if (text.length <= length && !/[\r\n]/.test(text)) return text.padEnd(length);
    throw new FormatError(`${name} does not fit its ${length} positions.`);
  });
  return padded.join('');
}

/** Nothing is written that would not be read back. */
function cellText(column: KeyedPosition, value: unknown, spelling: Spelling): string {
  const { name, type, length, usage } = column;
  const text = value === null || value === undefined ? '' : type.write(value, length, spelling);
  if (text === '' && usage === 'required') throw new FormatError(`${name} is blank.`);
  const read = text === '' ? null : type.read(text, length, spelling);
  if (read instanceof Misread) throw new FormatError(`${name} ${read.complaint}`);
  return text;
}

export function writeRow(
  arranged: Arranged,
  values: Values,
  repeats: readonly Values[],
  separator: Separator,
  spelling: Spelling,
): string {
  const textsOf = (columns: readonly KeyedPosition[], given: Values): string[] =>
    columns.map((column) => {
      const text = cellText(column, given[column.key], spelling);
      const isFilled = separator === 'fixed' && column.type.isZeroFilled && text !== '';
      return isFilled ? zeroFilled(text, column.length) : text;
    });
  const repeated = repeats.flatMap((repeat) => textsOf(arranged.repeated, repeat));
  return joinRow([...textsOf(arranged.columns, values), ...repeated], arranged, separator);
}
