import { decodeText } from './encoding.js';
import type { Source } from './source.js';

export interface Line {
  /** From 1. In a file without line breaks, the record's number. */
  readonly number: number;
  readonly text: string;
}

/** Given the start of a long line, says after how many characters its first record ends. */
export type RecordCut = (start: string) => number | undefined;

export interface Unbroken {
  /** A line that is no longer than this is never cut. */
  readonly recordLength: number;
  /** How much of a line `cut` is shown. Absent: two records. */
  readonly window?: number;
  readonly cut: RecordCut;
}

/** A longer line is read as several, so that memory stays bounded. */
export const lineLengthLimit = 65_536;
/** Few enough that what is made from them is garbage before the collector would have to move it. */
export const linesPerBatch = 200;

/** DOS marks the end of a file with Ctrl-Z, and some transfers pad the last block with NUL. */
const endMarks = new Set(['\x1a', '\0']);

function withoutEndMarks(text: string): string {
  let end = text.length;
  while (endMarks.has(text.charAt(end - 1))) end -= 1;
  return text.slice(0, end);
}

/** The text with every line end made a line feed, and one after the last line. */
async function* withLineFeeds(source: Source): AsyncGenerator<string> {
  let last = '\n';
  for await (const decoded of decodeText(source)) {
    if (decoded === '') continue;
    // A mainframe's new line becomes U+0085 when its file is converted to Unicode.
    const piece = decoded.includes('\x85') ? decoded.replaceAll('\x85', '\n') : decoded;
    const text = last === '\r' && piece.startsWith('\n') ? piece.slice(1) : piece;
    last = piece.charAt(piece.length - 1);
    yield text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  }
  if (last !== '\n' && last !== '\r') yield '\n';
}

/** The file's lines, a batch at a time, whatever its encoding and line ends. */
export async function* readLines(
  source: Source,
  unbroken?: Unbroken,
  lengthLimit: number = lineLengthLimit,
): AsyncGenerator<Line[]> {
  const window = unbroken ? (unbroken.window ?? unbroken.recordLength * 2) : 0;
  let batch: Line[] = [];
  let number = 0;
  let rest = '';
  for await (const piece of withLineFeeds(source)) {
    const text = rest + piece;
    let start = 0;
    let lineFeed = text.indexOf('\n');
    // Without a line feed in sight, a line is cut only once enough of it has come to be sure.
    while (lineFeed !== -1 || text.length - start > lengthLimit) {
      let end = Math.min(lineFeed === -1 ? text.length : lineFeed, start + lengthLimit);
      if (unbroken && end - start > unbroken.recordLength) {
        const length = unbroken.cut(text.slice(start, Math.min(end, start + window)));
        if (length !== undefined) end = start + length;
      }
      const line = text.slice(start, end);
      const marked = text.charCodeAt(end - 1) < 0x20;
      batch.push({ number: ++number, text: marked ? withoutEndMarks(line) : line });
      start = end === lineFeed ? end + 1 : end;
      if (end === lineFeed) lineFeed = text.indexOf('\n', start);
      if (batch.length === linesPerBatch || line.length > lineLengthLimit) {
        yield batch;
        batch = [];
      }
    }
    rest = text.slice(start);
  }
  if (batch.length > 0) yield batch;
}

/** The first lines that are not blank, for telling what a file is. */
export async function firstLines<Read extends Line>(
  batches: AsyncIterable<Read[]>,
  count: number,
): Promise<Read[]> {
  const lines: Read[] = [];
  for await (const batch of batches) {
    lines.push(...batch.filter((line) => line.text.trim() !== ''));
    if (lines.length >= count) break;
  }
  return lines.slice(0, count);
}
