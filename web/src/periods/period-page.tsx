import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { extendDueDate } from '../accounts/account-actions';
import { ActionButton, ActionMenu } from '../actions/action-buttons';
import { scheduleDebit } from '../debits/debit-actions';
import { canBeDebited } from '../debits/enrolments-page';
import { PendingDebits } from '../debits/pending-debits';
import { LabelledDate } from '../display/date-box';
import { parseDate, showDate, showPeriod } from '../display/dates';
import { TextLink } from '../display/links';
import { showMoney, toCents } from '../display/money';
import { Failure } from '../display/states';
import { Notice } from '../display/status';
import { Views } from '../display/views';
import { graphql } from '../generated';
import type { PeriodFragment } from '../generated/graphql';
import { useUrlState } from '../lists/url-state';
import { keyRemittance } from '../remittances/key-remittance';
import { amendReturn, fileReturn } from '../returns/file-return';
import { useData } from '../server/queries';
import { Page } from '../shell/page';
import { RecordPage } from '../shell/record-page';
import { Entries, PastEntries } from './entries';
import { PayoffQuote } from './payoff-quote';
import * as actions from './period-actions';
import { trailTo } from './period-name';
import { PeriodSummary } from './period-summary';

const query = graphql(`
  query PeriodPage($id: ID!) {
    record: period(id: $id) {
      ...Period
    }
  }

  fragment Period on Period {
    ...PeriodSummary
    ...PeriodDebits
    statuteEndsOn
    approvals(status: WAITING, first: 0) {
      totalCount
      totalAmount
    }
    bills(first: 1) {
      nodes {
        id
        number
        amount
        payBy
      }
    }
    taxReturns(first: 1) {
      nodes {
        form
      }
    }
  }
`);

const pastQuery = graphql(`
  query PeriodAsOf($id: ID!, $date: Date!) {
    period(id: $id) {
      asOf(date: $date) {
        totalLiabilities
        totalResources
        balance
        filingStatus
        entries {
          ...Entry
        }
      }
    }
  }
`);

type Part = (props: { period: PeriodFragment }) => ReactNode;

const Actions: Part = ({ period }) => {
  const { account, endDate } = period;
  const balance = toCents(period.balance);
  return (
    <>
      <ActionMenu
        groups={{
          Charge: [
            actions.assessTax(period),
            actions.assessPenalties(period),
            balance > 0n && actions.issueBill(period),
          ],
          Collect: [
            account.enrolment && canBeDebited(account.enrolment) && scheduleDebit(account, endDate),
          ],
          Relieve: [
            extendDueDate(account, endDate),
            period.assessedThrough !== null && actions.waive(period),
          ],
          Credit:
            balance < 0n ? [actions.carryCreditForward(period), actions.refundCredit(period)] : [],
          Statute: [
            (period.outOfStatute || period.bypassStatute) && actions.switchStatuteBypass(period),
          ],
        }}
      />
      <ActionButton
        action={
          period.filingStatus === 'NOT_FILED'
            ? fileReturn(account, endDate)
            : amendReturn(period, period.taxReturns.nodes[0]?.form)
        }
      />
      <ActionButton primary action={keyRemittance(account, { periodEnd: endDate })} />
    </>
  );
};

const Notices: Part = ({ period }) => {
  const { approvals, statuteEndsOn, bills } = period;
  const [bill] = bills.nodes;
  return (
    <>
      {approvals.totalCount > 0 && (
        <Notice tone="warning">
          {showMoney(approvals.totalAmount)} in refunds or waivers{' '}
          <TextLink href="/approvals">waits for approval</TextLink>, and is not in the balance.
        </Notice>
      )}
      {period.outOfStatute && (
        <Notice tone="quiet">
          Out-of-statute{statuteEndsOn && ` after ${showDate(statuteEndsOn)}`}.{' '}
          {period.bypassStatute
            ? 'The statute is bypassed, so it can be billed.'
            : 'It cannot be billed unless the statute is bypassed.'}
        </Notice>
      )}
      {bill && toCents(period.balance) > 0n && (
        <Notice tone="info">
          <TextLink href={`/bills/${bill.id}`}>Bill {bill.number}</TextLink> demands{' '}
          {showMoney(bill.amount)} by {showDate(bill.payBy)}.
        </Notice>
      )}
    </>
  );
};

const PeriodView: Part = ({ period }) => {
  const [url, setUrl] = useUrlState();
  const date = parseDate(url.asOf ?? '');
  const asOf = useData(pastQuery, { id: period.id, date: date ?? '' }, { enabled: date !== null });
  const past = date ? asOf.data?.period?.asOf : undefined;
  const dateControl = (
    <LabelledDate
      label="As of"
      placeholder="Now"
      value={date}
      onChange={(day) => setUrl({ asOf: day })}
    />
  );
  const { assessedThrough } = period;
  return (
    <Page
      title={`${period.account.taxType.name}, ${showPeriod(period)}`}
      subtitle={`Tax account period entries${assessedThrough ? ` · penalty and interest assessed through ${showDate(assessedThrough)}` : ''}`}
      trail={trailTo(period).slice(0, -1)}
      actions={
        <>
          {dateControl}
          {!date && <Actions period={period} />}
        </>
      }
    >
      {date && asOf.error && <Failure error={asOf.error} retry={asOf.refetch} />}
      {date && past && (
        <Notice tone="info">
          The totals and entries are as they were known at the end of {showDate(date)}.{' '}
          <Anchor component="button" type="button" onClick={() => setUrl({ asOf: null })}>
            Show them as they are now
          </Anchor>
        </Notice>
      )}
      {!past && <Notices period={period} />}
      <PeriodSummary period={{ ...period, ...past }} />
      {!past && <PendingDebits period={period} />}
      {past ? (
        <PastEntries entries={past.entries} />
      ) : (
        <Views
          views={{
            Entries: <Entries periodId={period.id} />,
            'Payoff Quote': <PayoffQuote periodId={period.id} />,
          }}
        />
      )}
    </Page>
  );
};

export function PeriodPage(): ReactNode {
  return (
    <RecordPage what="period" query={query}>
      {(period) => <PeriodView period={period} />}
    </RecordPage>
  );
}
