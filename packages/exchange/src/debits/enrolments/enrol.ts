import { BankAccountType, fromDateColumn, HolderType, toDateColumn } from '@fisc/db';
import type { BankAccount, Enrolment } from '@fisc/db';
import { bankAccountNumber, command, input, lockAccount, maskedBankAccount } from '@fisc/ledger';
import { Refusal, routingNumber, showAccount, showDate, storeBankAccount } from '@fisc/ledger';
import type { AccountWithTaxType, Books } from '@fisc/ledger';
import { z } from 'zod';
import { showCount } from '../counts.js';
import { nacha } from '../formats/nacha.js';
import { debitRulesOf, firstOpenDay } from '../open-day.js';
import { bankingDayAfter } from '../timetable.js';
import { lockEnrolment, recordEvent } from './enrolment.js';
import { issuePin } from './pin.js';

const bankDetails = z.object({
  accountId: input.id,
  routingNumber,
  bankAccountNumber,
  type: z.enum(BankAccountType),
  holderType: z.enum(HolderType),
  /** The account's own name, unless given. */
  holderName: input.text(200).nullish(),
});

function addBankAccount(
  { db, agency, vault }: Books,
  account: AccountWithTaxType,
  given: z.output<typeof bankDetails>,
): Promise<BankAccount> {
  if (account.status === 'CLOSED') {
    throw new Refusal('NOT_ALLOWED', `${showAccount(account)} is closed.`, 'accountId');
  }
  const { routingNumber, type, holderType } = given;
  return db.bankAccount.create({
    data: {
      ...{ routingNumber, type, holderType },
      ...storeBankAccount(vault, given.bankAccountNumber),
      agencyId: agency.id,
      holderName: given.holderName ?? account.name,
    },
  });
}

type Prenoted = Pick<Enrolment, 'status' | 'bankAccountId' | 'prenoteDate' | 'usableFrom'>;

/** Every bank account that a taxpayer gives is tested in the next file, before it is debited. */
async function awaitingPrenote(books: Books, { id }: BankAccount): Promise<Prenoted> {
  const day = await firstOpenDay(books, nacha);
  return {
    status: 'PRENOTE_DUE',
    bankAccountId: id,
    prenoteDate: toDateColumn(day),
    usableFrom: toDateColumn(bankingDayAfter(day, debitRulesOf(books).prenoteWait)),
  };
}

function showBankAccount(bank: BankAccount): string {
  return `${bank.type.toLowerCase()} account ${maskedBankAccount(bank)} at bank ${bank.routingNumber}`;
}

function showPrenote({ prenoteDate, usableFrom }: Prenoted): string {
  const [sent, usable] = [prenoteDate, usableFrom].map((day) => showDate(fromDateColumn(day)));
  return `A prenote tests it on ${sent}, and debits can settle from ${usable}.`;
}

function isSame(a: BankAccount, b: BankAccount): boolean {
  const plain = ['routingNumber', 'type', 'holderType', 'holderName'] as const;
  return (
    plain.every((column) => a[column] === b[column]) &&
    Buffer.compare(a.bankAccountHash, b.bankAccountHash) === 0
  );
}

/** An account that enrolls again keeps the history of its ended enrollment. */
export const enrol = command({
  kind: 'enrol',
  issues: 'pin',
  input: bankDetails,
  async run(books, given) {
    const { db, agency, vault } = books;
    const { accountId } = given;
    const { secret, columns } = await issuePin(vault);
    const account = await lockAccount(books, accountId);
    if (await db.enrolment.count({ where: { accountId, status: { not: 'ENDED' } } })) {
      const message = `${showAccount(account)} is already enrolled. Change its bank account instead.`;
      throw new Refusal('ALREADY_EXISTS', message, 'accountId');
    }
    const bank = await addBankAccount(books, account, given);
    const data = { ...columns, ...(await awaitingPrenote(books, bank)) };
    const enrolment = await db.enrolment.upsert({
      where: { accountId },
      create: { ...data, agencyId: agency.id, accountId },
      update: data,
    });
    await recordEvent(books, enrolment, 'ENROLLED');
    const summary = [
      `Enrolls ${showAccount(account)} for debits from ${showBankAccount(bank)}.`,
      showPrenote(data),
    ];
    return { accountId, enrolmentId: enrolment.id, secret, summary };
  },
});

async function redirectDebits({ db }: Books, enrolment: Enrolment): Promise<string[]> {
  const { id: enrolmentId, accountId, bankAccountId, usableFrom } = enrolment;
  const where = { accountId, enrolmentId, status: 'SCHEDULED' } as const;
  const all = await db.debit.updateMany({ where, data: { bankAccountId } });
  const delayed = await db.debit.updateMany({
    where: { ...where, settlementDate: { lt: usableFrom } },
    data: { settlementDate: usableFrom },
  });
  const day = showDate(fromDateColumn(usableFrom));
  return [
    all.count > 0 && `Draws ${showCount(all.count, 'scheduled debit')} on it.`,
    delayed.count > 0 &&
      `Puts off ${showCount(delayed.count, 'debit')} until ${day}, which may be late.`,
  ].filter((line) => line !== false);
}

/** It also resumes an enrollment that the bank stopped, with the same details or others. */
export const changeBankAccount = command({
  kind: 'changeBankAccount',
  input: bankDetails,
  async run(books, given) {
    const { id, accountId, account, ...before } = await lockEnrolment(books, given.accountId);
    const bank = await addBankAccount(books, account, given);
    if (before.status !== 'STOPPED' && isSame(bank, before.bankAccount)) {
      const message = 'This is the bank account that is enrolled.';
      throw new Refusal('ALREADY_DONE', message, 'bankAccountNumber');
    }
    const data = await awaitingPrenote(books, bank);
    const enrolment = await books.db.enrolment.update({ where: { id }, data });
    await recordEvent(books, enrolment, 'BANK_ACCOUNT_CHANGED');
    const summary = [
      `Draws the debits of ${showAccount(account)} on ${showBankAccount(bank)}.`,
      showPrenote(data),
      ...(await redirectDebits(books, enrolment)),
    ];
    return { accountId, enrolmentId: id, summary };
  },
});
