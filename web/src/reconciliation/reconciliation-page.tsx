import { Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { LabelledDate } from '../display/date-box';
import { addDays, parseDate } from '../display/dates';
import { Figures } from '../display/field-grid';
import { Panel } from '../display/panel';
import { Loaded } from '../display/states';
import { Status } from '../display/status';
import { graphql } from '../generated';
import type { ReconciliationQuery } from '../generated/graphql';
import type { Column } from '../lists/columns';
import { ShortList } from '../lists/short-list';
import { slug, useUrlState } from '../lists/url-state';
import { methods } from '../remittances/words';
import { useData } from '../server/queries';
import { useViewer } from '../session/viewer';
import { Page } from '../shell/page';
import { BankDays } from './bank-days';
import { shareColumns, shareFigures } from './shares';

const query = graphql(`
  query Reconciliation($from: Date!, $to: Date!) {
    reconciliation(from: $from, to: $to) {
      ...Shares
      rows {
        ...Shares
        depositDate
        method
        remittanceCount
        taxType {
          slug
          name
        }
      }
    }
  }
`);

type Row = ReconciliationQuery['reconciliation']['rows'][number];

const usualDays = 30;

const columns: Column<Row>[] = [
  { header: 'Deposit Date', date: (row) => row.depositDate },
  { header: 'Tax Type', cell: (row) => row.taxType?.name ?? 'Not known', choice: true },
  { header: 'Method', cell: (row) => methods[row.method], choice: true },
  {
    header: 'Remittances',
    minor: true,
    cell: (row) => showNumber(row.remittanceCount),
    figure: true,
  },
  ...shareColumns,
];

function hrefOf({ depositDate, method, taxType }: Row): string {
  return `/reconciliation/${depositDate}?method=${slug(method)}${taxType ? `&taxType=${taxType.slug}` : ''}`;
}

export function ReconciliationPage(): ReactNode {
  const [url, setUrl] = useUrlState();
  const { today } = useViewer().agency;
  const to = parseDate(url.to ?? '') ?? today;
  const from = parseDate(url.from ?? '') ?? addDays(to, -usualDays);
  const answer = useData(query, { from, to });
  const reconciles = answer.data?.reconciliation.rows.every(
    ({ difference }) => difference === '0.00',
  );
  return (
    <Page
      title="Daily Reconciliation"
      subtitle="What was received equals what is posted, in suspense and returned."
      status={
        answer.data &&
        (reconciles ? (
          <Status label="Reconciles" tone="good" />
        ) : (
          <Status label="Does Not Reconcile" tone="bad" />
        ))
      }
      actions={
        <>
          <LabelledDate
            label="Deposited from"
            allowDeselect={false}
            value={from}
            onChange={(day) => setUrl({ from: day })}
          />
          <LabelledDate
            label="to"
            aria-label="Deposited to"
            allowDeselect={false}
            value={to}
            onChange={(day) => setUrl({ from, to: day })}
          />
          <Button
            component="a"
            variant="default"
            href={`/downloads/reconciliation.csv?from=${from}&to=${to}`}
            download
            leftSection={<IconDownload size={14} />}
          >
            Export CSV
          </Button>
        </>
      }
    >
      <Panel>
        <Loaded query={answer}>
          {({ reconciliation }) => (
            <>
              <Figures
                fields={shareFigures(reconciliation)}
                tones={{ Difference: !reconciles && 'bad' }}
              />
              <ShortList
                noun={['deposit']}
                main
                rows={reconciliation.rows}
                columns={columns}
                href={hrefOf}
                empty="Nothing was deposited on these days."
              />
            </>
          )}
        </Loaded>
      </Panel>
      <BankDays from={from} to={to} />
    </Page>
  );
}
