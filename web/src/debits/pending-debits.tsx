import type { ReactNode } from 'react';
import { showMoney } from '../display/money';
import { Panel } from '../display/panel';
import { graphql } from '../generated';
import type { PeriodDebitsFragment } from '../generated/graphql';
import { DataTable } from '../lists/data-table';
import { debitStatuses } from './words';

graphql(`
  fragment PeriodDebits on Period {
    account {
      enrolment {
        status
      }
    }
    debits(first: 100) {
      totalAmount
      nodes {
        id
        confirmationNumber
        settlementDate
        status
        amount
      }
    }
  }
`);

export function PendingDebits({ period: { debits } }: { period: PeriodDebitsFragment }): ReactNode {
  if (debits.nodes.length === 0) return null;
  return (
    <Panel title="Pending ACH Debits">
      <DataTable
        rows={debits.nodes}
        empty={null}
        href={({ id }) => `/debits/${id}`}
        columns={[
          {
            header: 'Confirmation Number',
            cell: (row) => row.confirmationNumber,
            footer: 'Not in the balance until settled',
          },
          { header: 'Settlement Date', date: (row) => row.settlementDate },
          { header: 'Status', status: (row) => debitStatuses[row.status] },
          { header: 'Amount', money: (row) => row.amount, footer: showMoney(debits.totalAmount) },
        ]}
      />
    </Panel>
  );
}
