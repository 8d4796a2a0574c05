import type { ReactNode } from 'react';
import { Time } from '../display/time';
import { graphql } from '../generated';
import { by, byArrival } from '../lists/columns';
import { dateFilter, textFilter } from '../lists/filters';
import { List } from '../lists/list';

const query = graphql(`
  query History(
    $accountId: ID!
    $orderBy: ActionOrder
    $author: String
    $performedFrom: Date
    $performedTo: Date
    $first: Int
    $after: String
  ) {
    parent: account(id: $accountId) {
      list: actions(
        orderBy: $orderBy
        author: $author
        performedFrom: $performedFrom
        performedTo: $performedTo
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
          performedAt
          author
          summary
          reason
        }
      }
    }
  }
`);

/** What staff have done to an account, and why. */
export function History({ accountId }: { accountId: string }): ReactNode {
  return (
    <List
      query={query}
      variables={{ accountId, orderBy: 'NEWEST' }}
      filters={{
        author: textFilter('By'),
        performedFrom: dateFilter('From'),
        performedTo: dateFilter('To'),
      }}
      noun={['action']}
      empty="No member of staff has changed this account."
      columns={[
        { header: 'When', cell: ({ performedAt }) => <Time at={performedAt} />, ...byArrival },
        { header: 'By', cell: ({ author }) => author, ...by('AUTHOR') },
        { header: 'Action', cell: ({ summary }) => summary.join(' '), wrap: true },
        { header: 'Reason', cell: ({ reason }) => reason, wrap: true },
      ]}
    />
  );
}
