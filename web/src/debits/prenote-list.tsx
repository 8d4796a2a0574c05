import type { ReactNode } from 'react';
import { graphql } from '../generated';
import type { SentPrenotesQuery } from '../generated/graphql';
import { byArrival } from '../lists/columns';
import { searchFilter } from '../lists/filters';
import { List } from '../lists/list';
import { describeBankAccount } from './bank-account';
import { accountColumns, enrolmentHref } from './whose';

const query = graphql(`
  query SentPrenotes(
    $fileId: ID!
    $search: String
    $orderBy: EnrolmentEventOrder
    $first: Int
    $after: String
  ) {
    parent: outboundFile(id: $fileId) {
      list: prenotes(search: $search, orderBy: $orderBy, first: $first, after: $after) {
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
        nodes {
          id
          traceNumber
          bankAccount {
            ...BankAccount
          }
          enrolment {
            account {
              ...AccountName
            }
          }
        }
      }
    }
  }
`);

type Prenote = NonNullable<SentPrenotesQuery['parent']>['list']['nodes'][number];

export function PrenoteList({ fileId }: { fileId: string }): ReactNode {
  return (
    <List
      title="Prenotes"
      prefix="prenotes"
      query={query}
      variables={{ fileId, orderBy: 'OLDEST' }}
      filters={{ search: searchFilter('Name or account number') }}
      noun={['prenote']}
      empty="It holds no prenote."
      href={({ enrolment }) => enrolmentHref(enrolment.account)}
      columns={[
        ...accountColumns<Prenote>(({ enrolment }) => enrolment.account),
        { header: 'Bank Account', cell: (row) => describeBankAccount(row.bankAccount) },
        { header: 'Trace Number', cell: (row) => row.traceNumber, ...byArrival },
      ]}
    />
  );
}
