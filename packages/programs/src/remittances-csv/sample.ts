import { addDays, formatMoney } from '@fisc/formats';
import type { SampleOptions } from '../program.js';
import { Random } from '../samples/random.js';
import { samplePeriodEnd, sampleTaxpayer } from '../samples/taxpayers.js';

const methods = ['check', 'check', 'check', 'cash', 'money-order', 'card', 'local', 'wire'];

/** About one remittance in five is split over several payments. */
export function* sampleRows({ count, seed }: SampleOptions): Generator<Record<string, string>> {
  const random = new Random(seed);
  let remittance: Record<string, string> | undefined;
  for (let index = 0; index < count; index++) {
    if (!remittance || random.below(5) > 0) {
      remittance = {
        dln: `S${seed}-${String(index + 1).padStart(7, '0')}`,
        submittedDate: addDays('2026-10-01', random.below(14)),
        method: random.pick(methods),
      };
    }
    const { accountNumber, taxType } = sampleTaxpayer(index);
    yield {
      ...remittance,
      accountNumber,
      taxType,
      periodEnd: samplePeriodEnd(taxType, random.below(9)),
      amount: formatMoney(random.cents(2_500_000)),
      paymentType: random.pick(['return', 'return', 'estimated']),
    };
  }
}
