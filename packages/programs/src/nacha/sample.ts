import { writeNacha, type OutgoingBatch, type OutgoingEntry } from '@fisc/formats';
import { madeUpSender } from '../ach/origination.js';
import type { SampleOptions } from '../program.js';
import { sampleAmountLimit, sampleEffectiveDate, sampleStamp } from '../samples/ach.js';
import { Random } from '../samples/random.js';
import { sampleTaxpayer } from '../samples/taxpayers.js';

const entriesPerBatch = 10_000;

export function sample({ count, seed }: SampleOptions): Iterable<string> {
  const [random, stamp, limit] = [new Random(seed), sampleStamp(seed), sampleAmountLimit(count)];
  const header = {
    serviceClass: '200',
    companyName: madeUpSender.companyName,
    companyId: madeUpSender.companyId,
    entryClass: 'CCD',
    description: 'INVOICES',
    effectiveDate: sampleEffectiveDate(stamp),
    originatorStatus: '1',
    originatingBank: madeUpSender.bank,
  };
  const entry = (index: number): OutgoingEntry => ({
    transactionCode: random.pick([22, 22, 27, 32]),
    receivingBank: 99_000_000 + random.below(1000),
    account: String(1_000_000 + random.below(9_000_000)),
    amount: random.cents(limit),
    individualId: `INV${index + 1}`,
    name: sampleTaxpayer(index).name.toUpperCase().slice(0, 22),
    addenda: random.below(2) === 0 ? `INVOICE ${index + 1}` : undefined,
  });
  function* batches(): Generator<OutgoingBatch> {
    for (let first = 0; first < count; first += entriesPerBatch) {
      const length = Math.min(entriesPerBatch, count - first);
      yield { header, entries: Array.from({ length }, (_, index) => entry(first + index)) };
    }
  }
  const { origin: destination, originName: destinationName } = madeUpSender;
  return writeNacha({ ...stamp, destination, destinationName }, batches());
}
