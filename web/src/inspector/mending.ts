import type { ChangeDesc } from '@codemirror/state';

export interface Charset {
  /** In words, or for Unicode, as `TextDecoder` knows it. */
  readonly name: string;
  /** Where each byte is one character, the 256 of them. */
  readonly characters?: string;
  /** The bytes of its byte order mark. */
  readonly markLength: number;
}

/** How a file's own bytes are cut into its records. */
export interface Editable {
  readonly charset: Charset;
  /** The characters before the first record. */
  readonly start: number;
  /** In threes: a record's length, that of what follows it, and how many such come in a row. */
  readonly cuts: readonly number[];
}

/** A file as a record to a line, with all that it takes to put its bytes back as they were. */
export interface Unfolded {
  readonly text: string;
  readonly charset: Charset;
  readonly mark: Uint8Array;
  readonly head: string;
  readonly tail: string;
  /** What stands between most records: a line end, or in a blocked file nothing. */
  readonly usualGap: string;
  /** What a line feed of `text` stands for, by its position, where that is not the usual. */
  readonly oddGaps: ReadonlyMap<number, string>;
  /** The line breaks inside records, as in wrapped X12, each before a position of `text`. */
  readonly wraps: ReadonlyMap<number, string>;
}

const lineBreaks = /[\r\n\x85]+/g;

function decode(bytes: Uint8Array, { name, characters }: Charset): string {
  if (!characters) return new TextDecoder(name, { ignoreBOM: true }).decode(bytes);
  const codes = Uint16Array.from(characters, (character) => character.charCodeAt(0));
  return new TextDecoder('utf-16le').decode(new Uint16Array(bytes).map((byte) => codes[byte] ?? 0));
}

function encode(text: string, { name, characters }: Charset): Uint8Array {
  if (name === 'UTF-8') return new TextEncoder().encode(text);
  if (!characters) {
    const units = new DataView(new ArrayBuffer(text.length * 2));
    for (let at = 0; at < text.length; at++)
      units.setUint16(at * 2, text.charCodeAt(at), name === 'UTF-16LE');
    return new Uint8Array(units.buffer);
  }
  const byteOf = new Map([...characters].map((each, byte) => [each.charCodeAt(0), byte]));
  return new Uint8Array(text.length).map((_, at) => {
    const byte = byteOf.get(text.charCodeAt(at));
    if (byte !== undefined) return byte;
    throw new Error(`The file is in ${name}, which has no “${text.charAt(at)}”. Type another.`);
  });
}

function commonest(gaps: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const gap of gaps) counts.set(gap, (counts.get(gap) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0] ?? '\n';
}

export function unfold(bytes: Uint8Array, { charset, start, cuts }: Editable): Unfolded {
  const raw = decode(bytes.subarray(charset.markLength), charset);
  const [records, gaps, ends] = [[], [], []] as [string[], string[], number[]];
  const wraps = new Map<number, string>();
  let [at, position] = [start, 0];
  for (let index = 0; index < cuts.length; index += 3) {
    const [length = 0, gap = 0, count = 0] = cuts.slice(index, index + 3);
    for (let turn = 0; turn < count; turn++, at += length + gap) {
      let hidden = 0;
      const record = raw.slice(at, at + length).replace(lineBreaks, (wrap, offset: number) => {
        wraps.set(position + offset - hidden, wrap);
        hidden += wrap.length;
        return '';
      });
      records.push(record);
      gaps.push(raw.slice(at + length, at + length + gap));
      ends.push(position + record.length);
      position += record.length + 1;
    }
  }
  const tail = (gaps.pop() ?? '') + raw.slice(at);
  const usualGap = commonest(gaps.length > 0 ? gaps : (tail.match(/^[\r\n\x85]+/) ?? []));
  const odd = gaps.flatMap((gap, index) => (gap === usualGap ? [] : [[ends[index] ?? 0, gap]]));
  return {
    ...{ text: records.join('\n'), charset, head: raw.slice(0, start), tail, usualGap, wraps },
    mark: bytes.slice(0, charset.markLength),
    oddGaps: new Map(odd as [number, string][]),
  };
}

/** Leaves out those whose character was deleted. */
function moved(places: ReadonlyMap<number, string>, edits: ChangeDesc): Map<number, string> {
  return new Map(
    [...places].flatMap(([position, text]) => {
      const now = edits.mapPos(position, 1);
      return edits.mapPos(position + 1, -1) === now + 1 ? [[now, text] as const] : [];
    }),
  );
}

/** The bytes of the edited text, in the file's own encoding and with its own line ends. */
export function fold(file: Unfolded, text: string, edits: ChangeDesc): Uint8Array<ArrayBuffer> {
  const oddGaps = moved(file.oddGaps, edits);
  const withGaps = (from: number, to?: number): string =>
    text.slice(from, to).replace(/\n/g, (_, at: number) => oddGaps.get(from + at) ?? file.usualGap);
  const parts = [file.head];
  let done = 0;
  for (const [position, wrap] of moved(file.wraps, edits)) {
    parts.push(withGaps(done, position), wrap);
    done = position;
  }
  const body = encode([...parts, withGaps(done), file.tail].join(''), file.charset);
  const bytes = new Uint8Array(file.mark.length + body.length);
  bytes.set(file.mark);
  bytes.set(body, file.mark.length);
  return bytes;
}

export function showForm({ charset, usualGap, text }: Unfolded): string {
  const ends: Record<string, string> = {
    '': 'no line ends',
    '\r\n': 'CRLF',
    '\n': 'LF',
    '\r': 'CR',
  };
  return text.includes('\n')
    ? `${charset.name}, ${ends[usualGap] ?? 'its own line ends'}`
    : charset.name;
}
