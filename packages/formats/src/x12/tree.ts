import { Unreadable } from '../findings/unreadable.js';
import { printable } from '../text/printable.js';
import type { Source } from '../text/source.js';
import type { Guide } from './definitions/model.js';
import { Locator, shownElements } from './inspect.js';
import { readSegments } from './syntax/scanner.js';
import type { Segment } from './syntax/segment.js';

export interface TreeElement {
  /** Such as `N104` or `REF04-2`. */
  readonly designator: string;
  readonly name: string | null;
  readonly value: string;
  readonly meaning: string | null;
  readonly column: number;
}

export interface TreeNode {
  readonly line: number;
  /** The last segment that it stands for: its own, unless it is folded. */
  lastLine: number;
  readonly depth: number;
  readonly id: string;
  readonly name: string | null;
  /** It starts an envelope or a loop. */
  readonly isLoop: boolean;
  readonly isFolded: boolean;
  readonly elements: readonly TreeElement[];
}

export interface TreePage {
  /** The loops that are open where the page starts, the outermost first. */
  readonly path: readonly TreeNode[];
  readonly nodes: readonly TreeNode[];
  readonly nextLine: number | null;
}

export interface TreeRange {
  readonly from: number;
  readonly lastLine: number;
  readonly count: number;
  readonly reveal: boolean;
  /** Loops at this depth and deeper are folded. The interchange is at 0, and a set at 2. */
  readonly foldAt: number;
  /** The first lines of loops that are the other way. */
  readonly toggled: ReadonlySet<number>;
}

const [valueLimit, elementLimit] = [500, 99];

function elementsOf(segment: Segment, values: readonly string[]): TreeElement[] {
  const separator = printable(segment.delimiters.component);
  return values.slice(1, elementLimit + 1).flatMap((whole, index) => {
    const position = index + 1;
    const isComposite = segment.definition?.elements[index]?.components !== undefined;
    const parts = isComposite ? whole.split(separator, elementLimit) : [whole];
    return parts.flatMap((value, part) => {
      if (value.trim() === '') return [];
      const component = parts.length > 1 ? part + 1 : undefined;
      const element = segment.elementAt(position, component);
      return {
        designator: segment.designator(position, component),
        name: element?.name ?? null,
        value: value.trimEnd().slice(0, valueLimit),
        meaning: value.includes('•') ? null : segment.meaning(position, component),
        column: segment.columnOf(position, component),
      };
    });
  });
}

interface Placed {
  readonly segment: Segment;
  readonly depth: number;
  readonly isLoop: boolean;
}

function nodeOf({ segment, depth, isLoop }: Placed, isFolded: boolean, reveal: boolean): TreeNode {
  const { line, definition } = segment;
  const values = shownElements(segment, reveal);
  const id = (values[0] ?? '').slice(0, 12);
  // A damaged id may be any text, which a designator would repeat unmasked.
  const elements = id === segment.id ? elementsOf(segment, values) : [];
  return {
    line,
    lastLine: line,
    depth,
    id,
    name: definition?.name ?? null,
    isLoop,
    isFolded,
    elements,
  };
}

const headerDepths = new Map(Object.entries({ ISA: 0, GS: 1, ST: 2 }));
const trailerDepths = new Map(Object.entries({ IEA: 1, GE: 2, SE: 3 }));

/** A page of an interchange's loops and segments. Memory does not grow with the file. */
export async function readTree(
  source: Source,
  { from, lastLine, count, reveal, foldAt, toggled }: TreeRange,
  guides: readonly Guide[],
): Promise<TreePage> {
  const locator = new Locator(guides);
  const open: Placed[] = [];
  const nodes: TreeNode[] = [];
  let path: TreeNode[] = [];

  function place(segment: Segment): Placed {
    locator.push(segment);
    const header = headerDepths.get(segment.id);
    if (header !== undefined) return { segment, depth: header, isLoop: true };
    const isLoop = segment.node?.children !== undefined;
    const envelopes = Math.min((open.at(-1)?.depth ?? 0) + 1, 3);
    const depth = trailerDepths.get(segment.id) ?? envelopes + locator.depth - (isLoop ? 1 : 0);
    return { segment, depth, isLoop };
  }

  try {
    for await (const batch of readSegments(source)) {
      for (const segment of batch) {
        const { line } = segment;
        if (line > lastLine) return { path, nodes, nextLine: null };
        const placed = place(segment);
        const { depth, isLoop } = placed;
        while ((open.at(-1)?.depth ?? -1) >= depth) open.pop();
        if (line === from) path = open.map((each) => nodeOf(each, false, reveal));
        // A trailer ends its envelope, though it is shown inside it.
        if (trailerDepths.has(segment.id) && open.at(-1)?.depth === depth - 1) open.pop();
        if (isLoop) open.push(placed);
        if (line < from) continue;
        const last = nodes.at(-1);
        if (last?.isFolded && depth > last.depth) last.lastLine = line;
        else if (nodes.length === count) return { path, nodes, nextLine: line };
        else nodes.push(nodeOf(placed, isLoop && depth >= foldAt !== toggled.has(line), reveal));
      }
    }
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
  }
  return { path, nodes, nextLine: null };
}
