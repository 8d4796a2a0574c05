import { Text } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import { TextLink } from '../display/links';
import { Status } from '../display/status';
import { graphql } from '../generated';
import type { FuelDiscrepancyFragment, FuelSideFragment } from '../generated/graphql';
import type { Column } from '../lists/columns';
import { choiceFilter, textFilter } from '../lists/filters';
import { List } from '../lists/list';
import { billHref } from './fuel-loads';
import { Stacked } from './stacked';
import { absences, findings, parties, showGallons } from './words';

const query = graphql(`
  query FuelDiscrepancies(
    $month: Date!
    $tolerance: Int
    $finding: FuelFinding
    $missingFrom: FuelParty
    $terminal: String
    $billOfLading: String
    $orderBy: FuelDiscrepancyOrder
    $first: Int
    $after: String
  ) {
    parent: fuelCrossCheck(month: $month, tolerance: $tolerance) {
      list: discrepancies(
        finding: $finding
        missingFrom: $missingFrom
        terminal: $terminal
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
          ...FuelDiscrepancy
        }
      }
    }
  }

  fragment FuelDiscrepancy on FuelDiscrepancy {
    billOfLading
    date
    product
    productName
    terminalNumber
    isArrival
    findings
    difference
    terminal {
      ...FuelSide
    }
    supplier {
      ...FuelSide
    }
    carrier {
      ...FuelSide
    }
  }

  fragment FuelSide on FuelSide {
    status
    name
    gallons
    loads {
      billOfLading
      taxReturn {
        id
        kind
      }
    }
  }
`);

const filters = {
  finding: choiceFilter('Finding', findings),
  missingFrom: choiceFilter('Missing from', parties, 'Any'),
  terminal: textFilter('Terminal'),
  billOfLading: textFilter('Bill of lading'),
};

function Side({ status, name, gallons, loads }: FuelSideFragment): ReactNode {
  if (status === 'NOT_EXPECTED')
    return (
      <Text span inherit c="dimmed">
        No report due
      </Text>
    );
  const absence = absences[status];
  if (absence)
    return (
      <Stacked under={name}>
        <Status {...absence} />
      </Stacked>
    );
  const reports = [...new Map(loads.map((load) => [load.taxReturn.id, load])).values()];
  const links = reports.map(({ taxReturn, billOfLading }, index) => (
    <Fragment key={taxReturn.id}>
      {index > 0 && ', '}
      <TextLink href={billHref(taxReturn.id, billOfLading ?? '')}>
        {index === 0 ? name : taxReturn.kind === 'ORIGINAL' ? 'another report' : 'amendment'}
      </TextLink>
    </Fragment>
  ));
  return <Stacked under={links}>{showGallons(gallons)}</Stacked>;
}

const columns: Column<FuelDiscrepancyFragment>[] = [
  {
    header: 'Bill of Lading',
    cell: ({ billOfLading, terminalNumber, isArrival }) => (
      <Stacked under={terminalNumber && `${isArrival ? 'Into' : 'From'} ${terminalNumber}`}>
        {billOfLading}
      </Stacked>
    ),
  },
  { header: 'Date', date: ({ date }) => date, orders: ['EARLIEST', 'LATEST'] },
  { header: 'Product', wrap: true, minor: true, cell: (row) => row.productName ?? row.product },
  { header: 'Terminal Report', figure: true, cell: ({ terminal }) => <Side {...terminal} /> },
  { header: 'Supplier Report', figure: true, cell: ({ supplier }) => <Side {...supplier} /> },
  { header: 'Carrier Report', figure: true, cell: ({ carrier }) => <Side {...carrier} /> },
  {
    header: 'Difference',
    figure: true,
    cell: (row) =>
      row.findings.includes('GALLONS_DIFFER') ? (
        <strong>{showGallons(row.difference)}</strong>
      ) : null,
  },
];

export function Discrepancies(check: { month: string; tolerance: number }): ReactNode {
  return (
    <List
      title="Loads That Disagree"
      query={query}
      variables={{ ...check, orderBy: 'EARLIEST' }}
      filters={filters}
      columns={columns}
      noun={['load']}
      empty="The reports agree on every load of this month."
    />
  );
}
