import type { ReactNode } from 'react';
import { showPeriod } from '../display/dates';
import { TextLink } from '../display/links';
import { Panel } from '../display/panel';
import { graphql } from '../generated';
import type { RemittanceFragment } from '../generated/graphql';
import { byAmount } from '../lists/columns';
import { choiceFilter, searchFilter } from '../lists/filters';
import { List } from '../lists/list';
import { ShortList } from '../lists/short-list';
import { paymentStatuses } from '../payments/words';
import { suspenseReasons, suspenseStatuses } from '../suspense/words';

const query = graphql(`
  query RemittancePayments(
    $remittanceId: ID!
    $search: String
    $status: PaymentStatus
    $orderBy: PaymentOrder
    $first: Int
    $after: String
  ) {
    parent: remittance(id: $remittanceId) {
      list: payments(
        search: $search
        status: $status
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
          amount
          detailType
          status
          voucherNumber
          billNumber
          applications {
            billNumber
          }
          period {
            ...PeriodName
          }
        }
      }
    }
  }
`);

export function RemittancePayments({ remittanceId }: { remittanceId: string }): ReactNode {
  return (
    <List
      title="Payments"
      query={query}
      variables={{ remittanceId }}
      filters={{
        search: searchFilter('Name or account number'),
        status: choiceFilter('Status', paymentStatuses),
      }}
      noun={['payment']}
      empty="None of this money has posted to an account."
      href={({ id }) => `/payments/${id}`}
      columns={[
        { header: 'Detail Type', cell: (row) => row.detailType },
        { header: 'Customer', cell: ({ period }) => period.account.name, wrap: true },
        {
          header: 'Tax Account Number',
          cell: ({ period: { account } }) => (
            <TextLink href={`/accounts/${account.id}`}>{account.number}</TextLink>
          ),
        },
        {
          header: 'Tax Account Period',
          cell: ({ period }) => (
            <TextLink href={`/periods/${period.id}`}>{showPeriod(period)}</TextLink>
          ),
        },
        {
          header: 'Bill Number',
          cell: (row) =>
            [row, ...row.applications].find(({ billNumber }) => billNumber)?.billNumber,
        },
        { header: 'Voucher Number', cell: (row) => row.voucherNumber },
        { header: 'Status', status: (row) => paymentStatuses[row.status] },
        { header: 'Amount', money: (row) => row.amount, ...byAmount },
      ]}
    />
  );
}

export function RemittanceSuspense({
  items,
}: {
  items: RemittanceFragment['suspenseItems']['nodes'];
}): ReactNode {
  if (items.length === 0) return null;
  return (
    <Panel title="Suspense">
      <ShortList
        noun={['item']}
        rows={items}
        empty={null}
        href={({ id }) => `/suspense/${id}`}
        columns={[
          { header: 'Reason', cell: (item) => suspenseReasons[item.reasonCode] },
          { header: 'Detail', cell: (item) => item.reason, wrap: true },
          { header: 'Status', status: (item) => suspenseStatuses[item.status] },
          { header: 'Amount', money: (item) => item.amount },
        ]}
      />
    </Panel>
  );
}
