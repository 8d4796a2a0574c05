import type { Prisma } from '@fisc/db';
import type { Context } from '../graphql/context.js';
import { filter, taxTypeFilter } from '../lists/filters.js';
import { byArrival, defineList } from '../lists/list.js';
import { accountsNamed } from '../search/account-names.js';
import { heldByTin, numberedAs } from '../search/account-numbers.js';
import { AccountStatusType } from './enums.js';

export async function numbered(text: string, context: Context): Promise<Prisma.AccountWhereInput> {
  return { OR: await numberedAs([text.trim()], context) };
}

async function matching(text: string, context: Context): Promise<Prisma.AccountWhereInput> {
  if (text.trim() === '') return {};
  const [named, ...others] = await Promise.all([
    accountsNamed(text, context),
    numberedAs([text.trim()], context),
    heldByTin([text], context),
  ]);
  return { OR: [named.where, ...others.flat()] };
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
      'Words of the name in any order, with or without accents; part of the number; another identifier; or a whole TIN. If no name has the words, those with a typo of them are given.',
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
