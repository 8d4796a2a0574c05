import type { x12 } from '@fisc/formats';
import { isShipment, type FuelSchedule } from '../fuel/index.js';
import { partyIn, readParties } from '../tax-813/index.js';
import type { Ends, PartyRole, Route } from '../tax-813/index.js';
import type { ReportCode } from './codes.js';
import type { Values } from './values.js';

export interface ScheduleKind {
  readonly report: ReportCode;
  /** Absent for a schedule of which nothing is known. */
  readonly direction: FuelSchedule['direction'] | undefined;
}

const exchangeSchedule = '6X';

// prettier-ignore
const ends = {
  origin:      { terminalKey: 'N1*OT', placeKey: 'N1*SF', segments: 'an N1 OT for a terminal, or else an N1 SF' },
  destination: { terminalKey: 'N1*DT', placeKey: 'N1*ST', segments: 'an N1 DT for a terminal, or else an N1 ST' },
} as const;

/** The filer need not name itself: it is the buyer of a receipt, and the seller of the rest. */
function isNeeded(role: PartyRole, { report, direction }: ScheduleKind, mode: string): boolean {
  switch (role) {
    case 'positionHolder':
      return report === 'TOR';
    case 'consignor':
      return report === 'CCR';
    case 'carrier':
      return report !== 'CCR' && report !== 'WHR' && isShipment(mode);
    case 'seller':
      return report === 'CCR' || (report !== 'TOR' && direction === 'receipt');
    case 'buyer':
      return report === 'CCR' || (report !== 'TOR' && direction === 'disbursement');
  }
}

function readEnd(
  values: Values,
  schedule: x12.Loop,
  name: keyof typeof ends,
  isRequired: boolean,
): [terminal: string | null, place: string | null] {
  const { terminalKey, placeKey, segments } = ends[name];
  const [n1, place] = [schedule.find(terminalKey), schedule.findLoop(placeKey)];
  if (n1 && place)
    values.flag(name, place.first, 0, `The schedule has two ${name}s. Give ${segments}.`);
  else if (!n1 && !place && isRequired)
    values.flag(name, schedule.first, 0, `The schedule has no ${name}. Add ${segments}.`);
  else if (place?.isSound && !place.find('N4')?.value(1))
    values.flag('city', place.first, 0, `The ${name} has no city. Add it in an N4.`);
  // Another length is a fault of syntax.
  const terminal = n1?.value(4).length === 9 ? values.terminal(n1, 4) : null;
  return [terminal, values.place(place) ?? values.stateOf(terminal)];
}

function readEnds(values: Values, schedule: x12.Loop, report: ReportCode): Ends {
  const isRequired = schedule.isSound && report !== 'WHR';
  const [originTerminal, origin] = readEnd(values, schedule, 'origin', isRequired);
  const [destinationTerminal, destination] = readEnd(values, schedule, 'destination', isRequired);
  return { originTerminal, origin, destinationTerminal, destination };
}

/** In an exchange at a terminal, the party that receives stands as the buyer if there is none. */
function readExchanger(values: Values, schedule: x12.Loop, report: ReportCode): Route['buyer'] {
  const n1 = schedule.find('N1*EC');
  if (n1 && report === 'TOR') return n1.value(4).length < 9 ? undefined : partyIn(values, n1);
  if (n1) values.flag('not-used', n1, 0, 'Only a terminal names an exchange party. Remove it.');
  else if (report === 'TOR' && schedule.isSound && schedule.first.value(2) === exchangeSchedule) {
    const message = 'The exchange does not name the party that receives. Add an N1 EC.';
    values.flag('exchange', schedule.first, 0, message);
  }
  return undefined;
}

/** What an unsound schedule lacks may only be unreadable, so it is not reported again. */
export function readRoute(values: Values, schedule: x12.Loop, kind: ScheduleKind): Route {
  const mode = schedule.first.value(6);
  const { originTerminal, origin, destinationTerminal, destination } = readEnds(
    values,
    schedule,
    kind.report,
  );
  const { seller, positionHolder, consignor, carrier, buyer } = readParties(
    values,
    schedule,
    (role) => schedule.isSound && isNeeded(role, kind, mode),
  );
  const exchanger = readExchanger(values, schedule, kind.report);
  return {
    ...{ originTerminal, origin, destinationTerminal, destination },
    ...{ seller, positionHolder, consignor, carrier, buyer: buyer ?? exchanger },
  };
}
