import { fromDateColumn, type IsoDate } from '@fisc/db';
import { z } from 'zod';
import { command } from '../actions/command.js';
import * as input from '../actions/inputs.js';
import { Refusal } from '../actions/refusal.js';
import { addDays } from '../calendar/dates.js';
import type { Books } from '../ledger.js';
import { greater, showMoney } from '../money/cents.js';
import { addEntries, entriesOf, standing } from '../periods/entries.js';
import { balanceOf, lockPeriod, periodOn, showPeriod } from '../periods/period.js';
import type { PeriodWithAccount } from '../periods/period.js';

export function refuseBeyondCredit(period: PeriodWithAccount, amount: bigint): void {
  const credit = greater(-balanceOf(period), 0n);
  if (amount > credit) {
    const message = `The period's credit is only ${showMoney(credit)}.`;
    throw new Refusal('AMOUNT_TOO_LARGE', message, 'amount');
  }
}

/** The agency has held the credit since the last of the money came, so it counts as paid then. */
async function creditDate(books: Books, periodId: bigint): Promise<IsoDate | undefined> {
  return standing(await entriesOf(books, periodId))
    .filter(({ side, net }) => (side === 'RESOURCE' ? net > 0n : net < 0n))
    .map(({ submittedDate }) => fromDateColumn(submittedDate))
    .sort()
    .at(-1);
}

export const carryCreditForward = command({
  kind: 'carryCreditForward',
  input: z.object({
    periodId: input.id,
    amount: input.cents,
    /** Any day of a later period. The next period, unless given. */
    toPeriodEnd: input.date.nullish(),
  }),
  async run(books, { periodId, amount, toPeriodEnd }) {
    const from = await lockPeriod(books, periodId);
    refuseBeyondCredit(from, amount);
    const nextDay = addDays(fromDateColumn(from.endDate), 1);
    if (toPeriodEnd && toPeriodEnd < nextDay) {
      throw new Refusal('INVALID_INPUT', 'A credit is carried to a later period.', 'toPeriodEnd');
    }
    const to = await periodOn(books, from.accountId, toPeriodEnd ?? nextDay);
    const shared = { side: 'RESOURCE', submittedDate: await creditDate(books, periodId) } as const;
    await addEntries(books, [
      { ...shared, periodId, type: 'CREDIT_OUT', amount: -amount },
      { ...shared, periodId: to.id, type: 'CREDIT_IN', amount },
    ]);
    return {
      accountId: from.accountId,
      periodId: to.id,
      summary: [`Carries ${showMoney(amount)} from ${showPeriod(from)} to ${showPeriod(to)}.`],
    };
  },
});
