import { sampleDay, sampleTimestamp, sampleTotals } from '../ny-sales/sample-deposit.js';
import type { SampleOptions } from '../program.js';
import { advice, zeroCount } from './layout.js';

/** The advice of the data file's sample with the same count and seed. */
export function sampleAdvice(options: SampleOptions): string[] {
  const { count, amount } = sampleTotals(options);
  const dates = { depositDate: sampleDay, reportDate: sampleDay, sentOn: sampleDay };
  const record = advice.write({
    ...{ fileType: 'SA', fileName: 'SALES ADVICE', taxType: 'ST', amount, deposited: amount },
    ...(count
      ? { number: BigInt(options.seed + 1), count, ...dates }
      : { number: 0n, count: zeroCount }),
    createdAt: sampleTimestamp(options.seed),
  });
  return [`${record}\n`];
}
