import { madeUpSender } from '../ach/origination.js';
import type { SampleOptions } from '../program.js';
import { sampleAmountLimit, sampleEffectiveDate, sampleStamp } from '../samples/ach.js';
import { Random } from '../samples/random.js';
import { sampleTaxpayer } from '../samples/taxpayers.js';
import { writeBankAnswers, type BankAnswerEntry } from './writer.js';

/** Returns, and then change notices for the last quarter. */
function* answers(count: number, random: Random): Generator<BankAnswerEntry> {
  const accountNumber = (): string => String(1_000_000 + random.below(9_000_000));
  for (let index = 0; index < count; index++) {
    const isChange = index >= count * 0.75;
    yield {
      originalTrace: madeUpSender.bank + String(index + 1).padStart(7, '0'),
      amount: random.cents(sampleAmountLimit(count)),
      routingNumber: '990000013',
      accountNumber: accountNumber(),
      name: sampleTaxpayer(index).name,
      returnCode: random.pick(['R01', 'R01', 'R02', 'R03', 'R08', 'R29']),
      change: isChange ? { code: 'C01', corrected: { accountNumber: accountNumber() } } : undefined,
    };
  }
}

export function sample({ count, seed }: SampleOptions): Iterable<string> {
  const stamp = sampleStamp(seed);
  const effectiveDate = sampleEffectiveDate(stamp);
  return writeBankAnswers({ ...stamp, effectiveDate, answers: answers(count, new Random(seed)) });
}
