import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { showDate } from '../display/dates';
import { FieldGrid, Figures } from '../display/field-grid';
import { showMoney } from '../display/money';
import { Panel } from '../display/panel';
import { graphql } from '../generated';
import { ShortList } from '../lists/short-list';
import { describePeriod, trailTo } from '../periods/period-name';
import { entryTypes } from '../periods/words';
import { keyRemittance } from '../remittances/key-remittance';
import { Page } from '../shell/page';
import { RecordPage } from '../shell/record-page';

const query = graphql(`
  query BillPage($id: ID!) {
    record: bill(id: $id) {
      id
      number
      amount
      issuedOn
      payBy
      action {
        author
        reason
      }
      period {
        ...PeriodName
        balance
      }
      lines {
        id
        amount
        entry {
          type
          submittedDate
          amount
        }
      }
    }
  }
`);

export function BillPage(): ReactNode {
  return (
    <RecordPage what="bill" query={query}>
      {({ period, ...bill }) => (
        <Page
          title={`Bill ${bill.number}`}
          subtitle={describePeriod(period)}
          trail={trailTo(period)}
          actions={
            <ActionButton
              primary
              action={keyRemittance(period.account, {
                periodEnd: period.endDate,
                type: 'BILL',
                billNumber: bill.number,
              })}
            />
          }
        >
          <Panel>
            <Figures
              fields={{
                Billed: showMoney(bill.amount),
                'Pay By': showDate(bill.payBy),
                'Period Balance Now': showMoney(period.balance),
              }}
            />
            <FieldGrid
              columns={3}
              fields={{
                Issued: showDate(bill.issuedOn),
                'Issued By': bill.action.author,
                Reason: bill.action.reason,
              }}
            />
          </Panel>
          <Panel title="What It Demands">
            <ShortList
              noun={['line']}
              rows={bill.lines}
              empty="This bill has no lines."
              columns={[
                {
                  header: 'Liability',
                  cell: ({ entry }) => entryTypes[entry.type],
                },
                { header: 'Submitted Date', date: ({ entry }) => entry.submittedDate },
                { header: 'Charged', money: ({ entry }) => entry.amount },
                {
                  header: 'Unpaid at Issue',
                  money: ({ amount }) => amount,
                  total: true,
                },
              ]}
            />
          </Panel>
        </Page>
      )}
    </RecordPage>
  );
}
