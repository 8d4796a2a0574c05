import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { showDate } from '../display/dates';
import { FieldGrid } from '../display/field-grid';
import { showMoney } from '../display/money';
import { Panel } from '../display/panel';
import { Status } from '../display/status';
import { Time } from '../display/time';
import { FuelLoads } from '../fuel/fuel-loads';
import { graphql } from '../generated';
import { LocalityLines } from '../localities/locality-lines';
import { describePeriod, trailTo } from '../periods/period-name';
import { entryStatuses } from '../periods/words';
import { Page } from '../shell/page';
import { RecordPage } from '../shell/record-page';
import { SourceLink } from '../transmissions/source';
import { Facts } from './facts';
import { amendReturn } from './file-return';
import { ReturnDebits } from './return-debits';
import { ReturnLines } from './return-lines';
import { ScheduleLines } from './schedule-lines';
import { returnKinds } from './words';

const query = graphql(`
  query ReturnPage($id: ID!) {
    record: taxReturn(id: $id) {
      id
      confirmationNumber
      form
      series
      kind
      status
      submittedDate
      processedAt
      taxDue
      lines {
        ...ReturnLine
      }
      facts {
        ...Fact
      }
      schedules {
        ...ScheduleTotal
      }
      debits {
        ...ReturnDebit
      }
      source {
        ...Source
      }
      period {
        ...PeriodName
      }
    }
  }
`);

export function ReturnPage(): ReactNode {
  return (
    <RecordPage what="return" query={query}>
      {({ period, ...taxReturn }) => (
        <Page
          title={taxReturn.kind === 'ORIGINAL' ? 'Original Return' : 'Amended Return'}
          subtitle={describePeriod(period)}
          trail={trailTo(period)}
          status={<Status {...entryStatuses[taxReturn.status]} />}
          actions={
            !taxReturn.series && <ActionButton action={amendReturn(period, taxReturn.form)} />
          }
        >
          <Panel title="Return Information">
            <FieldGrid
              columns={4}
              fields={{
                'Tax Due': <strong>{showMoney(taxReturn.taxDue)}</strong>,
                'Confirmation Number': taxReturn.confirmationNumber,
                Form: taxReturn.form,
                Kind: returnKinds[taxReturn.kind],
                'Submitted Date': showDate(taxReturn.submittedDate),
                'Processed Date': <Time at={taxReturn.processedAt} />,
                'Came From': <SourceLink source={taxReturn.source} />,
              }}
            />
          </Panel>
          <Facts facts={taxReturn.facts} />
          <ReturnLines title="Lines" lines={taxReturn.lines} />
          <ReturnDebits debits={taxReturn.debits} />
          <LocalityLines returnId={taxReturn.id} />
          <FuelLoads returnId={taxReturn.id} />
          <ScheduleLines returnId={taxReturn.id} schedules={taxReturn.schedules} />
        </Page>
      )}
    </RecordPage>
  );
}
