import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { graphql } from '../generated';
import { by, byAmount } from '../lists/columns';
import { amountFilters, choiceFilter, dateFilter, textFilter } from '../lists/filters';
import { List } from '../lists/list';
import { Page } from '../shell/page';
import { keyRemittance } from './key-remittance';
import { methods, remittanceStatuses } from './words';

const query = graphql(`
  query Remittances(
    $transmissionId: ID
    $dln: String
    $payerName: String
    $method: PaymentMethod
    $status: RemittanceStatus
    $depositedFrom: Date
    $depositedTo: Date
    $minAmount: Money
    $maxAmount: Money
    $orderBy: RemittanceOrder
    $first: Int
    $after: String
  ) {
    list: remittances(
      transmissionId: $transmissionId
      dln: $dln
      payerName: $payerName
      method: $method
      status: $status
      depositedFrom: $depositedFrom
      depositedTo: $depositedTo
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
        dln
        payerName
        method
        submittedDate
        depositDate
        status
        amount
      }
    }
  }
`);

export function RemittanceList({ transmissionId }: { transmissionId?: string }): ReactNode {
  return (
    <List
      query={query}
      variables={{ transmissionId, orderBy: transmissionId ? 'OLDEST' : 'NEWEST' }}
      filters={{
        dln: textFilter('DLN'),
        payerName: textFilter('Payer'),
        method: choiceFilter('Method', methods),
        status: choiceFilter('Status', remittanceStatuses),
        depositedFrom: dateFilter('Deposited from'),
        depositedTo: dateFilter('Deposited to'),
        ...amountFilters,
      }}
      noun={['remittance']}
      empty={transmissionId ? 'This file posted no money.' : 'No money has come in yet.'}
      href={({ id }) => `/remittances/${id}`}
      columns={[
        { header: 'DLN', cell: (row) => row.dln, ...by('DLN') },
        { header: 'Payer', cell: (row) => row.payerName, wrap: true },
        { header: 'Method', cell: (row) => methods[row.method] },
        { header: 'Submitted', date: (row) => row.submittedDate, ...by('SUBMITTED') },
        {
          header: 'Deposited',
          date: (row) => row.depositDate,
          orders: ['EARLIEST_DEPOSIT', 'LATEST_DEPOSIT'],
        },
        { header: 'Status', status: (row) => remittanceStatuses[row.status] },
        { header: 'Amount', money: (row) => row.amount, ...byAmount },
      ]}
    />
  );
}

export function RemittancesPage(): ReactNode {
  return (
    <Page
      title="Remittances"
      subtitle="Money as it arrived: each check, ACH entry or wire."
      actions={<ActionButton primary action={keyRemittance()} />}
    >
      <RemittanceList />
    </Page>
  );
}
