import type { Problem } from '../../findings/finding.js';
import { printable } from '../../text/printable.js';
import { fromYymmdd, isoDate, type IsoDate } from '../../values/dates.js';
import { hundredthsOf } from '../../values/decimals.js';
import { readDigits } from '../../values/numbers.js';
import type { ElementDefinition, MapNode, SegmentDefinition } from '../definitions/model.js';
import type { Delimiters } from './delimiters.js';
import { idIn } from './ids.js';

/** The position of the element that holds any bytes at all, by segment. Its length precedes it. */
export function binaryPosition(id: string): number {
  return id === 'BIN' ? 2 : id === 'BDS' ? 3 : 0;
}

/** A file names few days, each many times. */
const dates = new Map<number, IsoDate>();

/** `YYMMDD` or `CCYYMMDD`. */
export function readDate(text: string): IsoDate | null {
  const digits = readDigits(text);
  if (digits === null) return null;
  if (text.length === 6) return fromYymmdd(digits);
  if (text.length !== 8) return null;
  const known = dates.get(digits);
  if (known) return known;
  const date = isoDate(Math.floor(digits / 10_000), Math.floor(digits / 100) % 100, digits % 100);
  if (date) dates.set(digits, date);
  return date;
}

/** What `text.split(separator)[index]` gives, without making the rest. */
function part(text: string, separator: string, index: number): string {
  let start = 0;
  for (let passed = 0; passed < index; passed++) {
    start = text.indexOf(separator, start) + 1;
    if (start === 0) return '';
  }
  const end = text.indexOf(separator, start);
  return end < 0 ? text.slice(start) : text.slice(start, end);
}

const valueLimit = 300;

/** One segment. An element is cut out only when it is asked for. Positions count from 1. */
export class Segment {
  readonly id: string;
  /** What names its elements, once a reader knows. */
  definition: SegmentDefinition | undefined = undefined;
  /** Its place in the guide's map, once a reader has found one. */
  node: MapNode | undefined = undefined;
  private split: string[] | undefined = undefined;
  private first: string | undefined = undefined;

  /**
   * @param line Its number in the file.
   * @param text Without its terminator, or the line breaks of wrapping.
   */
  constructor(
    readonly line: number,
    readonly text: string,
    readonly delimiters: Delimiters,
  ) {
    this.id = idIn(text, delimiters.element);
  }

  /** Its first element, or that one's first component, which is what mostly tells segments apart. */
  get qualifier(): string {
    if (this.first !== undefined) return this.first;
    const { text, delimiters } = this;
    const element = delimiters.element.charCodeAt(0);
    const component = delimiters.component.charCodeAt(0);
    const start = this.id.length + 1;
    let end = start;
    for (let at = start; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === element || code === component) break;
      if (code !== 32) end = at + 1;
    }
    return (this.first = text.slice(start, end));
  }

  /** As written, the id first. */
  get elements(): readonly string[] {
    if (this.split) return this.split;
    const { text } = this;
    const separator = this.delimiters.element;
    const last = binaryPosition(this.id) || Infinity;
    const split: string[] = [];
    let start = 0;
    for (let end; split.length < last && (end = text.indexOf(separator, start)) >= 0;) {
      split.push(text.slice(start, end));
      start = end + 1;
    }
    split.push(text.slice(start));
    return (this.split = split);
  }

  /** An element or one of its components, as written. Empty if absent. */
  raw(position: number, component?: number): string {
    if (position === binaryPosition(this.id)) return this.elements[position] ?? '';
    const whole = part(this.text, this.delimiters.element, position);
    return component === undefined ? whole : part(whole, this.delimiters.component, component - 1);
  }

  /** Fit to store: trimmed, printable, and cut at 300 characters. Empty if absent. */
  value(position: number, component?: number): string {
    const text = this.raw(position, component).trim();
    return printable(text.length > valueLimit ? text.slice(0, valueLimit) : text);
  }

  /** This and the two below are null for what is absent or cannot be read. */
  date(position: number): IsoDate | null {
    return readDate(this.raw(position).trim());
  }

  integer(position: number): number | null {
    return readDigits(this.raw(position).trim());
  }

  /** A decimal as cents, or hundredths of its unit. Null too if that would lose a digit. */
  hundredths(position: number): bigint | null {
    const text = this.raw(position);
    const whole = text.length <= 13 ? readDigits(text) : null;
    if (whole !== null) return BigInt(whole * 100);
    return hundredthsOf(text.trim().replace(/(\.\d\d)0+$/, '$1'));
  }

  elementAt(position: number, component?: number): ElementDefinition | undefined {
    const element = this.definition?.elements[position - 1];
    return element?.components?.[(component ?? 1) - 1] ?? element;
  }

  /** What the code in an element means, in the guide's words. */
  meaning(position: number, component?: number): string | null {
    const code = this.value(position, component ?? 1);
    return this.elementAt(position, component)?.codes?.get(code) ?? null;
  }

  /** Such as `N104` or `REF04-2`. */
  designator(position: number, component?: number): string {
    return `${this.id}${String(position).padStart(2, '0')}${component ? `-${component}` : ''}`;
  }

  /** Where an element starts in the text, from 1. One that is left off starts after the end. */
  columnOf(position: number, component?: number): number {
    const before = this.elements.slice(0, position);
    if (component && component > 1)
      before.push(...this.raw(position).split(this.delimiters.component, component - 1));
    const offset = before.reduce((sum, text) => sum + text.length + 1, 0);
    return Math.min(offset, this.text.length) + 1;
  }

  /** Places a problem on an element. Position 0 is the segment itself. */
  problem(position: number, message: string, component?: number): Problem {
    const name = this.elementAt(position, component)?.name;
    const designator = this.designator(position, component);
    const field = name ? `${name} (${designator})` : designator;
    return {
      line: this.line,
      column: this.columnOf(position, component),
      length: Math.max(this.raw(position, component).length, 1),
      field: position === 0 ? (this.definition?.name ?? null) : field,
      message,
    };
  }
}
