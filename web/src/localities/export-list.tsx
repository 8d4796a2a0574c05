import type { ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { Status } from '../display/status';
import { Time } from '../display/time';
import { graphql } from '../generated';
import type { LocalityExportFragment } from '../generated/graphql';
import { by, byAmount, byArrival } from '../lists/columns';
import { choiceFilter, dateFilter, eitherFilter } from '../lists/filters';
import { List } from '../lists/list';
import { exportKinds } from './words';

const query = graphql(`
  query LocalityExports(
    $locality: String
    $kind: LocalityExportKind
    $isPulled: Boolean
    $isEmpty: Boolean
    $datedFrom: Date
    $datedTo: Date
    $orderBy: LocalityExportOrder
    $first: Int
    $after: String
  ) {
    list: localityExports(
      locality: $locality
      kind: $kind
      isPulled: $isPulled
      isEmpty: $isEmpty
      datedFrom: $datedFrom
      datedTo: $datedTo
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
        ...LocalityExport
      }
    }
  }

  fragment LocalityExport on LocalityExport {
    id
    kind
    day
    recordCount
    amount
    pulledAt
    localityCode
    locality {
      name
    }
    file {
      fileName
    }
  }
`);

export function localityOf({ locality, localityCode }: LocalityExportFragment): string {
  return locality ? `${locality.name} (${localityCode})` : localityCode;
}

function Pulled({ at }: { at?: string | null }): ReactNode {
  return at ? <Time at={at} /> : <Status label="Not Pulled" tone="quiet" />;
}

/** Of one locality, or of all. */
export function ExportList({ locality }: { locality?: string }): ReactNode {
  return (
    <List
      title={locality && 'Exports'}
      query={query}
      variables={{ locality, orderBy: 'NEWEST' }}
      filters={{
        kind: choiceFilter('Holds', exportKinds),
        isEmpty: eitherFilter('Records', 'None', 'Some'),
        isPulled: eitherFilter('Pulled', 'Yes', 'Not yet'),
        datedFrom: dateFilter('Day from'),
        datedTo: dateFilter('Day to'),
      }}
      noun={['export']}
      empty="No export has been written. Each weekday, three are written for each self-administered locality."
      href={({ id }) => `/locality-exports/${id}`}
      columns={[
        { header: 'File', cell: (row) => row.file.fileName },
        { header: 'Day', date: (row) => row.day, ...byArrival },
        ...(locality
          ? []
          : [{ header: 'Locality', cell: localityOf, wrap: true, ...by('LOCALITY') }]),
        { header: 'Holds', cell: (row) => exportKinds[row.kind] },
        { header: 'Pulled', cell: (row) => <Pulled at={row.pulledAt} /> },
        { header: 'Records', cell: (row) => showNumber(row.recordCount), figure: true },
        { header: 'Total', money: (row) => row.amount, ...byAmount },
      ]}
    />
  );
}
