import type { x12 } from '@fisc/formats';
import { readParties, type Ends, type PartyRole, type Route } from '../../tax-813/index.js';
import { diversions, keroseneSales } from '../codes/schedules.js';
import type { Values } from '../values.js';

/** These stand in a terminal's place for fuel that left no terminal. */
const otherOrigins = ['BULK', 'BIO'];

function isNeeded(role: PartyRole, schedule: x12.Loop): boolean {
  const code = schedule.first.value(2);
  if (code === keroseneSales) return role === 'buyer';
  if (role === 'positionHolder') return code !== diversions && !schedule.find('N1*SE');
  return role !== 'seller';
}

function readEnds(values: Values, schedule: x12.Loop): Ends {
  const [from, to, facility] = ['N1*OT', 'N1*DT', 'N1*WD'].map((key) => schedule.find(key));
  const [shipFrom, shipTo] = ['N1*SF', 'N1*ST'].map((key) => schedule.findLoop(key));
  const isTerminal = from && !otherOrigins.includes(from.value(4));
  const originTerminal = isTerminal ? values.terminal(from, 4) : null;
  const destinationTerminal = to ? values.terminal(to, 4) : null;

  const code = schedule.first.value(2);
  // A terminal that is not valid has had its finding.
  const tellsState = isTerminal && (!originTerminal || values.stateOf(originTerminal));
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
    origin: values.place(shipFrom) ?? values.stateOf(originTerminal),
    destination:
      values.place(shipTo) ??
      (facility ? `Facility ${facility.value(4)}, IN` : values.stateOf(destinationTerminal)),
  };
}

export function readRoute(values: Values, schedule: x12.Loop): Route {
  const ends = readEnds(values, schedule);
  return { ...ends, ...readParties(values, schedule, (role) => isNeeded(role, schedule)) };
}
