import type { x12 } from '@fisc/formats';
import type { LoadEntry } from '../fuel/index.js';
import type { LoadParty } from '../return-parts.js';
import type { FuelValues } from './fuel-values.js';
import { segmentAt } from './placed.js';

export type PartyRole = 'seller' | 'positionHolder' | 'consignor' | 'carrier' | 'buyer';
export type Parties = Pick<LoadEntry, PartyRole>;
export type Ends = Pick<
  LoadEntry,
  'originTerminal' | 'destinationTerminal' | 'origin' | 'destination'
>;

/** Who moved a schedule's loads, and between which places. */
export interface Route extends Ends, Parties {}

// prettier-ignore
const businesses = [
  { role: 'seller',         key: 'N1*SE', rule: 'seller',    name: 'seller' },
  { role: 'positionHolder', key: 'N1*ON', rule: 'seller',    name: 'position holder' },
  { role: 'consignor',      key: 'N1*CI', rule: 'consignor', name: 'consignor' },
  { role: 'carrier',        key: 'N1*CA', rule: 'carrier',   name: 'carrier' },
  { role: 'buyer',          key: 'N1*BY', rule: 'buyer',     name: 'buyer' },
] as const;

type PartyRule = (typeof businesses)[number]['rule'];

/** In N103, for a number that a state gave, which is no TIN. */
const stateId = '49';

export function partyIn<Name extends string>(values: FuelValues<Name>, n1: x12.Segment): LoadParty {
  return { name: n1.value(2) || null, tin: n1.value(3) === stateId ? null : values.tin(n1, 4) };
}

/** The businesses that a schedule names. One that it lacks is reported if the guide needs it. */
export function readParties<Name extends string>(
  values: FuelValues<Name | PartyRule>,
  schedule: x12.Loop,
  isNeeded: (role: PartyRole) => boolean,
): Parties {
  const found: Partial<Record<PartyRole, LoadParty>> = {};
  for (const { role, key, rule, name } of businesses) {
    const n1 = segmentAt(schedule, key);
    if (n1) {
      const party = (found[role] = partyIn(values, n1));
      const lacking = !party.name ? 2 : !party.tin && n1.value(4) === '' ? 4 : 0;
      if (lacking)
        values.flag(rule, n1, lacking, `The ${name} needs a name and an FEIN. Give both.`);
    } else if (isNeeded(role)) {
      const message = `The schedule names no ${name}. Add an ${key.replace('*', ' ')}.`;
      values.flag(rule, schedule.first, 0, message);
    }
  }
  return found;
}
