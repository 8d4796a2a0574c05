import type { SampleOptions } from '../program.js';
import { sampleAmountLimit, sampleEffectiveDate, sampleStamp } from '../samples/ach.js';
import { Random } from '../samples/random.js';
import { samplePeriodEnd, sampleTaxpayer, sampleTaxTypes } from '../samples/taxpayers.js';
import { withholdingReturnCode } from './convention.js';
import { writeMoTxp, type MoTxpPayment } from './writer.js';

/** A code that is listed twice is drawn twice as often. */
const codesByTaxType = {
  withholding: ['0115A', '0115A', '0115P'],
  sales: ['04199', '04199', '04199', '04199', '04201', '04202', '04203', '04204'],
  corporate: ['0219C', '0219C', '0229C'],
};

/** One payment from each taxpayer, a tax type at a time, as a payroll bureau would batch them. */
function* payments(count: number, random: Random, limit: number): Generator<MoTxpPayment> {
  for (const first of sampleTaxTypes.keys()) {
    for (let index = first; index < count; index += sampleTaxTypes.length) {
      const { accountNumber, name, taxType } = sampleTaxpayer(index);
      const taxTypeCode = random.pick(codesByTaxType[taxType]);
      const amount = random.cents(limit);
      yield {
        taxpayerId: accountNumber,
        name: name.toUpperCase(),
        taxTypeCode,
        periodEnd: samplePeriodEnd(taxType, random.below(9)),
        amount,
        compensation: taxTypeCode === withholdingReturnCode ? amount / 49n : 0n,
      };
    }
  }
}

export function sample({ count, seed }: SampleOptions): Iterable<string> {
  const stamp = sampleStamp(seed);
  return writeMoTxp({
    ...stamp,
    effectiveDate: sampleEffectiveDate(stamp),
    payments: payments(count, new Random(seed), sampleAmountLimit(count)),
  });
}
