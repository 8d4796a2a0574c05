import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { Status } from '../display/status';
import { graphql } from '../generated';
import type { EnrolmentFragment } from '../generated/graphql';
import { by } from '../lists/columns';
import { choiceFilter, searchFilter } from '../lists/filters';
import { ListPage } from '../lists/list-page';
import { useViewer } from '../session/viewer';
import { describeBankAccount } from './bank-account';
import { enrol } from './enrolment-actions';
import { accountColumns, enrolmentHref } from './whose';
import { enrolmentStatuses, pinStatuses } from './words';

const query = graphql(`
  query Enrolments(
    $search: String
    $taxType: String
    $status: [EnrolmentStatus!]
    $orderBy: EnrolmentOrder
    $first: Int
    $after: String
  ) {
    list: enrolments(
      search: $search
      taxType: $taxType
      status: $status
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
        ...Enrolment
      }
    }
  }

  fragment Enrolment on Enrolment {
    id
    status
    pinStatus
    prenoteDate
    usableFrom
    account {
      ...AccountName
    }
    bankAccount {
      ...BankAccount
    }
  }
`);

export function canBeDebited({ status }: Pick<EnrolmentFragment, 'status'>): boolean {
  return status === 'ACTIVE' || status === 'PRENOTE_DUE';
}

export function EnrolmentsPage(): ReactNode {
  const { taxTypes } = useViewer();
  return (
    <ListPage
      title="Enrollments"
      subtitle="Accounts whose taxpayers let the agency debit a bank account."
      actions={<ActionButton primary action={enrol()} />}
      query={query}
      filters={{
        search: searchFilter('Name or account number'),
        taxType: choiceFilter('Tax type', taxTypes),
        status: choiceFilter('Status', enrolmentStatuses),
      }}
      noun={['enrolment']}
      empty="No account is enrolled for ACH debit."
      href={({ account }) => enrolmentHref(account)}
      columns={[
        ...accountColumns<EnrolmentFragment>((row) => row.account),
        { header: 'Bank Account', cell: (row) => describeBankAccount(row.bankAccount) },
        {
          header: 'Debits From',
          date: (row) => (canBeDebited(row) ? row.usableFrom : null),
          ...by('USABLE_FROM'),
        },
        {
          header: 'PIN',
          cell: (row) => row.status !== 'ENDED' && <Status {...pinStatuses[row.pinStatus]} />,
        },
        { header: 'Status', status: (row) => enrolmentStatuses[row.status] },
      ]}
    />
  );
}
