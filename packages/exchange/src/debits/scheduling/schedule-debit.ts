import { fromDateColumn, PaymentType } from '@fisc/db';
import { command, input, lockAccount, maskedBankAccount, Refusal } from '@fisc/ledger';
import { showAccount, showDate, showMoney, showPeriod, withDay } from '@fisc/ledger';
import type { Books, Outcome } from '@fisc/ledger';
import { z } from 'zod';
import { admitTaxpayer } from '../enrolments/check-pin.js';
import { pinInput } from '../enrolments/pin.js';
import { addDebits } from './add-debits.js';
import { judgeRequests } from './judge.js';
import { objections } from './objections.js';
import { createRequestTable, stageRequests } from './requests.js';

const debitDetails = z.object({
  accountId: input.id,
  periodEnd: input.date.pipe(
    z
      .string()
      .refine((day) => day === withDay(day, 31), 'A period ends on the last day of a month.'),
  ),
  amount: input.cents,
  settlementDate: input.date,
  paymentType: z.enum(PaymentType).nullish(),
  taxTypeCode: z
    .string()
    .trim()
    .toUpperCase()
    .regex(/^[\dA-Z]{1,5}$/, 'A tax type code has up to five letters and digits.')
    .nullish(),
});

async function schedule(books: Books, given: z.output<typeof debitDetails>): Promise<Outcome> {
  const { db, settings, today, actionId } = books;
  const { accountId } = given;
  const account = await lockAccount(books, accountId);
  // A confirmation number is a promise, which cannot be kept without a bank to send the debit to.
  settings.require('achOriginator', '', today);
  await createRequestTable(db);
  await stageRequests(books, [
    { ...given, position: 0, paymentType: given.paymentType ?? 'RETURN' },
  ]);
  await judgeRequests(books);
  for await (const [objection] of objections(books)) {
    if (objection) throw new Refusal(objection.code, objection.message, objection.field);
  }
  await addDebits(books, null);

  const { id, period, bankAccount, ...debit } = await db.debit.findFirstOrThrow({
    where: { accountId, actionId },
    include: { period: true, bankAccount: true },
  });
  const day = fromDateColumn(debit.settlementDate);
  const summary = [
    `Schedules a debit of ${showMoney(debit.amount)} from bank account ${maskedBankAccount(bankAccount)}, to settle on ${showDate(day)}.`,
    `It pays ${period ? showPeriod(period) : 'the oldest debt'} of ${showAccount(account)}.`,
  ];
  if (day !== given.settlementDate)
    summary.push(`Banks are closed on ${showDate(given.settlementDate)}.`);
  return { accountId, periodId: period?.id, debitId: id, summary };
}

/** For staff, whose reason stands in for the PIN. */
export const scheduleDebit = command({ kind: 'scheduleDebit', input: debitDetails, run: schedule });

/** For a taxpayer. */
export const requestDebit = command({
  kind: 'requestDebit',
  input: debitDetails.extend({ pin: pinInput }),
  admit: admitTaxpayer,
  run: schedule,
});
