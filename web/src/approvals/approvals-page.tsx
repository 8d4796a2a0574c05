import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { action, type Action } from '../actions/action';
import { ActionButton } from '../actions/action-buttons';
import { Status, type StatusWord } from '../display/status';
import { Time } from '../display/time';
import { graphql } from '../generated';
import * as api from '../generated/graphql';
import { byAmount, byArrival, type Column } from '../lists/columns';
import { amountFilters, choiceFilter, searchFilter } from '../lists/filters';
import { ListPage } from '../lists/list-page';
import { describePeriod, periodColumns } from '../periods/period-name';
import { entryTypes } from '../periods/words';

const query = graphql(`
  query Approvals(
    $status: ApprovalStatus
    $kind: ApprovalKind
    $orderBy: ApprovalOrder
    $search: String
    $minAmount: Money
    $maxAmount: Money
    $first: Int
    $after: String
  ) {
    list: approvals(
      status: $status
      kind: $kind
      orderBy: $orderBy
      search: $search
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
        id
        kind
        waives
        amount
        status
        requestedByViewer
        period {
          ...PeriodName
        }
        request {
          author
          reason
          performedAt
        }
        decision {
          author
          reason
        }
      }
    }
  }
`);

type Approval = api.ApprovalsQuery['list']['nodes'][number];

const kinds: Record<api.ApprovalKind, string> = { REFUND: 'Refund', WAIVER: 'Waiver' };

const decisions = {
  APPROVED: { label: 'Approved', tone: 'good' },
  DECLINED: { label: 'Declined', tone: 'bad' },
} satisfies Record<string, StatusWord>;

function approve({ id, period }: Approval): Action {
  return action(api.ApproveDocument, {
    label: 'Approve',
    subject: describePeriod(period),
    permission: 'APPROVE',
    initial: { approvalId: id },
  });
}

function decline({ id, period, requestedByViewer }: Approval): Action {
  return action(api.DeclineDocument, {
    label: requestedByViewer ? 'Withdraw' : 'Decline',
    subject: describePeriod(period),
    permission: 'APPROVE',
    grave: true,
    initial: { approvalId: id },
  });
}

function Signed({ author, reason }: { author: string; reason: string }): ReactNode {
  return (
    <>
      {reason}
      <Text size="xs" c="dimmed">
        {author}
      </Text>
    </>
  );
}

function Decision({ approval }: { approval: Approval }): ReactNode {
  const { status, decision, requestedByViewer } = approval;
  if (status !== 'WAITING') {
    return (
      <>
        <Status {...decisions[status]} /> {decision && <Signed {...decision} />}
      </>
    );
  }
  return (
    <Group gap={8}>
      <Status label={requestedByViewer ? 'Waits for another' : 'Waiting'} tone="warning" />
      <ActionButton small primary action={!requestedByViewer && approve(approval)} />
      <ActionButton small action={decline(approval)} />
    </Group>
  );
}

const columns: Column<Approval>[] = [
  ...periodColumns(),
  {
    header: 'Request',
    cell: ({ kind, waives }) => (waives ? `${entryTypes[waives]} Waiver` : kinds[kind]),
  },
  { header: 'Amount', money: ({ amount }) => amount, ...byAmount },
  {
    header: 'Asked',
    minor: true,
    cell: ({ request }) => <Time at={request.performedAt} dayOnly />,
    ...byArrival,
  },
  { header: 'Reason', cell: ({ request }) => <Signed {...request} />, wrap: true },
  { header: 'Decision', cell: (approval) => <Decision approval={approval} />, wrap: true },
];

export function ApprovalsPage(): ReactNode {
  return (
    <ListPage
      title="Approvals"
      subtitle="Refunds and waivers above the limit post only when a second person approves them."
      query={query}
      variables={{ status: 'WAITING', orderBy: 'OLDEST' }}
      filters={{
        search: searchFilter('Name or account number'),
        status: choiceFilter('Status', decisions, 'Waiting'),
        kind: choiceFilter('Request', kinds),
        ...amountFilters,
      }}
      columns={columns}
      href={({ period }) => `/periods/${period.id}`}
      noun={['request']}
      empty="Nothing waits for approval."
    />
  );
}
