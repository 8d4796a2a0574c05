import { times, type IsoDate, type x12 } from '@fisc/formats';
import type { ReturnLine } from '../items.js';
import type { ScheduleLine } from '../return-parts.js';
import { rowInEffect } from '../settings/declared.js';
import type { Route, Shipment } from '../tax-813/index.js';
import type { VirginiaSettings } from './settings.js';
import type { Values } from './values.js';

type PriceRate = VirginiaSettings['priceRates'][number];

/** Where the sales of a wholesale schedule went. */
export interface Delivery {
  readonly schedule: string;
  readonly locality: string;
  /** The locality's name, or else the county as the filer wrote it. */
  readonly place: string;
  readonly buyer: string | null;
  readonly details: NonNullable<ScheduleLine['details']>;
}

export function readDelivery(values: Values, schedule: x12.Loop, route: Route): Delivery {
  const [tfs, n1] = [schedule.first, schedule.find('N1*JU')];
  const shipTo = schedule.findLoop('N1*ST');
  const county = shipTo?.find('N4')?.value(6) ?? '';
  if (schedule.isSound && !n1)
    values.flag('locality', tfs, 0, 'The schedule has no locality. Add an N1 JU.');
  if (schedule.isSound && !county) {
    const message = 'The schedule has no county. Add an N1 ST, and an N4 with CY and the county.';
    values.flag('locality', shipTo?.first ?? tfs, 0, message);
  }
  const locality = (n1 && values.locality(n1)) ?? '';
  const address = [shipTo?.find('N3')?.value(1), route.destination].filter(Boolean).join(', ');
  return {
    ...{ schedule: tfs.value(2), locality, buyer: route.buyer?.name ?? null },
    place: values.agency.localities.get(locality) || county,
    details: [
      ['Locality', locality],
      ['County', county],
      ['Delivered to', address],
    ],
  };
}

interface Total {
  readonly place: string;
  /** The locality's own rates, and then those for any. */
  readonly rates: readonly (readonly PriceRate[])[];
  readonly taxed: Map<PriceRate, bigint>;
  cents: bigint;
}

/** Sale prices by schedule and locality, and their tax. It keeps no sale. */
export class Sales {
  readonly #totals = new Map<string, Total>();

  constructor(
    private readonly rates: readonly PriceRate[],
    private readonly periodEnd: IsoDate,
  ) {}

  /** Counts a sale, and gives it as a line of its schedule. */
  add(delivery: Delivery, { line, billOfLading, date }: Shipment, cents: bigint): ScheduleLine {
    const total = this.#totalOf(delivery);
    total.cents += cents;
    const rate = total.rates.map((rows) => rowInEffect(rows, date ?? this.periodEnd)).find(Boolean);
    if (rate) total.taxed.set(rate, (total.taxed.get(rate) ?? 0n) + cents);
    const { schedule, buyer, place, details } = delivery;
    const description = `Sale${buyer ? ` to ${buyer}` : ''} in ${place}`;
    return { line, schedule, description, reference: billOfLading, date, amount: cents, details };
  }

  /** The lines of sales, and those of tax, each of which is rounded once. */
  totals(): { sales: ReturnLine[]; taxes: ReturnLine[] } {
    const totals = [...this.#totals].sort(([a], [b]) => (a < b ? -1 : 1));
    return {
      sales: totals.map(([number, { place, cents }]) => ({
        number,
        label: `Sales in ${place}`,
        amount: cents,
      })),
      taxes: totals.flatMap(([number, { place, taxed }]) =>
        [...taxed].map(([{ percent }, cents]) => ({
          number,
          label: `Tax at ${percent}% of sales in ${place}`,
          amount: times(cents, percent, 100n),
        })),
      ),
    };
  }

  #totalOf({ schedule, locality, place }: Delivery): Total {
    const number = `${schedule}/${locality}`;
    let total = this.#totals.get(number);
    if (!total) {
      const rates = [locality, ''].map((code) =>
        this.rates.filter((rate) => rate.schedule === schedule && rate.locality === code),
      );
      total = { place, rates, taxed: new Map(), cents: 0n };
      this.#totals.set(number, total);
    }
    return total;
  }
}
