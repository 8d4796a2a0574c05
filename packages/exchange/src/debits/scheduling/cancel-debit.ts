import { fromDateColumn, type Prisma } from '@fisc/db';
import { command, found, input, lockAccounts, Refusal, showDate, showMoney } from '@fisc/ledger';
import type { Books, Outcome } from '@fisc/ledger';
import { z } from 'zod';
import { admitTaxpayer } from '../enrolments/check-pin.js';
import { pinInput } from '../enrolments/pin.js';

async function cancel(
  books: Books,
  where: Prisma.DebitWhereInput,
  field: string,
): Promise<Outcome> {
  const { db, actionId } = books;
  const { id, accountId } = found(await db.debit.findFirst({ where }), 'debit', field);
  await lockAccounts(books, [accountId]);
  const { status, confirmationNumber, ...debit } = await db.debit.findFirstOrThrow({
    where: { id },
  });
  if (status === 'CANCELLED') throw new Refusal('ALREADY_DONE', 'The debit is already canceled.');
  if (status !== 'SCHEDULED') {
    throw new Refusal('NOT_ALLOWED', 'The debit has gone to the bank, and cannot be canceled.');
  }
  await db.debit.update({ where: { id }, data: { status: 'CANCELLED', cancellationId: actionId } });
  const day = showDate(fromDateColumn(debit.settlementDate));
  const summary = [
    `Cancels debit ${confirmationNumber} of ${showMoney(debit.amount)}, set for ${day}.`,
  ];
  return { accountId, debitId: id, summary };
}

/** For staff. */
export const cancelDebit = command({
  kind: 'cancelDebit',
  input: z.object({ debitId: input.id }),
  run: (books, { debitId }) => cancel(books, { id: debitId }, 'debitId'),
});

/** For a taxpayer, who can reach the debits of the PIN's own account alone. */
export const withdrawDebit = command({
  kind: 'withdrawDebit',
  input: z.object({ accountId: input.id, pin: pinInput, confirmationNumber: input.text(40) }),
  admit: admitTaxpayer,
  run: (books, { accountId, confirmationNumber }) =>
    cancel(books, { accountId, confirmationNumber }, 'confirmationNumber'),
});
