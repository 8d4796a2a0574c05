import type { ElementDefinition, SegmentDefinition } from '../definitions/model.js';
import type { Delimiters } from '../syntax/delimiters.js';
import type { Segment } from '../syntax/segment.js';
import { literally } from '../syntax/skim.js';

/** February 29 is left to the full check. */
const date =
  '(?:19|20|21)\\d\\d(?:(?:0[1-9]|1[0-2])(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])(?:29|30)|(?:0[13578]|1[02])31)';

/** Matches only valid values of an element, and most of them. Undefined if none is this simple. */
function patternOf(element: ElementDefinition, separators: string): string | undefined {
  const { type, min, max, codes, components, usage } = element;
  if (usage === 'N') return undefined;
  if (components) {
    const [first, ...others] = components;
    const standsAlone = first && others.every((other) => other.usage !== 'M');
    return standsAlone ? patternOf(first, separators) : undefined;
  }
  if (element.isClosed && codes) {
    const plain = [...codes.keys()].filter((code) => /^[A-Za-z0-9]+$/.test(code));
    return plain.length > 0 ? `(?:${plain.join('|')}) ?` : undefined;
  }
  const digits = `\\d{${Math.max(min, 1)},${max}}`;
  switch (type) {
    case 'AN':
    case 'ID':
      return `(?! )[^\\x00-\\x1f\\x7f${literally(separators)}]{${Math.max(min, 1)},${max}}`;
    case 'DT':
      return min <= 8 && max >= 8 ? date : undefined;
    case 'R':
      return `(?:${digits}|(?=[\\d.]{${min + 1},${max + 1}}(?![\\d.]))\\d+\\.\\d+)`;
    case 'N0':
    case 'N2':
      return digits;
    default:
      return undefined;
  }
}

/** A short file is not worth a pattern, and a hostile one must not make them without end. */
const [checksBeforeLearning, shapeLimit] = [16, 8];

/**
 * The fast way to pass the segments of one place in a map. A shape is which elements are present.
 * Once a segment of some shape has passed the full check, usage and syntax rules hold for all of that
 * shape, and one regular expression can check their values without splitting them.
 */
export class Shapes {
  private delimiters: Delimiters | undefined;
  private separators = '';
  private checks = 0;
  private readonly patterns = new Set<string>();
  private pattern: RegExp | undefined;

  constructor(private readonly definition: SegmentDefinition) {}

  /** False says nothing: the segment needs the full check. */
  passes({ text, delimiters }: Segment): boolean {
    if (delimiters !== this.delimiters) this.follow(delimiters);
    return this.pattern?.test(text) ?? false;
  }

  /** @param segment One that `passes` did not pass, and in which the full check found no fault. */
  learn({ id, elements, delimiters }: Segment): void {
    if (++this.checks <= checksBeforeLearning || this.patterns.size >= shapeLimit) return;
    // These could be taken for part of a number or a code.
    if (/[\w. ]/.test(this.separators)) return;
    const parts = elements.slice(1).map((value, index) => {
      const element = this.definition.elements[index];
      return /^ *$/.test(value) ? '' : element && patternOf(element, this.separators);
    });
    if (parts.includes(undefined)) return;
    const { size } = this.patterns;
    if (this.patterns.add([id, ...parts].join(literally(delimiters.element))).size > size)
      this.pattern = new RegExp(`^(?:${[...this.patterns].join('|')})$`);
  }

  private follow(delimiters: Delimiters): void {
    const separators = delimiters.element + delimiters.component + (delimiters.repetition ?? '');
    this.delimiters = delimiters;
    if (separators === this.separators) return;
    [this.separators, this.checks, this.pattern] = [separators, 0, undefined];
    this.patterns.clear();
  }
}
