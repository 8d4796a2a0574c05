import { randomUUID } from 'node:crypto';
import type { AgencyDb } from '@fisc/db';
import {
  command,
  input,
  perform,
  Refusal,
  showDate,
  type Ledger,
  type Receipt,
} from '@fisc/ledger';
import { z } from 'zod';
import { localitiesSetting } from '../localities.js';
import { sharePayments } from '../shares/share-payments.js';
import { dueSlots, nextSlots, type ExportSlot } from './timetable.js';
import { writeExports } from './write-exports.js';

async function hasLocalities(db: AgencyDb): Promise<boolean> {
  return (await db.setting.count({ where: localitiesSetting })) > 0;
}

/** The next exports to be written, due or not. None until the agency has set its localities. */
export async function nextExports({ db, clock }: Ledger): Promise<ExportSlot[]> {
  return (await hasLocalities(db)) ? nextSlots(db, clock()) : [];
}

/** It takes no lock, so it can be asked often. */
export async function areExportsDue(ledger: Ledger): Promise<boolean> {
  return (await nextExports(ledger)).some(({ time }) => time <= ledger.clock());
}

/**
 * Writes the earliest day that is due. It is one transaction that finds its own work, so one that
 * dies leaves nothing behind, and one that runs again, or twice at once, finds nothing to do.
 */
export const writeLocalityExports = command({
  kind: 'writeLocalityExports',
  changesRegister: true,
  input: z.object({ day: input.date.nullish() }),
  async run(books, { day }) {
    const { db, now } = books;
    const slots = (await hasLocalities(db)) ? await dueSlots(db, now) : [];
    if (!slots[0]) throw new Refusal('ALREADY_DONE', 'No export is due.');
    if (day && day !== slots[0].day) {
      const message = `Days are written in order, and the one that is due is ${showDate(slots[0].day)}.`;
      throw new Refusal('NOT_ALLOWED', message, 'day');
    }
    const lastEntryId = await sharePayments(books);
    const summary: string[] = [];
    for (const slot of slots) summary.push(await writeExports(books, slot, lastEntryId));
    return { summary };
  },
});

/** Writes whatever is due by the ledger's clock, however long it is since the last time. */
export async function advanceExports(ledger: Ledger): Promise<Receipt[]> {
  const receipts: Receipt[] = [];
  const author = { id: 'fisc', name: 'Fisc' };
  while (await areExportsDue(ledger)) {
    const request = {
      author,
      reason: "The localities' daily exports",
      idempotencyKey: randomUUID(),
    };
    const result = await perform(ledger, writeLocalityExports, {}, request);
    if (!(result instanceof Refusal)) receipts.push(result);
    else if (result.code === 'ALREADY_DONE') break;
    else throw result;
  }
  return receipts;
}
