import { idOf, qualifiersOf } from '../definitions/guide.js';
import type { MapNode, Qualifier } from '../definitions/model.js';
import type { Segment } from '../syntax/segment.js';

export function isQualified(segment: Segment, qualifiers: readonly Qualifier[]): boolean {
  for (const { position, values } of qualifiers) {
    if (values.includes(segment.raw(position))) continue;
    if (!values.includes(segment.raw(position, 1).trimEnd())) return false;
  }
  return true;
}

type Test = (segment: Segment) => boolean;

const tests = new Map<string, Test>();

function testFor(key: string): Test {
  let test = tests.get(key);
  if (!test) {
    const [id, qualifiers] = [idOf(key), qualifiersOf({ key })];
    test = (segment) => segment.id === id && isQualified(segment, qualifiers);
    tests.set(key, test);
  }
  return test;
}

/** One occurrence of a loop, or a whole set. A key such as `N1*CA` finds things by what they hold. */
export class Loop {
  /** The segments directly in it, the first of which starts it. */
  readonly segments: Segment[];
  /** The loops directly in it, but for those that stream. */
  readonly loops: Loop[] = [];
  lastLine: number;
  /** False if it, or anything in it, breaks the guide's syntax. */
  isSound = true;

  constructor(
    readonly node: MapNode,
    readonly first: Segment,
    /** It holds what came before this loop. */
    readonly parent: Loop | undefined,
  ) {
    this.segments = [first];
    this.lastLine = first.line;
  }

  is(key: string): boolean {
    return testFor(key)(this.first);
  }

  /** A segment directly in it, or failing that one that starts a loop directly in it. */
  find(key: string): Segment | undefined {
    return this.segments.find(testFor(key)) ?? this.findLoop(key)?.first;
  }

  findAll(key: string): Segment[] {
    return [...this.segments, ...this.loops.map(({ first }) => first)].filter(testFor(key));
  }

  findLoop(key: string): Loop | undefined {
    const test = testFor(key);
    return this.loops.find(({ first }) => test(first));
  }

  findLoops(key: string): Loop[] {
    return this.loops.filter((loop) => loop.is(key));
  }
}
