import type { RuleHeading } from '../../findings/rule.js';
import type { ElementPrivacy } from './model.js';

export type Codes = Readonly<Record<string, string>>;

export interface ElementUse {
  /** Any of a usage, a type and lengths, as in `M AN 1/35`, `O 9/9` or `N`. */
  readonly attributes?: string;
  readonly name?: string;
  /** The only valid codes, with their meanings. */
  readonly codes?: Codes;
  /** Meanings for an element that may hold other codes too. */
  readonly meanings?: Codes;
  readonly privacy?: ElementPrivacy;
  /** Stands in for the general rule when the element is at fault. As a warning, it rejects nothing. */
  readonly rule?: RuleHeading;
}

/** By position, or as `4.2` for a component. A string is the attributes alone. */
export type ElementUses = Readonly<Record<number, ElementUse | string>>;

export interface SegmentUse {
  readonly name?: string;
  /** Absent: optional. */
  readonly usage?: 'M' | 'O';
  /** How often it may occur. Absent: once. */
  readonly max?: number;
  /** Qualifiers that the key has no room for, as `{ 7: 'DLERR' }` or `{ 7: 'A|B' }`. */
  readonly when?: Readonly<Record<number, string>>;
  readonly elements?: ElementUses;
  /** Takes the place of the standard's syntax rules, as `R0203 P0304`. */
  readonly syntax?: string;
  /** Stands in for the general rule when it is missing. As a warning, it rejects nothing. */
  readonly rule?: RuleHeading;
}

export interface LoopUse extends SegmentUse {
  /** Each one is handed over as it ends, and is not kept in its parent. */
  readonly streams?: boolean;
  /** What it holds may come in any order. */
  readonly anyOrder?: boolean;
}

export interface MapEntry extends LoopUse {
  readonly key: string;
  readonly children?: readonly MapEntry[];
}

/** A name, a type with lengths such as `AN 1/30`, and how private it is. */
export type ElementRow = readonly [name: string, attributes: string, privacy?: ElementPrivacy];

/** A name, the dictionary's numbers in order with `!` after the mandatory, and syntax rules. */
export type SegmentRow = readonly [name: string, elements: string, syntax?: string];

export interface GuideDefinition {
  readonly set: string;
  readonly functionalId: string;
  readonly name: string;
  readonly envelope?: Readonly<Partial<Record<'ISA' | 'GS' | 'ST', ElementUses>>>;
  /** What lies between ST and SE. */
  readonly map: readonly MapEntry[];
  readonly anyOrder?: boolean;
  /** An optional element that the map does not list is an error. */
  readonly refusesUnlisted?: boolean;
  /** Additions to the standard's dictionary. */
  readonly elements?: Readonly<Record<string, ElementRow>>;
  readonly segments?: Readonly<Record<string, SegmentRow>>;
}

export function element(
  attributes: string,
  name?: string,
  codes?: Codes,
  more?: ElementUse,
): ElementUse {
  return { attributes, name, codes, ...more };
}

/** @param key The id and the qualifiers that tell it apart: `BTI`, `DTM*194`, `TFS*T2*TOR|SDR`. */
export function segment(key: string, use: SegmentUse = {}): MapEntry {
  return { key, ...use };
}

/** A loop, by the segment that starts it. `usage` and `max` are the loop's. */
export function loop(key: string, use: LoopUse, children: readonly MapEntry[]): MapEntry {
  return { key, ...use, children };
}

/** Builds a thing when it is first wanted, so that loading a module costs nothing. */
export function lazily<Value>(build: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= build());
}
