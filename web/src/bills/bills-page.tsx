import type { ReactNode } from 'react';
import { graphql } from '../generated';
import { by, byAmount, byArrival } from '../lists/columns';
import {
  amountFilters,
  choiceFilter,
  dateFilter,
  searchFilter,
  textFilter,
} from '../lists/filters';
import { List } from '../lists/list';
import { periodColumns } from '../periods/period-name';
import { useViewer } from '../session/viewer';
import { Page } from '../shell/page';

const query = graphql(`
  query Bills(
    $accountId: ID
    $number: String
    $taxType: String
    $issuedFrom: Date
    $issuedTo: Date
    $minAmount: Money
    $maxAmount: Money
    $orderBy: BillOrder
    $search: String
    $first: Int
    $after: String
  ) {
    list: bills(
      accountId: $accountId
      number: $number
      taxType: $taxType
      issuedFrom: $issuedFrom
      issuedTo: $issuedTo
      minAmount: $minAmount
      maxAmount: $maxAmount
      orderBy: $orderBy
      search: $search
      first: $first
      after: $after
    ) {
      totalCount
      totalAmount
      pageInfo {
        hasNextPage
        endCursor
      }
      nodes {
        id
        number
        issuedOn
        payBy
        amount
        period {
          ...PeriodName
          balance
        }
      }
    }
  }
`);

export function BillList({ accountId }: { accountId?: string }): ReactNode {
  const { taxTypes } = useViewer();
  return (
    <List
      query={query}
      variables={{ accountId, orderBy: 'NEWEST' }}
      filters={{
        number: textFilter('Bill number'),
        ...(!accountId && {
          search: searchFilter('Name or account number'),
          taxType: choiceFilter('Tax type', taxTypes),
        }),
        issuedFrom: dateFilter('Issued from'),
        issuedTo: dateFilter('Issued to'),
        ...amountFilters,
      }}
      noun={['bill']}
      empty="No bill has been issued. A bill is issued from a period that has a balance due."
      href={({ id }) => `/bills/${id}`}
      columns={[
        { header: 'Bill Number', cell: (row) => row.number, ...by('NUMBER') },
        ...periodColumns(Boolean(accountId)),
        { header: 'Issued', date: (row) => row.issuedOn, ...byArrival },
        { header: 'Pay By', date: (row) => row.payBy, orders: ['SOONEST_DUE', 'LATEST_DUE'] },
        { header: 'Period Balance', money: (row) => row.period.balance },
        { header: 'Billed', money: (row) => row.amount, ...byAmount },
      ]}
    />
  );
}

export function BillsPage(): ReactNode {
  return (
    <Page title="Bills" subtitle="Demands for what a period owed on the day of issue.">
      <BillList />
    </Page>
  );
}
