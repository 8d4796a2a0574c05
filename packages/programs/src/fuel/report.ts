import type { IsoDate } from '@fisc/formats';
import type { DeclaredReturn, Destination, ReturnFact, ReturnLine } from '../items.js';
import type { TaxTypeDefinition } from '../program.js';
import type { FuelLoad, FuelRole, ReturnPart } from '../return-parts.js';
import { terminalNumber } from './identifiers.js';
import { isShipment, modeName } from './modes.js';
import { productName } from './products.js';
import type { FuelSettings } from './rates.js';
import { uniformSchedule, type FuelSchedule, type FuelSchedules } from './schedules.js';
import { FuelTally } from './tally.js';

/**
 * Every fuel report posts to its filer's one account of this tax type. Reports of one month stand
 * side by side there, each in its own series, and an amendment touches only its own.
 */
export const motorFuel: TaxTypeDefinition = { slug: 'motor-fuel', name: 'Motor Fuel' };

/** The account is found by the license number, or else as the FEIN's only open one. */
export function fuelDestination(filer: {
  readonly license: string | null;
  readonly tin: string | null;
  /** The guide's code for the kind of report, such as `TO`. */
  readonly code: string | null;
  readonly periodEnd: IsoDate | null;
}): Destination {
  const { license, tin, code, periodEnd } = filer;
  return { taxpayerId: license ?? tin, tin, taxType: motorFuel.slug, taxTypeCode: code, periodEnd };
}

export interface FuelReportHeading {
  /** The first line of its return. */
  readonly line: number;
  /** Such as `SF-900`. It names the report's series, so each kind of report needs its own. */
  readonly form: string;
  readonly role: FuelRole;
  readonly periodEnd: IsoDate;
  /** On a terminal operator's report, its control number. Each terminal has its own series. */
  readonly terminal?: string | null;
  /**
   * It is the account's tax return, and so in no series: a return that a clerk keys for the month
   * is the same return. At most one of a state's forms is.
   */
  readonly isMainReturn?: boolean;
  /** The state's own schedules, which outrank the uniform ones. */
  readonly schedules?: FuelSchedules;
}

/** A load in its file's codes, `mode` among them. */
export type LoadEntry = Omit<FuelLoad, 'reportedAs' | 'scheduleName' | 'direction' | 'productName'>;

export interface FuelReportEnding {
  readonly filing: DeclaredReturn['filing'];
  /** Such as inventories. They follow the lines of gallons and of tax. */
  readonly lines?: readonly ReturnLine[];
  readonly facts?: readonly ReturnFact[];
  /** Cents that the report itself adds to the tax that the rates give, or takes off it. */
  readonly adjustment?: bigint;
  /** The tax due, where the filer states it. The rates are then not used. */
  readonly statedTax?: bigint | null;
}

const unknownSchedule: FuelSchedule = {
  name: 'Other schedule',
  direction: 'disbursement',
  restates: true,
};

const unrated: ReturnFact = {
  label: 'Tax',
  value: 'No tax is computed on its gallons, as the agency has set no rate for them.',
};

function terminalOf(written: string | null | undefined): string | null {
  return written ? (terminalNumber(written) ?? written.toUpperCase()) : null;
}

/** One report, from its heading, through any number of loads, to the return that it declares. */
export class FuelReport {
  readonly #tally: FuelTally;
  readonly #terminal: string | null;
  #hasLoads = false;

  constructor(
    private readonly heading: FuelReportHeading,
    settings: FuelSettings,
  ) {
    this.#terminal = terminalOf(heading.terminal);
    // Terminals and carriers owe no tax, and count net gallons.
    const counting = this.#bearsTax ? settings : { rates: [], taxedGallons: 'net' };
    this.#tally = new FuelTally(heading, counting);
  }

  get #bearsTax(): boolean {
    return this.heading.role !== 'terminal' && this.heading.role !== 'carrier';
  }

  /** Counts a load, and gives it as a part to be yielded. */
  add(entry: LoadEntry): ReturnPart {
    const { line, role, schedules } = this.heading;
    const { name, direction, restates } =
      schedules?.[entry.schedule] ?? uniformSchedule(entry.schedule) ?? unknownSchedule;
    // "Various" and "0" stand where there is no bill.
    const isComparable =
      !restates && isShipment(entry.mode ?? '') && /[1-9]/.test(entry.billOfLading ?? '');
    const own = this.#terminal;
    const load = {
      ...entry,
      kind: 'fuel_load' as const,
      returnLine: line,
      reportedAs: isComparable ? role : 'other',
      scheduleName: name,
      direction,
      productName: productName(entry.product),
      mode: entry.mode && (modeName(entry.mode) ?? entry.mode),
      originTerminal: own && direction === 'disbursement' ? own : terminalOf(entry.originTerminal),
      destinationTerminal:
        own && direction === 'receipt' ? own : terminalOf(entry.destinationTerminal),
    };
    this.#tally.add(load);
    this.#hasLoads = true;
    return load;
  }

  /** The return, and one more part to be yielded, which marks it as a fuel report. */
  close(ending: FuelReportEnding): { declared: DeclaredReturn; part: ReturnPart } {
    const { line, form, role, isMainReturn } = this.heading;
    const { filing, lines = [], facts = [], adjustment = 0n, statedTax = null } = ending;
    const totals = this.#tally.totals();
    const isStated = statedTax !== null;
    const terminal = this.#terminal;
    const declared = {
      form,
      filing,
      series: isMainReturn ? undefined : terminal ? `${form} for ${terminal}` : form,
      taxDue: statedTax ?? totals.tax + adjustment,
      declaresNoTax: !isStated,
      lines: [...totals.lines.filter(({ unit }) => unit !== undefined || !isStated), ...lines],
      facts: [
        ...(terminal ? [{ label: 'Terminal', value: terminal }] : []),
        ...facts,
        ...(this.#bearsTax && this.#hasLoads && !isStated && !totals.isRated ? [unrated] : []),
      ],
    };
    return {
      declared,
      part: { kind: 'fuel_report', returnLine: line, reportedAs: role, terminal },
    };
  }
}
