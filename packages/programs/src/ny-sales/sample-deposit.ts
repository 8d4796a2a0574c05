import type { Registration } from '../items.js';
import type { SampleOptions } from '../program.js';
import { Random } from '../samples/random.js';
import { sampleTaxpayer } from '../samples/taxpayers.js';

// The made-up day that the samples of all four files tell of.

/** Each seed has a million DLNs to itself, up to the 99th. */
export const sampleLimit = 1_000_000;
export const sampleDay = '2026-12-15';

const kinds = [
  'schedules',
  'return',
  'estimated',
  'no-remit',
  'void',
  'replacement',
  'fuel',
  'loose',
] as const;

export interface SampleFiling {
  readonly index: number;
  readonly kind: (typeof kinds)[number];
  readonly dln: string;
  readonly amount: bigint;
}

export function sampleDln(seed: number, index: number): string {
  return `SB26${String((seed % 99) * sampleLimit + index + 1).padStart(8, '0')}`;
}

/** The seed is the microseconds after six in the evening. */
export function sampleTimestamp(seed: number, day = sampleDay): string {
  const time = new Date(Date.UTC(2026, 0, 1, 18, 0, Math.floor(seed / 1e6))).toISOString();
  return `${day}-${time.slice(11, 19).replaceAll(':', '.')}.${String(seed % 1e6).padStart(6, '0')}`;
}

export function* sampleFilings({ count, seed }: SampleOptions): Generator<SampleFiling> {
  const random = new Random(seed);
  for (let index = 0; index < count; index++) {
    const kind = kinds[index % kinds.length] ?? 'return';
    const dollars = kind === 'void' || kind === 'no-remit' ? 0 : 20 + random.below(9000);
    yield { index, kind, dln: sampleDln(seed, index), amount: BigInt(dollars) * 100n };
  }
}

export function sampleTotals(options: SampleOptions): { count: bigint; amount: bigint } {
  const totals = { count: 0n, amount: 0n };
  for (const { amount } of sampleFilings(options)) {
    totals.amount += amount;
    if (amount > 0n) totals.count++;
  }
  return totals;
}

export function* sampleVendors({ count }: SampleOptions): Generator<Registration> {
  for (let index = 0; index < count; index++) {
    yield {
      ...{ ...sampleTaxpayer(index), taxType: 'sales', filingFrequency: 'quarterly' },
      ...{ address: null, status: null },
    } as const;
  }
}
