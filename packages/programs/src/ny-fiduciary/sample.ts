import type { Registration } from '../items.js';
import type { SampleOptions } from '../program.js';
import { Random } from '../samples/random.js';
import { sampleTaxpayer } from '../samples/taxpayers.js';
import { taxType, vouchers } from './table.js';

function sampleTrust(index: number): Registration {
  const [place] = sampleTaxpayer(index).name.split(' ');
  return {
    accountNumber: String(61_000_000 + index),
    name: `${place} Family Trust ${index + 1}`,
    // No real employer's number starts with 09.
    tin: `09${String(index + 1).padStart(7, '0')}`,
    taxType: taxType.slug,
    filingFrequency: 'annual',
    address: null,
    status: null,
  };
}

export function* sampleAccounts({ count }: SampleOptions): Generator<Registration> {
  for (let index = 0; index < count; index++) yield sampleTrust(index);
}

/** One filer's estimates for the last quarter of 2026. */
export function* sample({ count, seed }: SampleOptions): Generator<string> {
  const random = new Random(seed);
  const filerId = String(1000 + random.below(9000));
  const sometimes = (oneIn: number): number => (random.below(oneIn) ? 0 : 1 + random.below(2000));
  yield vouchers.writeHeader();
  for (let index = 0; index < count; index++) {
    const [state, city, yonkers] = [50 + random.below(9000), sometimes(3), sometimes(9)];
    yield vouchers.write({
      filerId,
      trustId: sampleTrust(index).accountNumber,
      taxYear: '2026',
      quarter: '4',
      state: `${state}.00`,
      city: city ? `${city}.00` : '',
      yonkers: yonkers ? `${yonkers}.00` : '',
      total: `${state + city + yonkers}.00`,
    });
  }
}
