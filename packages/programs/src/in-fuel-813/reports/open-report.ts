import { times, type IsoDate } from '@fisc/formats';
import { FuelReport, ratesFor, type LoadEntry } from '../../fuel/index.js';
import type { ReturnLine } from '../../items.js';
import type { ReturnPart } from '../../return-parts.js';
import { forms, type Form } from '../codes/forms.js';
import { schedules, type SummaryLine } from '../codes/schedules.js';
import type { IndianaSettings } from '../settings.js';

export interface ReportHeading {
  /** The first line of its return. */
  readonly line: number;
  readonly form: Form;
  readonly terminal: string | null;
  readonly periodEnd: IsoDate;
}

type Figure = 'gallons' | 'dollars' | 'interest' | 'penalty';

/** One form of a filing, with the running totals of its schedules and summaries. */
export class OpenReport {
  readonly line: number;
  readonly form: Form;
  readonly terminal: string | null;
  readonly fuel: FuelReport;
  hasLoads = false;
  /** Net gallons as written: of receipts, disbursements and deliveries, and of the rest. */
  readonly net = { moved: 0n, restated: 0n };
  readonly grossBySchedule = new Map<string, bigint>();
  readonly charges = { interest: 0n, penalty: 0n };
  readonly #summaries = new Map<SummaryLine, { gallons: bigint; dollars: bigint }>();

  constructor(
    private readonly heading: ReportHeading,
    private readonly settings: IndianaSettings,
  ) {
    ({ line: this.line, form: this.form, terminal: this.terminal } = heading);
    this.fuel = new FuelReport({ ...heading, role: forms[heading.form].role, schedules }, settings);
  }

  get hasSchedules(): boolean {
    return this.hasLoads || this.#summaries.size > 0;
  }

  /** Cents that its summaries take off the tax. */
  get credits(): bigint {
    let credits = 0n;
    for (const line of this.#summaries.keys()) credits += this.#creditOf(line);
    return credits;
  }

  addLoad(load: LoadEntry, netAsWritten: bigint): ReturnPart {
    const { schedule, grossGallons } = load;
    this.hasLoads = true;
    this.net[schedules[schedule]?.restates ? 'restated' : 'moved'] += netAsWritten;
    const gross = this.grossBySchedule.get(schedule) ?? 0n;
    this.grossBySchedule.set(schedule, gross + (grossGallons ?? 0n));
    return this.fuel.add(load);
  }

  addSummary(line: SummaryLine, figures: Readonly<Partial<Record<Figure, bigint>>>): void {
    const { gallons = 0n, dollars = 0n, interest = 0n, penalty = 0n } = figures;
    const sum = this.#summaries.get(line) ?? { gallons: 0n, dollars: 0n };
    this.#summaries.set(line, { gallons: sum.gallons + gallons, dollars: sum.dollars + dollars });
    this.charges.interest += interest;
    this.charges.penalty += penalty;
  }

  summaryLines(): ReturnLine[] {
    const { interest, penalty } = this.charges;
    const inGallons = [...this.#summaries]
      .filter(([{ unit }]) => unit === 'gallons')
      .map(([{ code, name, unit }, sum]) => ({
        number: code,
        label: name,
        amount: sum.gallons,
        unit,
      }));
    const inDollars = [
      ...[...this.#summaries.keys()].map((line) => ({
        number: line.code,
        label: `Credit: ${line.name}`,
        amount: -this.#creditOf(line),
      })),
      { number: '5008', label: 'Interest, as declared', amount: interest },
      { number: '5009', label: 'Penalty, as declared', amount: penalty },
    ];
    return [...inGallons, ...inDollars.filter(({ amount }) => amount !== 0n)];
  }

  #creditOf(line: SummaryLine): bigint {
    const sum = this.#summaries.get(line);
    if (!sum || !line.isCredit) return 0n;
    if (line.unit === 'dollars') return sum.dollars;
    const priced = { form: line.form, schedule: line.code, product: '065' };
    const rate = ratesFor(this.settings.rates, priced)(this.heading.periodEnd);
    return rate ? times(sum.gallons, rate.rate) : sum.dollars;
  }
}
