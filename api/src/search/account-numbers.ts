import type { Prisma } from '@fisc/db';
import { tinHashOf } from '@fisc/ledger';
import { may } from '../access/permissions.js';
import type { Context } from '../graphql/context.js';

// Each gives alternatives for an OR. Other tables are read first: left as subqueries there, they
// would keep PostgreSQL from using the account's indexes.

type Alternatives = Promise<Prisma.AccountWhereInput[]>;

/** By their number, or by another identifier. */
export async function numberedAs(numbers: string[], { ledger }: Context): Alternatives {
  const others = await ledger.db.accountIdentifier.findMany({ where: { value: { in: numbers } } });
  return [{ number: { in: numbers } }, { id: { in: others.map(({ accountId }) => accountId) } }];
}

/** A role that may not see TINs may not test a guess at one either. */
export async function heldByTin(texts: string[], context: Context): Alternatives {
  const { db, vault } = context.ledger;
  const hashes = texts.map((text) => tinHashOf(vault, text)).filter((hash) => hash !== undefined);
  if (hashes.length === 0 || !may(context, 'READ_LEDGER')) return [];
  const holders = await db.customer.findMany({ where: { tinHash: { in: hashes } } });
  const customerId = { in: holders.map(({ id }) => id) };
  const holdings = await db.jointHolder.findMany({ where: { customerId } });
  return [{ customerId }, { id: { in: holdings.map(({ accountId }) => accountId) } }];
}
