import { defineEnum } from '../graphql/builder.js';
import { dateFilters, filter, taxTypeFilter } from '../lists/filters.js';
import { defineList } from '../lists/list.js';
import { FilingStatusType } from './period.js';

const BalanceKind = defineEnum('BalanceKind', 'Which way a balance lies.', {
  OWING: 'The taxpayer owes.',
  SETTLED: 'The balance is zero.',
  IN_CREDIT: 'The taxpayer has paid more than was charged.',
});

const comparisons = { OWING: 'gt', SETTLED: 'equals', IN_CREDIT: 'lt' } as const;

const periods = defineList('Period', {
  permission: 'READ_LEDGER',
  orders: {
    LATEST: ['endDate', 'desc', 'The latest period comes first.'],
    EARLIEST: ['endDate', 'asc', 'The earliest period comes first.'],
  },
  filters: {
    filingStatus: filter(
      FilingStatusType,
      'Only those with this filing status.',
      (filingStatus) => ({ filingStatus }),
    ),
    balance: filter(BalanceKind, 'Only those whose balance lies this way.', (kind, { ledger }) => ({
      totalLiabilities: { [comparisons[kind]]: ledger.db.period.fields.totalResources },
    })),
    taxType: taxTypeFilter((taxType) => ({ account: { taxType } })),
    ...dateFilters('ending', (endDate) => ({ endDate })),
    ...dateFilters('due', (dueDate) => ({ dueDate })),
  },
});

periods.addToQuery('periods', { description: "The periods of all the agency's accounts." });
periods.addTo('Account', 'periods', {
  by: 'accountId',
  description: 'Its periods. One opens when something first posts to it.',
});
