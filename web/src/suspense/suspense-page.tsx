import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { showCount } from '../display/counts';
import { showMoney, toCents } from '../display/money';
import { Status } from '../display/status';
import { graphql } from '../generated';
import type { QueuedItemFragment } from '../generated/graphql';
import { byAmount, type Column } from '../lists/columns';
import { amountFilters, choiceFilter, dateFilter, textFilter } from '../lists/filters';
import { List } from '../lists/list';
import { useViewer } from '../session/viewer';
import { Page } from '../shell/page';
import { SourceLink } from '../transmissions/source';
import { markForReturn, postItems } from './suspense-actions';
import { suspenseReasons, suspenseStatuses } from './words';

const query = graphql(`
  query Suspense(
    $transmissionId: ID
    $status: SuspenseStatus
    $reasonCode: SuspenseReason
    $payerName: String
    $dln: String
    $minAmount: Money
    $maxAmount: Money
    $orderBy: SuspenseItemOrder
    $depositedFrom: Date
    $depositedTo: Date
    $suspendedFrom: Date
    $suspendedTo: Date
    $first: Int
    $after: String
  ) {
    list: suspenseItems(
      transmissionId: $transmissionId
      status: $status
      reasonCode: $reasonCode
      payerName: $payerName
      dln: $dln
      minAmount: $minAmount
      maxAmount: $maxAmount
      orderBy: $orderBy
      depositedFrom: $depositedFrom
      depositedTo: $depositedTo
      suspendedFrom: $suspendedFrom
      suspendedTo: $suspendedTo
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
        ...QueuedItem
      }
    }
  }

  fragment QueuedItem on SuspenseItem {
    id
    amount
    reasonCode
    reason
    status
    ageInDays
    overdue
    taxpayerId
    periodEnd
    taxType {
      name
    }
    remittance {
      id
      dln
      payerName
    }
    source {
      ...Source
    }
  }
`);

export function Age({ item }: { item: QueuedItemFragment }): ReactNode {
  const age = item.ageInDays === 0 ? 'Today' : showCount(item.ageInDays, 'day');
  return item.overdue ? (
    <>
      {age} <Status label="Over 30" tone="bad" />
    </>
  ) : (
    age
  );
}

export const suspenseColumns: Column<QueuedItemFragment>[] = [
  {
    header: 'Payer',
    cell: ({ remittance }) => remittance.payerName ?? `DLN ${remittance.dln}`,
    wrap: true,
  },
  { header: 'Account Given', cell: (item) => item.taxpayerId, minor: true },
  { header: 'Tax Type', cell: (item) => item.taxType?.name, minor: true },
  { header: 'Reason', cell: (item) => suspenseReasons[item.reasonCode] },
  { header: 'Age', cell: (item) => <Age item={item} />, orders: ['NEWEST', 'OLDEST'] },
  { header: 'Source', cell: (item) => <SourceLink source={item.source} short /> },
  { header: 'Status', status: (item) => suspenseStatuses[item.status] },
  { header: 'Amount', money: (item) => item.amount, ...byAmount },
];

export function itemLabel({ amount, remittance }: QueuedItemFragment): string {
  return `${showMoney(amount)}, DLN ${remittance.dln}`;
}

const bulk = {
  label: (item: QueuedItemFragment) =>
    item.status === 'OPEN' && toCents(item.amount) > 0n ? itemLabel(item) : null,
  actions: (items: QueuedItemFragment[]) => (
    <>
      <ActionButton primary action={postItems(items)} />
      <ActionButton action={markForReturn(items)} />
    </>
  ),
};

/** The queue is the open items. A file's list is all that ever went there from it. */
export function SuspenseList({ transmissionId }: { transmissionId?: string }): ReactNode {
  const { POSTED, MARKED_FOR_RETURN, RETURNED, REVERSED } = suspenseStatuses;
  return (
    <List
      query={query}
      variables={{ transmissionId, status: transmissionId ? null : 'OPEN', orderBy: 'OLDEST' }}
      filters={{
        payerName: textFilter('Payer'),
        dln: textFilter('DLN'),
        reasonCode: choiceFilter('Reason', suspenseReasons),
        status: transmissionId
          ? choiceFilter('Status', suspenseStatuses)
          : choiceFilter('Status', { POSTED, MARKED_FOR_RETURN, RETURNED, REVERSED }, 'Open'),
        depositedFrom: dateFilter('Deposited from'),
        depositedTo: dateFilter('Deposited to'),
        suspendedFrom: dateFilter('Held from'),
        suspendedTo: dateFilter('Held to'),
        ...amountFilters,
      }}
      columns={suspenseColumns}
      href={({ id }) => `/suspense/${id}`}
      bulk={useViewer().may('CHANGE_LEDGER') ? bulk : undefined}
      noun={['item']}
      empty={transmissionId ? 'Nothing in this file went to suspense.' : 'Nothing is in suspense.'}
    />
  );
}

export function SuspensePage(): ReactNode {
  return (
    <Page
      title="Suspense"
      subtitle="Money that arrived, but whose account or period could not be told."
    >
      <SuspenseList />
    </Page>
  );
}
