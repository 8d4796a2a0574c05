import { readLines, type Line } from '../text/lines.js';
import { printable } from '../text/printable.js';
import type { Source } from '../text/source.js';
import { maskPasswords } from '../x12/syntax/passwords.js';
import { maskLongNumbers, maskValue } from './mask.js';

export interface FieldSpan {
  readonly name: string;
  readonly column: number;
  readonly length: number;
}

export interface SourceLine {
  readonly number: number;
  readonly text: string;
  /** The record's name, such as "Entry detail", or null if it is none that the program knows. */
  readonly record: string | null;
  /** In column order, without overlaps. */
  readonly fields: readonly FieldSpan[];
}

export interface LineRange {
  readonly from: number;
  readonly count: number;
  /** If set, only these lines of the range are wanted. */
  readonly only?: ReadonlySet<number>;
  /** Unless set, TINs and bank account numbers are masked, with no column moved. */
  readonly reveal?: boolean;
}

/** `sensitive`: a TIN or a bank account number. `free-text`: might hold one. */
export type Privacy = 'public' | 'sensitive' | 'free-text';

export interface Label extends FieldSpan {
  readonly privacy: Privacy;
}

export interface LabelledLine extends Line {
  readonly record: string | null;
  readonly labels: readonly Label[];
}

export function unlabelled(line: Line): LabelledLine {
  return { ...line, record: null, labels: [] };
}

const masks: Record<Privacy, (text: string) => string> = {
  public: (text) => text,
  sensitive: maskValue,
  'free-text': maskLongNumbers,
};

function maskedText({ text, labels }: LabelledLine): string {
  let masked = '';
  for (const { column, length, privacy } of labels) {
    masked += maskLongNumbers(text.slice(masked.length, column - 1));
    masked += masks[privacy](text.slice(masked.length, column - 1 + length));
  }
  return masked + maskLongNumbers(text.slice(masked.length));
}

/** The lines of a range, labeled and masked. It stops reading at the end of the range. */
export async function inspectLines<Read extends Line>(
  batches: AsyncIterable<readonly Read[]>,
  range: LineRange,
  label: (line: Read) => LabelledLine,
): Promise<SourceLine[]> {
  const shown: SourceLine[] = [];
  for await (const batch of batches) {
    for (const line of batch) {
      if (line.number >= range.from + range.count) return shown;
      if (line.number < range.from || range.only?.has(line.number) === false) continue;
      const read = label(line);
      // An X12 file may be shown under another program, or none.
      const labelled = { ...read, text: maskPasswords(read.text) };
      shown.push({
        number: line.number,
        text: printable(range.reveal ? labelled.text : maskedText(labelled)),
        record: labelled.record,
        fields: labelled.labels.map(({ name, column, length }) => ({ name, column, length })),
      });
    }
  }
  return shown;
}

/** The lines of a file that no program reads. */
export function inspectPlain(source: Source, range: LineRange): Promise<SourceLine[]> {
  return inspectLines(readLines(source), range, unlabelled);
}
