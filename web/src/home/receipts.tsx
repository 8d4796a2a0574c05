import { Box, SegmentedControl, Skeleton } from '@mantine/core';
import dynamic from 'next/dynamic';
import type { ReactNode } from 'react';
import { addDays, showDate } from '../display/dates';
import { TextLink } from '../display/links';
import { showMoney, sum } from '../display/money';
import { Panel } from '../display/panel';
import { Empty, Loaded } from '../display/states';
import { Notice } from '../display/status';
import { graphql } from '../generated';
import type { ReceiptsQuery } from '../generated/graphql';
import type { Column } from '../lists/columns';
import { DataTable } from '../lists/data-table';
import { useUrlState } from '../lists/url-state';
import { useData } from '../server/queries';
import { useViewer } from '../session/viewer';
import { listOf } from './tiles';

const query = graphql(`
  query Receipts($from: Date!, $to: Date!) {
    receiptsByDay(from: $from, to: $to) {
      depositDate
      taxType {
        slug
      }
      amount
    }
  }
`);

const Chart = dynamic(async () => (await import('./receipts-chart')).ReceiptsChart, {
  ssr: false,
  loading: ({ error }) =>
    error ? (
      <Notice tone="bad">The chart could not be loaded. The table has the same figures.</Notice>
    ) : (
      <Skeleton h="100%" />
    ),
});

const dayCount = 14;

/** Some days' receipts, which the chart and the table both show. */
export interface ReceiptsGrid {
  /** The earliest first. */
  readonly days: readonly string[];
  readonly taxTypes: readonly { slug: string; name: string }[];
  /** Of all days, or all tax types, where one is not given. Null where nothing posted. */
  amountOf(day?: string, taxType?: string): string | null;
  hrefOf(day?: string, taxType?: string): string;
}

function gridOf(
  receipts: ReceiptsQuery['receiptsByDay'],
  days: readonly string[],
  taxTypes: ReceiptsGrid['taxTypes'],
): ReceiptsGrid {
  function amountOf(day?: string, slug?: string): string | null {
    const own = receipts.filter(
      ({ depositDate, taxType }) =>
        (!day || depositDate === day) && (!slug || taxType.slug === slug),
    );
    return own.length > 0 ? sum(own.map(({ amount }) => amount)) : null;
  }
  return {
    days,
    taxTypes: taxTypes.filter(({ slug }) => amountOf(undefined, slug)),
    amountOf,
    hrefOf: (day, taxType) =>
      listOf('/payments', {
        taxType,
        status: 'posted',
        depositedFrom: day ?? days[0],
        depositedTo: day ?? days.at(-1),
      }),
  };
}

function ReceiptsTable({ grid }: { grid: ReceiptsGrid }): ReactNode {
  const figure = (day?: string, taxType?: string): ReactNode => {
    const amount = grid.amountOf(day, taxType);
    return amount && <TextLink href={grid.hrefOf(day, taxType)}>{showMoney(amount)}</TextLink>;
  };
  const column = (header: string, taxType?: string): Column<{ day: string }> => ({
    header,
    figure: true,
    cell: ({ day }) => figure(day, taxType),
    footer: figure(undefined, taxType),
  });
  return (
    <DataTable
      rows={grid.days.toReversed().flatMap((day) => (grid.amountOf(day) ? { day } : []))}
      empty={null}
      columns={[
        { header: 'Deposit Date', date: ({ day }) => day, footer: 'Total' },
        ...grid.taxTypes.map(({ slug, name }) => column(name, slug)),
        column('All Tax Types'),
      ]}
    />
  );
}

export function Receipts(): ReactNode {
  const { agency, taxTypeList } = useViewer();
  const [url, setUrl] = useUrlState();
  const isTable = url.receipts === 'table';
  const from = addDays(agency.today, 1 - dayCount);
  const days = Array.from({ length: dayCount }, (_, index) => addDays(from, index));
  return (
    <Panel
      title={`Posted Receipts, Last ${dayCount} Days`}
      actions={
        <SegmentedControl
          size="xs"
          aria-label="Show receipts as"
          data={['Chart', 'Table']}
          value={isTable ? 'Table' : 'Chart'}
          onChange={(shown) => setUrl({ receipts: shown === 'Table' ? 'table' : null })}
        />
      }
    >
      <Loaded query={useData(query, { from, to: agency.today })}>
        {({ receiptsByDay }) => {
          if (receiptsByDay.length === 0)
            return <Empty>Nothing deposited since {showDate(from)} has posted.</Empty>;
          const grid = gridOf(receiptsByDay, days, taxTypeList);
          if (isTable) return <ReceiptsTable grid={grid} />;
          return (
            <Box h={300} p="md">
              <Chart grid={grid} />
            </Box>
          );
        }}
      </Loaded>
    </Panel>
  );
}
