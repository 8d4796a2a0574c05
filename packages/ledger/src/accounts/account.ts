import type { Account, Customer, TaxType } from '@fisc/db';
import { lockAccounts } from '../actions/locks.js';
import { found } from '../actions/refusal.js';
import type { Books } from '../ledger.js';
import { maskIfTin, storeTin } from './tin.js';

export type AccountWithTaxType = Account & { taxType: TaxType };

/** For a sentence: `Sales account 12345678 (Ozark Widgets LLC)`. A long number may hold a FEIN. */
export function showAccount({ taxType, number, name }: AccountWithTaxType): string {
  return `${taxType.name} account ${maskIfTin(number)} (${name})`;
}

/** The account as it is once nobody else can change it. */
export async function lockAccount(books: Books, id: bigint): Promise<AccountWithTaxType> {
  await lockAccounts(books, [id]);
  const account = await books.db.account.findFirst({ where: { id }, include: { taxType: true } });
  return found(account, 'account', 'accountId');
}

/** Checks that the accounts are this agency's, and gives a way to get each by its id. */
export async function loadAccounts(
  { db }: Books,
  ids: readonly bigint[],
): Promise<(id: bigint) => AccountWithTaxType> {
  const where = { id: { in: [...ids] } };
  const accounts = await db.account.findMany({ where, include: { taxType: true } });
  const byId = new Map(accounts.map((account) => [account.id, account]));
  const accountOf = (id: bigint): AccountWithTaxType => found(byId.get(id), 'account', 'accountId');
  ids.forEach(accountOf);
  return accountOf;
}

/** The customer with a TIN, who is added under this name if new. The caller holds the register. */
export async function customerWith(books: Books, tin: string, name: string): Promise<Customer> {
  const { db, agency, vault } = books;
  const stored = storeTin(vault, tin);
  const known = await db.customer.findFirst({ where: { tinHash: stored.tinHash } });
  return known ?? db.customer.create({ data: { agencyId: agency.id, name, ...stored } });
}
