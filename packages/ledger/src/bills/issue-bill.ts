import { toDateColumn } from '@fisc/db';
import { z } from 'zod';
import { command } from '../actions/command.js';
import * as input from '../actions/inputs.js';
import { Refusal } from '../actions/refusal.js';
import { showDate } from '../calendar/dates.js';
import { businessDayFrom } from '../calendar/due-date.js';
import type { Books } from '../ledger.js';
import { showMoney, sum } from '../money/cents.js';
import { entriesOf, standing } from '../periods/entries.js';
import { lockPeriod, showPeriod, type PeriodWithAccount } from '../periods/period.js';
import { filingDates, statuteOf } from './statute.js';

async function refuseIfOutOfStatute(books: Books, period: PeriodWithAccount): Promise<void> {
  const filedOn = (await filingDates(books.db, [period.id])).get(period.id);
  const facts = { ...period, taxType: period.account.taxType.slug, filedOn };
  const { endsOn, isOutOfStatute } = statuteOf(books.settings, books.today, facts);
  if (endsOn && isOutOfStatute && !period.bypassStatute) {
    const message = `The statute ran out on ${showDate(endsOn)}. To bill, turn on the bypass first.`;
    throw new Refusal('OUT_OF_STATUTE', message);
  }
}

async function unpaidCharges(
  books: Books,
  periodId: bigint,
): Promise<{ entryId: bigint; amount: bigint }[]> {
  const paid = await books.db.application.groupBy({
    by: ['chargeId'],
    where: { charge: { periodId } },
    _sum: { amount: true },
  });
  const paidOf = new Map(paid.map((row) => [row.chargeId, row._sum.amount]));
  return standing(await entriesOf(books, periodId))
    .map(({ id, side, net }) => ({
      entryId: id,
      amount: (side === 'LIABILITY' ? net : -net) - (paidOf.get(id) ?? 0n),
    }))
    .filter(({ amount }) => amount > 0n);
}

export const issueBill = command({
  kind: 'issueBill',
  input: z.object({ periodId: input.id, payBy: input.date }),
  async run(books, { periodId, ...given }) {
    const { db, agency, today, actionId } = books;
    if (given.payBy < today) throw new Refusal('INVALID_INPUT', 'This date has passed.', 'payBy');
    const period = await lockPeriod(books, periodId);
    const lines = await unpaidCharges(books, periodId);
    if (lines.length === 0) throw new Refusal('NOT_ALLOWED', 'The period owes nothing to bill.');
    await refuseIfOutOfStatute(books, period);

    const [{ id }] = await db.$queryRaw<[{ id: bigint }]>`SELECT nextval('bill_id_seq') AS id`;
    const amount = sum(lines.map((line) => line.amount));
    const payBy = businessDayFrom(books.settings, given.payBy);
    await db.bill.create({
      data: {
        id,
        agencyId: agency.id,
        periodId,
        number: `B${today.slice(0, 4)}-${`${id}`.padStart(6, '0')}`,
        amount,
        issuedOn: toDateColumn(today),
        payBy: toDateColumn(payBy),
        actionId,
        lines: { createMany: { data: lines.map((line) => ({ ...line, agencyId: agency.id })) } },
      },
    });
    return {
      accountId: period.accountId,
      periodId,
      billId: id,
      summary: [
        `Bills ${showMoney(amount)} for ${showPeriod(period)}, to be paid by ${showDate(payBy)}.`,
      ],
    };
  },
});
