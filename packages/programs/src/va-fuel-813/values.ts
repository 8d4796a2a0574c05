import type { x12 } from '@fisc/formats';
import { productCodeType, productName, uniformSchedule } from '../fuel/index.js';
import type { FuelSchedule, FuelSchedules } from '../fuel/index.js';
import { FuelValues, type Places } from '../tax-813/index.js';
import type { OpenSet } from '../x12/index.js';
import { statesByCountry, type ReportCode } from './codes.js';
import { rules } from './rules.js';
import { localityCodeType, scheduleCodeType, type VirginiaSettings } from './settings.js';

/** The agency's settings, ready for look-ups. */
export class Agency implements Places {
  readonly exampleTerminal = 'T54VA1650';
  readonly terminals: ReadonlySet<string>;
  readonly products: ReadonlySet<string>;
  /** Names by code. */
  readonly localities: ReadonlyMap<string, string>;
  readonly #states = new Set(Object.values(statesByCountry).join(' ').split(' '));
  readonly #schedules = new Map<ReportCode, FuelSchedules>();

  constructor(readonly settings: VirginiaSettings) {
    this.terminals = new Set(settings.terminals.map(({ number }) => number));
    this.products = new Set(settings.products.map(({ code }) => code));
    this.localities = new Map(settings.localities.map(({ code, name }) => [code, name]));
  }

  readonly isState = (code: string): boolean => this.#states.has(code);

  schedulesOf(report: ReportCode): FuelSchedules {
    const known = this.#schedules.get(report);
    if (known) return known;
    const rows = ['', report].flatMap((name) =>
      this.settings.schedules.filter((row) => row.report === name),
    );
    const schedules = Object.fromEntries(
      rows.map(({ code, name, direction }) => {
        const restates = direction === 'diversion' || uniformSchedule(code)?.restates;
        return [code, { name, direction: direction as FuelSchedule['direction'], restates }];
      }),
    );
    this.#schedules.set(report, schedules);
    return schedules;
  }
}

/** Adds Virginia's lists to what any fuel report reads. */
export class Values extends FuelValues<keyof typeof rules> {
  constructor(
    set: OpenSet,
    readonly agency: Agency,
  ) {
    super(set, rules, agency);
  }

  /** TFS02. Null too for one that is taken, though nothing is known of it. */
  schedule(tfs: x12.Segment, report: ReportCode): FuelSchedule | null {
    const code = tfs.value(2);
    if (code === '') return null;
    if (scheduleCodeType.read(code) !== code)
      return this.refuse('schedule', tfs, 2, 'is no schedule code. Write one such as 5 or 15A.');
    if (this.agency.settings.schedules.length > 0) {
      const fault = `is not in the agency's list of schedules for the ${report}. Check the code.`;
      return this.agency.schedulesOf(report)[code] ?? this.refuse('schedule', tfs, 2, fault);
    }
    const fault = 'is not a uniform schedule, so its loads are not cross-checked. Check the code.';
    return uniformSchedule(code) ?? this.refuse('schedule-unknown', tfs, 2, fault);
  }

  product(segment: x12.Segment, position: number): string {
    const code = segment.value(position);
    const { products } = this.agency;
    const refuse = (rule: 'product' | 'product-unknown', fault: string): null =>
      this.refuse(rule, segment, position, fault);
    // Another length is a fault of syntax.
    if (code.length !== 3 || products.has(code)) return code;
    if (productCodeType.read(code) !== code)
      refuse('product', 'is no product code. Write digits and capitals, as in 065 or E10.');
    else if (products.size > 0)
      refuse('product', "is not in the agency's list of products. Check the code.");
    else if (!productName(code))
      refuse('product-unknown', 'is not a uniform product code. It is taken, but check it.');
    return code;
  }

  /** N104 of an N1 JU. */
  locality(n1: x12.Segment): string | null {
    const code = n1.value(4);
    const { localities } = this.agency;
    if (code.length !== 5) return null;
    if (localities.size === 0 ? localityCodeType.read(code) : localities.has(code)) return code;
    return this.refuse('locality', n1, 4, "is not one of the agency's localities. Check the code.");
  }
}
