import { fromDateColumn } from '@fisc/db';
import type { Books } from '../ledger.js';
import { addEntries, netOf, reduce, type NewEntry } from '../periods/entries.js';
import { chargeKinds, chargesThrough, loadCasebooks, type Casebook } from './history.js';

function corrections({ settings }: Books, { period, entries, history }: Casebook): NewEntry[] {
  const through = fromDateColumn(period.assessedThrough);
  if (!through) return [];
  const { owed } = chargesThrough(history, settings, through);
  return chargeKinds.flatMap((type) => {
    const assessed = entries.filter((entry) => entry.type === type);
    const amount = owed[type] - netOf(assessed);
    if (amount <= 0n) return reduce(assessed, -amount, type);
    return [{ periodId: period.id, type, side: 'LIABILITY', amount, submittedDate: through }];
  });
}

/**
 * Of some locked periods, brings those that have been assessed to what their history now earns, up
 * to the same date. Only differences are posted, so doing it twice changes nothing.
 */
export async function reassess(books: Books, periodIds: readonly bigint[]): Promise<void> {
  const casebooks = await loadCasebooks(books.db, periodIds, { assessedOnly: true });
  await addEntries(
    books,
    casebooks.flatMap((casebook) => corrections(books, casebook)),
  );
}
