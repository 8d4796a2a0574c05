import type { ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { TextLink } from '../display/links';
import { Time } from '../display/time';
import { graphql } from '../generated';
import { byArrival } from '../lists/columns';
import { dateFilter, eitherFilter } from '../lists/filters';
import { List } from '../lists/list';
import { eventTypes } from './words';

const query = graphql(`
  query WebhookDeliveries(
    $id: ID!
    $failed: Boolean
    $sentFrom: Date
    $sentTo: Date
    $orderBy: WebhookDeliveryOrder
    $first: Int
    $after: String
  ) {
    parent: webhook(id: $id) {
      list: deliveries(
        failed: $failed
        sentFrom: $sentFrom
        sentTo: $sentTo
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
          sentAt
          attempt
          milliseconds
          httpStatus
          failure
          event {
            type
            position
            transmission {
              id
              fileName
            }
          }
        }
      }
    }
  }
`);

export function Deliveries({ id }: { id: string }): ReactNode {
  return (
    <List
      title="Deliveries"
      query={query}
      variables={{ id, orderBy: 'NEWEST' }}
      filters={{
        failed: eitherFilter('Result', 'Failed', 'Delivered'),
        sentFrom: dateFilter('Sent from'),
        sentTo: dateFilter('Sent to'),
      }}
      noun={['attempt']}
      empty="Nothing has been sent yet."
      columns={[
        { header: 'Sent', cell: (row) => <Time at={row.sentAt} />, ...byArrival },
        { header: 'Event', cell: ({ event }) => (event ? eventTypes[event.type] : 'Test') },
        { header: 'Number', cell: ({ event }) => event?.position, figure: true },
        {
          header: 'File',
          wrap: true,
          cell: ({ event }) =>
            event?.transmission && (
              <TextLink href={`/transmissions/${event.transmission.id}`}>
                {event.transmission.fileName}
              </TextLink>
            ),
        },
        { header: 'Attempt', cell: (row) => row.attempt, figure: true },
        {
          header: 'Result',
          status: ({ failure }) =>
            failure ? { label: 'Failed', tone: 'bad' } : { label: 'Delivered', tone: 'good' },
        },
        {
          header: 'Answer',
          wrap: true,
          cell: (row) => row.failure ?? `It answered with status ${row.httpStatus}.`,
        },
        { header: 'Took', cell: (row) => `${showNumber(row.milliseconds)} ms`, figure: true },
      ]}
    />
  );
}
