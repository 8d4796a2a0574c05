import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { Panel } from '../display/panel';
import { Time } from '../display/time';
import { graphql } from '../generated';
import type { EntryFragment } from '../generated/graphql';
import { byArrival, type Column } from '../lists/columns';
import { DataTable } from '../lists/data-table';
import { List } from '../lists/list';
import { reverseEntry } from './period-actions';
import { entrySides, entryStatuses, entryTypes } from './words';

const query = graphql(`
  query Entries($periodId: ID!, $orderBy: EntryOrder, $first: Int, $after: String) {
    parent: period(id: $periodId) {
      list: entries(orderBy: $orderBy, first: $first, after: $after) {
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
        nodes {
          ...Entry
        }
      }
    }
  }

  fragment Entry on Entry {
    id
    type
    side
    amount
    status
    submittedDate
    processedAt
    lastModifiedAt
    author
    reason
    payment {
      id
      detailType
    }
    taxReturn {
      id
    }
    adjusts {
      type
    }
  }
`);

function nameOf({ type, payment, adjusts }: EntryFragment): string {
  if (type === 'PAYMENT' && payment) return `Payment-${payment.detailType}`;
  if (!adjusts) return entryTypes[type];
  return adjusts.type === type
    ? `${entryTypes[type]}, Recomputed`
    : `${entryTypes[type]} of ${entryTypes[adjusts.type]}`;
}

function hrefOf({ payment, taxReturn }: EntryFragment): string | null {
  return payment ? `/payments/${payment.id}` : taxReturn && `/returns/${taxReturn.id}`;
}

const columns: Column<EntryFragment>[] = [
  { header: 'Type', cell: nameOf },
  {
    header: 'Submitted Date',
    date: (entry) => entry.submittedDate,
    orders: ['EARLIEST', 'LATEST'],
  },
  {
    header: 'Processed Date',
    cell: (entry) => <Time at={entry.processedAt} dayOnly />,
    ...byArrival,
  },
  { header: 'Amount', money: (entry) => entry.amount },
  { header: 'Adds To', minor: true, cell: (entry) => entrySides[entry.side] },
  { header: 'Status', status: (entry) => entryStatuses[entry.status] },
  { header: 'Last Modified', cell: (entry) => <Time at={entry.lastModifiedAt} dayOnly /> },
  {
    header: 'Reason',
    minor: true,
    wrap: true,
    cell: ({ author, reason }) => (
      <Text size="xs" c="dimmed">
        {author}: {reason}
      </Text>
    ),
  },
];

const withControls: Column<EntryFragment>[] = [
  ...columns,
  {
    header: 'Actions',
    controls: true,
    cell: (entry) => <ActionButton small label="Reverse" action={reverseEntry(entry)} />,
  },
];

export function Entries({ periodId }: { periodId: string }): ReactNode {
  return (
    <List
      query={query}
      variables={{ periodId, orderBy: 'LATEST' }}
      columns={withControls}
      href={hrefOf}
      noun={['entry', 'entries']}
      empty="Nothing has posted to this period."
    />
  );
}

export function PastEntries({ entries }: { entries: EntryFragment[] }): ReactNode {
  return (
    <Panel title="Entries">
      <DataTable
        rows={entries}
        columns={columns}
        href={hrefOf}
        empty="Nothing had posted by then."
      />
    </Panel>
  );
}
