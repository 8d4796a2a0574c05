import { Delivery, PaymentType } from '@fisc/db';
import { z } from 'zod';
import { loadAccounts } from '../accounts/account.js';
import { command } from '../actions/command.js';
import * as input from '../actions/inputs.js';
import { Refusal } from '../actions/refusal.js';
import { showDate } from '../calendar/dates.js';
import type { Books } from '../ledger.js';
import { showMoney } from '../money/cents.js';
import type { Claim } from '../posting/claims.js';
import { firstPosted, postClaims } from '../posting/post.js';
import { bankAccountNumber, routingNumber, storeBankAccount } from './bank-details.js';
import { part, partLimit, refuseUnlessPosted, restAfter, showPart } from './parts.js';
import { submittedDateOf } from './submitted-date.js';

const keyedRemittance = z.object({
  amount: input.cents,
  method: z.enum(['CHECK', 'CASH', 'MONEY_ORDER', 'CARD', 'LOCAL', 'WIRE'], 'ACH comes by file.'),
  dln: input.text(40).nullish(),
  payerName: input.text(200).nullish(),
  delivery: z.enum(Delivery),
  deliveryDate: input.date.nullish(),
  voucherDueDate: input.date.nullish(),
  /** Today, unless given. */
  receivedDate: input.date.nullish(),
  /** The received date, unless given. */
  depositDate: input.date.nullish(),
  cardType: input.text(30).nullish(),
  auditCaseId: input.text(40).nullish(),
  checkNumber: input.text(20).nullish(),
  bankAccountNumber: bankAccountNumber.nullish(),
  routingNumber: routingNumber.nullish(),
  foreignCheck: z.boolean().nullish(),
  receiptNumber: input.text(40).nullish(),
  payments: z
    .array(
      part.extend({
        type: z.enum(PaymentType),
        voucherNumber: input.text(40).nullish(),
        billNumber: input.text(40).nullish(),
      }),
    )
    .max(partLimit),
  /** Sends what the payments leave over to suspense. Otherwise they must add up to the amount. */
  restToSuspense: z.boolean().nullish(),
});

type Keyed = z.output<typeof keyedRemittance>;

function checkDates(books: Books, keyed: Keyed, receivedDate: string): void {
  input.refuseIfFuture(books, receivedDate, 'receivedDate');
  if (keyed.deliveryDate && keyed.deliveryDate > receivedDate) {
    throw new Refusal('INVALID_INPUT', 'This is after the received date.', 'deliveryDate');
  }
  if (keyed.depositDate && keyed.depositDate < receivedDate) {
    throw new Refusal('INVALID_INPUT', 'This is before the received date.', 'depositDate');
  }
}

async function addDetail(books: Books, remittanceId: bigint, keyed: Keyed): Promise<void> {
  const { delivery, cardType, auditCaseId, checkNumber, receiptNumber } = keyed;
  await books.db.remittanceDetail.create({
    data: {
      ...{ delivery, cardType, auditCaseId, checkNumber, receiptNumber },
      ...(keyed.bankAccountNumber && storeBankAccount(books.vault, keyed.bankAccountNumber)),
      agencyId: books.agency.id,
      remittanceId,
      routingNumber: keyed.routingNumber,
      foreignCheck: keyed.foreignCheck ?? false,
    },
  });
}

function claimsOf(books: Books, keyed: Keyed, rest: bigint): Omit<Claim, 'position'>[] {
  const { method, dln, payerName } = keyed;
  const receivedDate = keyed.receivedDate ?? books.today;
  checkDates(books, keyed, receivedDate);
  const submittedDate = submittedDateOf(keyed);
  const depositDate = keyed.depositDate ?? receivedDate;
  const shared = {
    receivedDate,
    remittance: { method, dln, payerName, depositDate, group: 'keyed' },
  };

  const claims = keyed.payments.map(({ accountId, periodEnd, type, ...money }) => ({
    accountId,
    periodEnd,
    submittedDate,
    money: { ...shared, ...money, paymentType: type },
  }));
  if (rest === 0n) return claims;
  const fault = {
    reason: 'UNIDENTIFIED',
    detail: 'No account was known when it was keyed.',
  } as const;
  return [
    ...claims,
    { submittedDate, fault, money: { ...shared, amount: rest, paymentType: 'RETURN' } },
  ];
}

export const keyRemittance = command({
  kind: 'keyRemittance',
  input: keyedRemittance,
  async run(books, keyed) {
    const { amount, payments } = keyed;
    const rest = restAfter(payments, amount, 'payments');
    if (rest > 0n && !keyed.restToSuspense) {
      const message = `The payments leave ${showMoney(rest)} over. Add a payment, or send it to suspense.`;
      throw new Refusal('INVALID_INPUT', message, 'payments');
    }
    const accountOf = await loadAccounts(
      books,
      payments.map(({ accountId }) => accountId),
    );
    const remarks = refuseUnlessPosted(
      await postClaims(books, claimsOf(books, keyed, rest)),
      'payments',
    );
    const remittanceId = await firstPosted(books, 'remittance');
    await addDetail(books, remittanceId, keyed);
    return {
      remittanceId,
      summary: [
        `Records ${showMoney(amount)}, submitted on ${showDate(submittedDateOf(keyed))}.`,
        ...payments.map((payment) => showPart(accountOf(payment.accountId), payment)),
        ...(rest > 0n ? [`Sends ${showMoney(rest)} to suspense.`] : []),
        ...remarks,
      ],
    };
  },
});
