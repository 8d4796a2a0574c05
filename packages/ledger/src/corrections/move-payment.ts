import { fromDateColumn, Prisma, type IsoDate } from '@fisc/db';
import { z } from 'zod';
import { loadAccounts } from '../accounts/account.js';
import { command, type Outcome } from '../actions/command.js';
import * as input from '../actions/inputs.js';
import { lockAccounts, lockRemittances } from '../actions/locks.js';
import { found, Refusal } from '../actions/refusal.js';
import type { Books } from '../ledger.js';
import { showMoney } from '../money/cents.js';
import { addEntries, takeBack } from '../periods/entries.js';
import { showPeriod } from '../periods/period.js';
import { postClaims } from '../posting/post.js';
import { part, partLimit, refuseUnlessPosted, restAfter, showPart } from '../remittances/parts.js';

type Part = z.output<typeof part>;

const withSurroundings = { period: true, remittance: true, entries: true } as const;
type Movable = Prisma.PaymentGetPayload<{ include: typeof withSurroundings }>;

async function lockMovable(books: Books, id: bigint): Promise<Movable> {
  await lockRemittances(books, Prisma.sql`SELECT remittance_id FROM payment WHERE id = ${id}`);
  const row = await books.db.payment.findFirst({ where: { id }, include: withSurroundings });
  const payment = found(row, 'payment', 'paymentId');
  if (payment.status === 'POSTED') return payment;
  throw new Refusal('ALREADY_DONE', `The payment is already ${payment.status.toLowerCase()}.`);
}

/** The payment is taken back whole, and its money posts again, keeping its submitted date. */
async function move(books: Books, payment: Movable, parts: readonly Part[]): Promise<Outcome> {
  const { period, remittance } = payment;
  const isHome = ({ accountId, periodEnd }: Part): boolean =>
    accountId === period.accountId && periodEnd != null && holds(period, periodEnd);
  if (parts.every(isHome)) {
    throw new Refusal('NOT_ALLOWED', 'The payment is already in that period.', 'periodEnd');
  }
  const rest = restAfter(parts, payment.amount, 'parts');
  const staying = {
    accountId: period.accountId,
    periodEnd: fromDateColumn(period.endDate),
    amount: rest,
  };
  const allParts = rest > 0n ? [...parts, staying] : parts;
  const accountIds = [period.accountId, ...parts.map(({ accountId }) => accountId)];
  const accountOf = await loadAccounts(books, accountIds);
  await lockAccounts(books, accountIds);

  await books.db.payment.update({ where: { id: payment.id }, data: { status: 'TRANSFERRED' } });
  await addEntries(
    books,
    payment.entries.map((entry) => takeBack(entry, 'TRANSFER_OUT')),
  );
  const claims = allParts.map((each) => ({
    ...each,
    line: payment.line,
    lastLine: payment.lastLine,
    taxTypeCode: payment.taxTypeCode,
    submittedDate: fromDateColumn(remittance.submittedDate),
    money: {
      amount: each.amount,
      paymentType: payment.type,
      receivedDate: fromDateColumn(remittance.receivedDate),
      voucherNumber: payment.voucherNumber,
      billNumber: isHome(each) ? payment.billNumber : null,
      remittance: remittance.id,
    },
  }));
  refuseUnlessPosted(await postClaims(books, claims), 'parts');
  return {
    accountId: period.accountId,
    remittanceId: remittance.id,
    summary: [
      `Takes the payment of ${showMoney(payment.amount)} out of ${showPeriod(period)}.`,
      ...allParts.map((each) => showPart(accountOf(each.accountId), each)),
    ],
  };
}

function holds(period: Movable['period'], day: IsoDate): boolean {
  return fromDateColumn(period.startDate) <= day && day <= fromDateColumn(period.endDate);
}

export const transferPayment = command({
  kind: 'transferPayment',
  input: z.object({ paymentId: input.id, accountId: input.id, periodEnd: input.date.nullish() }),
  async run(books, { paymentId, ...destination }) {
    const payment = await lockMovable(books, paymentId);
    return move(books, payment, [{ ...destination, amount: payment.amount }]);
  },
});

/** What the parts leave over stays in the payment's period. */
export const splitPayment = command({
  kind: 'splitPayment',
  input: z.object({
    paymentId: input.id,
    parts: z.array(part).min(1, 'Give a part.').max(partLimit),
  }),
  async run(books, { paymentId, parts }) {
    return move(books, await lockMovable(books, paymentId), parts);
  },
});
