import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { Views } from '../display/views';
import { graphql } from '../generated';
import { InformationReturnList } from '../information-returns/information-return-list';
import { by, byAmount, byArrival } from '../lists/columns';
import {
  amountFilters,
  choiceFilter,
  dateFilter,
  searchFilter,
  textFilter,
} from '../lists/filters';
import { List } from '../lists/list';
import { periodColumns } from '../periods/period-name';
import { entryStatuses } from '../periods/words';
import { useViewer } from '../session/viewer';
import { Page } from '../shell/page';
import { fileReturn } from './file-return';
import { AllScheduleLines } from './schedule-lines';
import { returnKinds } from './words';

const query = graphql(`
  query Returns(
    $accountId: ID
    $transmissionId: ID
    $search: String
    $confirmationNumber: String
    $taxType: String
    $kind: ReturnKind
    $submittedFrom: Date
    $submittedTo: Date
    $minAmount: Money
    $maxAmount: Money
    $orderBy: TaxReturnOrder
    $first: Int
    $after: String
  ) {
    list: taxReturns(
      accountId: $accountId
      transmissionId: $transmissionId
      search: $search
      confirmationNumber: $confirmationNumber
      taxType: $taxType
      kind: $kind
      submittedFrom: $submittedFrom
      submittedTo: $submittedTo
      minAmount: $minAmount
      maxAmount: $maxAmount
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
        kind
        submittedDate
        status
        taxDue
        period {
          ...PeriodName
        }
      }
    }
  }
`);

export function ReturnList({
  accountId,
  transmissionId,
}: {
  accountId?: string;
  transmissionId?: string;
}): ReactNode {
  const { taxTypes } = useViewer();
  return (
    <List
      query={query}
      variables={{ accountId, transmissionId, orderBy: 'NEWEST' }}
      filters={{
        ...(!accountId && {
          search: searchFilter('Name or account number'),
          taxType: choiceFilter('Tax type', taxTypes),
        }),
        confirmationNumber: textFilter('Confirmation number'),
        kind: choiceFilter('Kind', returnKinds),
        submittedFrom: dateFilter('Submitted from'),
        submittedTo: dateFilter('Submitted to'),
        ...amountFilters,
      }}
      noun={['return']}
      empty={transmissionId ? 'This file posted no return.' : 'No return has been filed yet.'}
      href={({ id }) => `/returns/${id}`}
      columns={[
        ...periodColumns(Boolean(accountId)),
        {
          header: 'Confirmation',
          cell: (row) => row.confirmationNumber,
          minor: true,
          ...byArrival,
        },
        { header: 'Form', cell: (row) => row.form, wrap: true, ...by('FORM') },
        { header: 'Kind', cell: (row) => returnKinds[row.kind] },
        { header: 'Submitted', date: (row) => row.submittedDate, ...by('SUBMITTED') },
        { header: 'Status', status: (row) => entryStatuses[row.status] },
        { header: 'Tax Due', money: (row) => row.taxDue, ...byAmount },
      ]}
    />
  );
}

export function ReturnsPage(): ReactNode {
  return (
    <Page
      title="Returns"
      subtitle="What taxpayers have declared, the newest first."
      actions={<ActionButton primary action={fileReturn()} />}
    >
      <Views
        views={{
          Returns: <ReturnList />,
          'Schedule Lines': <AllScheduleLines />,
          'Information Returns': <InformationReturnList />,
        }}
      />
    </Page>
  );
}
