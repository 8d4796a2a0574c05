import type { Account } from '@fisc/db';
import type { Context } from '../graphql/context.js';
import { containing } from '../lists/filters.js';
import { accountsNamed } from './account-names.js';
import { heldByTin, numberedAs } from './account-numbers.js';
import type { Hit } from './hit.js';

function hitsOf(accounts: readonly Account[], { rows }: Context): Promise<Hit[]> {
  return Promise.all(
    accounts.map(async ({ id, name, number, status, taxTypeId }) => {
      const taxType = await rows.get('TaxType', taxTypeId);
      const detail = `${taxType.name} account ${number}${status === 'CLOSED' ? ', closed' : ''}`;
      return { kind: 'ACCOUNT' as const, key: id, title: name, detail, accountId: id };
    }),
  );
}

/** By their whole number, another identifier, or a holder's TIN. */
export async function accountsNumbered(
  numbers: string[],
  take: number,
  context: Context,
): Promise<Hit[]> {
  const ways = await Promise.all([numberedAs(numbers, context), heldByTin(numbers, context)]);
  const accounts = await context.ledger.db.account.findMany({
    where: { OR: ways.flat() },
    orderBy: { status: 'asc' },
    take,
  });
  return hitsOf(accounts, context);
}

async function closest(text: string, take: number, context: Context): Promise<Account[]> {
  const { account } = context.ledger.db;
  // So few letters make no trigram to look up, unless they start the name.
  if (text.length < 3) {
    const { contains: startsWith, mode } = containing(text);
    return account.findMany({ where: { name: { startsWith, mode } }, take });
  }
  const { ids, isWhole, where } = await accountsNamed(text, context);
  // An MOU may cover none of the closest.
  if (context.mou && !isWhole) return account.findMany({ where, take });
  const found = await account.findMany({
    where: { id: { in: context.mou ? ids : ids.slice(0, take) } },
  });
  return found.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id)).slice(0, take);
}

/** By words of their name, or a part of their number. */
export async function accountsLike(text: string, take: number, context: Context): Promise<Hit[]> {
  return hitsOf(await closest(text, take, context), context);
}
