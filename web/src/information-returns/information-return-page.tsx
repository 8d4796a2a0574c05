import type { ReactNode } from 'react';
import { showDate } from '../display/dates';
import { FieldGrid } from '../display/field-grid';
import { Panel } from '../display/panel';
import { Status } from '../display/status';
import { Time } from '../display/time';
import { graphql } from '../generated';
import { DataTable } from '../lists/data-table';
import { ReturnLines } from '../returns/return-lines';
import { returnKinds } from '../returns/words';
import { Page } from '../shell/page';
import { RecordPage } from '../shell/record-page';
import { SourceLink } from '../transmissions/source';
import { agreement, standingOf } from './words';

const query = graphql(`
  query InformationReturnPage($id: ID!) {
    record: informationReturn(id: $id) {
      id
      confirmationNumber
      form
      periodEnd
      kind
      isReplaced
      agrees
      submittedDate
      processedAt
      lines {
        ...ReturnLine
      }
      facts {
        label
        value
      }
      comparisons {
        label
        declared
        recorded
        difference
        agrees
      }
      source {
        ...Source
      }
      account {
        ...AccountName
      }
    }
  }
`);

export function InformationReturnPage(): ReactNode {
  return (
    <RecordPage what="information return" query={query}>
      {({ account, ...filed }) => (
        <Page
          title={filed.form}
          subtitle={`${account.name} · ${account.taxType.name} · Period ending ${showDate(filed.periodEnd)}`}
          trail={[
            { label: 'Accounts', href: '/accounts' },
            { label: account.name, href: `/accounts/${account.id}?view=information-returns` },
          ]}
          status={<Status {...standingOf(filed)} />}
        >
          <Panel title="Filing">
            <FieldGrid
              columns={6}
              fields={{
                'Confirmation Number': filed.confirmationNumber,
                Kind: returnKinds[filed.kind],
                'Submitted Date': showDate(filed.submittedDate),
                'Processed Date': <Time at={filed.processedAt} />,
                'Came From': <SourceLink source={filed.source} />,
                ...Object.fromEntries(filed.facts.map(({ label, value }) => [label, value])),
              }}
            />
          </Panel>
          {filed.comparisons.length > 0 && (
            <Panel title="Against the Ledger, When Filed">
              <DataTable
                rows={filed.comparisons}
                empty="Nothing was compared."
                columns={[
                  { header: 'Figure', cell: ({ label }) => label },
                  { header: 'Result', status: ({ agrees }) => agreement(agrees) },
                  { header: 'Declared', money: ({ declared }) => declared },
                  { header: 'In the Ledger', money: ({ recorded }) => recorded },
                  { header: 'Difference', money: ({ difference }) => difference },
                ]}
              />
            </Panel>
          )}
          <ReturnLines title="Lines" lines={filed.lines} />
        </Page>
      )}
    </RecordPage>
  );
}
