import type { FuelLoad } from '../return-parts.js';

export interface FuelSchedule {
  readonly name: string;
  readonly direction: FuelLoad['direction'];
  /** It tells again of gallons that are on another schedule, so it is not cross-checked. */
  readonly restates?: boolean;
}

/** A state's schedules by code. States agree on a code's number, but not always on its letter. */
export type FuelSchedules = Readonly<Record<string, FuelSchedule>>;

// prettier-ignore
export const uniformSchedules: FuelSchedules = {
  '1':   { direction: 'receipt',      name: 'Received, tax paid' },
  '2':   { direction: 'receipt',      name: 'Received, tax unpaid' },
  '2X':  { direction: 'receipt',      name: 'Received on exchange' },
  '3':   { direction: 'receipt',      name: 'Imported' },
  '4':   { direction: 'receipt',      name: 'Imported into storage' },
  '5':   { direction: 'disbursement', name: 'Delivered, tax collected' },
  '6':   { direction: 'disbursement', name: 'Delivered to licensees, tax not collected' },
  '6X':  { direction: 'disbursement', name: 'Disbursed on exchange' },
  '7':   { direction: 'disbursement', name: 'Exported' },
  '8':   { direction: 'disbursement', name: 'Delivered to the US government' },
  '9':   { direction: 'disbursement', name: 'Delivered to state and local government' },
  '10':  { direction: 'disbursement', name: 'Delivered to other exempt buyers' },
  '11':  { direction: 'diversion',    name: 'Diverted', restates: true },
  '13':  { direction: 'disbursement', name: 'Claimed for credit', restates: true },
  '14':  { direction: 'delivery',     name: 'Carried' },
  '14A': { direction: 'delivery',     name: 'Carried out of the state' },
  '14B': { direction: 'delivery',     name: 'Carried into the state' },
  '14C': { direction: 'delivery',     name: 'Carried within the state' },
  '15A': { direction: 'receipt',      name: 'Terminal receipts' },
  '15B': { direction: 'disbursement', name: 'Terminal disbursements' },
};

/** The uniform schedule of a code, or else of its number: `5Q` is a kind of `5`. */
export function uniformSchedule(code: string): FuelSchedule | undefined {
  const number = /^\d+/.exec(code)?.[0];
  return number ? (uniformSchedules[code] ?? uniformSchedules[number]) : undefined;
}
