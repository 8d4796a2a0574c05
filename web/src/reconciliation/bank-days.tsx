import { Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Panel } from '../display/panel';
import { Loaded } from '../display/states';
import { graphql } from '../generated';
import type { BankDaysQuery, BankFlow } from '../generated/graphql';
import type { Column } from '../lists/columns';
import { ShortList } from '../lists/short-list';
import { useData } from '../server/queries';

const query = graphql(`
  query BankDays($from: Date!, $to: Date!) {
    bankDays(from: $from, to: $to) {
      date
      flow
      bank
      ledger
      difference
    }
  }
`);

const flows: Record<BankFlow, string> = {
  ACH_IN: 'ACH in',
  WIRES_IN: 'Wires in',
  OTHER_IN: 'Other deposits',
  ACH_OUT: 'ACH out',
};

const columns: Column<BankDaysQuery['bankDays'][number]>[] = [
  { header: 'Day', date: (row) => row.date },
  { header: 'Money', cell: (row) => flows[row.flow], choice: true },
  {
    header: 'Result',
    status: ({ difference }) =>
      difference === '0.00' ? { label: 'Agrees', tone: 'good' } : { label: 'Differs', tone: 'bad' },
  },
  { header: 'Bank', money: (row) => row.bank },
  { header: 'Fisc', money: (row) => row.ledger },
  { header: 'Difference', money: (row) => row.difference },
];

export function BankDays({ from, to }: { from: string; to: string }): ReactNode {
  const download = (
    <Button
      component="a"
      variant="default"
      href={`/downloads/bank-days.csv?from=${from}&to=${to}`}
      download
      leftSection={<IconDownload size={14} />}
    >
      Export bank totals
    </Button>
  );
  return (
    <Panel title="Beside the Bank’s Statements" actions={download}>
      <Loaded query={useData(query, { from, to })}>
        {({ bankDays }) => (
          <ShortList
            noun={['bank total']}
            rows={bankDays}
            columns={columns}
            href={({ date }) => `/remittances?depositedFrom=${date}&depositedTo=${date}`}
            empty="No statement has come for these days. Upload the bank’s BAI2 or camt.053 file."
          />
        )}
      </Loaded>
    </Panel>
  );
}
