import { Unreadable } from '../../findings/unreadable.js';
import { decodeText } from '../../text/encoding.js';
import type { Source } from '../../text/source.js';
import { x12Rules } from '../rules.js';
import { endsAtLineBreak, headerStart, headerWindow, readHeader } from './delimiters.js';
import type { Delimiters } from './delimiters.js';
import { binaryPosition, Segment } from './segment.js';

export const segmentLimit = 100_000;
export const binaryLimit = 16_000_000;

/** Batches have one size however the bytes arrive, so that a file always reads alike. */
const batchSize = 1000;

const [letterB, letterI] = [66, 73];

/** Blanks, line breaks, padding, the DOS end of file, and the mark that starts a joined file. */
function isFiller(code: number): boolean {
  if (code > 32) return code === 0xfeff;
  return code === 10 || code === 13 || code === 32 || code === 9 || code === 0 || code === 26;
}

/** Cuts text into segments, by the delimiters of the latest ISA. */
class Scanner {
  readonly segments: Segment[] = [];
  private count = 0;
  private delimiters: Delimiters | undefined;
  private isByLine = false;
  private text = '';
  private isFinal = false;
  /** How long the text must be before it is worth another look. */
  private wanted = 0;
  /** The next line feed and carriage return, each looked for once. */
  private feed = -1;
  private carriage = -1;

  write(piece: string, isFinal: boolean): void {
    this.text += piece;
    if (this.text.length < this.wanted && !isFinal) return;
    [this.isFinal, this.wanted, this.feed, this.carriage] = [isFinal, 0, -1, -1];
    const { text } = this;
    let at = 0;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      const next = isFiller(code) ? at + 1 : this.scan(at, code);
      if (next === undefined) break;
      at = next;
    }
    this.text = text.slice(at);
  }

  /** Takes the segment that starts here, and gives its end. Undefined if more text is needed. */
  private scan(at: number, code: number): number | undefined {
    const { text, delimiters } = this;
    if (code === letterI || code === letterB || !delimiters) {
      if (text.length - at < headerWindow && !this.isFinal) return undefined;
      const window = text.slice(at, at + headerWindow);
      if (!delimiters || headerStart.test(window)) return at + this.header(window);
      const position = binaryPosition(window.slice(0, 3));
      if (position > 0)
        return this.binary(at, window.split(delimiters.element, position), delimiters);
    }
    return this.ordinary(at, delimiters);
  }

  private header(window: string): number {
    const header = readHeader(window);
    if (!header) {
      const message = headerStart.test(window)
        ? 'The ISA cannot be read. It needs 16 elements, and then a segment terminator that differs from the separators.'
        : 'The file does not start with an ISA segment. Send the whole interchange, with nothing before its ISA.';
      throw new Unreadable(x12Rules['no-header'], this.count + 1, message);
    }
    this.delimiters = header.delimiters;
    this.isByLine = endsAtLineBreak(header.delimiters);
    this.segments.push(new Segment(++this.count, header.text, header.delimiters));
    return header.length;
  }

  private find(sought: string, from: number): number {
    const found = this.text.indexOf(sought, from);
    return found < 0 ? this.text.length : found;
  }

  private ordinary(at: number, delimiters: Delimiters): number | undefined {
    if (this.feed < at) this.feed = this.find('\n', at);
    if (this.carriage < at) this.carriage = this.find('\r', at);
    const lineBreak = Math.min(this.feed, this.carriage);
    const end = this.isByLine ? lineBreak : this.find(delimiters.terminator, at);
    if (end - at > segmentLimit) throw this.tooLong(segmentLimit);
    let text = this.text.slice(at, end);
    if (end === this.text.length) {
      if (!this.isFinal) return undefined;
      while (isFiller(text.charCodeAt(text.length - 1))) text = text.slice(0, -1);
    }
    if (lineBreak < end) text = text.replace(/[\r\n]/g, '');
    if (text !== '') this.segments.push(new Segment(++this.count, text, delimiters));
    return end + (this.isByLine ? 1 : delimiters.terminator.length);
  }

  /** Binary data may hold any delimiter, so its stated length finds its end. */
  private binary(at: number, head: string[], delimiters: Delimiters): number | undefined {
    const stated = head.at(-1) ?? '';
    if (!/^\d{1,15}$/.test(stated)) return this.ordinary(at, delimiters);
    const length = Number(stated);
    if (length > binaryLimit) throw this.tooLong(binaryLimit);
    const start = at + head.join('').length + head.length;
    const needed = start + length + delimiters.terminator.length;
    if (this.text.length < needed && !this.isFinal) {
      this.wanted = needed - at;
      return undefined;
    }
    // The length is in bytes, which are fewer characters if the file is UTF-8.
    const bytes = Buffer.from(this.text.slice(start, start + length));
    const end = [start + length, start + bytes.toString('utf8', 0, length).length].find((each) =>
      this.isByLine
        ? /[\r\n]/.test(this.text.charAt(each))
        : this.text.startsWith(delimiters.terminator, each),
    );
    if (end === undefined) return this.ordinary(at, delimiters);
    this.segments.push(new Segment(++this.count, this.text.slice(at, end), delimiters));
    return end + (this.isByLine ? 1 : delimiters.terminator.length);
  }

  private tooLong(limit: number): Unreadable {
    const message = `The segment has more than ${limit.toLocaleString('en-US')} characters. Check that segments end with the terminator that follows the ISA.`;
    return new Unreadable(x12Rules['segment-length'], this.count + 1, message);
  }
}

/** A file's segments in batches. Where no more can be told apart, it ends with an `Unreadable`. */
export async function* readSegments(source: Source): AsyncGenerator<Segment[]> {
  const scanner = new Scanner();
  const { segments } = scanner;
  let fault: Unreadable | undefined;
  try {
    for await (const piece of decodeText(source)) {
      scanner.write(piece, false);
      while (segments.length >= batchSize) yield segments.splice(0, batchSize);
    }
    scanner.write('', true);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    fault = error;
  }
  while (segments.length > 0) yield segments.splice(0, batchSize);
  if (fault) throw fault;
}

const openingLength = 2048;

/** The segments in a file's first 2 KB. Undefined unless it starts as X12 does, with `ISA`. */
export async function openingSegments(source: Source): Promise<Segment[] | undefined> {
  let text = '';
  for await (const piece of decodeText(source)) {
    text += piece;
    if (text.length >= openingLength) break;
  }
  text = text.slice(0, openingLength).trimStart();
  if (!headerStart.test(text)) return undefined;
  const scanner = new Scanner();
  try {
    scanner.write(text, true);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
  }
  return scanner.segments;
}
