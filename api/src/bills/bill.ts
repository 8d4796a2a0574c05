import { accountNamed } from '../debits/account-named.js';
import { defineRecord } from '../graphql/records.js';
import { amountFilters, dateFilters, filter, idFilter, taxTypeFilter } from '../lists/filters.js';
import { byAmount, byArrival, defineList, sortedBy } from '../lists/list.js';

defineRecord('Bill', {
  description: 'A demand for what a period owed on a day. It adds nothing to the balance.',
  permission: 'READ_LEDGER',
  lookUp: true,
  links: {
    period: { to: 'Period', by: 'periodId', description: 'The period that it is for.' },
    action: { to: 'Action', by: 'actionId', description: 'Who issued it, when and why.' },
  },
  fields: (t) => ({
    number: t.exposeString('number', { description: 'Its number, unique in the agency.' }),
    amount: t.expose('amount', { type: 'Money', description: 'The amount demanded.' }),
    issuedOn: t.expose('issuedOn', {
      type: 'Date',
      description: 'The day on which it was issued.',
    }),
    payBy: t.expose('payBy', { type: 'Date', description: 'The day by which it must be paid.' }),
    lines: t.field({
      type: ['BillLine'],
      description: 'What it demands.',
      resolve: ({ id }, _, { rows }) => rows.all('BillLine', 'billId', id),
    }),
  }),
});

defineRecord('BillLine', {
  description: 'One liability on a bill.',
  permission: 'READ_LEDGER',
  links: { entry: { to: 'Entry', by: 'entryId', description: 'The liability.' } },
  fields: (t) => ({
    amount: t.expose('amount', {
      type: 'Money',
      description: 'How much of it was unpaid when the bill was issued.',
    }),
  }),
});

const bills = defineList('Bill', {
  permission: 'READ_LEDGER',
  sums: 'amount',
  orders: {
    ...byArrival,
    ...byAmount,
    SOONEST_DUE: ['payBy', 'asc', 'The first to fall due comes first.'],
    LATEST_DUE: ['payBy', 'desc', 'The last to fall due comes first.'],
    ...sortedBy('NUMBER', 'number', 'number'),
  },
  filters: {
    number: filter('String', 'Exactly this number.', (number) => ({ number: number.trim() })),
    accountId: idFilter('Account', 'Only those of this account.', (accountId) => ({
      period: { accountId },
    })),
    taxType: taxTypeFilter((taxType) => ({ period: { account: { taxType } } })),
    ...amountFilters((amount) => ({ amount })),
    ...dateFilters('issued', (issuedOn) => ({ issuedOn })),
    ...dateFilters('due', (payBy) => ({ payBy })),
    search: filter('String', "Part of the account's name or number.", (text) => ({
      period: { account: accountNamed(text) },
    })),
  },
});

bills.addToQuery('bills', { description: 'All bills that have been issued.' });
bills.addTo('Period', 'bills', { by: 'periodId', description: 'Its bills.' });
