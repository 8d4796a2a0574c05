import { monthEnd, type IsoDate } from '@fisc/formats';
import type { Registration } from '../items.js';
import type { SampleOptions } from '../program.js';
import { Random } from '../samples/random.js';
import { motorFuel } from './report.js';

// Made-up trade. In each market one supplier draws fuel at one terminal, and one carrier hauls it,
// so the reports that are made from one seed agree in the cross-check.

const roles = ['terminal', 'supplier', 'carrier'] as const;
export type SampleRole = (typeof roles)[number];

export const fuelSampleLimit = 30_000;

// prettier-ignore
const places = [
  'Anchor', 'Beacon', 'Copper Bay', 'Drift', 'Eastport', 'Flint Hill', 'Gull Point', 'Heron',
  'Ironwood', 'Kestrel', 'Long Lake', 'Millrace', 'Narrows',
];
const trades = { terminal: 'Terminals LLC', supplier: 'Petroleum Inc', carrier: 'Tank Lines Co' };
const cities = ['Ashford', 'Brookfield', 'Clayton', 'Fairview', 'Greenville', 'Riverside'];

export interface SampleBusiness {
  readonly name: string;
  readonly tin: string;
  /** Ten digits, which are also the number of its account. */
  readonly license: string;
}

/** Gallons are whole. */
export interface SampleLoad {
  readonly billOfLading: string;
  readonly date: IsoDate;
  readonly product: string;
  readonly buyer: { readonly name: string; readonly tin: string };
  /** In the market's state. Every load goes there by truck. */
  readonly city: string;
  readonly net: number;
  readonly gross: number;
  readonly billed: number;
}

export interface SampleReport {
  readonly role: SampleRole;
  readonly filer: SampleBusiness;
  readonly periodEnd: IsoDate;
  /** The control number of the terminal that every load leaves. */
  readonly terminal: string;
  /** The supplier is also the position holder, the seller and the consignor. */
  readonly parties: Readonly<Record<SampleRole, SampleBusiness>>;
  loads(): Iterable<SampleLoad>;
}

export interface SampleTrade {
  /** Such as `MI`. Each state has its own businesses. */
  readonly state: string;
  /** The reports that each market files, in order. A sample's `count` is of reports. */
  readonly roles: readonly SampleRole[];
  /** Absent: gasoline and diesel. */
  readonly products?: readonly string[];
  /** The loads of each market. Absent: from three to eight. */
  readonly loadsEach?: number;
}

function businessOf(state: string, market: number, role: SampleRole): SampleBusiness {
  const series = (parseInt(state, 36) % 97) * 100_000;
  const serial = `${series + market * roles.length + roles.indexOf(role)}`.padStart(7, '0');
  // No real employer's number starts with 08 or 09.
  const name = `${places[market % places.length]} ${trades[role]}`;
  return { name, tin: `08${serial}`, license: `400${serial}` };
}

function* loadsOf(seed: number, periodEnd: IsoDate, trade: SampleTrade): Generator<SampleLoad> {
  const random = new Random(seed);
  const firstBill = 100_000 + random.below(800_000);
  const usualCount = 3 + random.below(6);
  for (let index = 0; index < (trade.loadsEach ?? usualCount); index++) {
    const gross = 2000 + random.below(7000);
    const net = gross - 40 + random.below(81);
    const buyer = random.below(places.length);
    yield {
      billOfLading: `${firstBill + index}`,
      date: periodEnd.slice(0, 8) + `${1 + random.below(28)}`.padStart(2, '0'),
      product: random.pick(trade.products ?? ['065', '065', '167']),
      buyer: { name: `${places[buyer]} Fuel Stop`, tin: `09${1_000_000 + buyer}` },
      city: random.pick(cities),
      ...{ net, gross, billed: net },
    };
  }
}

export function* sampleFuelReports(
  { count, seed }: SampleOptions,
  trade: SampleTrade,
): Generator<SampleReport> {
  const { state } = trade;
  const periodEnd = monthEnd(2026, 1 + ((seed + 9) % 11)) ?? '2026-11-30';
  const seeds = new Random(seed);
  for (let market = 0; market * trade.roles.length < count; market++) {
    const marketSeed = seeds.below(2 ** 31);
    const parties = {
      terminal: businessOf(state, market, 'terminal'),
      supplier: businessOf(state, market, 'supplier'),
      carrier: businessOf(state, market, 'carrier'),
    };
    const digits = `${901_000 + market}`;
    const terminal = `T${digits.slice(0, 2)}${state}${digits.slice(2)}`;
    const loads = (): Iterable<SampleLoad> => loadsOf(marketSeed, periodEnd, trade);
    for (const role of trade.roles.slice(0, count - market * trade.roles.length))
      yield { role, filer: parties[role], periodEnd, terminal, parties, loads };
  }
}

/** One account for each filer. An operator's reports find theirs by FEIN, if not by license. */
export function* sampleFuelAccounts(
  options: SampleOptions,
  trade: SampleTrade,
): Generator<Registration> {
  let last: string | undefined;
  for (const { filer } of sampleFuelReports(options, trade)) {
    if (filer.tin === last) continue;
    last = filer.tin;
    yield {
      ...{ accountNumber: filer.license, name: filer.name, tin: filer.tin },
      ...{ taxType: motorFuel.slug, filingFrequency: 'monthly', address: null, status: null },
    };
  }
}
