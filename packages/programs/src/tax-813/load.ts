import type { x12 } from '@fisc/formats';
import type { LoadEntry } from '../fuel/index.js';
import type { FuelValues } from './fuel-values.js';
import { segmentAt } from './placed.js';

/** What an FGS D loop says of its load. The rest is on its schedule. */
export type Shipment = Pick<
  LoadEntry,
  'line' | 'billOfLading' | 'date' | 'netGallons' | 'grossGallons' | 'billedGallons'
>;

export function readShipment<Name extends string>(
  values: FuelValues<Name>,
  group: x12.Loop,
): Shipment {
  return {
    line: group.first.line,
    billOfLading: group.first.value(3) || null,
    date: segmentAt(group, 'DTM*095')?.date(2) ?? null,
    netGallons: values.gallons(segmentAt(group, 'TIA*5005')),
    grossGallons: values.gallons(segmentAt(group, 'TIA*5006')),
    billedGallons: values.gallons(segmentAt(group, 'TIA*5007')),
  };
}
