import type { ReactNode } from 'react';
import { showCount } from '../display/counts';
import { TextLink } from '../display/links';
import { Notice, Status } from '../display/status';
import { Time } from '../display/time';
import { graphql } from '../generated';
import { by, byArrival } from '../lists/columns';
import { choiceFilter, dateFilter, textFilter, type Filter } from '../lists/filters';
import { List } from '../lists/list';
import { useData } from '../server/queries';
import { Page } from '../shell/page';
import { testMark } from '../transmissions/words';
import { acknowledgmentStatuses, contentsOf, directions, standingOf } from './words';

const query = graphql(`
  query Interchanges(
    $transmissionId: ID
    $direction: InterchangeDirection
    $status: AcknowledgmentStatus
    $isOverdue: Boolean
    $partner: String
    $controlNumber: String
    $exchangedFrom: Date
    $exchangedTo: Date
    $orderBy: InterchangeOrder
    $first: Int
    $after: String
  ) {
    list: interchanges(
      transmissionId: $transmissionId
      direction: $direction
      status: $status
      isOverdue: $isOverdue
      partner: $partner
      controlNumber: $controlNumber
      exchangedFrom: $exchangedFrom
      exchangedTo: $exchangedTo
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
        ...Interchange
      }
    }
  }

  fragment Interchange on Interchange {
    id
    direction
    partner
    controlNumber
    isTest
    exchangedAt
    status
    isOverdue
    line
    lastLine
    groups {
      setId
      setName
      setCount
    }
  }
`);

const overdueQuery = graphql(`
  query OverdueInterchanges {
    interchanges(isOverdue: true, first: 1) {
      totalCount
    }
  }
`);

const overdueFilter: Filter<boolean> = {
  ...choiceFilter('Overdue', { YES: 'Only overdue' }),
  read: (text) => text === 'yes' || undefined,
};

export function InterchangeList({ transmissionId }: { transmissionId?: string }): ReactNode {
  return (
    <List
      query={query}
      variables={{ transmissionId, orderBy: 'NEWEST' }}
      filters={
        transmissionId
          ? { direction: choiceFilter('Direction', directions) }
          : {
              partner: textFilter('Partner'),
              controlNumber: textFilter('Control number'),
              direction: choiceFilter('Direction', directions),
              status: choiceFilter('Acknowledgment', acknowledgmentStatuses),
              isOverdue: overdueFilter,
              exchangedFrom: dateFilter('From'),
              exchangedTo: dateFilter('To'),
            }
      }
      noun={['interchange']}
      empty="No X12 interchange has come in or gone out."
      href={({ id }) => `/interchanges/${id}`}
      columns={[
        {
          header: 'Holds',
          cell: (row) => (
            <>
              {contentsOf(row)} {row.isTest && <Status {...testMark} />}
            </>
          ),
        },
        { header: 'Direction', cell: (row) => directions[row.direction] },
        { header: 'Partner', cell: (row) => row.partner, ...by('PARTNER') },
        { header: 'Control Number', cell: (row) => row.controlNumber, figure: true },
        { header: 'Time', cell: (row) => <Time at={row.exchangedAt} />, ...byArrival },
        { header: 'Acknowledgment', cell: (row) => <Status {...standingOf(row)} /> },
      ]}
    />
  );
}

function OverdueNotice(): ReactNode {
  const count = useData(overdueQuery, {}).data?.interchanges.totalCount ?? 0;
  if (count === 0) return null;
  return (
    <Notice tone="warning">
      No 997 has come within 48 hours for{' '}
      <TextLink href="/interchanges?isOverdue=yes">{showCount(count, 'interchange')}</TextLink> that
      the agency sent. Ask the partner whether it arrived.
    </Notice>
  );
}

export function InterchangesPage(): ReactNode {
  return (
    <Page title="X12 Interchanges" subtitle="What came in and went out, and how each was answered.">
      <OverdueNotice />
      <InterchangeList />
    </Page>
  );
}
