import { kinds } from '../ny-sales-adjustments/layouts.js';
import { sampleAdjustments, samplePostDate } from '../ny-sales-adjustments/sample.js';
import { sampleTimestamp } from '../ny-sales/sample-deposit.js';
import type { SampleOptions } from '../program.js';
import { detail, header, totalNames, totalsOfKind, trailer, type Total } from './layouts.js';

/** The recap of the adjustment file's sample with the same count and seed. */
export function sampleRecap(options: SampleOptions): string[] {
  const totals = Object.fromEntries(totalNames.map((name) => [name, 0n])) as Record<Total, bigint>;
  for (const { type, amount } of sampleAdjustments(options)) {
    const [countOfKind, amountOfKind] = totalsOfKind[kinds[type] ?? 'dishonored'];
    for (const name of ['count', countOfKind] as const) totals[name]++;
    for (const name of ['amount', amountOfKind] as const) totals[name] += amount;
  }
  const createdAt = sampleTimestamp(options.seed, samplePostDate);
  const number = totals.count ? BigInt(options.seed + 1) : 0n;
  return [
    header.write({ fileType: 'SR', fileName: 'SALES RECAP', createdAt, number }),
    detail.write({ postedOn: samplePostDate, ...totals }),
    trailer.write(totals),
  ].map((record) => `${record}\n`);
}
