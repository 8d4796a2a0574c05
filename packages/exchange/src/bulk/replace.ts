import type { Books } from '@fisc/ledger';
import { showFile } from '../intake/repeat.js';
import type { Stager } from '../intake/stager.js';
import { findingOf } from '../intake/tally.js';
import { concludeSide, readAgain, type Side } from '../pairing/side.js';
import type { VoucherFile } from './waiting.js';

async function readPayers(books: Books, file: VoucherFile): Promise<[Side, Set<string>]> {
  const payers = new Set<string>();
  const collector: Stager = {
    runsAlone: false,
    add(items) {
      for (const { item } of items)
        if (item.kind === 'payment' && item.taxpayerId) payers.add(item.taxpayerId);
      return Promise.resolve();
    },
    post: () => Promise.resolve(),
  };
  return [await readAgain(books, file, { stagers: () => [collector] }), payers];
}

/**
 * Rejects the waiting files that a corrected one stands in for. A filer may also send more payments
 * for the same period, so the two must be for much the same taxpayers.
 */
export async function replaceCorrected(
  books: Books,
  corrected: VoucherFile,
  waiting: readonly VoucherFile[],
): Promise<void> {
  const earlier = waiting.filter(
    ({ id, period, count, amount, discrepancy }) =>
      id < corrected.id &&
      // Or else it was the period that a check's form showed to be wrong.
      (period === corrected.period ||
        (discrepancy && count === corrected.count && amount === corrected.amount)),
  );
  if (earlier.length === 0) return;
  const [, now] = await readPayers(books, corrected);
  const message = `It is replaced by ${showFile(books, corrected.transmission)}.`;
  for (const file of earlier) {
    const [side, before] = await readPayers(books, file);
    const shared = [...before].filter((payer) => now.has(payer)).length;
    if (shared * 2 < Math.min(before.size, now.size)) continue;
    side.tally.rejectAll(findingOf({ code: 'pair.replaced', message }));
    const partnerId = corrected.transmissionId;
    await concludeSide(books, side, { status: 'REPLACED', message, partnerId });
  }
}
