import { Unreadable } from '../findings/unreadable.js';
import { maskLongNumbers, maskValue } from '../inspect/mask.js';
import { inspectLines, unlabelled } from '../inspect/source-line.js';
import type { LineRange, SourceLine } from '../inspect/source-line.js';
import { readLines } from '../text/lines.js';
import { printable } from '../text/printable.js';
import type { Source } from '../text/source.js';
import { standardSegment } from './definitions/dictionary.js';
import type { ElementPrivacy, Guide } from './definitions/model.js';
import { Walker } from './reading/walker.js';
import { standardGuide } from './standard/sets.js';
import { maskPasswords } from './syntax/passwords.js';
import { readSegments } from './syntax/scanner.js';
import type { Segment } from './syntax/segment.js';

const envelopeIds = new Set(['ISA', 'GS', 'ST', 'SE', 'GE', 'IEA']);

/** Gives each segment its definition and its place in the map, without checking anything. */
export class Locator {
  private walker: Walker | undefined;

  constructor(private readonly guides: readonly Guide[]) {}

  /** How many loops are open within the set. */
  get depth(): number {
    return this.walker?.depth ?? 0;
  }

  push(segment: Segment): void {
    if (segment.id === 'ST') {
      const set = segment.value(1);
      const guide = this.guides.find((each) => each.set === set) ?? standardGuide(set);
      this.walker = guide && new Walker(guide, segment);
    } else if (envelopeIds.has(segment.id)) this.walker = undefined;
    else this.walker?.push(segment);
    segment.definition ??= standardSegment(segment.id);
  }
}

const masks: Record<ElementPrivacy, (text: string) => string> = {
  public: (text) => text,
  'free-text': maskLongNumbers,
  sensitive: maskValue,
  secret: (text) => text.replace(/\S/g, '•'),
};

/** A segment's elements, fit to show, the id first. Passwords are hidden even when revealing. */
export function shownElements(segment: Segment, reveal: boolean): string[] {
  const text = maskPasswords(segment.text);
  let start = 0;
  return segment.elements.map(({ length }, position) => {
    const value = text.slice(start, start + length);
    start += length + 1;
    const privacy = segment.elementAt(position)?.privacy ?? 'free-text';
    return printable(reveal && privacy !== 'secret' ? value : masks[privacy](value));
  });
}

const shownLimit = 5000;

function lineOf(segment: Segment, reveal: boolean): SourceLine {
  const { line: number, definition, delimiters } = segment;
  const elements = shownElements(segment, reveal);
  const fields = (definition?.elements ?? []).flatMap(({ name }, index) => {
    const length = elements[index + 1]?.length ?? 0;
    const column = segment.columnOf(index + 1);
    const label = `${name} (${segment.designator(index + 1)})`;
    return length > 0 && column + length <= shownLimit ? [{ name: label, column, length }] : [];
  });
  const text = elements.join(printable(delimiters.element)).slice(0, shownLimit);
  return { number, text, record: definition?.name ?? null, fields };
}

/** The segments of a range, one to a line. A file with no ISA to go by is shown by its own lines. */
export async function inspectX12(
  source: Source,
  range: LineRange,
  guides: readonly Guide[],
): Promise<SourceLine[]> {
  const locator = new Locator(guides);
  const shown: SourceLine[] = [];
  try {
    for await (const batch of readSegments(source)) {
      for (const segment of batch) {
        if (segment.line >= range.from + range.count) return shown;
        locator.push(segment);
        if (segment.line >= range.from && range.only?.has(segment.line) !== false)
          shown.push(lineOf(segment, range.reveal ?? false));
      }
    }
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    if (error.line > 1) return shown;
    return inspectLines(readLines(source), range, (line) =>
      unlabelled({ ...line, text: maskPasswords(line.text) }),
    );
  }
  return shown;
}
