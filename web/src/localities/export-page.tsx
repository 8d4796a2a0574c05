import type { ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { showDate } from '../display/dates';
import { Figures } from '../display/field-grid';
import { showMoney } from '../display/money';
import { Panel } from '../display/panel';
import { Time } from '../display/time';
import { SealedFilePanel } from '../file-viewer/sealed-file';
import { graphql } from '../generated';
import { byArrival } from '../lists/columns';
import { dateFilter } from '../lists/filters';
import { List } from '../lists/list';
import { Page } from '../shell/page';
import { RecordPage } from '../shell/record-page';
import { localityOf } from './export-list';
import { exportKinds } from './words';

const query = graphql(`
  query LocalityExportPage($id: ID!) {
    record: localityExport(id: $id) {
      ...LocalityExport
      file {
        ...SealedFile
        createdAt
      }
    }
  }
`);

const pullsQuery = graphql(`
  query LocalityPulls(
    $exportId: ID!
    $pulledFrom: Date
    $pulledTo: Date
    $orderBy: LocalityPullOrder
    $first: Int
    $after: String
  ) {
    parent: localityExport(id: $exportId) {
      list: pulls(
        pulledFrom: $pulledFrom
        pulledTo: $pulledTo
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
          pulledAt
          key {
            lastFour
          }
        }
      }
    }
  }
`);

export function ExportPage(): ReactNode {
  return (
    <RecordPage what="export" query={query}>
      {(found) => (
        <Page
          title={found.file.fileName}
          subtitle={
            <>
              {exportKinds[found.kind]}, written on <Time at={found.file.createdAt} />
            </>
          }
          trail={[
            { label: 'Localities', href: '/localities' },
            { label: localityOf(found), href: `/localities/${found.localityCode}` },
          ]}
        >
          <Panel>
            <Figures
              fields={{
                Day: showDate(found.day),
                Records: showNumber(found.recordCount),
                Total: showMoney(found.amount),
              }}
            />
          </Panel>
          <SealedFilePanel title="File" file={found.file} />
          <List
            title="Pulls"
            query={pullsQuery}
            variables={{ exportId: found.id, orderBy: 'NEWEST' }}
            filters={{ pulledFrom: dateFilter('From'), pulledTo: dateFilter('To') }}
            noun={['pull']}
            empty="The locality has not pulled this file."
            columns={[
              { header: 'Pulled', cell: (pull) => <Time at={pull.pulledAt} />, ...byArrival },
              { header: 'Key Ends In', cell: (pull) => pull.key.lastFour },
            ]}
          />
        </Page>
      )}
    </RecordPage>
  );
}
