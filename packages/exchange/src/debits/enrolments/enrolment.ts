import type { BankAccount, Enrolment, EnrolmentEventKind } from '@fisc/db';
import { lockAccount, Refusal, showAccount } from '@fisc/ledger';
import type { AccountWithTaxType, Books } from '@fisc/ledger';

export type HeldEnrolment = Enrolment & { account: AccountWithTaxType; bankAccount: BankAccount };

/** An account's lock stands for its enrollment and its debits too. */
export async function lockEnrolment(books: Books, accountId: bigint): Promise<HeldEnrolment> {
  const account = await lockAccount(books, accountId);
  const enrolment = await books.db.enrolment.findFirst({
    where: { accountId, status: { not: 'ENDED' } },
    include: { bankAccount: true },
  });
  if (enrolment) return { ...enrolment, account };
  const message = `${showAccount(account)} is not enrolled for ACH debit.`;
  throw new Refusal('NOT_FOUND', message, 'accountId');
}

export async function recordEvent(
  { db, agency, actionId }: Books,
  { id, bankAccountId }: Pick<Enrolment, 'id' | 'bankAccountId'>,
  kind: EnrolmentEventKind,
): Promise<void> {
  await db.enrolmentEvent.create({
    data: { agencyId: agency.id, enrolmentId: id, kind, bankAccountId, actionId },
  });
}
