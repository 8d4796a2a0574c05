import { amountFilters, dateFilters, filter, idFilter, taxTypeFilter } from '../lists/filters.js';
import { byAmount, byArrival, defineList } from '../lists/list.js';
import { accountNamed } from './account-named.js';
import { DebitStatusType } from './debit.js';

const debits = defineList('Debit', {
  permission: 'READ_LEDGER',
  sums: 'amount',
  orders: {
    ...byArrival,
    ...byAmount,
    SOONEST_SETTLING: ['settlementDate', 'asc', 'The first to settle comes first.'],
    LATEST_SETTLING: ['settlementDate', 'desc', 'The last to settle comes first.'],
  },
  filters: {
    confirmationNumber: filter('String', 'Exactly this confirmation number.', (number) => ({
      confirmationNumber: number.trim(),
    })),
    traceNumber: filter('String', 'Exactly this trace number.', (number) => ({
      traceNumber: number.trim(),
    })),
    search: filter('String', "Part of the account's name or number.", (text) => ({
      account: accountNamed(text),
    })),
    status: filter([DebitStatusType], 'Only those in one of these states.', (states) => ({
      status: { in: states },
    })),
    accountId: idFilter('Account', 'Only those of this account.', (accountId) => ({ accountId })),
    fileId: idFilter('OutboundFile', 'Only those in this file.', (fileId) => ({ fileId })),
    transmissionId: idFilter(
      'Transmission',
      'Only those that this file asked for.',
      (transmissionId) => ({ transmissionId }),
    ),
    taxType: taxTypeFilter((taxType) => ({ account: { taxType } })),
    ...amountFilters((amount) => ({ amount })),
    ...dateFilters('settling', (settlementDate) => ({ settlementDate })),
  },
});

debits.addToQuery('debits', { description: 'All ACH debits, from scheduled to returned.' });
debits.addTo('Account', 'debits', { by: 'accountId', description: 'Its ACH debits.' });
debits.addTo('OutboundFile', 'debits', { by: 'fileId', description: 'The debits in it.' });
debits.addTo('Period', 'debits', {
  by: 'periodId',
  description: 'Its ACH debits: by default the pending ones, which are not in its balance.',
  defaults: { status: ['SCHEDULED', 'RELEASED'], orderBy: 'SOONEST_SETTLING' },
});
