import { OutboundFormat } from '@fisc/db';
import { command, lockName, Refusal, showMoney, type Books, type Outcome } from '@fisc/ledger';
import { z } from 'zod';
import { showCount } from '../counts.js';
import type { DebitFormat } from '../formats/format.js';
import { debitFormatsOf } from '../formats/formats.js';
import { postDebits, settledBy } from './post-debits.js';
import { dayToRelease, release } from './release.js';

// Each step is one transaction that finds its own work. So one that dies leaves nothing behind, and
// one that runs again, or twice at once, finds nothing to do.

async function releaseDue(
  books: Books,
  formats: readonly DebitFormat[],
  beforeCutOff: boolean,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const format of formats) {
    const day = await dayToRelease(books, format, { beforeCutOff });
    if (day !== undefined) outcomes.push(await release(books, format, day));
  }
  return outcomes;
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
  input: z.object({ format: z.enum(OutboundFormat) }),
  async run(books, { format }) {
    const named = debitFormatsOf(books).filter(({ id }) => id === format);
    return (await releaseDue(books, named, false))[0] ?? nothingDue();
  },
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
    const released = await releaseDue(books, debitFormatsOf(books), beforeCutOff ?? false);
    const settled = await settleDue(books);
    if (released.length === 0 && !settled) nothingDue();
    return {
      ...released[0],
      summary: [...released, settled].flatMap((step) => step?.summary ?? []),
    };
  },
});
