import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { graphql } from '../generated';
import type { AccountsQuery } from '../generated/graphql';
import type { Column } from '../lists/columns';
import { choiceFilter, searchFilter } from '../lists/filters';
import { ListPage } from '../lists/list-page';
import { useViewer } from '../session/viewer';
import { registerAccount } from './account-actions';
import { accountStatuses, frequencies } from './words';

const query = graphql(`
  query Accounts(
    $search: String
    $taxType: String
    $status: AccountStatus
    $withLedger: Boolean!
    $orderBy: AccountOrder
    $first: Int
    $after: String
  ) {
    list: accounts(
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
        id
        name
        number
        taxType {
          name
        }
        filingFrequency
        status
        maskedTin @include(if: $withLedger)
        balance @include(if: $withLedger)
      }
    }
  }
`);

type Row = AccountsQuery['list']['nodes'][number];

const registerColumns: Column<Row>[] = [
  { header: 'Name', cell: (row) => row.name, wrap: true, orders: ['NAME', 'NAME_DESCENDING'] },
  { header: 'Account No', cell: (row) => row.number, orders: ['NUMBER', 'NUMBER_DESCENDING'] },
  { header: 'Tax Type', cell: (row) => row.taxType.name },
  { header: 'Frequency', cell: (row) => frequencies[row.filingFrequency] },
  { header: 'Status', status: (row) => accountStatuses[row.status] },
];

const ledgerColumns: Column<Row>[] = [
  ...registerColumns,
  { header: 'SSN/FEIN', cell: (row) => row.maskedTin },
  { header: 'Balance', money: (row) => row.balance },
];

export function AccountsPage(): ReactNode {
  const { may, taxTypes } = useViewer();
  const withLedger = may('READ_LEDGER');
  return (
    <ListPage
      title="Accounts"
      subtitle="Find a taxpayer’s account, and from it each period."
      actions={<ActionButton primary action={registerAccount} />}
      query={query}
      variables={{ withLedger, orderBy: 'NAME' }}
      filters={{
        search: searchFilter(
          withLedger ? 'Name, account number, SSN or FEIN' : 'Name or account number',
          { autoFocus: true },
        ),
        taxType: choiceFilter('Tax type', taxTypes),
        status: choiceFilter('Status', accountStatuses),
      }}
      columns={withLedger ? ledgerColumns : registerColumns}
      href={withLedger ? ({ id }) => `/accounts/${id}` : undefined}
      noun={['account']}
      empty="No account is registered yet. Register one, or upload a spreadsheet of them."
    />
  );
}
