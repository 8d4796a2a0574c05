import type { x12 } from '@fisc/formats';

// These go by the map's own key alone, so unlike a loop's `find` they are quick to miss. A schedule
// lacks most of the parties that it may name.

export function segmentAt({ segments }: x12.Loop, key: string): x12.Segment | undefined {
  for (const segment of segments) if (segment.node?.key === key) return segment;
  return undefined;
}

export function loopAt({ loops }: x12.Loop, key: string): x12.Loop | undefined {
  for (const loop of loops) if (loop.node.key === key) return loop;
  return undefined;
}
