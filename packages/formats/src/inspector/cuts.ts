import { Unreadable } from '../findings/unreadable.js';
import type { Source } from '../text/source.js';
import { readSegments } from '../x12/syntax/scanner.js';

/** Where a file's text is cut into the records that its program reads. */
export interface Cuts {
  /** The characters before the first record. */
  readonly start: number;
  /** In threes: a record's length, that of what follows it, and how many such come in a row. */
  readonly cuts: readonly number[];
}

/* eslint-disable no-control-regex -- Files are padded with NUL, and DOS ends them with Ctrl-Z. */
const lineEnd = /[\0\x1a]*(?:\r\n|[\r\n\x85]|$)/y;
const filler = /[ \t\r\n\0\x1a\uFEFF]*/y;
/* eslint-enable no-control-regex */
const lineBreak = /\r\n|[\r\n\x85]/g;

function lengthAt(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0].length ?? 0;
}

function add(cuts: number[], length: number, gap: number): void {
  const last = cuts.length - 1;
  if (cuts[last - 2] === length && cuts[last - 1] === gap) cuts[last] = (cuts[last] ?? 0) + 1;
  else cuts.push(length, gap, 1);
}

function lineCountOf(text: string): number {
  let [count, end] = [0, 0];
  for (lineBreak.lastIndex = 0; lineBreak.test(text); count++) end = lineBreak.lastIndex;
  return end < text.length ? count + 1 : count;
}

/**
 * Cuts at the line ends, or where the program reads more records than there are lines, by their
 * lengths too. It gives nothing if the records do not take up the whole text.
 */
export function cutLines(text: string, lengths: readonly number[]): Cuts | undefined {
  const isBlocked = lengths.length - (lengths.at(-1) === 0 ? 1 : 0) > lineCountOf(text);
  const cuts: number[] = [];
  let [at, nextBreak] = [0, -1];
  for (const length of lengths) {
    if (nextBreak < at) {
      lineBreak.lastIndex = at;
      nextBreak = lineBreak.exec(text)?.index ?? text.length;
    }
    const end = isBlocked ? Math.min(at + length, nextBreak) : nextBreak;
    const gap = lengthAt(lineEnd, text, end);
    add(cuts, end - at, gap);
    at = end + gap;
  }
  return at === text.length ? { start: 0, cuts } : undefined;
}

/** A segment keeps its terminator, unless that is a line break. Nothing if there is no X12 to cut. */
export async function cutSegments(source: Source, text: string): Promise<Cuts | undefined> {
  const cuts: number[] = [];
  const start = lengthAt(filler, text, 0);
  let at = start;
  try {
    for await (const segments of readSegments(source)) {
      for (const { text: segment, delimiters } of segments) {
        const { terminator } = delimiters;
        let end = at;
        // Lines may be wrapped anywhere in a segment.
        for (let index = 0; index < segment.length; end++) {
          if (text[end] === segment[index]) index++;
          else if (text[end] !== '\n' && text[end] !== '\r') return undefined;
        }
        // So may an empty segment follow it, which no reader counts.
        for (let next = end; /^[^\r\n]/.test(terminator); end = next += terminator.length) {
          next += lengthAt(filler, text, next);
          if (!text.startsWith(terminator, next)) break;
        }
        const gap = lengthAt(filler, text, end);
        add(cuts, end - at, gap);
        at = end + gap;
      }
    }
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
  return at === text.length ? { start, cuts } : undefined;
}
