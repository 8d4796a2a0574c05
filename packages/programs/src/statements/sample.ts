import { toYymmdd, writeTxp } from '@fisc/formats';
import type { SampleOptions } from '../program.js';
import { Random } from '../samples/random.js';
import { samplePeriodEnd, sampleTaxpayer } from '../samples/taxpayers.js';

export const sampleDay = { date: '2026-10-14', accountNumber: '5550001' } as const;

const codes = { withholding: '0115P', sales: '04199', corporate: '0219C' };

export interface SampleWire {
  readonly amount: bigint;
  readonly reference: string;
  readonly name: string;
  readonly remarks: string;
}

/** Wires under Missouri's convention. The account's day is an item too, so they are one short of the count. */
export function* sampleWires({ count, seed }: SampleOptions): Generator<SampleWire> {
  const random = new Random(seed);
  for (let index = 0; index < count - 1; index++) {
    const { accountNumber, name, taxType } = sampleTaxpayer(index);
    const [amount, period] = [random.cents(25_000_000), samplePeriodEnd(taxType, random.below(9))];
    const remarks = writeTxp([accountNumber, codes[taxType], toYymmdd(period), 'T', amount]);
    yield { amount, reference: `W${seed}N${index + 1}`, name: name.toUpperCase(), remarks };
  }
}
