import type { Entry, EntryType } from '@fisc/db';
import { z } from 'zod';
import { command } from '../actions/command.js';
import * as input from '../actions/inputs.js';
import { found, Refusal } from '../actions/refusal.js';
import type { Books } from '../ledger.js';
import { showMoney } from '../money/cents.js';
import { addEntries, takeBack } from '../periods/entries.js';
import { lockPeriod, showPeriod } from '../periods/period.js';

/** A payment is reversed with its remittance, and penalty and interest are waived. */
export const reversibleEntries: Partial<Record<EntryType, string>> = {
  ORIGINAL_RETURN: 'original return',
  AMENDED_RETURN: 'amended return',
  ASSESSMENT: 'assessment',
  REFUND: 'refund',
  CREDIT_OUT: 'carried credit',
  CREDIT_IN: 'carried credit',
};

const unreversed = { adjustsId: null, adjustments: { none: {} } };

/** The entry, if it stands, and with half of a carried credit its other half. */
async function withOtherHalf({ db }: Books, { id, type, actionId }: Entry): Promise<Entry[]> {
  // A file may carry many credits in one action, each out of a period and then into the next.
  const isOut = type === 'CREDIT_OUT';
  const otherHalf = type.startsWith('CREDIT_')
    ? await db.entry.findFirstOrThrow({
        where: {
          actionId,
          type: isOut ? 'CREDIT_IN' : 'CREDIT_OUT',
          id: isOut ? { gt: id } : { lt: id },
        },
        orderBy: { id: isOut ? 'asc' : 'desc' },
      })
    : { id };
  const which = { id: { in: [id, otherHalf.id] } };
  return db.entry.findMany({ where: { ...which, ...unreversed }, orderBy: { id: 'asc' } });
}

async function refuseIfAmended({ db }: Books, { periodId, returnId }: Entry): Promise<void> {
  if (returnId === null) return;
  const { series } = await db.taxReturn.findFirstOrThrow({ where: { id: returnId } });
  const later = { periodId, returnId: { gt: returnId }, taxReturn: { series } };
  if ((await db.entry.count({ where: { ...later, ...unreversed } })) > 0) {
    throw new Refusal('NOT_ALLOWED', 'A later amendment adds to this return. Reverse that first.');
  }
}

export const reverseEntry = command({
  kind: 'reverseEntry',
  input: z.object({ entryId: input.id }),
  async run(books, { entryId }) {
    const entry = found(
      await books.db.entry.findFirst({ where: { id: entryId } }),
      'entry',
      'entryId',
    );
    const what = reversibleEntries[entry.type];
    if (!what) {
      const message =
        'This kind of entry is not reversed alone. Reverse a payment with its remittance, and waive penalty or interest.';
      throw new Refusal('NOT_ALLOWED', message, 'entryId');
    }
    const period = await lockPeriod(books, entry.periodId);
    const entries = await withOtherHalf(books, entry);
    if (entries.length === 0) throw new Refusal('ALREADY_DONE', 'The entry is already reversed.');
    await refuseIfAmended(books, entry);
    await addEntries(
      books,
      entries.map((each) => takeBack(each, 'REVERSAL')),
    );
    const amount = showMoney(
      entry.side === 'RESOURCE' && entry.amount < 0n ? -entry.amount : entry.amount,
    );
    return {
      accountId: period.accountId,
      periodId: period.id,
      summary: [`Reverses the ${what} of ${amount} in ${showPeriod(period)}.`],
    };
  },
});
