import type { Registration } from '../../items.js';
import type { SampleOptions } from '../../program.js';
import { Random } from '../../samples/random.js';
import { sampleTaxpayer } from '../../samples/taxpayers.js';
import { sampleBank, sampleDate, sampleTracking } from '../shared/sample.js';
import { carrierData, feeSummary, header, payment, trailer } from './layouts.js';
import { accountOf, transmittalFees } from './rules.js';

const neighbors = Object.entries({
  NJ: 'New Jersey',
  PA: 'Pennsylvania',
  VT: 'Vermont',
  ON: 'Ontario',
});

/** A fee sequence number has four digits. */
export const sampleLimit = 9999;

export function* sampleJurisdictions({ count }: SampleOptions): Generator<Registration> {
  for (const [index, [code, name]] of neighbors.slice(0, count).entries()) {
    yield {
      ...{
        accountNumber: accountOf(code),
        name,
        tin: `0799999${index}0`,
        taxType: transmittalFees.slug,
      },
      ...{ filingFrequency: 'monthly', address: null, status: null },
    };
  }
}

export function* sampleTransmittals({ count, seed }: SampleOptions): Generator<string> {
  const [random, trackingOf] = [new Random(seed), sampleTracking(seed)];
  const firstSequence = random.below(sampleLimit);
  yield `${header.write({
    ...{ createdOn: sampleDate, senderCode: 'AB', senderName: sampleBank, sequence: 0n },
    ...{ firstTracking: trackingOf(0), lastTracking: trackingOf(count - 1), userId: '00000000' },
  })}\n`;
  let total = 0n;
  for (let index = 0; index < count; index++) {
    const from = neighbors[index % neighbors.length]?.[0];
    const own = {
      tracking: trackingOf(index),
      from,
      to: 'NY',
      periodEnd: '2026-10-31',
      received: '2026-11-24',
    };
    const sequence = String(1 + ((firstSequence + index) % sampleLimit)).padStart(4, '0');
    const [due, miles] = [random.cents(900_000), BigInt(500 + random.below(90_000))];
    const license = `${from}${sampleTaxpayer(index).accountNumber}`;
    total += due;
    yield `${carrierData.write({ ...own, sequence, medium: 'P', license, miles, due })}\n`;
    yield `${feeSummary.write({ ...own, sequence, total: due, medium: 'P' })}\n`;
    yield `${payment.write({ ...own, amount: due, code: 'E', depositDate: '2026-11-25' })}\n`;
  }
  const counts = {
    records: 3 * count,
    carriers: count,
    summaries: count,
    payments: count,
    voids: 0,
  };
  yield `${trailer.write({ ...counts, total })}\n`;
}
