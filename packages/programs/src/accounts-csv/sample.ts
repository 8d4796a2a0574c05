import type { SampleOptions } from '../program.js';
import { Random } from '../samples/random.js';
import { sampleTaxpayer } from '../samples/taxpayers.js';

const streets = ['Main St', 'Oak Ave', 'Mill Rd', 'Depot St', 'River Dr', 'Market St'];
const cities = ['Ashford', 'Bellmont', 'Clearwater', 'Dunmore', 'Eastfield'];

export function* sampleRows({ count, seed }: SampleOptions): Generator<Record<string, string>> {
  const random = new Random(seed);
  for (let index = 0; index < count; index++) {
    const taxpayer = sampleTaxpayer(index);
    yield {
      ...taxpayer,
      filingFrequency: taxpayer.taxType === 'corporate' ? 'quarterly' : 'monthly',
      street: `${1 + random.below(9999)} ${random.pick(streets)}`,
      city: random.pick(cities),
      state: 'MO',
      zip: String(63_000 + random.below(2900)),
      status: 'open',
    };
  }
}
