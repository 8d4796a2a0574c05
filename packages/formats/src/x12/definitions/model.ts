import type { RuleHeading } from '../../findings/rule.js';

/** Identifier, string, date, time, decimal, whole number, two implied decimals, binary. */
export type ElementType = 'ID' | 'AN' | 'DT' | 'TM' | 'R' | 'N0' | 'N2' | 'B';

/** Mandatory, optional, or not used. */
export type Usage = 'M' | 'O' | 'N';

/**
 * - `free-text`: long numbers in it are masked, since they may be TINs.
 * - `sensitive`: always masked, and never quoted.
 * - `secret`: masked even for those who may see TINs.
 */
export type ElementPrivacy = 'public' | 'free-text' | 'sensitive' | 'secret';

export interface ElementDefinition {
  /** Its number in the standard's dictionary, such as `127` or `C040`. */
  readonly reference: string;
  readonly name: string;
  readonly usage: Usage;
  readonly type: ElementType;
  readonly min: number;
  readonly max: number;
  readonly privacy: ElementPrivacy;
  /** Meanings by code. */
  readonly codes: ReadonlyMap<string, string> | undefined;
  /** No code but those is valid. */
  readonly isClosed: boolean;
  /** A guide has said something of it. */
  readonly isNarrowed: boolean;
  readonly components: readonly ElementDefinition[] | undefined;
  /** Stands in for the general rule when the element is at fault. */
  readonly rule: RuleHeading | undefined;
}

/**
 * As the standard writes them, such as `P0304`. P: all or none. R: at least one. E: at most one.
 * C: if the first, then all the rest. L: if the first, then one of the rest.
 */
export interface SyntaxRule {
  readonly kind: 'P' | 'R' | 'E' | 'C' | 'L';
  readonly positions: readonly number[];
}

export interface SegmentDefinition {
  readonly id: string;
  readonly name: string;
  readonly elements: readonly ElementDefinition[];
  readonly syntax: readonly SyntaxRule[];
}

export interface Qualifier {
  readonly position: number;
  readonly values: readonly string[];
}

/** A segment's place in a map. With children it is a loop, which that segment starts. */
export interface MapNode {
  /** As the guide gives it, such as `N1*TP`. */
  readonly key: string;
  readonly name: string;
  readonly definition: SegmentDefinition;
  readonly qualifiers: readonly Qualifier[];
  readonly isRequired: boolean;
  readonly max: number;
  /** Its place among its siblings, and its turn: those with one turn may come in any order. */
  readonly index: number;
  readonly turn: number;
  readonly children: readonly MapNode[] | undefined;
  readonly childrenById: ReadonlyMap<string, readonly MapNode[]>;
  readonly streams: boolean;
  readonly rule: RuleHeading | undefined;
}

export interface Guide {
  /** Such as `813`. */
  readonly set: string;
  /** Such as `TF`. */
  readonly functionalId: string;
  readonly isa: SegmentDefinition;
  readonly gs: SegmentDefinition;
  /** The whole set, as a loop that ST starts. */
  readonly root: MapNode;
  readonly segmentIds: ReadonlySet<string>;
}
