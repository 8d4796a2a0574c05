import type { ReactNode } from 'react';
import { ActionMenu } from '../actions/action-buttons';
import { showDate } from '../display/dates';
import { FieldGrid, yesOrNo } from '../display/field-grid';
import { ButtonLink, TextLink } from '../display/links';
import { showMoney } from '../display/money';
import { Panel } from '../display/panel';
import { Notice, Status } from '../display/status';
import { Time } from '../display/time';
import { graphql } from '../generated';
import type { PaymentFragment } from '../generated/graphql';
import { ShortList } from '../lists/short-list';
import { VoucherPanel } from '../pairing/voucher-panel';
import { trailTo } from '../periods/period-name';
import { PeriodSummary } from '../periods/period-summary';
import { entryTypes } from '../periods/words';
import { reverseRemittance } from '../remittances/reverse-remittance';
import { methods } from '../remittances/words';
import { Page } from '../shell/page';
import { RecordPage } from '../shell/record-page';
import { sourceHref, SourceLink } from '../transmissions/source';
import { splitPayment, transferPayment } from './payment-actions';
import { paymentStatuses } from './words';

const query = graphql(`
  query PaymentPage($id: ID!) {
    record: payment(id: $id) {
      ...Payment
    }
  }

  fragment Payment on Payment {
    id
    amount
    type
    detailType
    status
    submittedDate
    processedAt
    voucherNumber
    voucher {
      ...Voucher
    }
    billNumber
    source {
      ...Source
    }
    period {
      ...PeriodSummary
    }
    remittance {
      id
      dln
      method
      amount
    }
    applications {
      amount
      billNumber
      processedAt
      appliedTo {
        type
      }
    }
    entry {
      adjustments {
        id
        processedAt
        author
        reason
      }
    }
  }
`);

function Information({ payment }: { payment: PaymentFragment }): ReactNode {
  const { remittance, period, source } = payment;
  return (
    <Panel title="Payment Information">
      <FieldGrid
        fields={{
          Amount: <strong>{showMoney(payment.amount)}</strong>,
          Status: <Status {...paymentStatuses[payment.status]} />,
          'Submitted Date': showDate(payment.submittedDate),
          'Processed Date': <Time at={payment.processedAt} />,
          Source: methods[remittance.method],
          DLN: <TextLink href={`/remittances/${remittance.id}`}>{remittance.dln}</TextLink>,
          'Out-of-Statute': yesOrNo(period.outOfStatute === true),
          'Bypass Out-of-Statute': yesOrNo(period.bypassStatute),
          'Voucher Number': payment.voucherNumber,
          'Bill Number': payment.billNumber,
          'Came From': <SourceLink source={source} />,
        }}
      />
    </Panel>
  );
}

function Applications({ payment }: { payment: PaymentFragment }): ReactNode {
  return (
    <Panel title="Applications">
      <ShortList
        noun={['application']}
        rows={payment.applications}
        empty={
          payment.status === 'POSTED'
            ? 'Not applied yet. It will be when this period has a liability to pay.'
            : 'It no longer pays anything in this period.'
        }
        columns={[
          { header: 'Applied To', cell: ({ appliedTo }) => entryTypes[appliedTo.type] },
          { header: 'Bill Number', cell: ({ billNumber }) => billNumber },
          { header: 'Processed Date', cell: ({ processedAt }) => <Time at={processedAt} /> },
          { header: 'Applied Amount', money: ({ amount }) => amount, total: true },
        ]}
      />
    </Panel>
  );
}

function Actions({ payment }: { payment: PaymentFragment }): ReactNode {
  const { remittance, source, status } = payment;
  const corrections = [
    transferPayment(payment),
    splitPayment(payment),
    reverseRemittance(remittance),
  ];
  return (
    <>
      {status === 'POSTED' && <ActionMenu groups={{ Correct: corrections }} />}
      {source && <ButtonLink href={sourceHref(source)}>Source lines</ButtonLink>}
      <ButtonLink href={`/remittances/${remittance.id}`}>Remittance</ButtonLink>
    </>
  );
}

export function PaymentPage(): ReactNode {
  return (
    <RecordPage what="payment" query={query}>
      {(payment) => (
        <Page
          title={`${payment.detailType} of ${showMoney(payment.amount)}`}
          trail={trailTo(payment.period)}
          actions={<Actions payment={payment} />}
        >
          {payment.entry.adjustments.map(({ id, processedAt, author, reason }) => (
            <Notice key={id} tone="warning">
              {paymentStatuses[payment.status].label} on <Time at={processedAt} dayOnly /> by{' '}
              {author}: {reason}
            </Notice>
          ))}
          <PeriodSummary period={payment.period} />
          <Information payment={payment} />
          <VoucherPanel voucher={payment.voucher} />
          <Applications payment={payment} />
        </Page>
      )}
    </RecordPage>
  );
}
