import { sampleDln, sampleFilings, sampleTimestamp } from '../ny-sales/sample-deposit.js';
import type { SampleOptions } from '../program.js';
import { detail, header, trailer } from './layouts.js';

export const samplePostDate = '2026-12-17';

/** One for each DLN of the data file's sample. Where that has no money, an earlier check is corrected. */
export function* sampleAdjustments(
  options: SampleOptions,
): Generator<{ type: string; dln: string; amount: bigint }> {
  for (const { index, kind, dln, amount } of sampleFilings(options)) {
    if (kind === 'return') yield { type: '02', dln, amount };
    else {
      const corrected = amount ? dln : sampleDln(options.seed, index - (kind === 'void' ? 2 : 1));
      yield { type: index % 2 ? '04' : '03', dln: corrected, amount: BigInt(100 + (index % 800)) };
    }
  }
}

export function* sampleAdjustmentFile(options: SampleOptions): Generator<string> {
  const createdAt = sampleTimestamp(options.seed, samplePostDate);
  yield `${header.write({ fileType: 'SJ', fileName: 'SALES ADJUST', createdAt })}\n`;
  if (options.count === 0) yield `${detail.write({ postedOn: samplePostDate, amount: 0n })}\n`;
  const totals = { count: 0n, amount: 0n };
  for (const adjustment of sampleAdjustments(options)) {
    totals.amount += adjustment.amount;
    const tracking = `AJ${sampleDln(options.seed, Number(totals.count++)).slice(2)}`;
    yield `${detail.write({ ...adjustment, postedOn: samplePostDate, tracking, branch: 'A001' })}\n`;
  }
  yield `${trailer.write(totals)}\n`;
}
