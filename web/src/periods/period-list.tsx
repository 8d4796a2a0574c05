import type { ReactNode } from 'react';
import { showPeriod } from '../display/dates';
import { graphql } from '../generated';
import { choiceFilter } from '../lists/filters';
import { List } from '../lists/list';
import { balanceKinds, filingStatuses } from './words';

const query = graphql(`
  query Periods(
    $accountId: ID!
    $filingStatus: FilingStatus
    $balance: BalanceKind
    $orderBy: PeriodOrder
    $first: Int
    $after: String
  ) {
    parent: account(id: $accountId) {
      list: periods(
        filingStatus: $filingStatus
        balance: $balance
        orderBy: $orderBy
        first: $first
        after: $after
      ) {
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
        nodes {
          id
          startDate
          endDate
          dueDate
          extendedDueDate
          filingStatus
          totalLiabilities
          totalResources
          balance
        }
      }
    }
  }
`);

export function PeriodList({ accountId }: { accountId: string }): ReactNode {
  return (
    <List
      query={query}
      variables={{ accountId, orderBy: 'LATEST' }}
      filters={{
        filingStatus: choiceFilter('Filing status', filingStatuses),
        balance: choiceFilter('Balance', balanceKinds),
      }}
      noun={['period']}
      empty="No period has opened yet. One opens with its first return or payment."
      href={({ id }) => `/periods/${id}`}
      columns={[
        { header: 'Tax Account Period', cell: showPeriod, orders: ['EARLIEST', 'LATEST'] },
        { header: 'Filing Status', status: (row) => filingStatuses[row.filingStatus] },
        { header: 'Due Date', date: (row) => row.dueDate },
        { header: 'Ext. Due Date', date: (row) => row.extendedDueDate },
        { header: 'Liabilities', money: (row) => row.totalLiabilities },
        { header: 'Resources', money: (row) => row.totalResources },
        { header: 'Balance', money: (row) => row.balance },
      ]}
    />
  );
}
