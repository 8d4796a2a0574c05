import type { x12 } from '@fisc/formats';
import { isShipment, type FuelSchedule } from '../fuel/index.js';
import { loopAt, partyIn, readParties, segmentAt } from '../tax-813/index.js';
import type { PartyRole, Route } from '../tax-813/index.js';
import type { ReportCode } from './codes.js';
import type { Values } from './values.js';

export interface ScheduleKind {
  readonly report: ReportCode;
  /** Absent for a schedule of which nothing is known. */
  readonly direction: FuelSchedule['direction'] | undefined;
  readonly mode: string | null;
}

const exchangeSchedule = '6X';

// prettier-ignore
const ends = {
  origin:      { terminalKey: 'N1*OT', placeKey: 'N1*SF', segments: 'an N1 OT for a terminal, or else an N1 SF' },
  destination: { terminalKey: 'N1*DT', placeKey: 'N1*ST', segments: 'an N1 DT for a terminal, or else an N1 ST' },
} as const;

/** The filer need not name itself: it is the buyer of a receipt, and the seller of the rest. */
function isNeeded(role: PartyRole, { report, direction, mode }: ScheduleKind): boolean {
  switch (role) {
    case 'positionHolder':
      return report === 'TOR';
    case 'consignor':
      return report === 'CCR';
    case 'carrier':
      return report !== 'CCR' && report !== 'WHR' && isShipment(mode ?? '');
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
): { terminal: string | null; place: string | null } {
  const { terminalKey, placeKey, segments } = ends[name];
  const n1 = segmentAt(schedule, terminalKey);
  const place = loopAt(schedule, placeKey);
  if (n1 && place)
    values.flag(name, place.first, 0, `The schedule has two ${name}s. Give ${segments}.`);
  else if (!n1 && !place && isRequired)
    values.flag(name, schedule.first, 0, `The schedule has no ${name}. Add ${segments}.`);
  else if (place?.isSound && !place.find('N4')?.value(1))
    values.flag('city', place.first, 0, `The ${name} has no city. Add it in an N4.`);
  // Another length is a fault of syntax.
  const terminal = n1?.value(4).length === 9 ? values.terminal(n1, 4) : null;
  return { terminal, place: values.place(place) ?? values.stateOf(terminal) };
}

/** In an exchange at a terminal, the party that receives stands as the buyer if there is none. */
function readExchanger(values: Values, schedule: x12.Loop, report: ReportCode): Route['buyer'] {
  const n1 = segmentAt(schedule, 'N1*EC');
  if (n1 && report === 'TOR') return partyIn(values, n1);
  if (n1) values.flag('not-used', n1, 0, 'Only a terminal names an exchange party. Remove it.');
  else if (report === 'TOR' && schedule.isSound && schedule.first.value(2) === exchangeSchedule) {
    const message = 'The exchange does not name the party that receives. Add an N1 EC.';
    values.flag('exchange', schedule.first, 0, message);
  }
  return undefined;
}

/** What an unsound schedule lacks may only be unreadable, so it is not reported again. */
export function readRoute(values: Values, schedule: x12.Loop, kind: ScheduleKind): Route {
  const { isSound } = schedule;
  const needsEnds = isSound && kind.report !== 'WHR';
  const from = readEnd(values, schedule, 'origin', needsEnds);
  const to = readEnd(values, schedule, 'destination', needsEnds);
  const parties = readParties(values, schedule, (role) => isSound && isNeeded(role, kind));
  const exchanger = readExchanger(values, schedule, kind.report);
  // Spelled out, since a file may have a schedule for each load, and spreading is slow.
  return {
    originTerminal: from.terminal,
    origin: from.place,
    destinationTerminal: to.terminal,
    destination: to.place,
    seller: parties.seller,
    positionHolder: parties.positionHolder,
    consignor: parties.consignor,
    carrier: parties.carrier,
    buyer: parties.buyer ?? exchanger,
  };
}
