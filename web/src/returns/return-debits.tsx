import type { ReactNode } from 'react';
import { debitStatuses } from '../debits/words';
import { Panel } from '../display/panel';
import { graphql } from '../generated';
import type { ReturnDebitFragment } from '../generated/graphql';
import { ShortList } from '../lists/short-list';

graphql(`
  fragment ReturnDebit on Debit {
    id
    confirmationNumber
    settlementDate
    status
    amount
  }
`);

export function ReturnDebits({ debits }: { debits: readonly ReturnDebitFragment[] }): ReactNode {
  if (debits.length === 0) return null;
  return (
    <Panel title="Debits That Came with It">
      <ShortList
        noun={['debit']}
        rows={debits}
        empty={null}
        href={({ id }) => `/debits/${id}`}
        columns={[
          { header: 'Confirmation Number', cell: (debit) => debit.confirmationNumber },
          { header: 'Settlement Date', date: (debit) => debit.settlementDate },
          { header: 'Status', status: (debit) => debitStatuses[debit.status] },
          { header: 'Amount', money: (debit) => debit.amount, total: true },
        ]}
      />
    </Panel>
  );
}
