import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { showPeriod } from '../display/dates';
import { Panel } from '../display/panel';
import { graphql } from '../generated';
import type { ScheduleLineFragment, ScheduleTotalFragment } from '../generated/graphql';
import { by, type Column } from '../lists/columns';
import { amountFilters, choiceFilter, searchFilter, textFilter } from '../lists/filters';
import { List } from '../lists/list';
import { ShortList } from '../lists/short-list';
import { useUrlState } from '../lists/url-state';
import { SourceLink } from '../transmissions/source';

const ofReturnQuery = graphql(`
  query ReturnScheduleLines(
    $returnId: ID!
    $search: String
    $schedule: String
    $isOneSchedule: Boolean!
    $minAmount: Money
    $maxAmount: Money
    $orderBy: ScheduleLineOrder
    $first: Int
    $after: String
  ) {
    parent: taxReturn(id: $returnId) {
      list: scheduleLines(
        search: $search
        schedule: $schedule
        minAmount: $minAmount
        maxAmount: $maxAmount
        orderBy: $orderBy
        first: $first
        after: $after
      ) {
        totalCount
        totalAmount @include(if: $isOneSchedule)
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
    date
    amount
    details {
      ...Fact
    }
    source {
      ...Source
    }
  }

  fragment ScheduleTotal on ScheduleTotal {
    schedule
    lineCount
    amount
  }
`);

const allQuery = graphql(`
  query ScheduleLines(
    $search: String
    $schedule: String
    $minAmount: Money
    $maxAmount: Money
    $orderBy: ScheduleLineOrder
    $first: Int
    $after: String
  ) {
    list: scheduleLines(
      search: $search
      schedule: $schedule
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
  ...amountFilters,
};

function Description({ line }: { line: ScheduleLineFragment }): ReactNode {
  return (
    <>
      {line.description}
      <Text size="xs" c="dimmed">
        {line.details.map(({ label, value }) => `${label}: ${value}`).join(' · ')}
      </Text>
    </>
  );
}

const columns: Column<ScheduleLineFragment>[] = [
  { header: 'Schedule', cell: (line) => line.schedule, ...by('SCHEDULE') },
  {
    header: 'Description',
    cell: (line) => <Description line={line} />,
    wrap: true,
    ...by('DESCRIPTION'),
  },
  { header: 'Reference', cell: (line) => line.reference },
  { header: 'Date', date: (line) => line.date },
  { header: 'Amount', money: (line) => line.amount },
];

const sourceColumn: Column<ScheduleLineFragment> = {
  header: 'Came From',
  cell: ({ source }) => source && <SourceLink short source={source} />,
};

export function ScheduleLines({
  returnId,
  schedules,
}: {
  returnId: string;
  schedules: readonly ScheduleTotalFragment[];
}): ReactNode {
  const [url] = useUrlState();
  if (schedules.length === 0) return null;
  // Purchases and sales do not add up to anything.
  const isOneSchedule = schedules.length === 1 || Boolean(url.schedule);
  const names = Object.fromEntries(schedules.map(({ schedule }) => [schedule, schedule]));
  return (
    <>
      <Panel title="Totals by Schedule">
        <ShortList
          noun={['schedule']}
          rows={schedules}
          empty={null}
          columns={[
            { header: 'Schedule', cell: ({ schedule }) => schedule },
            { header: 'Lines', figure: true, cell: ({ lineCount }) => showNumber(lineCount) },
            { header: 'Total', money: ({ amount }) => amount },
          ]}
        />
      </Panel>
      <List
        title="Schedules"
        query={ofReturnQuery}
        variables={{ returnId, isOneSchedule }}
        filters={{ ...filters, schedule: choiceFilter('Schedule', names) }}
        columns={columns.toSpliced(-1, 0, sourceColumn)}
        noun={['schedule line']}
        empty="This return has no schedules."
      />
    </>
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
