import type { x12 } from '@fisc/formats';
import { productName } from '../fuel/index.js';
import type { ReturnLine } from '../items.js';
import { partyIn } from '../tax-813/index.js';
import type { ReportCode } from './codes.js';
import type { Values } from './values.js';

const measures = [
  { measure: 'net', key: 'TIA*5005' },
  { measure: 'gross', key: 'TIA*5006' },
];

/** A terminal counts its stock by position holder, and a supplier by where it lies. */
function whereHeld(values: Values, group: x12.Loop, report: 'TOR' | 'SDR'): string {
  const lacks = (message: string): string => {
    if (group.isSound) values.flag('inventory', group.first, 0, message);
    return '';
  };
  if (report === 'TOR') {
    const holder = group.find('N1*ON');
    if (!holder) return lacks('The inventory names no position holder. Add an N1 ON.');
    return group.isSound ? `held by ${partyIn(values, holder).name}` : '';
  }
  const [terminal, plant] = [group.find('N1*OT'), group.findLoop('N1*Z4')];
  if (terminal && !plant) return group.isSound ? `at ${values.terminal(terminal, 4)}` : '';
  const n4 = plant?.find('N4');
  if (terminal || !plant || !n4?.value(1))
    return lacks(
      'The inventory needs one place. Give an N1 OT for a terminal, or else an N1 Z4 and an N4 for a bulk plant and its city.',
    );
  return `at ${[plant.first.value(2), n4.value(1), n4.value(2)].filter(Boolean).join(', ')}`;
}

function linesOf(values: Values, group: x12.Loop, report: 'TOR' | 'SDR'): ReturnLine[] {
  const fgs = group.first;
  const product = values.product(fgs, 3);
  const what = `${productName(product) ?? `Product ${product}`}, ${whereHeld(values, group, report)}`;
  return measures.map(({ measure, key }) => ({
    number: `${fgs.value(1)}/${product}`,
    label: `${fgs.meaning(1)} inventory, ${measure}: ${what}`,
    amount: values.gallons(group.find(key)) ?? 0n,
    unit: 'gallons',
  }));
}

/** The inventories of a TFS T2 loop, as lines of its return. */
export function readInventories(values: Values, cover: x12.Loop, report: ReportCode): ReturnLine[] {
  const [first] = cover.loops;
  if (!first) return [];
  if (report !== 'TOR' && report !== 'SDR') {
    const message = `A ${report} has no inventory. Remove the FGS loop, or correct the license type.`;
    values.flag('inventory', first.first, 0, message);
    return [];
  }
  if (cover.isSound && !cover.find('DTM*184'))
    values.flag('inventory', cover.first, 0, 'The inventory has no date. Add a DTM 184.');
  return cover.loops.flatMap((group) => linesOf(values, group, report));
}
