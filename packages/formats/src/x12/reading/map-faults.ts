import { problemOnLine } from '../../findings/finding.js';
import { quote } from '../../findings/wording.js';
import type { Guide, MapNode } from '../definitions/model.js';
import type { Segment } from '../syntax/segment.js';
import { elementFault, segmentFault, valueIn, type Fault } from './fault.js';
import { isQualified, type Loop } from './loop.js';
import { codeAdvice } from './values.js';

/** Such as `N1 CA (Carrier)`. A key's `*` is left out, since the file may use another separator. */
export function titleOf({ key, name }: MapNode): string {
  return `${key.replace(/\*+/g, ' ').replaceAll('|', '/')} (${name})`;
}

export function isSegmentId(id: string): boolean {
  if (id.length < 2 || id.length > 3) return false;
  for (let index = 0; index < id.length; index++) {
    const code = id.charCodeAt(index);
    if (!((code >= 65 && code <= 90) || (index > 0 && code >= 48 && code <= 57))) return false;
  }
  return true;
}

export function badId(segment: Segment): Fault {
  const message = `The segment starts with ${quote(segment.id.slice(0, 4))}, but an id is two or three capitals and digits. Look for a stray terminator before it, or a wrong separator.`;
  return segmentFault('segment-id', segment, message);
}

export function unplaced(segment: Segment, guide: Guide): Fault {
  const { id } = segment;
  if (!isSegmentId(id)) return badId(segment);
  if (!guide.segmentIds.has(id))
    return segmentFault('segment-undefined', segment, `This guide has no ${id}. Remove it.`);
  const message = `${id} is not expected here. Check that the segment that starts its loop comes before it.`;
  return segmentFault('segment-unexpected', segment, message);
}

export function outOfOrder(segment: Segment, node: MapNode): Fault {
  const message = `${titleOf(node)} is out of order. Move it up to its place in the guide.`;
  return segmentFault('segment-order', segment, message);
}

export function tooMany(segment: Segment, node: MapNode, max: number = node.max): Fault {
  const times = max === 1 ? 'once' : `${max} times`;
  const message = `${titleOf(node)} may occur only ${times} here. Remove the extra.`;
  return segmentFault(node.children ? 'loop-repeat' : 'segment-repeat', segment, message);
}

/** @param end The line of the segment that ends the loop. */
export function missing(node: MapNode, loop: Loop, end: number): Fault {
  const within = loop.parent ? `The loop ${titleOf(loop.node)}` : 'The transaction set';
  const message = `${within} has no ${titleOf(node)}, which is required. Add it.`;
  const fault = segmentFault('segment-missing', loop.first, message);
  const line = [...loop.segments.slice(1), ...loop.loops.map(({ first }) => first)]
    .filter((segment) => (segment.node?.turn ?? 0) > node.turn)
    .reduce((least, segment) => Math.min(least, segment.line), end);
  const problem = { ...problemOnLine(loop.first.line, message), field: node.name };
  return { ...fault, rule: node.rule ?? fault.rule, problem, segmentId: node.definition.id, line };
}

/** Blames the first qualifier that none of the places ahead would take. */
export function unknownQualifier(segment: Segment, nodes: readonly MapNode[]): Fault {
  const misses = nodes.flatMap((node) => {
    const miss = node.qualifiers.find((each) => !isQualified(segment, [each]));
    return miss ? [{ ...miss, node }] : [];
  });
  const position = Math.max(...misses.map((miss) => miss.position));
  const nearest = misses.filter((miss) => miss.position === position);
  segment.definition = nearest[0]?.node.definition;
  const value = segment.value(position);
  const advice = codeAdvice(value, [...new Set(nearest.flatMap(({ values }) => values))]);
  if (value === '') {
    const message = `${segment.designator(position)} is required. ${advice}`;
    return elementFault('element-missing', segment, [position], message);
  }
  const message = `${valueIn(segment, position)} is not a valid code here. ${advice}`;
  return elementFault('element-code', segment, [position], message);
}
