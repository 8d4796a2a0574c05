import type { ReactNode } from 'react';
import { graphql } from '../generated';
import { byAmount } from '../lists/columns';
import {
  amountFilters,
  choiceFilter,
  dateFilter,
  searchFilter,
  textFilter,
} from '../lists/filters';
import { List } from '../lists/list';
import { periodColumns } from '../periods/period-name';
import { methods } from '../remittances/words';
import { useViewer } from '../session/viewer';
import { Page } from '../shell/page';
import { paymentStatuses } from './words';

const query = graphql(`
  query Payments(
    $accountId: ID
    $dln: String
    $taxType: String
    $method: PaymentMethod
    $status: PaymentStatus
    $depositedFrom: Date
    $depositedTo: Date
    $minAmount: Money
    $maxAmount: Money
    $orderBy: PaymentOrder
    $search: String
    $first: Int
    $after: String
  ) {
    list: payments(
      accountId: $accountId
      dln: $dln
      taxType: $taxType
      method: $method
      status: $status
      depositedFrom: $depositedFrom
      depositedTo: $depositedTo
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
        amount
        detailType
        status
        submittedDate
        period {
          ...PeriodName
        }
        remittance {
          dln
          method
        }
      }
    }
  }
`);

export function PaymentList({ accountId }: { accountId?: string }): ReactNode {
  const { taxTypes } = useViewer();
  return (
    <List
      query={query}
      variables={{ accountId }}
      filters={{
        ...(!accountId && { search: searchFilter('Name or account number') }),
        dln: textFilter('DLN'),
        ...(!accountId && { taxType: choiceFilter('Tax type', taxTypes) }),
        method: choiceFilter('Source', methods),
        status: choiceFilter('Status', paymentStatuses),
        depositedFrom: dateFilter('Deposited from'),
        depositedTo: dateFilter('Deposited to'),
        ...amountFilters,
      }}
      noun={['payment']}
      empty="No payment has posted yet."
      href={({ id }) => `/payments/${id}`}
      columns={[
        ...periodColumns(Boolean(accountId)),
        { header: 'Type', cell: (row) => row.detailType },
        { header: 'DLN', minor: true, cell: (row) => row.remittance.dln },
        { header: 'Source', cell: (row) => methods[row.remittance.method] },
        { header: 'Submitted', date: (row) => row.submittedDate },
        { header: 'Status', status: (row) => paymentStatuses[row.status] },
        { header: 'Amount', money: (row) => row.amount, ...byAmount },
      ]}
    />
  );
}

export function PaymentsPage(): ReactNode {
  return (
    <Page
      title="Payments"
      subtitle="Money that has posted to a tax account period, the newest first."
    >
      <PaymentList />
    </Page>
  );
}
