import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { Panel } from '../display/panel';
import { Time } from '../display/time';
import type { EntryFragment } from '../generated/graphql';
import { byArrival, type Column } from '../lists/columns';
import { DataTable } from '../lists/data-table';
import { List } from '../lists/list';
import { Applied, nameOf } from './entry-story';
import { reverseEntry } from './period-actions';
import { periodQuery, type PeriodVariables } from './period-query';
import { entrySides, entryStatuses } from './words';

function hrefOf({ payment, taxReturn }: EntryFragment): string | null {
  return payment ? `/payments/${payment.id}` : taxReturn && `/returns/${taxReturn.id}`;
}

const columns: Column<EntryFragment>[] = [
  { header: 'Type', cell: nameOf, wrap: true },
  {
    header: 'Submitted Date',
    date: (entry) => entry.submittedDate,
    orders: ['EARLIEST', 'LATEST'],
  },
  {
    header: 'Processed Date',
    minor: true,
    cell: (entry) => <Time at={entry.processedAt} dayOnly />,
    ...byArrival,
  },
  { header: 'Status', status: (entry) => entryStatuses[entry.status] },
  {
    header: 'Last Modified',
    minor: true,
    cell: (entry) => <Time at={entry.lastModifiedAt} dayOnly />,
  },
  {
    header: 'What Paid What, and Why',
    wrap: true,
    cell: (entry) => (
      <>
        <Applied entry={entry} />
        <Text size="xs" c="dimmed">
          {entry.author}: {entry.reason}
        </Text>
      </>
    ),
  },
  { header: 'Adds To', minor: true, cell: (entry) => entrySides[entry.side] },
  { header: 'Amount', money: (entry) => entry.amount },
  { header: 'Balance', money: (entry) => entry.runningBalance },
];

const withControls: Column<EntryFragment>[] = [
  ...columns,
  {
    header: 'Actions',
    controls: true,
    cell: (entry) => <ActionButton small label="Reverse" action={reverseEntry(entry)} />,
  },
];

export function Entries({ variables }: { variables: PeriodVariables }): ReactNode {
  return (
    <List
      query={periodQuery}
      variables={variables}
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
