import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { showPeriod } from '../display/dates';
import { graphql } from '../generated';
import type { DebitsQuery } from '../generated/graphql';
import { byAmount, byArrival, type Column } from '../lists/columns';
import {
  amountFilters,
  choiceFilter,
  dateFilter,
  searchFilter,
  textFilter,
} from '../lists/filters';
import { List } from '../lists/list';
import { Page } from '../shell/page';
import { CycleNotice } from './cycle';
import { scheduleDebit } from './debit-actions';
import { accountColumns } from './whose';
import { debitStatuses } from './words';

const query = graphql(`
  query Debits(
    $accountId: ID
    $fileId: ID
    $transmissionId: ID
    $search: String
    $confirmationNumber: String
    $status: [DebitStatus!]
    $settlingFrom: Date
    $settlingTo: Date
    $minAmount: Money
    $maxAmount: Money
    $orderBy: DebitOrder
    $first: Int
    $after: String
  ) {
    list: debits(
      accountId: $accountId
      fileId: $fileId
      transmissionId: $transmissionId
      search: $search
      confirmationNumber: $confirmationNumber
      status: $status
      settlingFrom: $settlingFrom
      settlingTo: $settlingTo
      minAmount: $minAmount
      maxAmount: $maxAmount
      orderBy: $orderBy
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
        confirmationNumber
        status
        amount
        settlementDate
        account {
          ...AccountName
        }
        period {
          startDate
          endDate
        }
      }
    }
  }
`);

type Debit = DebitsQuery['list']['nodes'][number];

interface DebitListProps {
  accountId?: string;
  fileId?: string;
  transmissionId?: string;
  /** Within another page, it has a title and fewer filters. */
  title?: string;
}

const filters = {
  search: searchFilter('Name or account number'),
  confirmationNumber: textFilter('Confirmation number'),
  status: choiceFilter('Status', debitStatuses),
  settlingFrom: dateFilter('Settles from'),
  settlingTo: dateFilter('Settles to'),
  ...amountFilters,
};

export function DebitList({ accountId, fileId, transmissionId, title }: DebitListProps): ReactNode {
  const whose: Column<Debit>[] = accountId ? [] : accountColumns((row) => row.account);
  return (
    <List
      query={query}
      title={title}
      variables={{ accountId, fileId, transmissionId, orderBy: 'NEWEST' }}
      filters={
        title ? { ...(!accountId && { search: filters.search }), status: filters.status } : filters
      }
      noun={['debit']}
      empty={(fileId ?? transmissionId) ? 'It holds no debit.' : 'No debit has been scheduled.'}
      href={({ id }) => `/debits/${id}`}
      columns={[
        { header: 'Confirmation Number', cell: (row) => row.confirmationNumber, ...byArrival },
        ...whose,
        { header: 'Period', cell: ({ period }) => (period ? showPeriod(period) : 'Oldest debt') },
        {
          header: 'Settlement Date',
          date: (row) => row.settlementDate,
          orders: ['SOONEST_SETTLING', 'LATEST_SETTLING'],
        },
        { header: 'Status', status: (row) => debitStatuses[row.status] },
        { header: 'Amount', money: (row) => row.amount, ...byAmount },
      ]}
    />
  );
}

export function DebitsPage(): ReactNode {
  return (
    <Page
      title="Debits"
      subtitle="Payments that the agency pulls. Each joins its balance on the day that it settles."
      actions={<ActionButton primary action={scheduleDebit()} />}
    >
      <CycleNotice />
      <DebitList />
    </Page>
  );
}
