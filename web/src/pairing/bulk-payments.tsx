import type { ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { TextLink } from '../display/links';
import { graphql } from '../generated';
import type { BulkPaymentsQuery } from '../generated/graphql';
import { by, byArrival, type Column } from '../lists/columns';
import { textFilter } from '../lists/filters';
import { List } from '../lists/list';
import { methods } from '../remittances/words';
import { suspenseStatuses } from '../suspense/words';

const query = graphql(`
  query BulkPayments(
    $waiting: Boolean
    $transmissionId: ID
    $filerId: String
    $orderBy: BulkPaymentOrder
    $first: Int
    $after: String
  ) {
    list: bulkPayments(
      waiting: $waiting
      transmissionId: $transmissionId

      filerId: $filerId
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
        filerId
        voucherCount
        period
        firmAddress
        dueDate
        isOverdue
        file {
          status
          discrepancy
          transmission {
            id
            fileName
          }
        }
        suspenseItem {
          amount
          status
          remittance {
            id
            dln
            method
            payerName
            submittedDate
          }
        }
      }
    }
  }
`);

type Row = BulkPaymentsQuery['list']['nodes'][number];

const href = ({ suspenseItem }: Row): string => `/remittances/${suspenseItem.remittance.id}`;

const filters = { filerId: textFilter('Filer ID') };

const facts: Column<Row>[] = [
  { header: 'DLN', cell: (row) => row.suspenseItem.remittance.dln, ...byArrival },
  { header: 'Method', cell: (row) => methods[row.suspenseItem.remittance.method] },
  {
    header: 'Filer',
    wrap: true,
    cell: (row) => [row.filerId, row.suspenseItem.remittance.payerName].filter(Boolean).join(' · '),
    ...by('FILER'),
  },
  { header: 'Paid On', date: (row) => row.suspenseItem.remittance.submittedDate },
  {
    header: 'Vouchers',
    figure: true,
    cell: ({ voucherCount }) => voucherCount && showNumber(voucherCount),
  },
  { header: 'Amount', money: (row) => row.suspenseItem.amount },
];

function NextStep({ file, isOverdue, filerId }: Row): ReactNode {
  if (file?.status === 'WAITING' && file.discrepancy) {
    const { id, fileName } = file.transmission;
    return (
      <>
        It does not agree with <TextLink href={`/transmissions/${id}`}>{fileName}</TextLink>.
      </>
    );
  }
  return isOverdue ? `Ask filer ${filerId} for the voucher file.` : 'Nothing yet.';
}

const whileWaiting: Column<Row>[] = [
  ...facts,
  {
    header: 'Status',
    status: ({ isOverdue }) =>
      isOverdue ? { label: 'Late', tone: 'bad' } : { label: 'Waiting', tone: 'info' },
  },
  { header: 'File Due By', date: (row) => row.dueDate },
  { header: 'What to Do', wrap: true, cell: (row) => <NextStep {...row} /> },
];

export function WaitingMoney(): ReactNode {
  return (
    <List
      title="Money Waiting Now"
      prefix="money"
      query={query}
      variables={{ waiting: true, orderBy: 'OLDEST' }}
      filters={filters}
      columns={whileWaiting}
      href={href}
      noun={['payment']}
      empty="No wire or check is waiting for its voucher file."
    />
  );
}

const ofFile: Column<Row>[] = [
  ...facts,
  { header: 'Status', status: (row) => suspenseStatuses[row.suspenseItem.status] },
  { header: 'Period on the Form', wrap: true, cell: (row) => row.period },
  { header: 'Address on the Form', wrap: true, cell: (row) => row.firmAddress },
];

export function MoneyOfFile({ id }: { id: string }): ReactNode {
  return (
    <List
      query={query}
      variables={{ transmissionId: id, orderBy: 'OLDEST' }}
      filters={filters}
      columns={ofFile}
      href={href}
      noun={['payment']}
      empty="No wire or check is set against this file."
    />
  );
}
