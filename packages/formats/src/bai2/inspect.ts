import {
  inspectLines,
  type LabelledLine,
  type LineRange,
  type SourceLine,
} from '../inspect/source-line.js';
import { Unreadable } from '../findings/unreadable.js';
import type { Line } from '../text/lines.js';
import type { Source } from '../text/source.js';
import { Fields } from './fields.js';
import { readBai2Lines, recordNames } from './lines.js';
import { codeOf } from './reader.js';
import { accountHeader, detail, fileHeader, groupHeader, trailers } from './records.js';

const trailer = (names: readonly string[]) => (fields: Fields) =>
  names.map((name) => fields.text(name, 'public'));

const readers: Readonly<Record<string, (fields: Fields) => unknown>> = {
  '01': fileHeader,
  '02': groupHeader,
  '03': accountHeader,
  '16': detail,
  '49': trailer(trailers[49]),
  '98': trailer(trailers[98]),
  '99': trailer(trailers[99]),
};

/** A line's fields are named up to the first that is faulty. A continuation is left as free text. */
function labelLine(line: Line): LabelledLine {
  const [code, fields] = [codeOf(line), new Fields([line])];
  try {
    readers[code]?.(fields);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const faulty = fields.taken.pop();
    if (faulty)
      fields.taken.push({
        ...faulty,
        privacy: faulty.privacy === 'public' ? 'free-text' : faulty.privacy,
      });
  }
  const labels = fields.taken.filter(({ length }) => length > 0);
  return { ...line, record: recordNames[code] ?? null, labels };
}

export function inspectBai2(source: Source, range: LineRange): Promise<SourceLine[]> {
  return inspectLines(readBai2Lines(source), range, labelLine);
}
