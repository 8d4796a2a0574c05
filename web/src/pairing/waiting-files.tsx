import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { StatusWord } from '../display/status';
import { Time } from '../display/time';
import { graphql } from '../generated';
import type { WaitingFilesQuery } from '../generated/graphql';
import { byArrival, type Column } from '../lists/columns';
import { textFilter } from '../lists/filters';
import { List } from '../lists/list';
import { WaitingActions } from './pairing-notice';
import { discrepancies } from './words';

const query = graphql(`
  query WaitingFiles($fileName: String, $orderBy: PairedFileOrder, $first: Int, $after: String) {
    list: pairedFiles(
      status: WAITING
      fileName: $fileName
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
        ...Pairing
        transmission {
          receivedAt
        }
      }
    }
  }
`);

type Row = WaitingFilesQuery['list']['nodes'][number];

function standingOf({ discrepancy, isOverdue }: Row): StatusWord {
  if (!discrepancy)
    return isOverdue ? { label: 'Late', tone: 'bad' } : { label: 'Waiting', tone: 'info' };
  const label = discrepancies[discrepancy];
  return isOverdue ? { label: `${label}, Late`, tone: 'bad' } : { label, tone: 'warning' };
}

const columns: Column<Row>[] = [
  { header: 'File', cell: (row) => row.transmission.fileName, wrap: true },
  {
    header: 'Received',
    minor: true,
    cell: (row) => <Time at={row.transmission.receivedAt} dayOnly />,
    ...byArrival,
  },
  { header: 'Status', status: standingOf },
  { header: 'Due By', date: (row) => row.dueDate },
  {
    header: 'What to Do',
    wrap: true,
    cell: (row) => (
      <>
        {row.nextStep}
        <Text size="xs" c="dimmed">
          The sender was told: {row.message}
        </Text>
      </>
    ),
  },
  {
    header: 'Actions',
    controls: true,
    cell: (row) => (
      <Stack gap={10} align="flex-end">
        <WaitingActions pairing={row} />
      </Stack>
    ),
  },
];

export function WaitingFiles(): ReactNode {
  return (
    <List
      title="Files Waiting Now"
      prefix="files"
      query={query}
      variables={{ orderBy: 'OLDEST' }}
      filters={{ fileName: textFilter('File name') }}
      columns={columns}
      href={({ transmission }) => `/transmissions/${transmission.id}`}
      noun={['file']}
      empty="No file is waiting for its pair or its money."
    />
  );
}
