import type { Problem } from '../../findings/finding.js';
import type { RuleHeading } from '../../findings/rule.js';
import { quote } from '../../findings/wording.js';
import type { ElementDefinition } from '../definitions/model.js';
import { x12Rules, type X12RuleName } from '../rules.js';
import { maskPasswords } from '../syntax/passwords.js';
import type { Segment } from '../syntax/segment.js';

/** A breach of syntax, with what a 997 says of it. */
export interface Fault {
  readonly rule: RuleHeading;
  readonly problem: Problem;
  readonly segmentId: string;
  /** The line of the segment, or of the one that stands where it should. */
  readonly line: number;
  /** AK304. */
  readonly segmentCode: number;
  readonly element?: ElementFault;
}

export interface ElementFault {
  readonly position: number;
  readonly component: number | undefined;
  readonly definition: ElementDefinition | undefined;
  /** AK403. */
  readonly code: number;
  /** Empty if it must not be repeated. */
  readonly copy: string;
}

export type FaultListener = (fault: Fault) => void;

/** In the order of their codes in AK304 and AK403. */
// prettier-ignore
const segmentRules = [
  'segment-id', 'segment-unexpected', 'segment-missing', 'loop-repeat', 'segment-repeat',
  'segment-undefined', 'segment-order',
] as const satisfies X12RuleName[];
// prettier-ignore
const elementRules = [
  'element-missing', 'element-conditional', 'element-extra', 'element-short', 'element-long',
  'element-character', 'element-code', 'element-date', 'element-time', 'element-excluded',
] as const satisfies X12RuleName[];

export type SegmentRuleName = (typeof segmentRules)[number];
export type ElementRuleName = (typeof elementRules)[number];

const hasElementErrors = 8;

export function segmentFault(name: SegmentRuleName, segment: Segment, message: string): Fault {
  return {
    rule: x12Rules[name],
    problem: segment.problem(0, message),
    segmentId: segment.id,
    line: segment.line,
    segmentCode: segmentRules.indexOf(name) + 1,
  };
}

function isPrivate(definition: ElementDefinition | undefined): boolean {
  return definition?.privacy === 'sensitive' || definition?.privacy === 'secret';
}

/** How a message starts that is about an element's value, which it quotes if it may. */
export function valueIn(segment: Segment, position: number, component?: number): string {
  const designator = segment.designator(position, component);
  if (isPrivate(segment.elementAt(position, component))) return designator;
  return `${designator}, ${quote(maskPasswords(segment.raw(position, component)))},`;
}

export function elementFault(
  name: ElementRuleName,
  segment: Segment,
  [position, component]: readonly [number, number?],
  message: string,
): Fault {
  const definition = segment.elementAt(position, component);
  const value = segment.value(position, component);
  // A value in the wrong place may be a TIN or an account number, however it is punctuated.
  const isSafe = definition?.type === 'DT' ? !/\d{9}/.test(value) : !/(\d\D?){6}|ISA/.test(value);
  const copy = isSafe && !isPrivate(definition) ? value : '';
  return {
    rule: definition?.rule ?? x12Rules[name],
    problem: segment.problem(position, message, component),
    segmentId: segment.id,
    line: segment.line,
    segmentCode: hasElementErrors,
    element: { position, component, definition, code: elementRules.indexOf(name) + 1, copy },
  };
}
