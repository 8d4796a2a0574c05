import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { graphql } from '../generated';
import type { FuelLoadFragment } from '../generated/graphql';
import { by, type Column } from '../lists/columns';
import { textFilter } from '../lists/filters';
import { List } from '../lists/list';
import { useListState } from '../lists/list-state';
import { useData } from '../server/queries';
import { SourceLink } from '../transmissions/source';
import { Stacked } from './stacked';
import { showGallons } from './words';

const loadsQuery = graphql(`
  query ReturnFuelLoads(
    $returnId: ID!
    $schedule: String
    $product: String
    $billOfLading: String
    $orderBy: FuelLoadOrder
    $first: Int
    $after: String
  ) {
    parent: taxReturn(id: $returnId) {
      list: fuelLoads(
        schedule: $schedule
        product: $product
        billOfLading: $billOfLading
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
          ...FuelLoad
        }
      }
    }
  }

  fragment FuelLoad on FuelLoad {
    id
    schedule
    scheduleName
    product
    productName
    billOfLading
    date
    mode
    originTerminal
    origin
    destinationTerminal
    destination
    carrier {
      name
    }
    seller {
      name
    }
    buyer {
      name
    }
    positionHolder {
      name
    }
    netGallons
    grossGallons
    billedGallons
    source {
      ...Source
    }
  }
`);

const totalsQuery = graphql(`
  query ReturnFuelTotals(
    $returnId: ID!
    $schedule: String
    $product: String
    $billOfLading: String
  ) {
    taxReturn(id: $returnId) {
      fuelTotals(schedule: $schedule, product: $product, billOfLading: $billOfLading) {
        netGallons
        grossGallons
        billedGallons
      }
    }
  }
`);

const prefix = 'load-';

const filters = {
  billOfLading: textFilter('Bill of lading'),
  schedule: textFilter('Schedule code'),
  product: textFilter('Product code'),
};

/** The address of a report's page, showing the lines of one bill. */
export function billHref(returnId: string, billOfLading: string): string {
  return `/returns/${returnId}?${prefix}billOfLading=${encodeURIComponent(billOfLading)}`;
}

function partiesOf({ positionHolder, seller, buyer }: FuelLoadFragment): string | null {
  const names = [positionHolder?.name ?? seller?.name, buyer?.name].filter(Boolean);
  return names.join(' to ') || null;
}

const columns: Column<FuelLoadFragment>[] = [
  {
    header: 'Bill of Lading',
    cell: (load) => (
      <Stacked under={<SourceLink source={load.source} short />}>{load.billOfLading}</Stacked>
    ),
  },
  { header: 'Date', date: (load) => load.date },
  {
    header: 'Schedule',
    wrap: true,
    cell: (load) => <Stacked under={load.scheduleName}>{load.schedule}</Stacked>,
    ...by('SCHEDULE'),
  },
  {
    header: 'Product',
    wrap: true,
    cell: (load) => <Stacked under={load.productName}>{load.product}</Stacked>,
    ...by('PRODUCT'),
  },
  {
    header: 'From and To',
    minor: true,
    cell: (load) => (
      <Stacked under={load.destinationTerminal ?? load.destination}>
        {load.originTerminal ?? load.origin}
      </Stacked>
    ),
  },
  {
    header: 'Parties',
    wrap: true,
    minor: true,
    cell: (load) => (
      <Stacked under={[load.mode, load.carrier?.name].filter(Boolean).join(', ')}>
        {partiesOf(load)}
      </Stacked>
    ),
  },
  { header: 'Net', figure: true, cell: (load) => showGallons(load.netGallons) },
  { header: 'Gross', figure: true, cell: (load) => showGallons(load.grossGallons) },
  { header: 'Billed', figure: true, cell: (load) => showGallons(load.billedGallons) },
];

/** Nothing, unless the return is a fuel report. */
export function FuelLoads({ returnId }: { returnId: string }): ReactNode {
  const { values } = useListState(prefix, filters, []);
  const query = useData(totalsQuery, { returnId, ...values });
  const totals = query.data?.taxReturn?.fuelTotals;
  if (!totals && !query.isError) return null;
  const sums = Object.entries({
    net: totals?.netGallons,
    gross: totals?.grossGallons,
    billed: totals?.billedGallons,
  })
    .flatMap(([measure, gallons]) => (gallons ? `${showGallons(gallons)} ${measure}` : []))
    .join(', ');
  return (
    <List
      title="Loads"
      actions={sums && <Text fw={600}>Total gallons: {sums}</Text>}
      query={loadsQuery}
      variables={{ returnId }}
      prefix={prefix}
      filters={filters}
      columns={columns}
      noun={['load']}
      empty="This report has no loads."
    />
  );
}
