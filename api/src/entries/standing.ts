import type { Entry } from '@fisc/db';
import { sum } from '@fisc/ledger';
import type { Rows } from '../graphql/rows.js';

export type EntryStatus =
  'POSTED' | 'ADJUSTED' | 'WAIVED' | 'REVERSED' | 'TRANSFERRED' | 'REPLACED';

/** An entry, seen as it is now or as it was at an earlier moment. */
export type SeenEntry = Entry & { readonly knownBy?: Date };

export function wasKnown({ knownBy }: SeenEntry, row: { processedAt: Date }): boolean {
  return !knownBy || row.processedAt <= knownBy;
}

export async function adjustmentsOf(rows: Rows, entry: SeenEntry): Promise<Entry[]> {
  const adjustments = await rows.all('Entry', 'adjustsId', entry.id);
  return adjustments.filter((adjustment) => wasKnown(entry, adjustment));
}

export async function lastModified(rows: Rows, entry: SeenEntry): Promise<Date> {
  return ((await adjustmentsOf(rows, entry)).at(-1) ?? entry).processedAt;
}

async function cameWithAmendment(rows: Rows, { periodId, actionId }: Entry): Promise<boolean> {
  const entries = await rows.all('Entry', 'periodId', periodId);
  return entries.some((entry) => entry.actionId === actionId && entry.type === 'AMENDED_RETURN');
}

/** Entries never change, so an entry's status is read from those that adjust it. */
export async function statusOf(rows: Rows, entry: SeenEntry): Promise<EntryStatus> {
  const adjustments = await adjustmentsOf(rows, entry);
  const last = adjustments.at(-1);
  if (!last) return 'POSTED';
  if (sum([entry, ...adjustments].map(({ amount }) => amount)) !== 0n) return 'ADJUSTED';
  if (last.type === 'WAIVER') return 'WAIVED';
  if (last.type === 'TRANSFER_OUT') return 'TRANSFERRED';
  return entry.returnId && (await cameWithAmendment(rows, last)) ? 'REPLACED' : 'REVERSED';
}
