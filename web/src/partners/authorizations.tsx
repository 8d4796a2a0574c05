import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { graphql } from '../generated';
import type { PartnerFragment } from '../generated/graphql';
import { by } from '../lists/columns';
import { searchFilter } from '../lists/filters';
import { List } from '../lists/list';
import { useViewer } from '../session/viewer';
import { authorize, endAuthorization } from './paper-actions';

const query = graphql(`
  query PartnerAuthorizations(
    $id: ID!
    $search: String
    $orderBy: AuthorizationOrder
    $first: Int
    $after: String
  ) {
    parent: partner(id: $id) {
      list: authorizations(search: $search, orderBy: $orderBy, first: $first, after: $after) {
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
        nodes {
          id
          startsOn
          endsOn
          isInForce
          account {
            ...AccountName
          }
        }
      }
    }
  }
`);

export function Authorizations({ partner }: { partner: PartnerFragment }): ReactNode {
  const { may, agency } = useViewer();
  const isAgent = partner.kind === 'AGENT';
  const hasEnded = ({ endsOn }: { endsOn: string | null }): boolean =>
    !!endsOn && endsOn < agency.today;
  return (
    <List
      title={isAgent ? 'Clients' : 'Its Own Accounts'}
      note={
        isAgent
          ? 'It may file only for an account whose authorization is in force when the file comes.'
          : 'A prenote or a penny test for one of these counts as this partner’s.'
      }
      actions={<ActionButton small action={authorize(partner)} />}
      query={query}
      variables={{ id: partner.id }}
      filters={{ search: searchFilter('Name or number') }}
      noun={['authorization']}
      empty={isAgent ? 'No client has authorized it.' : 'No account is linked to it.'}
      href={({ account }) => (may('READ_LEDGER') ? `/accounts/${account.id}` : null)}
      columns={[
        { header: 'Account', cell: ({ account }) => account.name, wrap: true },
        { header: 'Tax Type', cell: ({ account }) => account.taxType.name },
        { header: 'Number', cell: ({ account }) => account.number },
        { header: 'First Day', date: (row) => row.startsOn, ...by('FIRST_DAY') },
        { header: 'Last Day', date: (row) => row.endsOn },
        {
          header: 'Status',
          status: (row) =>
            row.isInForce
              ? { label: 'In Force', tone: 'good' }
              : { label: hasEnded(row) ? 'Ended' : 'Not in Force', tone: 'quiet' },
        },
        {
          header: 'Actions',
          controls: true,
          cell: (row) => (
            <ActionButton
              small
              label="End"
              action={!hasEnded(row) && endAuthorization(row.id, row.account.name)}
            />
          ),
        },
      ]}
    />
  );
}
