import { FormatError } from '../findings/finding.js';
import { inspectLines, unlabelled } from '../inspect/source-line.js';
import type { LabelledLine, LineRange, SourceLine } from '../inspect/source-line.js';
import { firstLines, readLines } from '../text/lines.js';
import type { Source } from '../text/source.js';
import { notTextFinding } from '../text/unreadable.js';
import { recordsFromJson, recordToJson, type RecordJson } from './json.js';
import { align, readRecordLines, type LayoutPicker, type RecordLine } from './record-lines.js';
import type { RecordLayout } from './record.js';

export interface RecordFileDefinition {
  readonly layouts: readonly RecordLayout[];
  /** Makes a picker for one reading, so that it may remember earlier lines. */
  readonly picker: () => LayoutPicker;
}

/** A file of fixed-width records: all that follows from its layouts alone. */
export interface RecordFile {
  readonly layouts: readonly RecordLayout[];
  readonly lines: (source: Source) => AsyncGenerator<RecordLine[]>;
  readonly inspect: (source: Source, range: LineRange) => Promise<SourceLine[]>;
  readonly toJson: (source: Source) => Promise<{ records: RecordJson[] }>;
  readonly fromJson: (json: unknown) => Uint8Array;
}

async function* readUnevenLines(
  source: Source,
  layoutOf: LayoutPicker,
): AsyncGenerator<RecordLine[]> {
  for await (const lines of readLines(source)) {
    yield lines.map(({ number, text }) => {
      const layout = layoutOf(text);
      return { number, text: layout ? align(text, layout) : text, layout, lengthSent: text.length };
    });
  }
}

/** A line with many faulty fields has probably slipped, and its labels would unmask a TIN. */
function labelled(line: RecordLine): LabelledLine {
  const { layout, text } = line;
  if (!layout || layout.check(line).length > 2 || text.trimEnd().length > layout.length)
    return unlabelled(line);
  return { ...line, record: layout.name, labels: layout.list };
}

/** Where all the records have one length, they may also come with no line breaks. */
export function recordFile({ layouts, picker }: RecordFileDefinition): RecordFile {
  const [length, ...otherLengths] = new Set(layouts.map((layout) => layout.length));
  const lines = (source: Source): AsyncGenerator<RecordLine[]> =>
    length !== undefined && otherLengths.length === 0
      ? readRecordLines(source, length, picker())
      : readUnevenLines(source, picker());
  return {
    layouts,
    lines,
    inspect: (source, range) => inspectLines(lines(source), range, labelled),
    async toJson(source) {
      const refusal = await notTextFinding(source);
      if (refusal) throw new FormatError(refusal.message);
      if (!(await firstLines(lines(source), 5)).some(({ layout }) => layout))
        throw new FormatError("The file starts with none of this program's records.");
      const records: RecordJson[] = [];
      for await (const batch of lines(source))
        records.push(...batch.filter(({ text }) => text.trim() !== '').map(recordToJson));
      return { records };
    },
    fromJson: (json) => recordsFromJson(json, layouts),
  };
}
