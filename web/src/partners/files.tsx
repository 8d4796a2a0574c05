import type { ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { Panel } from '../display/panel';
import { Time } from '../display/time';
import { graphql } from '../generated';
import type { PartnerFragment } from '../generated/graphql';
import { by, byArrival } from '../lists/columns';
import { choiceFilter, dateFilter, textFilter } from '../lists/filters';
import { List } from '../lists/list';
import { ShortList } from '../lists/short-list';
import { standingOf, verdicts } from '../transmissions/words';
import { channels, modes } from './words';

const query = graphql(`
  query PartnerFiles(
    $partnerId: ID
    $verdict: Verdict
    $fileName: String
    $receivedFrom: Date
    $receivedTo: Date
    $orderBy: TransmissionOrder
    $first: Int
    $after: String
  ) {
    list: transmissions(
      partnerId: $partnerId
      verdict: $verdict
      fileName: $fileName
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
        channel
        receivedAt
        status
        verdict
        errorCount
        program {
          name
        }
        pairing {
          status
        }
      }
    }
  }
`);

export function Files({ partner }: { partner: PartnerFragment }): ReactNode {
  return (
    <>
      <Panel title="Most Common Errors">
        <ShortList
          noun={['cause']}
          rows={partner.errors.commonest}
          empty="Its files have had no error in the last 90 days."
          columns={[
            { header: 'Cause', cell: (error) => error.cause, wrap: true },
            { header: 'Files', cell: (error) => showNumber(error.fileCount), figure: true },
            { header: 'Findings', cell: (error) => showNumber(error.findingCount), figure: true },
          ]}
        />
      </Panel>
      <List
        title="Files"
        query={query}
        variables={{ partnerId: partner.id, orderBy: 'NEWEST' }}
        filters={{
          fileName: textFilter('File name'),
          verdict: choiceFilter('Verdict', verdicts),
          receivedFrom: dateFilter('Received from'),
          receivedTo: dateFilter('Received to'),
        }}
        noun={['file']}
        empty="It has sent no file yet."
        href={({ id }) => `/transmissions/${id}`}
        followWhile={(rows) => rows.some(({ status }) => status === 'RECEIVED')}
        columns={[
          { header: 'File', cell: (file) => file.fileName, wrap: true, ...by('FILE_NAME') },
          { header: 'Program', cell: (file) => file.program?.name, wrap: true, minor: true },
          { header: 'Mode', cell: (file) => modes[file.isTest ? 'TEST' : 'PRODUCTION'] },
          { header: 'Came By', cell: ({ channel }) => channel && channels[channel] },
          { header: 'Received', cell: (file) => <Time at={file.receivedAt} />, ...byArrival },
          { header: 'Verdict', status: standingOf },
          { header: 'Errors', cell: (file) => showNumber(file.errorCount), figure: true },
        ]}
      />
    </>
  );
}
