import type { Guide, MapNode } from '../definitions/model.js';
import type { Segment } from '../syntax/segment.js';
import { checkElements } from './elements.js';
import type { Fault, FaultListener } from './fault.js';
import { isQualified, Loop } from './loop.js';
import { missing, outOfOrder, tooMany, unknownQualifier, unplaced } from './map-faults.js';

interface Frame {
  readonly loop: Loop;
  /** How often each of the loop's children has occurred. */
  readonly counts: number[];
  turn: number;
}

export interface WalkListener {
  readonly fault: FaultListener;
  /** A loop that streams has ended. */
  readonly loop?: (loop: Loop) => void;
}

/** The most segments and loops that one loop keeps. A map streams whatever may be longer. */
export const keptLimit = 100_000;

const none: readonly MapNode[] = [];

/** Finds each segment of one transaction set its place in the map, and checks it there. */
export class Walker {
  readonly root: Loop;
  private readonly frames: Frame[] = [];
  /** After a loop that cannot be told, what it holds is passed over without more findings. */
  private isLost = false;

  /** With no listener, it only places segments: it checks and keeps nothing. */
  constructor(
    private readonly guide: Guide,
    header: Segment,
    private readonly listener?: WalkListener,
  ) {
    this.root = new Loop(guide.root, header, undefined);
    header.node = guide.root;
    header.definition = guide.root.definition;
    this.frames.push({ loop: this.root, counts: [], turn: 0 });
  }

  /** How many loops are open within the set. */
  get depth(): number {
    return this.frames.length - 1;
  }

  push(segment: Segment): void {
    let full: [number, MapNode] | undefined;
    for (let depth = this.depth; depth >= 0; depth--) {
      const frame = this.frames[depth] as Frame;
      for (const node of frame.loop.node.childrenById.get(segment.id) ?? none) {
        if (node.turn < frame.turn || !isQualified(segment, node.qualifiers)) continue;
        if ((frame.counts[node.index] ?? 0) < node.max) return this.advance(depth, node, segment);
        full ??= [depth, node];
      }
    }
    if (!full) return this.recover(segment);
    this.advance(...full, segment);
    this.report(tooMany(segment, full[1]));
  }

  /** @param line Of the SE, or of the last segment if there is none. */
  end(line: number): Loop {
    this.closeTo(-1, line);
    this.root.lastLine = line;
    return this.root;
  }

  private readonly report = (fault: Fault): void => {
    if (fault.rule.level !== 'warning') for (const { loop } of this.frames) loop.isSound = false;
    this.listener?.fault(fault);
  };

  private advance(depth: number, node: MapNode, segment: Segment): void {
    this.closeTo(depth, segment.line);
    (this.frames[depth] as Frame).turn = node.turn;
    this.place(depth, node, segment);
  }

  private place(depth: number, node: MapNode, segment: Segment): void {
    const { loop: parent, counts } = this.frames[depth] as Frame;
    const count = (counts[node.index] = (counts[node.index] ?? 0) + 1);
    const isKept = this.listener && !node.streams && count <= Math.min(node.max, keptLimit);
    this.isLost = false;
    segment.node = node;
    segment.definition = node.definition;
    if (node.children) {
      const loop = new Loop(node, segment, parent);
      if (isKept) parent.loops.push(loop);
      this.frames.push({ loop, counts: [], turn: 0 });
    } else if (isKept) parent.segments.push(segment);
    if (!this.listener) return;
    if (count === keptLimit + 1 && !node.streams) this.report(tooMany(segment, node, keptLimit));
    checkElements(segment, node.definition, this.report);
  }

  /** @param line Of the segment that ends the loops. */
  private closeTo(depth: number, line: number): void {
    while (this.depth > depth) {
      const { loop, counts } = this.frames[this.depth] as Frame;
      loop.lastLine = line - 1;
      for (const node of loop.node.children ?? none)
        if (node.isRequired && !counts[node.index]) this.report(missing(node, loop, line));
      this.frames.pop();
      if (loop.node.streams) this.listener?.loop?.(loop);
    }
  }

  /** For a segment with no place ahead: it is out of order, wrongly qualified, or a stranger. */
  private recover(segment: Segment): void {
    if (this.isLost) return;
    const choices = this.frames
      .flatMap(({ loop, turn }, depth) =>
        (loop.node.childrenById.get(segment.id) ?? none).map((node) => ({ node, depth, turn })),
      )
      .sort((a, b) => b.depth - a.depth);
    const passed = choices.find(({ node }) => isQualified(segment, node.qualifiers));
    if (passed) {
      if (passed.node.children) this.closeTo(passed.depth, segment.line);
      this.place(passed.depth, passed.node, segment);
      return this.report(outOfOrder(segment, passed.node));
    }
    const ahead = choices.filter(({ node, turn }) => node.turn >= turn);
    const [nearest] = ahead;
    if (!nearest) return this.report(unplaced(segment, this.guide));
    const nodes = ahead.map(({ node }) => node);
    if (nearest.node.children) this.closeTo(nearest.depth, segment.line);
    this.report(unknownQualifier(segment, nodes));
    this.isLost = nearest.node.children !== undefined;
  }
}
