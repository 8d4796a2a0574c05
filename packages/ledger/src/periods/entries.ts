import { toDateColumn, type Entry, type EntrySide, type EntryType, type IsoDate } from '@fisc/db';
import type { Books } from '../ledger.js';
import { lesser, sum } from '../money/cents.js';

export interface NewEntry {
  readonly periodId: bigint;
  readonly type: EntryType;
  readonly side: EntrySide;
  readonly amount: bigint;
  /** Today, unless given. */
  readonly submittedDate?: IsoDate;
  readonly paymentId?: bigint | null;
  readonly returnId?: bigint | null;
  readonly adjustsId?: bigint;
}

export async function addEntries(books: Books, entries: readonly NewEntry[]): Promise<void> {
  const { db, agency, actionId, now, today } = books;
  if (entries.length === 0) return;
  await db.entry.createMany({
    data: entries.map(({ submittedDate = today, ...entry }) => ({
      ...entry,
      agencyId: agency.id,
      submittedDate: toDateColumn(submittedDate),
      processedAt: now,
      actionId,
    })),
  });
}

/** An entry that takes back another, in whole unless an amount is given. */
export function takeBack(entry: Entry, type: EntryType, amount: bigint = entry.amount): NewEntry {
  const { periodId, side, paymentId, returnId } = entry;
  return { periodId, side, paymentId, returnId, type, amount: -amount, adjustsId: entry.id };
}

export interface StandingEntry extends Entry {
  /** Its amount, less all that has been taken back. */
  readonly net: bigint;
}

/** Of a period's entries, those that are not themselves adjustments, each with what is left of it. */
export function standing(entries: readonly Entry[]): StandingEntry[] {
  const adjusted = new Map<bigint, bigint>();
  for (const { adjustsId, amount } of entries) {
    if (adjustsId !== null) adjusted.set(adjustsId, (adjusted.get(adjustsId) ?? 0n) + amount);
  }
  return entries
    .filter((entry) => entry.adjustsId === null)
    .map((entry) => ({ ...entry, net: entry.amount + (adjusted.get(entry.id) ?? 0n) }));
}

export function netOf(entries: readonly StandingEntry[]): bigint {
  return sum(entries.map((entry) => entry.net));
}

/** Takes an amount off some liabilities, the newest first, and none below zero. */
export function reduce(
  liabilities: readonly StandingEntry[],
  amount: bigint,
  type: EntryType,
): NewEntry[] {
  let left = amount;
  return liabilities.toReversed().flatMap((liability) => {
    const taken = lesser(left, liability.net);
    left -= taken;
    return taken > 0n ? [takeBack(liability, type, taken)] : [];
  });
}

export function entriesOf({ db }: Pick<Books, 'db'>, periodId: bigint): Promise<Entry[]> {
  return db.entry.findMany({ where: { periodId }, orderBy: { id: 'asc' } });
}
