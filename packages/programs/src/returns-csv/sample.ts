import { addDays, formatMoney } from '@fisc/formats';
import type { SampleOptions } from '../program.js';
import { Random } from '../samples/random.js';
import { samplePeriodEnd, sampleTaxpayer } from '../samples/taxpayers.js';

export function* sampleRows({ count, seed }: SampleOptions): Generator<Record<string, string>> {
  const random = new Random(seed);
  for (let index = 0; index < count; index++) {
    const { accountNumber, taxType } = sampleTaxpayer(index);
    const periodEnd = samplePeriodEnd(taxType, random.below(9));
    const submittedDate = addDays(periodEnd, 1 + random.below(20));
    const taxDue = formatMoney(random.cents(2_500_000));
    yield { accountNumber, taxType, periodEnd, submittedDate, taxDue, amended: 'false' };
  }
}
