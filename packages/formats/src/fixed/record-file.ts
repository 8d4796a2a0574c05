import { FormatError, type Finding } from '../findings/finding.js';
import { inspectLines, unlabelled } from '../inspect/source-line.js';
import type { LabelledLine, LineRange, SourceLine } from '../inspect/source-line.js';
import { firstLines, readLines, type Unbroken } from '../text/lines.js';
import type { Source } from '../text/source.js';
import { notTextFinding } from '../text/unreadable.js';
import { recordsFromJson, recordToJson, type RecordJson } from './json.js';
import { align, cutByLength, isUnbrokenByBytes } from './record-lines.js';
import type { LayoutPicker, RecordLine } from './record-lines.js';
import type { RecordLayout } from './record.js';
import { cutByLayout, isUnbroken, withoutLowValues } from './unbroken.js';

export interface RecordFileDefinition {
  readonly layouts: readonly RecordLayout[];
  /** Makes a picker for one reading, so that it may remember earlier lines. */
  readonly picker: () => LayoutPicker;
}

/** A file of fixed-width records: all that follows from its layouts alone. */
export interface RecordFile {
  readonly layouts: readonly RecordLayout[];
  readonly lines: (source: Source) => AsyncGenerator<RecordLine[]>;
  /** The finding for a file that is empty or binary. Low-values do not make it so. */
  readonly notText: (source: Source) => Promise<Finding | undefined>;
  readonly inspect: (source: Source, range: LineRange) => Promise<SourceLine[]>;
  readonly toJson: (source: Source) => Promise<{ records: RecordJson[] }>;
  readonly fromJson: (json: unknown) => Uint8Array;
}

/** How a line that holds several records is cut into them. */
async function cutFor(
  source: Source,
  { layouts, picker }: RecordFileDefinition,
): Promise<Unbroken | undefined> {
  const lengths = [...new Set(layouts.map((layout) => layout.length))];
  const only = lengths.length === 1 ? lengths[0] : undefined;
  if (only && (await isUnbrokenByBytes(source, only))) return cutByLength(only, true);
  if (await isUnbroken(source)) return cutByLayout(lengths, picker());
  return only ? cutByLength(only, false) : undefined;
}

async function* readRecords(
  source: Source,
  definition: RecordFileDefinition,
): AsyncGenerator<RecordLine[]> {
  const layoutOf = definition.picker();
  for await (const lines of readLines(source, await cutFor(source, definition))) {
    yield lines.map(({ number, text: sent }) => {
      const text = withoutLowValues(sent);
      const layout = layoutOf(text);
      // A no-break space is a blank too, but only once its two bytes have had their say in `align`.
      const aligned = (layout ? align(text, layout) : text).replaceAll('\xa0', ' ');
      return { number, text: aligned, layout, lengthSent: text.length };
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

/** Its records may come with line breaks or with none, and with low-values for blanks. */
export function recordFile(definition: RecordFileDefinition): RecordFile {
  const { layouts } = definition;
  const lines = (source: Source): AsyncGenerator<RecordLine[]> => readRecords(source, definition);
  const notText: RecordFile['notText'] = (source) => notTextFinding(source, { lowValues: true });
  return {
    layouts,
    lines,
    notText,
    inspect: (source, range) => inspectLines(lines(source), range, labelled),
    async toJson(source) {
      const refusal = await notText(source);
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
