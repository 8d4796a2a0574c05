import { defineSegment } from '../definitions/dictionary.js';
import { lazily } from '../definitions/language.js';
import type { SegmentDefinition } from '../definitions/model.js';

/** The standard's lists for these are complete here. */
const closedLists = ['I01', 'I03', 'I13', 'I14', '455'];

function closed(id: string): SegmentDefinition {
  const base = defineSegment(id, {});
  const elements = base.elements.map((element) => ({
    ...element,
    isClosed: closedLists.includes(element.reference),
  }));
  return { ...base, elements };
}

const headers = lazily(() => ({ ISA: closed('ISA'), GS: closed('GS') }));

/** An ISA or a GS of any version. */
export function envelopeSegment(id: 'ISA' | 'GS'): SegmentDefinition {
  return headers()[id];
}
