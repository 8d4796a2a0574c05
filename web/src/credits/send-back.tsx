import type { ReactNode } from 'react';
import { action, type Action } from '../actions/action';
import { ActionButton } from '../actions/action-buttons';
import { graphql } from '../generated';
import { SendBackDocument, type QueuedItemFragment } from '../generated/graphql';
import { amountFilters, textFilter } from '../lists/filters';
import { List } from '../lists/list';
import { useViewer } from '../session/viewer';
import { Page } from '../shell/page';
import { describeItems } from '../suspense/suspense-actions';
import { itemLabel, suspenseColumns } from '../suspense/suspense-page';

const query = graphql(`
  query GoingBack(
    $readyToSendBack: Boolean
    $returnFileId: ID
    $orderBy: SuspenseItemOrder
    $payerName: String
    $dln: String
    $minAmount: Money
    $maxAmount: Money
    $first: Int
    $after: String
  ) {
    list: suspenseItems(
      readyToSendBack: $readyToSendBack
      returnFileId: $returnFileId
      status: null
      orderBy: $orderBy
      payerName: $payerName
      dln: $dln
      minAmount: $minAmount
      maxAmount: $maxAmount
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
`);

function sendBack(items: readonly QueuedItemFragment[]): Action {
  return action(SendBackDocument, {
    label: 'Approve and send back',
    subject: describeItems(items),
    permission: 'APPROVE',
    grave: true,
    initial: { itemIds: items.map(({ id }) => id) },
    leadsTo: ({ outboundFile }) => (outboundFile ? `/outbound-files/${outboundFile.id}` : null),
  });
}

const bulk = {
  label: itemLabel,
  actions: (items: QueuedItemFragment[]) => <ActionButton primary action={sendBack(items)} />,
};

const shared = {
  query,
  filters: { payerName: textFilter('Payer'), dln: textFilter('DLN'), ...amountFilters },
  columns: suspenseColumns,
  href: ({ id }: QueuedItemFragment) => `/suspense/${id}`,
  noun: ['credit'],
} as const;

export function SentBackList({ fileId }: { fileId: string }): ReactNode {
  const variables = { returnFileId: fileId, orderBy: 'OLDEST' } as const;
  return <List {...shared} title="Credits Sent Back" variables={variables} empty="None." />;
}

export function SendBackPage(): ReactNode {
  const mayApprove = useViewer().may('APPROVE');
  return (
    <Page
      title="To Send Back"
      subtitle="ACH credits that a clerk marked for return, or that nobody identified in time."
    >
      <List
        {...shared}
        variables={{ readyToSendBack: true, orderBy: 'OLDEST' }}
        bulk={mayApprove ? bulk : undefined}
        empty="Nothing is waiting to go back."
      />
    </Page>
  );
}
