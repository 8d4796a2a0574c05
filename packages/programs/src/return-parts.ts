import type { IsoDate } from '@fisc/formats';
import type { LocalityLine } from './al-local/locality-line.js';

export interface ScheduleLine {
  readonly line: number;
  /** Such as `TP-11`. */
  readonly schedule: string;
  readonly description: string;
  /** Such as an invoice number. */
  readonly reference: string | null;
  readonly date?: IsoDate | null;
  readonly amount: bigint | null;
  /** The line's other fields, as labels and text. A TIN among them is masked. */
  readonly details?: readonly (readonly [label: string, value: string])[];
}

/** A business that a load names. */
export interface LoadParty {
  readonly name: string | null;
  /** Nine digits. It is stored only as a keyed hash and its last four. */
  readonly tin: string | null;
}

/** The part that a filer plays in moving fuel. What an `other` reports is never cross-checked. */
export type FuelRole = 'terminal' | 'supplier' | 'carrier' | 'other';

/** Marks a return as a fuel report, so that one with no loads still shows who has filed. */
export interface FuelReportMark {
  readonly reportedAs: FuelRole;
  /** The terminal control number, on a terminal operator's report. */
  readonly terminal: string | null;
}

/** One movement of fuel, as one party reports it. Gallons are in hundredths, and signed. */
export interface FuelLoad {
  readonly line: number;
  /** Its filer's role, or `other` for a line that no other party would report. */
  readonly reportedAs: FuelRole;
  /** The uniform code, such as `15B`. */
  readonly schedule: string;
  readonly scheduleName: string;
  readonly direction: 'receipt' | 'disbursement' | 'delivery' | 'diversion';
  /** The uniform code, such as `065`. */
  readonly product: string;
  readonly productName: string | null;
  /** In words, such as `Truck`. */
  readonly mode: string | null;
  /** Null for a line that sums many loads. */
  readonly billOfLading: string | null;
  readonly date: IsoDate | null;
  /** The terminal control numbers at each end, where an end is a terminal. */
  readonly originTerminal: string | null;
  readonly destinationTerminal: string | null;
  /** A state, with its city if given. */
  readonly origin: string | null;
  readonly destination: string | null;
  readonly carrier?: LoadParty;
  readonly seller?: LoadParty;
  readonly buyer?: LoadParty;
  readonly positionHolder?: LoadParty;
  readonly consignor?: LoadParty;
  readonly netGallons: bigint | null;
  readonly grossGallons: bigint | null;
  readonly billedGallons: bigint | null;
  readonly diversionNumber?: string | null;
}

type PartOf<Kind extends string, Part> = Part & {
  readonly kind: Kind;
  /** The first line of its return. */
  readonly returnLine: number;
};

/**
 * A return may have any number of these, so they stream apart from it, in any batch before or
 * after its own. Those of a return that does not post are dropped.
 */
export type ReturnPart =
  | PartOf<'schedule_line', ScheduleLine>
  | PartOf<'fuel_load', FuelLoad>
  | PartOf<'fuel_report', FuelReportMark>
  | PartOf<'locality_line', LocalityLine>;
