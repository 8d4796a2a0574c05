import { addDays, type IsoDate } from '@fisc/formats';
import type { Registration } from '../../items.js';
import type { SampleOptions } from '../../program.js';
import { Random } from '../../samples/random.js';
import { sampleTaxpayer } from '../../samples/taxpayers.js';
import { firstSerial, serialOf, serialsPerDay } from '../ach/serial.js';
import { iftaTax, nameCheckOf } from './license.js';

export const sampleBank = 'ANY BANK';
export const sampleDate: IsoDate = '2026-12-15';
export const sampleRouting = '123456780';

export interface SampleCarrier {
  readonly license: string;
  readonly name: string;
  readonly nameCheck: string;
}

export function sampleCarrier(index: number): SampleCarrier {
  const { accountNumber, name } = sampleTaxpayer(index);
  return { license: `NY${accountNumber}`, name, nameCheck: nameCheckOf(name) };
}

export function* sampleCarriers({ count }: SampleOptions): Generator<Registration> {
  for (let index = 0; index < count; index++) {
    const { name, tin } = sampleTaxpayer(index);
    yield {
      ...{ accountNumber: sampleCarrier(index).license, name, tin },
      ...{ taxType: iftaTax.slug, filingFrequency: 'quarterly', address: null, status: null },
    };
  }
}

export interface SampleDebit extends SampleCarrier {
  readonly serial: string;
  readonly settlesOn: IsoDate;
  readonly amount: bigint;
  readonly accountNumber: string;
}

/** With one seed, the samples of debits, of electronic payments and of returns are of the same. */
export function* sampleDebits({ count, seed }: SampleOptions): Generator<SampleDebit> {
  const random = new Random(seed);
  const latest = addDays(sampleDate, -7 * random.below(6));
  for (let index = 0; index < count; index++) {
    const settlesOn = addDays(latest, -Math.floor(index / serialsPerDay));
    yield {
      ...{ ...sampleCarrier(index), settlesOn, amount: random.cents(900_000) },
      serial: serialOf(settlesOn, firstSerial + (index % serialsPerDay)),
      accountNumber: `${4_400_000_000 + random.below(100_000_000)}`,
    };
  }
}

/** Tracking numbers that differ from seed to seed, so that several samples can post. */
export function sampleTracking(seed: number): (index: number) => string {
  const run = String(new Random(seed).below(1_000_000)).padStart(6, '0');
  return (index) => `T${run}-${String(index + 1).padStart(7, '0')}`;
}
