import { times, type ValuesOf } from '@fisc/formats';
import type { Registration } from '../items.js';
import type { SampleOptions } from '../program.js';
import { Random } from '../samples/random.js';
import { samplePeriodEnd, sampleTaxpayer, type SampleTaxpayer } from '../samples/taxpayers.js';
import { batchHeader, os114, type fields } from './layouts.js';

const batchSize = 100;
/** Made up, as the rest is: the guide gives no rate. */
const samplePercent = '5';

/** Every third of the shared taxpayers pays sales tax. */
const seller = (index: number): SampleTaxpayer => sampleTaxpayer(index * 3 + 1);

function sampleReturn(index: number, random: Random): ValuesOf<typeof fields> {
  const { accountNumber, name } = seller(index);
  const periodEnd = samplePeriodEnd('sales', random.below(9));
  const [goods, services] = [10_000n + random.cents(20_000_000), random.cents(2_000_000)];
  const [total, deductions] = [goods + services, goods / 10n];
  const tax = times(total - deductions, samplePercent, 100n);
  return {
    ...{ periodEnd, periodAgain: periodEnd, periodBegin: `${periodEnd.slice(0, 8)}01` },
    ...{ source: 'INH', sourceCode: 'INH', method: 'PAP', receivedOn: '2026-12-14' },
    ...{ id: accountNumber, location: '000', lastName: name.toUpperCase().slice(0, 30) },
    ...{ street: '12 ORCHARD LANE', city: 'HARTFORD', state: 'CT', zip: '06106' },
    ...{ goods, services, total, deductions, taxable: total - deductions },
    ...{ tax, netDue: tax, balanceDue: tax, remitted: tax },
  };
}

export function* sampleOs114({ count, seed }: SampleOptions): Generator<string> {
  const random = new Random(seed);
  const firstBatch = 100_000_000 + random.below(800_000_000);
  for (let first = 0; first === 0 || first < count; first += batchSize) {
    const batchNumber = `B${firstBatch + first / batchSize}`;
    const returns = Array.from({ length: Math.min(batchSize, count - first) }, (_, at) =>
      sampleReturn(first + at, random),
    );
    const amount = returns.reduce((sum, { remitted = 0n }) => sum + remitted, 0n);
    const heading = { batchNumber, source: 'INH', keyedOn: '2026-12-15' };
    yield `${batchHeader.write({ ...heading, count: returns.length, amount })}\n`;
    for (const [at, values] of returns.entries()) {
      const pln = `${batchNumber}${String(at + 1).padStart(3, '0')}`;
      const place = { batchNumber, batchAgain: batchNumber, sequence: at + 1, pln };
      yield `${os114.write({ ...values, ...place })}\n`;
    }
  }
}

export function* sampleSellers({ count }: SampleOptions): Generator<Registration> {
  for (let index = 0; index < count; index++)
    yield { ...seller(index), filingFrequency: 'monthly', address: null, status: null };
}
