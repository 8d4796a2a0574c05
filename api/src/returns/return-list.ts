import { returnIdOf } from '@fisc/ledger';
import type { Where } from '../graphql/models.js';
import {
  amountFilters,
  containing,
  dateFilters,
  filter,
  idFilter,
  taxTypeFilter,
} from '../lists/filters.js';
import { byArrival, defineList, sortedBy } from '../lists/list.js';
import { ReturnKindType } from './tax-return.js';

function confirmedAs(number: string): Where<'TaxReturn'> {
  const id = returnIdOf(number);
  if (id === undefined) return { id: { in: [] } };
  return { id, transmissionId: /^\s*M/i.test(number) ? null : { not: null } };
}

const taxReturns = defineList('TaxReturn', {
  permission: 'READ_LEDGER',
  sums: 'taxDue',
  orders: {
    ...byArrival,
    LARGEST: ['taxDue', 'desc', 'The most tax comes first.'],
    SMALLEST: ['taxDue', 'asc', 'The least tax comes first.'],
    ...sortedBy('FORM', 'form', 'form'),
    ...sortedBy('SUBMITTED', 'submittedDate', 'submitted date'),
  },
  filters: {
    search: filter('String', "Part of the account's name or number.", (text) => ({
      period: { account: { OR: [{ name: containing(text) }, { number: containing(text) }] } },
    })),
    confirmationNumber: filter('String', 'Exactly this confirmation number.', confirmedAs),
    accountId: idFilter('Account', 'Only those of this account.', (accountId) => ({
      period: { accountId },
    })),
    transmissionId: idFilter(
      'Transmission',
      'Only those that came in this file.',
      (transmissionId) => ({ transmissionId }),
    ),
    taxType: taxTypeFilter((taxType) => ({ period: { account: { taxType } } })),
    kind: filter(ReturnKindType, 'Only those of this kind.', (kind) => ({ kind })),
    form: filter('String', "Part of the form's name.", (form) => ({ form: containing(form) })),
    ...amountFilters((taxDue) => ({ taxDue })),
    ...dateFilters('submitted', (submittedDate) => ({ submittedDate })),
  },
});

taxReturns.addToQuery('taxReturns', {
  description: 'All returns that have been filed. Their amount is the tax due.',
});
taxReturns.addTo('Period', 'taxReturns', { by: 'periodId', description: 'Its returns.' });
