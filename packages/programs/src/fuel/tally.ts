import { times, type IsoDate } from '@fisc/formats';
import type { ReturnLine } from '../items.js';
import type { FuelLoad } from '../return-parts.js';
import { ratesFor, type FuelRate, type FuelSettings } from './rates.js';

interface Total {
  readonly number: string;
  readonly label: string;
  readonly rateOn: (day: IsoDate) => FuelRate | undefined;
  gallons: bigint;
  readonly taxed: Map<FuelRate, bigint>;
}

export interface FuelTotals {
  readonly lines: ReturnLine[];
  readonly tax: bigint;
  /** Whether any gallons had a rate. */
  readonly isRated: boolean;
}

/** Filers write a zero for a measure that they do not give, so zero passes on to the next. */
function gallonsOf(load: FuelLoad, measure: string): bigint {
  const { netGallons, grossGallons, billedGallons } = load;
  const wanted = measure === 'billed' ? billedGallons : measure === 'gross' ? grossGallons : null;
  return [wanted, netGallons, billedGallons, grossGallons].find(Boolean) ?? 0n;
}

/** Gallons by schedule and product, and their tax. It keeps no load. */
export class FuelTally {
  readonly #totals = new Map<string, Total>();

  constructor(
    private readonly report: { readonly form: string; readonly periodEnd: IsoDate },
    private readonly settings: FuelSettings,
  ) {}

  add(load: FuelLoad): void {
    const total = this.#totalOf(load);
    const gallons = gallonsOf(load, this.settings.taxedGallons);
    total.gallons += gallons;
    // A correction of an earlier month is taxed, or credited, as the load was.
    const rate = total.rateOn(load.date ?? this.report.periodEnd);
    if (rate) total.taxed.set(rate, (total.taxed.get(rate) ?? 0n) + gallons);
  }

  /** The lines of gallons, and then those of tax, each of which is rounded once. */
  totals(): FuelTotals {
    const totals = [...this.#totals.values()].sort((a, b) => inOrder(a.number, b.number));
    const gallons = totals.map(({ number, label, gallons: amount }) => ({
      number,
      label,
      amount,
      unit: 'gallons',
    }));
    const taxes = totals.flatMap((total) =>
      [...total.taxed].map((each) => taxLine(total, ...each)),
    );
    const tax = taxes.reduce((sum, { amount }) => sum + amount, 0n);
    return { lines: [...gallons, ...taxes], tax, isRated: taxes.length > 0 };
  }

  #totalOf({ schedule, scheduleName, product, productName }: FuelLoad): Total {
    const number = `${schedule}/${product}`;
    let total = this.#totals.get(number);
    if (!total) {
      total = {
        number,
        label: `${scheduleName}: ${productName ?? `product ${product}`}`,
        rateOn: ratesFor(this.settings.rates, { form: this.report.form, schedule, product }),
        gallons: 0n,
        taxed: new Map(),
      };
      this.#totals.set(number, total);
    }
    return total;
  }
}

/** Schedule 5 comes before 5C, and both before 10B. */
function inOrder(a: string, b: string): number {
  return parseInt(a, 10) - parseInt(b, 10) || (a < b ? -1 : 1);
}

function taxLine(
  { number, label }: Total,
  { rate, effect }: FuelRate,
  gallons: bigint,
): ReturnLine {
  const isCredit = effect === 'credit';
  // Hundredths of a gallon times dollars are cents.
  const amount = times(gallons, rate);
  return {
    number,
    label: `${isCredit ? 'Credit' : 'Tax'} at $${rate} a gallon. ${label}`,
    amount: isCredit ? -amount : amount,
  };
}
