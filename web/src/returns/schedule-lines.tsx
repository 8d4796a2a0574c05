import type { ReactNode } from 'react';
import { showPeriod } from '../display/dates';
import { graphql } from '../generated';
import type { ScheduleLineFragment } from '../generated/graphql';
import type { Column } from '../lists/columns';
import { searchFilter, textFilter } from '../lists/filters';
import { List } from '../lists/list';

const ofReturnQuery = graphql(`
  query ReturnScheduleLines(
    $returnId: ID!
    $search: String
    $schedule: String
    $first: Int
    $after: String
  ) {
    parent: taxReturn(id: $returnId) {
      list: scheduleLines(search: $search, schedule: $schedule, first: $first, after: $after) {
        totalCount
        totalAmount
        pageInfo {
          hasNextPage
          endCursor
        }
        nodes {
          ...ScheduleLine
        }
      }
    }
  }

  fragment ScheduleLine on ScheduleLine {
    id
    schedule
    description
    reference
    amount
  }
`);

const allQuery = graphql(`
  query ScheduleLines($search: String, $schedule: String, $first: Int, $after: String) {
    list: scheduleLines(search: $search, schedule: $schedule, first: $first, after: $after) {
      totalCount
      totalAmount
      pageInfo {
        hasNextPage
        endCursor
      }
      nodes {
        ...ScheduleLine
        taxReturn {
          id
          period {
            ...PeriodName
          }
        }
      }
    }
  }
`);

const filters = {
  search: searchFilter('Description or reference'),
  schedule: textFilter('Schedule'),
};

const columns: Column<ScheduleLineFragment>[] = [
  { header: 'Schedule', cell: (line) => line.schedule },
  { header: 'Description', cell: (line) => line.description, wrap: true },
  { header: 'Reference', cell: (line) => line.reference },
  { header: 'Amount', money: (line) => line.amount },
];

export function ScheduleLines({ returnId }: { returnId: string }): ReactNode {
  return (
    <List
      title="Schedules"
      query={ofReturnQuery}
      variables={{ returnId }}
      filters={filters}
      columns={columns}
      noun={['schedule line']}
      empty="This return has no schedules."
    />
  );
}

export function AllScheduleLines(): ReactNode {
  return (
    <List
      query={allQuery}
      filters={filters}
      noun={['schedule line']}
      empty="No return has come with a schedule yet."
      href={({ taxReturn }) => `/returns/${taxReturn.id}`}
      columns={[
        { header: 'Name', cell: ({ taxReturn }) => taxReturn.period.account.name, wrap: true },
        { header: 'Period', cell: ({ taxReturn }) => showPeriod(taxReturn.period) },
        ...columns,
      ]}
    />
  );
}
