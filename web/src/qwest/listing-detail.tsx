import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { FieldGrid } from '../display/field-grid';
import { TextLink } from '../display/links';
import { Panel } from '../display/panel';
import { Loaded } from '../display/states';
import { Status } from '../display/status';
import { graphql } from '../generated';
import {
  type ListingDetailQuery,
  type ListingNoteFragment,
  type ListingReportFragment,
} from '../generated/graphql';
import { type Column } from '../lists/columns';
import { DataTable } from '../lists/data-table';
import { type WholeList } from '../lists/export/write-export';
import { ListFoot } from '../lists/list-foot';
import { useUrlState } from '../lists/url-state';
import { useData } from '../server/queries';
import { request } from '../server/request';
import { listingForms } from './words';

const query = graphql(`
  query ListingDetail($id: ID!, $from: Int!, $count: Int!) {
    listingReport(id: $id) {
      detail(from: $from, count: $count) {
        accountNumber
        headerNotes {
          ...ListingNote
        }
        detailNotes {
          ...ListingNote
        }
        listings {
          number
          line
          telephoneNumber
          nonStandardNumber
          identifier
          notes {
            ...ListingNote
          }
        }
      }
    }
  }

  fragment ListingNote on ListingNote {
    code
    remarks
  }
`);

const [perPage, perExportedPage] = [25, 1000];

type Listing = NonNullable<ListingDetailQuery['listingReport']>['detail']['listings'][number];

function allListings({ id, listingCount }: ListingReportFragment): WholeList<Listing> {
  return {
    count: listingCount,
    async *pages() {
      for (let from = 1; from <= listingCount; from += perExportedPage) {
        const { listingReport } = await request(query, { id, from, count: perExportedPage });
        yield listingReport?.detail.listings ?? [];
      }
    },
  };
}

function shown(notes: readonly ListingNoteFragment[]): ReactNode {
  if (notes.length === 0) return null;
  return (
    <Stack gap={2}>
      {notes.map(({ code, remarks }, index) => (
        <div key={index}>
          <Text span inherit fw={600}>
            {code}
          </Text>{' '}
          {remarks.join(' ')}
        </div>
      ))}
    </Stack>
  );
}

/** An 855's errors or changes: those of the whole request, and then each listing's. */
export function ListingDetail({ report }: { report: ListingReportFragment }): ReactNode {
  const { id, form, listingCount, transmission } = report;
  const [url, setUrl] = useUrlState();
  const asked = Number(url.listing);
  const from = Number.isInteger(asked) && asked >= 1 && asked <= listingCount ? asked : 1;
  const turnTo = (first: number) => () => setUrl({ listing: String(Math.max(1, first)) });
  const last = Math.min(from + perPage - 1, listingCount);
  const heading = { CONFIRMED: 'Notes', CHANGED: 'Changes', REJECTED: 'Errors' }[form];
  const lineLink = (line: number): ReactNode =>
    transmission ? (
      <TextLink href={`/transmissions/${transmission.id}?line=${line}&listing=${from}`}>
        {showNumber(line)}
      </TextLink>
    ) : (
      showNumber(line)
    );
  const columns: Column<Listing>[] = [
    { header: 'Listing', cell: (row) => row.identifier ?? `No. ${row.number}` },
    { header: 'Telephone Number', cell: (row) => row.telephoneNumber },
    { header: 'Non-Standard Number', cell: (row) => row.nonStandardNumber },
    { header: heading, cell: (row) => shown(row.notes), wrap: true },
    { header: 'Line', cell: (row) => lineLink(row.line), figure: true },
  ];
  return (
    <Panel title={`${heading} by Listing`} actions={<Status {...listingForms[form]} />}>
      <Loaded query={useData(query, { id, from, count: perPage })}>
        {({ listingReport }) => {
          if (!listingReport) return null;
          const { accountNumber, headerNotes, detailNotes, listings } = listingReport.detail;
          const general = [...headerNotes, ...detailNotes];
          return (
            <>
              <FieldGrid
                fields={{
                  'Purchase Order': report.pon,
                  Carrier: report.ccna,
                  'LSR Number': report.lsrNumber,
                  'Telephone Account': accountNumber,
                }}
              />
              {general.length > 0 && (
                <FieldGrid columns={1} fields={{ 'On the Whole Request': shown(general) }} />
              )}
              <DataTable rows={listings} empty="It names no listing." columns={columns} />
            </>
          );
        }}
      </Loaded>
      <ListFoot
        noun={['listing']}
        columns={columns}
        list={allListings(report)}
        skipped={from - 1}
        shown={last - from + 1}
        onPrevious={from > 1 ? turnTo(from - perPage) : undefined}
        onNext={last < listingCount ? turnTo(last + 1) : undefined}
      />
    </Panel>
  );
}
