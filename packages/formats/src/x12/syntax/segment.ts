import type { Problem } from '../../findings/finding.js';
import { printable } from '../../text/printable.js';
import { fromYymmdd, isoDate, type IsoDate } from '../../values/dates.js';
import { hundredthsOf } from '../../values/decimals.js';
import { readDigits } from '../../values/numbers.js';
import type { ElementDefinition, MapNode, SegmentDefinition } from '../definitions/model.js';
import type { Delimiters } from './delimiters.js';

/** The position of the element that holds any bytes at all, by segment. Its length precedes it. */
export function binaryPosition(id: string): number {
  return id === 'BIN' ? 2 : id === 'BDS' ? 3 : 0;
}

/** `YYMMDD` or `CCYYMMDD`. */
export function readDate(text: string): IsoDate | null {
  const digits = readDigits(text);
  if (digits === null) return null;
  if (text.length === 6) return fromYymmdd(digits);
  if (text.length !== 8) return null;
  return isoDate(Math.floor(digits / 10_000), Math.floor(digits / 100) % 100, digits % 100);
}

const valueLimit = 300;

/** One segment. It is split into elements only if one is asked for. Positions count from 1. */
export class Segment {
  readonly id: string;
  /** What names its elements, once a reader knows. */
  definition: SegmentDefinition | undefined = undefined;
  /** Its place in the guide's map, once a reader has found one. */
  node: MapNode | undefined = undefined;
  private split: string[] | undefined = undefined;

  /**
   * @param line Its number in the file.
   * @param text Without its terminator, or the line breaks of wrapping.
   */
  constructor(
    readonly line: number,
    readonly text: string,
    readonly delimiters: Delimiters,
  ) {
    const end = text.indexOf(delimiters.element);
    this.id = end < 0 ? text.trimEnd() : text.slice(0, end);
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
    const whole = this.elements[position] ?? '';
    if (component === undefined) return whole;
    const separator = this.delimiters.component;
    if (!whole.includes(separator)) return component === 1 ? whole : '';
    return whole.split(separator)[component - 1] ?? '';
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
    const text = this.raw(position).trim();
    const whole = text.length <= 13 ? readDigits(text) : null;
    if (whole !== null) return BigInt(whole * 100);
    return hundredthsOf(text.replace(/(\.\d\d)0+$/, '$1'));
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
