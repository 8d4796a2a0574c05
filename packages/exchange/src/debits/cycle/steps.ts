import { command, lockName, Refusal, showMoney, type Books, type Outcome } from '@fisc/ledger';
import { z } from 'zod';
import { showCount } from '../counts.js';
import { postDebits, settledBy } from './post-debits.js';
import { dayToRelease, release } from './release.js';

// Each step is one transaction that finds its own work. So one that dies leaves nothing behind, and
// one that runs again, or twice at once, finds nothing to do.

async function releaseDue(books: Books, beforeCutOff: boolean): Promise<Outcome | undefined> {
  const day = await dayToRelease(books, { beforeCutOff });
  return day === undefined ? undefined : release(books, day);
}

async function settleDue(books: Books): Promise<Outcome | undefined> {
  const { db, agency, today } = books;
  await lockName(db, `settlement ${agency.id}`);
  const { count, total } = await postDebits(books, settledBy(agency.id, today));
  if (count === 0) return undefined;
  return { summary: [`Posts ${showCount(count, 'settled debit')} of ${showMoney(total)}.`] };
}

function nothingDue(): never {
  throw new Refusal('ALREADY_DONE', 'No file is due, and no debit has settled that is not posted.');
}

export const releaseDebits = command({
  kind: 'releaseDebits',
  changesRegister: true,
  input: z.object({}),
  run: async (books) => (await releaseDue(books, false)) ?? nothingDue(),
});

export const settleDebits = command({
  kind: 'settleDebits',
  input: z.object({}),
  run: async (books) => (await settleDue(books)) ?? nothingDue(),
});

/** Both steps at once, for staff. */
export const runDebitCycle = command({
  kind: 'runDebitCycle',
  changesRegister: true,
  input: z.object({ beforeCutOff: z.boolean().nullish() }),
  async run(books, { beforeCutOff }) {
    const released = await releaseDue(books, beforeCutOff ?? false);
    const settled = await settleDue(books);
    if (!released && !settled) nothingDue();
    return { ...released, summary: [released, settled].flatMap((step) => step?.summary ?? []) };
  },
});
