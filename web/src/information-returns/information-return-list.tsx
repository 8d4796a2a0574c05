import type { ReactNode } from 'react';
import { graphql } from '../generated';
import { by, byAmount, byArrival } from '../lists/columns';
import { choiceFilter, dateFilter, searchFilter, type Filter } from '../lists/filters';
import { List } from '../lists/list';
import { returnKinds } from '../returns/words';
import { standingOf } from './words';

const query = graphql(`
  query InformationReturns(
    $accountId: ID
    $transmissionId: ID
    $search: String
    $agrees: Boolean
    $submittedFrom: Date
    $submittedTo: Date
    $orderBy: InformationReturnOrder
    $first: Int
    $after: String
  ) {
    list: informationReturns(
      accountId: $accountId
      transmissionId: $transmissionId
      search: $search
      agrees: $agrees
      submittedFrom: $submittedFrom
      submittedTo: $submittedTo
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
        id
        confirmationNumber
        form
        periodEnd
        kind
        submittedDate
        isReplaced
        agrees
        amount
        account {
          name
        }
      }
    }
  }
`);

const byAgreement = choiceFilter('Ledger', { AGREES: 'Agrees', DIFFERS: 'Differs' });
const agreesFilter: Filter<boolean> = {
  ...byAgreement,
  read: (text) => (byAgreement.read(text) ? byAgreement.read(text) === 'AGREES' : undefined),
};

export function InformationReturnList({
  accountId,
  transmissionId,
}: {
  accountId?: string;
  transmissionId?: string;
}): ReactNode {
  return (
    <List
      query={query}
      variables={{ accountId, transmissionId, orderBy: 'NEWEST' }}
      filters={{
        ...(!accountId && { search: searchFilter('Name, account or confirmation') }),
        agrees: agreesFilter,
        submittedFrom: dateFilter('Submitted from'),
        submittedTo: dateFilter('Submitted to'),
      }}
      noun={['information return']}
      empty="No deposit notice or annual summary has been filed. They post nothing to the ledger."
      href={({ id }) => `/returns/information/${id}`}
      columns={[
        { header: 'Confirmation', cell: (row) => row.confirmationNumber, ...byArrival },
        ...(accountId
          ? []
          : [
              {
                header: 'Name',
                cell: (row: { account: { name: string } }) => row.account.name,
                wrap: true,
              },
            ]),
        { header: 'Form', cell: (row) => row.form, wrap: true, ...by('FORM') },
        { header: 'Period End', date: (row) => row.periodEnd, ...by('PERIOD_END') },
        { header: 'Kind', cell: (row) => returnKinds[row.kind], minor: true },
        { header: 'Submitted', date: (row) => row.submittedDate, ...by('SUBMITTED') },
        { header: 'Status', status: standingOf },
        { header: 'Amount', money: (row) => row.amount, ...byAmount },
      ]}
    />
  );
}
