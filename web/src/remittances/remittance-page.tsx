import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { showDate } from '../display/dates';
import { FieldGrid, yesOrNo } from '../display/field-grid';
import { ButtonLink } from '../display/links';
import { showMoney } from '../display/money';
import { Panel, Panels } from '../display/panel';
import { Secret } from '../display/secret';
import { Notice, Status } from '../display/status';
import { Time } from '../display/time';
import { graphql } from '../generated';
import type { RemittanceFragment } from '../generated/graphql';
import { request } from '../server/request';
import { useViewer } from '../session/viewer';
import { Page } from '../shell/page';
import { RecordPage } from '../shell/record-page';
import { sourceHref, SourceLink } from '../transmissions/source';
import { AdjustmentNotice, BankAdjustments } from './bank-adjustments';
import { RemittancePayments, RemittanceSuspense } from './remittance-parts';
import { reverseRemittance } from './reverse-remittance';
import { deliveries, media, methods, remittanceStatuses } from './words';

const query = graphql(`
  query RemittancePage($id: ID!) {
    record: remittance(id: $id) {
      ...Remittance
    }
  }

  fragment Remittance on Remittance {
    id
    dln
    amount
    method
    medium
    status
    submittedDate
    receivedDate
    depositDate
    processedAt
    payerName
    traceNumber
    ...BankAdjustments
    source {
      ...Source
    }
    reversal {
      author
      performedAt
      reason
    }
    detail {
      delivery
      cardType
      auditCaseId
      checkNumber
      maskedBankAccount
      routingNumber
      foreignCheck
      receiptNumber
    }
    suspenseItems {
      nodes {
        id
        reasonCode
        reason
        status
        amount
      }
    }
  }
`);

const bankAccountQuery = graphql(`
  query BankAccount($id: ID!) {
    remittance(id: $id) {
      detail {
        bankAccount
      }
    }
  }
`);

function Information({ remittance }: { remittance: RemittanceFragment }): ReactNode {
  return (
    <Panel title="Remittance Information">
      <FieldGrid
        columns={3}
        fields={{
          Amount: <strong>{showMoney(remittance.amount)}</strong>,
          Status: <Status {...remittanceStatuses[remittance.status]} />,
          DLN: remittance.dln,
          'Submitted Date': showDate(remittance.submittedDate),
          'Received Date': showDate(remittance.receivedDate),
          'Deposit Date': showDate(remittance.depositDate),
          'Processed Date': <Time at={remittance.processedAt} />,
          Payer: remittance.payerName,
          'Came From': <SourceLink source={remittance.source} />,
          Delivered: remittance.detail !== null && deliveries[remittance.detail.delivery],
          'Trace Number': remittance.traceNumber ?? false,
        }}
      />
    </Panel>
  );
}

function Instrument({
  remittance: { id, method, medium, detail },
}: {
  remittance: RemittanceFragment;
}): ReactNode {
  const reveal = async (): Promise<string | null | undefined> =>
    (await request(bankAccountQuery, { id })).remittance?.detail?.bankAccount;
  return (
    <Panel title="Form of Payment">
      <FieldGrid
        columns={3}
        fields={{
          'Method of Payment': methods[method],
          'Payment Medium': media[medium],
          'Credit Card Type': detail?.cardType,
          'Check Number': detail?.checkNumber,
          'Bank Account Number': detail?.maskedBankAccount && (
            <Secret
              masked={detail.maskedBankAccount}
              what="the bank account number"
              reveal={reveal}
            />
          ),
          'Routing/Transit Number': detail?.routingNumber,
          'Foreign Check': detail && yesOrNo(detail.foreignCheck),
          'Receipt Number': detail?.receiptNumber,
          'Audit Case ID': detail?.auditCaseId,
        }}
      />
    </Panel>
  );
}

function RemittanceView({ remittance }: { remittance: RemittanceFragment }): ReactNode {
  const { reversal, source, status } = remittance;
  const { opens } = useViewer();
  const actions = (
    <>
      {status === 'ACTIVE' && <ActionButton action={reverseRemittance(remittance)} />}
      {source && <ButtonLink href={sourceHref(source)}>Source lines</ButtonLink>}
    </>
  );
  return (
    <Page
      title={`Remittance ${remittance.dln}`}
      trail={opens('remittances') ? [{ label: 'Remittances', href: '/remittances' }] : undefined}
      actions={actions}
    >
      <AdjustmentNotice remittance={remittance} />
      {reversal && (
        <Notice tone="warning">
          Reversed on <Time at={reversal.performedAt} dayOnly /> by {reversal.author}:{' '}
          {reversal.reason}
        </Notice>
      )}
      <Panels>
        <Information remittance={remittance} />
        <Instrument remittance={remittance} />
      </Panels>
      <BankAdjustments remittance={remittance} />
      <RemittancePayments remittanceId={remittance.id} />
      <RemittanceSuspense items={remittance.suspenseItems.nodes} />
    </Page>
  );
}

export function RemittancePage(): ReactNode {
  return (
    <RecordPage what="remittance" query={query}>
      {(remittance) => <RemittanceView remittance={remittance} />}
    </RecordPage>
  );
}
