import { decodeText } from '../text/encoding.js';
import { readLines, type Line, type Unbroken } from '../text/lines.js';
import { isPlain } from '../text/printable.js';
import { firstBytes, type Source } from '../text/source.js';
import type { RecordLayout } from './record.js';

/** A line with the layout that it was told to have, and its columns where that layout has them. */
export interface RecordLine extends Line {
  readonly layout: RecordLayout | undefined;
  /** The line's length in the file, before any trimmed blanks were put back. */
  readonly lengthSent: number;
}

/** Tells each line's layout. It is called on every line in turn, and may remember earlier ones. */
export type LayoutPicker = (text: string) => RecordLayout | undefined;

/** Some senders pad UTF-8 to a count of bytes. This gives each field its characters back. */
function alignBytes(text: string, layout: RecordLayout): string {
  const bytes = Buffer.from(text);
  return layout.list
    .map((field) => bytes.toString('utf8', field.column - 1, field.lastColumn).padEnd(field.length))
    .join('');
}

export function align(text: string, layout: RecordLayout): string {
  if (text.length === layout.length) return text;
  if (isPlain(text)) return text.padEnd(layout.length);
  if (Buffer.byteLength(text) === layout.length) return alignBytes(text, layout);
  // One character is one column, also where it takes two code units or a combining accent.
  const composed = text.normalize().replace(/[\u{10000}-\u{10ffff}]/gu, '\uFFFD');
  return composed.padEnd(layout.length);
}

/** Without line breaks, only the file's size tells whether records are counted in bytes. */
export async function isUnbrokenByBytes(source: Source, recordLength: number): Promise<boolean> {
  const head = await firstBytes(source, recordLength * 2);
  if (head.includes('\n') || head.includes('\r')) return false;
  let [characters, bytes] = [0, 0];
  for await (const piece of decodeText(source)) {
    const text = piece.replace(/\p{Cc}/gu, '');
    characters += text.length;
    bytes += Buffer.byteLength(text);
  }
  return characters % recordLength !== 0 && bytes % recordLength === 0;
}

/** Cuts a long line where a second record seems to start, which is never with a blank. */
export function cutByLength(recordLength: number, byBytes: boolean): Unbroken {
  const cut = (start: string): number | undefined => {
    const length = byBytes
      ? Buffer.from(start).toString('utf8', 0, recordLength).length
      : recordLength;
    const next = start.slice(length);
    return next.length >= recordLength / 2 && !next.startsWith(' ') ? length : undefined;
  };
  return { recordLength, cut };
}

/** Reads fixed-length records, whether their lines are trimmed, padded or not broken at all. */
export async function* readRecordLines(
  source: Source,
  recordLength: number,
  layoutOf: LayoutPicker,
): AsyncGenerator<RecordLine[]> {
  const unbroken = cutByLength(recordLength, await isUnbrokenByBytes(source, recordLength));
  for await (const lines of readLines(source, unbroken)) {
    yield lines.map(({ number, text }) => {
      const layout = layoutOf(text);
      return { number, text: layout ? align(text, layout) : text, layout, lengthSent: text.length };
    });
  }
}
