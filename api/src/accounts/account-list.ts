import type { Prisma } from '@fisc/db';
import { tinHashOf } from '@fisc/ledger';
import { may } from '../access/permissions.js';
import type { Context } from '../graphql/context.js';
import { containing, filter, taxTypeFilter } from '../lists/filters.js';
import { byArrival, defineList } from '../lists/list.js';
import { AccountStatusType } from './enums.js';

// Other tables are read first. Left as subqueries under an OR, they would keep PostgreSQL from
// using the account's indexes.

export async function numbered(
  text: string,
  { ledger }: Context,
): Promise<Prisma.AccountWhereInput> {
  const number = text.trim();
  const identifiers = await ledger.db.accountIdentifier.findMany({ where: { value: number } });
  return { OR: [{ number }, { id: { in: identifiers.map(({ accountId }) => accountId) } }] };
}

/** A role that may not see TINs may not test a guess at one either. */
async function heldByTin(text: string, context: Context): Promise<Prisma.AccountWhereInput[]> {
  const { db, vault } = context.ledger;
  const tinHash = may(context, 'READ_LEDGER') && tinHashOf(vault, text);
  if (!tinHash) return [];
  const holder = await db.customer.findFirst({ where: { tinHash } });
  if (!holder) return [];
  const holdings = await db.jointHolder.findMany({ where: { customerId: holder.id } });
  return [{ customerId: holder.id }, { id: { in: holdings.map(({ accountId }) => accountId) } }];
}

const mostWords = 10;

async function matching(text: string, context: Context): Promise<Prisma.AccountWhereInput> {
  const words = text.trim().split(/\s+/, mostWords);
  return {
    OR: [
      { AND: words.map((word) => ({ name: containing(word) })) },
      { number: containing(text) },
      await numbered(text, context),
      ...(await heldByTin(text, context)),
    ],
  };
}

const accounts = defineList('Account', {
  permission: 'READ_ACCOUNTS',
  orders: {
    NAME: ['name', 'asc', 'By name, from A to Z.'],
    NAME_DESCENDING: ['name', 'desc', 'By name, from Z to A.'],
    NUMBER: ['number', 'asc', 'By number, lowest first.'],
    NUMBER_DESCENDING: ['number', 'desc', 'By number, highest first.'],
    ...byArrival,
  },
  filters: {
    number: filter('String', 'Exactly this number, or this other identifier.', numbered),
    search: filter(
      'String',
      'Words of the name in any order, part of the number, another identifier, or a whole TIN.',
      matching,
    ),
    taxType: taxTypeFilter((taxType) => ({ taxType })),
    status: filter(AccountStatusType, 'Only those with this status.', (status) => ({ status })),
  },
});

accounts.addToQuery('accounts', { description: "The agency's tax accounts." });
accounts.addTo('Customer', 'accounts', {
  by: 'customerId',
  description: 'The accounts of which it is the primary holder.',
});
