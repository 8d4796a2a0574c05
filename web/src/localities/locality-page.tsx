import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { FieldGrid } from '../display/field-grid';
import { Panel } from '../display/panel';
import { Time } from '../display/time';
import { graphql } from '../generated';
import type { LocalityFragment } from '../generated/graphql';
import { byArrival } from '../lists/columns';
import { eitherFilter } from '../lists/filters';
import { List } from '../lists/list';
import { Page } from '../shell/page';
import { RecordPage } from '../shell/record-page';
import { issueKey, revokeKey } from './actions';
import { ExportList } from './export-list';
import { localityKinds, showAdministrator } from './words';

const query = graphql(`
  query LocalityPage($id: String!) {
    record: locality(code: $id) {
      ...Locality
    }
  }
`);

const keysQuery = graphql(`
  query LocalityKeys(
    $locality: String
    $isRevoked: Boolean
    $orderBy: LocalityKeyOrder
    $first: Int
    $after: String
  ) {
    list: localityKeys(
      locality: $locality
      isRevoked: $isRevoked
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
        lastFour
        issuedAt
        issuedBy
        revokedAt
        pulls(first: 1) {
          nodes {
            pulledAt
          }
        }
      }
    }
  }
`);

function Keys({ locality }: { locality: LocalityFragment }): ReactNode {
  return (
    <List
      title="Keys"
      prefix="keys-"
      query={keysQuery}
      variables={{ locality: locality.code, orderBy: 'NEWEST' }}
      filters={{ isRevoked: eitherFilter('Status', 'Revoked', 'Active') }}
      actions={locality.isSelfAdministered && <ActionButton action={issueKey(locality)} small />}
      noun={['key']}
      empty={
        locality.isSelfAdministered
          ? 'It has no key, so it cannot pull its exports. An admin can issue one.'
          : 'It needs no key while the state administers its taxes.'
      }
      columns={[
        { header: 'Ends In', cell: (key) => key.lastFour },
        {
          header: 'Status',
          status: ({ revokedAt }) =>
            revokedAt ? { label: 'Revoked', tone: 'quiet' } : { label: 'Active', tone: 'good' },
        },
        { header: 'Issued', cell: (key) => <Time at={key.issuedAt} />, ...byArrival },
        { header: 'Issued By', cell: (key) => key.issuedBy },
        {
          header: 'Last Pull',
          cell: ({ pulls }) => pulls.nodes[0] && <Time at={pulls.nodes[0].pulledAt} />,
        },
        { header: 'Revoked', cell: ({ revokedAt }) => revokedAt && <Time at={revokedAt} /> },
        {
          header: 'Actions',
          controls: true,
          cell: (key) => (
            <ActionButton action={!key.revokedAt && revokeKey(key)} label="Revoke" small />
          ),
        },
      ]}
    />
  );
}

export function LocalityPage(): ReactNode {
  return (
    <RecordPage what="locality" query={query}>
      {(locality) => (
        <Page title={locality.name} trail={[{ label: 'Localities', href: '/localities' }]}>
          <Panel>
            <FieldGrid
              fields={{
                Code: locality.code,
                Kind: localityKinds[locality.kind],
                'Administered By': showAdministrator(locality.administrator),
              }}
            />
          </Panel>
          <Keys locality={locality} />
          <ExportList locality={locality.code} />
        </Page>
      )}
    </RecordPage>
  );
}
