import type { ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { Blank } from '../display/field-grid';
import { ButtonLink } from '../display/links';
import { Status } from '../display/status';
import { Time } from '../display/time';
import { graphql } from '../generated';
import type { TransmissionsQuery } from '../generated/graphql';
import { by, byArrival, type Column } from '../lists/columns';
import { choiceFilter, dateFilter, textFilter } from '../lists/filters';
import { ListPage } from '../lists/list-page';
import { partnerFilter } from '../partners/filters';
import { useViewer } from '../session/viewer';
import { standingOf, testMark, verdicts } from './words';

const query = graphql(`
  query Transmissions(
    $fileName: String
    $program: String
    $verdict: Verdict
    $partnerId: ID
    $errorCode: String
    $receivedFrom: Date
    $receivedTo: Date
    $orderBy: TransmissionOrder
    $first: Int
    $after: String
  ) {
    list: transmissions(
      fileName: $fileName
      program: $program
      verdict: $verdict
      partnerId: $partnerId
      errorCode: $errorCode
      receivedFrom: $receivedFrom
      receivedTo: $receivedTo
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
        fileName
        isTest
        program {
          name
        }
        receivedAt
        status
        verdict
        pairing {
          status
        }
        acceptedCount
        suspenseCount
        errorCount
        totals {
          name
          value
        }
      }
    }
  }
`);

type Row = TransmissionsQuery['list']['nodes'][number];

function countColumn(header: string, count: (row: Row) => number): Column<Row> {
  return { header, figure: true, cell: (row) => (count(row) ? showNumber(count(row)) : <Blank />) };
}

const columns: Column<Row>[] = [
  {
    header: 'File',
    cell: (row) => (
      <>
        {row.fileName} {row.isTest && <Status {...testMark} />}
      </>
    ),
    wrap: true,
    ...by('FILE_NAME'),
  },
  { header: 'Program', minor: true, cell: (row) => row.program?.name, wrap: true },
  { header: 'Received', cell: (row) => <Time at={row.receivedAt} />, ...byArrival },
  { header: 'Verdict', status: standingOf },
  countColumn('Posted', (row) => (row.isTest ? 0 : row.acceptedCount)),
  countColumn('Suspense', (row) => (row.isTest ? 0 : row.suspenseCount)),
  countColumn('Errors', (row) => row.errorCount),
  { header: 'Credits', money: (row) => row.totals.find(({ name }) => name === 'credit')?.value },
];

export function TransmissionsPage(): ReactNode {
  const { programs, may } = useViewer();
  return (
    <ListPage
      title="Transmissions"
      subtitle="Every file that has come in, and what came of it."
      actions={
        may('UPLOAD') && (
          <ButtonLink primary href="/upload">
            Upload a file
          </ButtonLink>
        )
      }
      query={query}
      variables={{ orderBy: 'NEWEST' }}
      filters={{
        fileName: textFilter('File name'),
        program: choiceFilter(
          'Program',
          Object.fromEntries(programs.map(({ id, name }) => [id, name])),
        ),
        verdict: choiceFilter('Verdict', verdicts),
        partnerId: partnerFilter,
        errorCode: textFilter('Error code'),
        receivedFrom: dateFilter('Received from'),
        receivedTo: dateFilter('Received to'),
      }}
      columns={columns}
      href={({ id }) => `/transmissions/${id}`}
      noun={['file']}
      empty="No file has come in yet."
      followWhile={(rows) => rows.some(({ status }) => status === 'RECEIVED')}
    />
  );
}
