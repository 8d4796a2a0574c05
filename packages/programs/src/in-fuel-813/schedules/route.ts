import type { x12 } from '@fisc/formats';
import type { LoadEntry } from '../../fuel/index.js';
import type { LoadParty } from '../../return-parts.js';
import { diversions, keroseneSales } from '../codes/schedules.js';
import { isState } from '../codes/states.js';
import type { Values } from '../values.js';

type Role = 'seller' | 'positionHolder' | 'consignor' | 'carrier' | 'buyer';
type Ends = Pick<LoadEntry, 'originTerminal' | 'destinationTerminal' | 'origin' | 'destination'>;

/** Who moved a schedule's loads, and between which places. */
export interface Route extends Ends, Pick<LoadEntry, Role> {}

// prettier-ignore
const businesses = [
  { role: 'seller',         code: 'SE', rule: 'seller',    name: 'seller' },
  { role: 'positionHolder', code: 'ON', rule: 'seller',    name: 'position holder' },
  { role: 'consignor',      code: 'CI', rule: 'consignor', name: 'consignor' },
  { role: 'carrier',        code: 'CA', rule: 'carrier',   name: 'carrier' },
  { role: 'buyer',          code: 'BY', rule: 'buyer',     name: 'buyer' },
] as const;

/** These stand in a terminal's place for fuel that left no terminal. */
const otherOrigins = ['BULK', 'BIO'];

function isNeeded(role: Role, schedule: x12.Loop): boolean {
  const code = schedule.first.value(2);
  if (code === keroseneSales) return role === 'buyer';
  if (role === 'positionHolder') return code !== diversions && !schedule.find('N1*SE');
  return role !== 'seller';
}

function readBusinesses(values: Values, schedule: x12.Loop): Pick<Route, Role> {
  const found: Partial<Record<Role, LoadParty>> = {};
  for (const { role, code, rule, name } of businesses) {
    const n1 = schedule.find(`N1*${code}`);
    if (n1) {
      const lacking = [2, 4].find((position) => n1.value(position) === '');
      if (lacking)
        values.flag(rule, n1, lacking, `The ${name} needs a name and an FEIN. Give both.`);
      found[role] = { name: n1.value(2) || null, tin: values.tin(n1, 4) };
    } else if (isNeeded(role, schedule)) {
      values.flag(rule, schedule.first, 0, `The schedule names no ${name}. Add an N1 ${code}.`);
    }
  }
  return found;
}

/** The state, after its city if there is one. */
function readPlace(values: Values, place: x12.Loop | undefined): string | null {
  const state = place?.first.value(2);
  if (!place || !state) return null;
  if (!isState(state))
    return values.refuse('state', place.first, 2, 'is no state. Write its two letters, as in IN.');
  const city = place.find('N4')?.value(1);
  return city ? `${city}, ${state}` : state;
}

function stateOf(terminal: string | null): string | null {
  const state = terminal?.slice(3, 5) ?? '';
  return isState(state) ? state : null;
}

function readEnds(values: Values, schedule: x12.Loop): Ends {
  const [from, to, facility] = ['N1*OT', 'N1*DT', 'N1*WD'].map((key) => schedule.find(key));
  const [shipFrom, shipTo] = ['N1*SF', 'N1*ST'].map((key) => schedule.findLoop(key));
  const isTerminal = from && !otherOrigins.includes(from.value(4));
  const originTerminal = isTerminal ? values.terminal(from, 4) : null;
  const destinationTerminal = to ? values.terminal(to, 4) : null;

  const code = schedule.first.value(2);
  // A terminal that is not valid has had its finding.
  const tellsState = isTerminal && (!originTerminal || stateOf(originTerminal));
  if (code !== keroseneSales && !shipFrom && (code === diversions || !tellsState)) {
    const what = code === diversions ? 'was first bound for' : 'left';
    const message = `The schedule does not name the state that the fuel ${what}. Add an N1 SF.`;
    values.flag('origin', schedule.first, 0, message);
  }
  if (code !== keroseneSales && !shipTo && (code === diversions || !(to ?? facility))) {
    const message = 'The schedule does not name the state that the fuel went to. Add an N1 ST.';
    values.flag('destination', schedule.first, 0, message);
  }
  return {
    originTerminal,
    destinationTerminal,
    origin: readPlace(values, shipFrom) ?? stateOf(originTerminal),
    destination:
      readPlace(values, shipTo) ??
      (facility ? `Facility ${facility.value(4)}, IN` : stateOf(destinationTerminal)),
  };
}

export function readRoute(values: Values, schedule: x12.Loop): Route {
  return { ...readEnds(values, schedule), ...readBusinesses(values, schedule) };
}
