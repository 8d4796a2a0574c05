import type { Finding, Interchange } from '@fisc/db';
import { interchangeTree } from '@fisc/exchange';
import type { Ledger } from '@fisc/ledger';
import type { x12 } from '@fisc/programs';
import { veryCostly } from '../graphql/budget.js';
import { builder } from '../graphql/builder.js';
import { checkedRange, rangeArguments } from '../transmissions/lines.js';

interface MarkedNode extends x12.TreeNode {
  readonly findings: Finding[];
  readonly foldedFindings: Finding[];
}

interface MarkedPage {
  readonly path: MarkedNode[];
  readonly nodes: MarkedNode[];
  readonly nextLine: number | null;
}

async function marked(
  { db }: Ledger,
  { direction, transmissionId }: Interchange,
  { path, nodes, nextLine }: x12.TreePage,
): Promise<MarkedPage> {
  const shown = { gte: nodes[0]?.line ?? 0, lte: nodes.at(-1)?.lastLine ?? 0 };
  const lines = [{ line: shown }, { line: { in: path.map(({ line }) => line) } }];
  const findings =
    direction === 'RECEIVED' && transmissionId
      ? await db.finding.findMany({ where: { transmissionId, OR: lines }, orderBy: { id: 'asc' } })
      : [];
  const mark = (node: x12.TreeNode): MarkedNode => {
    const within = findings.filter(
      ({ line }) => line && line >= node.line && line <= node.lastLine,
    );
    const own = within.filter(({ line }) => line === node.line);
    return {
      ...node,
      findings: own,
      foldedFindings: within.filter(({ line }) => line !== node.line),
    };
  };
  return { path: path.map(mark), nodes: nodes.map(mark), nextLine };
}

const ElementType = builder.objectRef<x12.TreeElement>('X12Element').implement({
  description: 'An element of a segment, or a component of one, that holds a value.',
  fields: (t) => ({
    designator: t.exposeString('designator', { description: 'Such as "N104" or "REF04-2".' }),
    name: t.exposeString('name', {
      nullable: true,
      description: 'Its name in the guide, or else in the standard.',
    }),
    value: t.exposeString('value', {
      description: 'Its first 500 characters. A password is always masked.',
    }),
    meaning: t.exposeString('meaning', { nullable: true, description: 'What its code means.' }),
    column: t.exposeInt('column', { description: 'Where it starts in the segment, from 1.' }),
  }),
});

const NodeType = builder.objectRef<MarkedNode>('X12Node').implement({
  description: 'A segment, in its place among the loops.',
  fields: (t) => ({
    line: t.exposeInt('line', { description: 'Its number in the file.' }),
    lastLine: t.exposeInt('lastLine', {
      description: 'The last segment that it stands for: its own, unless it is folded.',
    }),
    depth: t.exposeInt('depth', { description: 'How many envelopes and loops hold it.' }),
    segmentId: t.exposeString('id', { description: 'Such as "N1".' }),
    name: t.exposeString('name', { nullable: true, description: 'Its name, where it is known.' }),
    isLoop: t.exposeBoolean('isLoop', { description: 'It starts an envelope or a loop.' }),
    isFolded: t.exposeBoolean('isFolded', { description: 'What it holds is left out.' }),
    elements: t.expose('elements', { type: [ElementType], description: 'Its values, in order.' }),
    findings: t.expose('findings', { type: ['Finding'], description: 'What is wrong in it.' }),
    foldedFindingCount: t.int({
      description: 'How many findings are in what is folded under it.',
      resolve: ({ foldedFindings }) => foldedFindings.length,
    }),
    firstFoldedFindingLine: t.int({
      nullable: true,
      description: 'The line of the first of them.',
      resolve: ({ foldedFindings }) => foldedFindings[0]?.line,
    }),
  }),
});

const PageType = builder.objectRef<MarkedPage>('X12Tree').implement({
  description: "A page of an interchange's loops and segments.",
  fields: (t) => ({
    path: t.expose('path', {
      type: [NodeType],
      description: 'The loops that are open where the page starts, the outermost first.',
    }),
    nodes: t.expose('nodes', { type: [NodeType], description: 'Its segments, in order.' }),
    nextLine: t.exposeInt('nextLine', {
      nullable: true,
      description: 'The `from` of the next page. Null on the last.',
    }),
  }),
});

builder.objectField('Interchange', 'tree', (t) =>
  t.field({
    type: PageType,
    description: 'Some of its segments, as a tree of loops.',
    extensions: veryCostly,
    authScopes: (_, { reveal }) => !reveal || { permission: 'REVEAL' },
    args: {
      ...rangeArguments(t.arg, 'Needs `REVEAL`. Passwords stay masked.'),
      foldAt: t.arg.int({
        description: 'Folds the loops at this depth and deeper. A transaction set is at 2.',
      }),
      toggled: t.arg.intList({
        description: 'The first lines of loops to fold, or to unfold if `foldAt` folds them.',
      }),
    },
    async resolve(interchange, { foldAt, toggled, ...range }, { ledger }) {
      const folding = { foldAt: foldAt ?? Infinity, toggled: new Set(toggled) };
      const page = await interchangeTree(ledger, interchange, {
        ...checkedRange(range),
        ...folding,
      });
      return marked(ledger, interchange, page);
    },
  }),
);
