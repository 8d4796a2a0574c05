import { defineGuide } from '../definitions/guide.js';
import { loop, segment, type MapEntry } from '../definitions/language.js';
import type { Guide } from '../definitions/model.js';

const many = { max: Infinity };
const streaming = { max: Infinity, streams: true };

export const standard997 = defineGuide(() => ({
  set: '997',
  functionalId: 'FA',
  name: 'Functional acknowledgment',
  map: [
    segment('AK1', { usage: 'M' }),
    loop('AK2', streaming, [
      loop('AK3', streaming, [segment('AK4', { max: 99 })]),
      segment('AK5', { usage: 'M' }),
    ]),
    segment('AK9', { usage: 'M' }),
  ],
}));

function party(...more: MapEntry[]): MapEntry {
  const address = [segment('N2', { max: 2 }), segment('N3', { max: 2 }), segment('N4')];
  return loop('N1', many, [...address, ...more]);
}

export const standard813 = defineGuide(() => {
  const [references, dates] = [segment('REF', many), segment('DTM', many)];
  const amounts = loop('TIA', many, [dates, segment('MSG', many)]);
  return {
    set: '813',
    functionalId: 'TF',
    name: 'Tax return',
    map: [
      segment('BTI', { usage: 'M' }),
      dates,
      segment('TIA', many),
      references,
      segment('TRN', many),
      segment('BPR', many),
      party(segment('PER', many)),
      loop('TFS', streaming, [
        ...[references, dates, segment('MSG', many), party(), amounts],
        loop('FGS', streaming, [references, dates, party(), amounts]),
      ]),
    ],
  };
});

/** The standard's own map of a set, where we hold one. */
export function standardGuide(set: string): Guide | undefined {
  if (set === '997') return standard997();
  return set === '813' ? standard813() : undefined;
}
