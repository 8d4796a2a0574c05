import { Anchor, Skeleton, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { extendDueDate } from '../accounts/account-actions';
import { ActionButton, ActionMenu } from '../actions/action-buttons';
import { scheduleDebit } from '../debits/debit-actions';
import { canBeDebited } from '../debits/enrolments-page';
import { PendingDebits } from '../debits/pending-debits';
import { LabelledDate } from '../display/date-box';
import { parseDate, showDate, showPeriod } from '../display/dates';
import { ButtonLink, TextLink } from '../display/links';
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
import { useViewer } from '../session/viewer';
import { NotFoundPage } from '../shell/not-found-page';
import { Page, type PageProps } from '../shell/page';
import { Entries, PastEntries } from './entries';
import { PayoffQuote } from './payoff-quote';
import * as actions from './period-actions';
import { trailTo } from './period-name';
import { periodQuery, periodVariables } from './period-query';
import { PeriodSummary } from './period-summary';
import { balanceInWords, outlookInWords } from './standing';

const pastQuery = graphql(`
  query PeriodAsOf($id: ID!, $date: Date!) {
    period(id: $id) {
      asOf(date: $date) {
        ...PeriodThen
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

function Standing({ period, day }: { period: PeriodFragment; day: string }): ReactNode {
  const { balance, payoffQuote } = period;
  return (
    <div>
      <Text size="md">
        <b>{balanceInWords(balance, day)}</b> {outlookInWords(period).join(' ')}
      </Text>
      {payoffQuote.__typename === 'Refusal' && toCents(balance) > 0n && (
        <Text c="dimmed">There is no payoff quote. {payoffQuote.message}</Text>
      )}
    </div>
  );
}

function headingOf(period: PeriodFragment): Pick<PageProps, 'title' | 'subtitle' | 'trail'> {
  const { account, assessedThrough } = period;
  return {
    title: `${account.taxType.name}, ${showPeriod(period)}`,
    subtitle: `Tax account period entries${assessedThrough ? ` · penalty and interest assessed through ${showDate(assessedThrough)}` : ''}`,
    trail: trailTo(period).slice(0, -1),
  };
}

/** Not a `RecordPage`: its parts are there while it loads, so that none asks after another. */
export function PeriodPage(): ReactNode {
  const [url, setUrl] = useUrlState();
  const { today } = useViewer().agency;
  const [id, date] = [url.id ?? '', parseDate(url.asOf ?? '')];
  const variables = periodVariables(id, today);
  const now = useData(periodQuery, variables);
  const then = useData(pastQuery, { id, date: date ?? '' }, { enabled: date !== null });
  const period = now.data?.parent;
  const past = date ? then.data?.period?.asOf : undefined;
  if (period === null) return <NotFoundPage what="period" />;
  if (!period && now.error) {
    return (
      <Page title="Not loaded">
        <Failure error={now.error} retry={now.refetch} />
      </Page>
    );
  }
  return (
    <Page
      {...(period ? headingOf(period) : { title: 'Loading' })}
      actions={
        period && (
          <>
            <LabelledDate
              label="As of"
              placeholder={showDate(today)}
              value={date}
              onChange={(asOf) => setUrl({ asOf })}
            />
            <ButtonLink href={`/statements/${id}${date ? `?asOf=${date}` : ''}`}>
              Statement
            </ButtonLink>
            {!date && <Actions period={period} />}
          </>
        )
      }
    >
      {date && then.error && <Failure error={then.error} retry={then.refetch} />}
      {date && past && (
        <Notice tone="info">
          The totals and entries are as they were known at the end of {showDate(date)}.{' '}
          <Anchor component="button" type="button" onClick={() => setUrl({ asOf: null })}>
            Show them as they are now
          </Anchor>
        </Notice>
      )}
      {period && !past && <Standing period={period} day={today} />}
      {period && !past && <Notices period={period} />}
      {period ? <PeriodSummary period={{ ...period, ...past }} /> : <Skeleton h={240} aria-busy />}
      {period && !past && <PendingDebits period={period} />}
      {past ? (
        <PastEntries entries={past.entries} />
      ) : (
        <Views
          views={{
            Entries: <Entries variables={variables} />,
            'Payoff Quote': <PayoffQuote periodId={id} />,
          }}
        />
      )}
    </Page>
  );
}
