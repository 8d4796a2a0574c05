import { divideRounding } from '@fisc/formats';
import type { SampleOptions } from '../../program.js';
import { Random } from '../../samples/random.js';
import { iftaCheckDigit } from '../shared/license.js';
import { sampleBank, sampleCarrier, sampleDate, sampleTracking } from '../shared/sample.js';
import * as layouts from './layouts.js';

const batchSize = 100;

/** Made-up rates, in ten-thousandths of a dollar. */
const travels = [
  ['NY', 4000n],
  ['NJ', 5000n],
  ['VT', 3000n],
] as const;

function returnOf(
  index: number,
  tracking: string,
  random: Random,
): { records: string[]; due: bigint } {
  const { license, nameCheck } = sampleCarrier(index);
  const own = {
    ...{ tracking, license, nameCheck, checkDigit: iftaCheckDigit(license) },
    ...{ periodEnd: '2026-09-30', received: '2026-10-28' },
  };
  const mpg = 600n;
  const details = travels.map(([jurisdiction, rate]) => {
    const taxableGallons = BigInt(100 + random.below(5000));
    const paidGallons = BigInt(random.below(100));
    const [miles, netGallons] = [taxableGallons * 6n, taxableGallons - paidGallons];
    const tax = divideRounding(netGallons * rate, 100n);
    return {
      ...{ ...own, fuel: 'D', jurisdiction, miles, taxableMiles: miles, mpg, taxableGallons },
      ...{ paidGallons, netGallons, rate, tax, interest: 0n, due: tax },
    };
  });
  const sum = (key: 'miles' | 'taxableGallons' | 'due'): bigint =>
    details.reduce((total, detail) => total + detail[key], 0n);
  const [miles, due] = [sum('miles'), sum('due')];
  const records = [
    layouts.fuelSummary.write({
      ...{ ...own, fuel: 'D', iftaMiles: miles, otherMiles: 0n, miles, mpg, due },
      gallons: sum('taxableGallons'),
    }),
    ...details.map((detail) => layouts.scheduleDetail.write(detail)),
    layouts.returnSummary.write({
      ...{ ...own, remitted: due, diesel: due, gasoline: 0n, ethanol: 0n, propane: 0n },
      ...{ otherFuels: 0n, bankReceived: '2026-10-30', subtotal: due, credit: 0n, balance: due },
      ...{ penalty: 0n, total: due, refund: 0n, hasCorrespondence: 'N', isAmended: 'N' },
      ...{ cancelsLicense: 'N', hasNoOperation: 'N', changesName: 'N', lacksSignature: 'N' },
      ...{ medium: 'P', source: 'O' },
    }),
    layouts.payment.write({
      ...own,
      filler1: 'Z',
      amount: due,
      code: 'E',
      depositDate: '2026-10-30',
    }),
  ];
  return { records, due };
}

function* records({ count, seed }: SampleOptions): Generator<string> {
  const [random, trackingOf] = [new Random(seed), sampleTracking(seed)];
  const heading = {
    serial: 0n,
    createdOn: sampleDate,
    senderCode: 'AB',
    senderName: sampleBank,
    sequence: 0n,
  };
  yield layouts.fileHeader.write(heading);
  for (let first = 0; first < count; first += batchSize) {
    const size = Math.min(batchSize, count - first);
    yield layouts.batchHeader.write({
      ...{
        ...heading,
        firstTracking: trackingOf(first),
        lastTracking: trackingOf(first + size - 1),
      },
      batchNumber: String(first / batchSize + 1).padStart(8, '0'),
    });
    let total = 0n;
    for (let index = first; index < first + size; index++) {
      const filed = returnOf(index, trackingOf(index), random);
      total += filed.due;
      yield* filed.records;
    }
    yield layouts.batchTrailer.write({
      ...{ records: size * (travels.length + 3), summaries: size, fuels: size, payments: size },
      ...{ details: size * travels.length, zeros: 0n, preparers: 0, voids: 0, total },
    });
  }
  yield layouts.fileTrailer.write({ batches: Math.ceil(count / batchSize) });
}

export function* sampleReturns(options: SampleOptions): Generator<string> {
  for (const record of records(options)) yield `${record}\n`;
}
