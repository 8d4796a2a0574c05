import type { ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { Time } from '../display/time';
import { graphql } from '../generated';
import { by, byArrival } from '../lists/columns';
import { choiceFilter, dateFilter, textFilter } from '../lists/filters';
import { ListPage } from '../lists/list-page';
import { listingForms } from './words';

const query = graphql(`
  query ListingReports(
    $search: String
    $form: ListingReportForm
    $exchangedFrom: Date
    $exchangedTo: Date
    $orderBy: ListingReportOrder
    $first: Int
    $after: String
  ) {
    list: listingReports(
      search: $search
      form: $form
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
        ...ListingReport
      }
    }
  }

  fragment ListingReport on ListingReport {
    id
    form
    partner
    pon
    ccna
    lsrNumber
    listingCount
    noteCount
    exchangedAt
    transmission {
      id
      fileName
    }
  }
`);

export function ListingReportsPage(): ReactNode {
  return (
    <ListPage
      title="Listing Reports"
      subtitle="What became of each request for directory listings."
      query={query}
      variables={{ orderBy: 'NEWEST' }}
      filters={{
        search: textFilter('Search'),
        form: choiceFilter('Outcome', listingForms),
        exchangedFrom: dateFilter('From'),
        exchangedTo: dateFilter('To'),
      }}
      noun={['report']}
      empty="No listing report has come in or gone out."
      href={({ id }) => `/listing-reports/${id}`}
      columns={[
        { header: 'Purchase Order', cell: (row) => row.pon, ...by('PON') },
        { header: 'Partner', cell: (row) => row.partner, ...by('PARTNER') },
        { header: 'Direction', cell: (row) => (row.transmission ? 'Received' : 'Sent') },
        { header: 'Time', cell: (row) => <Time at={row.exchangedAt} />, ...byArrival },
        { header: 'Outcome', status: (row) => listingForms[row.form] },
        { header: 'Listings', cell: (row) => showNumber(row.listingCount), figure: true },
        { header: 'Errors or Changes', cell: (row) => showNumber(row.noteCount), figure: true },
      ]}
    />
  );
}
