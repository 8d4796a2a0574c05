import { fromDateColumn, toDateColumn, type IsoDate, type Prisma } from '@fisc/db';
import * as ledger from '@fisc/ledger';
import { Refusal, type Books } from '@fisc/ledger';
import { readOriginalEntries, writeReturnFile, type OriginalEntry } from '@fisc/programs';
import { z } from 'zod';
import { knownPrograms } from '../agencies/agency-programs.js';
import type { SettingsInHand } from '../agencies/sealed-settings.js';
import { storeOutboundFile } from '../outbound/outbound-file.js';
import { storedSource } from '../transmissions/stored-file.js';

const usualWait = 30;
/** "Credit entry refused by receiver": the bank account was right, and the agency declines the money. */
const returnCode = 'R23';
const liveCredit = 2;

/** ACH sends back a whole entry or nothing, so no part of it may have posted. */
const wholeAchCredit = {
  amount: { gt: 0 },
  remittance: { method: 'ACH_CREDIT', transmissionId: { not: null }, payments: { none: {} } },
} satisfies Prisma.SuspenseItemWhereInput;

/** The suspense items that may go back: those that a clerk marked, and those whose wait is over. */
export function readyToSendBack(
  held: SettingsInHand,
  today: IsoDate,
): Prisma.SuspenseItemWhereInput {
  const waitedOut = knownPrograms(held, today).map(({ program }) => {
    const wait = program.returnAfterDays ?? usualWait;
    const latest = wait === 0 ? today : ledger.addDays(today, -wait - 1);
    return {
      suspendedOn: { lte: toDateColumn(latest) },
      remittance: { transmission: { program: program.id } },
    };
  });
  return {
    ...wholeAchCredit,
    OR: [{ status: 'MARKED_FOR_RETURN' }, { status: 'OPEN', OR: waitedOut }],
  };
}

type Item = Awaited<ReturnType<typeof ledger.moveItems>>[number];

function refuseUnlessReady(own: ReadonlySet<string>, item: Item, ready: ReadonlySet<bigint>): void {
  const name = ledger.showItem(item);
  if (item.status === 'MARKED_FOR_RETURN' && own.has(item.resolution?.authorId ?? '')) {
    throw new Refusal('SAME_PERSON', `${name} was marked by you, so someone else must approve.`);
  }
  if (ready.has(item.id)) return;
  const { method, amount } = item.remittance;
  const message =
    method === 'ACH_CREDIT' && amount === item.amount && item.status === 'OPEN'
      ? `${name} has only waited since ${ledger.showDate(fromDateColumn(item.suspendedOn))}. To send it back sooner, have it marked for return.`
      : `${name} is not the whole of an ACH credit, so it cannot go back by ACH.`;
  throw new Refusal('NOT_ALLOWED', message);
}

/** A return repeats its original, which is read again from the stored file. */
async function originalsOf(books: Books, items: readonly Item[]): Promise<OriginalEntry[]> {
  const originals = new Map<Item, OriginalEntry | undefined>();
  for (const id of new Set(items.flatMap(({ remittance }) => remittance.transmissionId ?? []))) {
    const own = items.filter(({ remittance }) => remittance.transmissionId === id);
    const lines = own.map(({ line }) => line ?? 0);
    const entries = await readOriginalEntries(storedSource(books, books.db, id), lines);
    for (const item of own) originals.set(item, entries.get(item.line ?? 0));
  }
  return items.map((item) => {
    const original = originals.get(item);
    if (original?.amount === item.amount && original.transactionCode % 10 === liveCredit)
      return original;
    const message = `${ledger.showItem(item)} is not an ordinary ACH credit, so it cannot go back by ACH.`;
    throw new Refusal('NOT_ALLOWED', message);
  });
}

/** Approves the return of some suspense items, and writes the one file that sends them back. */
export const sendBack = ledger.command({
  kind: 'sendBack',
  input: z.object({ itemIds: ledger.itemIds }),
  async run(books, { itemIds }) {
    const { db, today } = books;
    const named = { id: { in: itemIds } };
    await ledger.lockItems(books, itemIds);
    const ready = await db.suspenseItem.findMany({
      where: { ...named, ...readyToSendBack(books, today) },
    });
    const readyIds = new Set(ready.map(({ id }) => id));
    const items = await ledger.moveItems(books, itemIds, 'RETURNED');
    const own = await ledger.authorsOfPerson(books.db, books.author.id);
    for (const item of items) refuseUnlessReady(own, item, readyIds);
    const originals = await originalsOf(books, items);

    const bankingDay = ledger.rollForward(ledger.addDays(today, 1), ledger.isBankingDay);
    const creditTotal = ledger.sum(items.map(({ amount }) => amount));
    const file = await storeOutboundFile(
      books,
      { kind: 'RETURNS', bankingDay, entryCount: items.length, debitTotal: 0n, creditTotal },
      ({ heading, traceOf }) => {
        const returns = originals.map((original, at) => ({
          original,
          code: returnCode,
          traceNumber: traceOf(at),
        }));
        return writeReturnFile({ ...heading, returns });
      },
    );
    await db.suspenseItem.updateMany({ where: named, data: { returnFileId: file.id } });
    return {
      outboundFileId: file.id,
      summary: [
        `Sends back ${ledger.showItems(items)} in a return file, to settle on ${ledger.showDate(bankingDay)}.`,
      ],
    };
  },
});
