import { envelopeSegment } from '../standard/envelope.js';
import { defineSegment, narrow, parseSyntax } from './dictionary.js';
import { lazily, type GuideDefinition, type MapEntry } from './language.js';
import type { Guide, MapNode, Qualifier, SegmentDefinition } from './model.js';

export function idOf(key: string): string {
  return key.split('*', 1)[0] ?? '';
}

export function qualifiersOf({ key, when = {} }: Pick<MapEntry, 'key' | 'when'>): Qualifier[] {
  const given = [...Object.entries(key.split('*')).slice(1), ...Object.entries(when)];
  return given
    .filter(([, values]) => values !== '')
    .map(([position, values]) => ({ position: Number(position), values: values.split('|') }));
}

function definitionOf(entry: MapEntry, guide: GuideDefinition): SegmentDefinition {
  const id = idOf(entry.key);
  const narrowed = narrow(defineSegment(id, guide), entry.elements);
  const qualified = new Set(qualifiersOf(entry).map(({ position }) => position));
  const elements = narrowed.elements.map((element, index) => {
    const isListed = element.isNarrowed || element.usage === 'M' || qualified.has(index + 1);
    return guide.refusesUnlisted && !isListed ? { ...element, usage: 'N' as const } : element;
  });
  const syntax = entry.syntax === undefined ? narrowed.syntax : parseSyntax(entry.syntax);
  return { id, name: entry.name ?? narrowed.name, elements, syntax };
}

function nodeOf(entry: MapEntry, index: number, turn: number, guide: GuideDefinition): MapNode {
  let childTurn = 0;
  const children = entry.children?.map((child, place, all) => {
    // The standard gives one position to neighbors with one id, so their order is free.
    if (!entry.anyOrder && idOf(child.key) !== idOf(all[place - 1]?.key ?? '')) childTurn += 1;
    return nodeOf(child, place, childTurn, guide);
  });
  const childrenById = new Map<string, MapNode[]>();
  for (const child of children ?? []) {
    const { id } = child.definition;
    childrenById.set(id, [...(childrenById.get(id) ?? []), child]);
  }
  const definition = definitionOf(entry, guide);
  return {
    key: entry.key,
    name: definition.name,
    definition,
    qualifiers: qualifiersOf(entry),
    isRequired: entry.usage === 'M',
    max: entry.max ?? 1,
    index,
    turn,
    children,
    childrenById,
    streams: entry.streams ?? false,
    rule: entry.rule,
  };
}

function idsIn(entries: readonly MapEntry[]): string[] {
  return entries.flatMap(({ key, children = [] }) => [idOf(key), ...idsIn(children)]);
}

/** A guide: the standard's segments, narrowed and set in loops. It is built when first wanted. */
export function defineGuide(describe: () => GuideDefinition): () => Guide {
  return lazily(() => {
    const guide = describe();
    const { set, functionalId, name, envelope = {}, map, anyOrder } = guide;
    const root = { key: 'ST', name, elements: envelope.ST, children: map, anyOrder };
    return {
      set,
      functionalId,
      isa: narrow(envelopeSegment('ISA'), envelope.ISA),
      gs: narrow(envelopeSegment('GS'), envelope.GS),
      root: nodeOf(root, 0, 0, guide),
      segmentIds: new Set(idsIn(map)),
    };
  });
}
