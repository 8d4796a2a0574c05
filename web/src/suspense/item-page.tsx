import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { showDate } from '../display/dates';
import { FieldGrid } from '../display/field-grid';
import { TextLink } from '../display/links';
import { showMoney, toCents } from '../display/money';
import { Panel, Panels } from '../display/panel';
import { Secret } from '../display/secret';
import { Notice, Status } from '../display/status';
import { Time } from '../display/time';
import { graphql } from '../generated';
import type { SuspenseItemFragment } from '../generated/graphql';
import { VoucherPanel } from '../pairing/voucher-panel';
import { paymentTypes } from '../payments/words';
import { RemittancePayments } from '../remittances/remittance-parts';
import { methods } from '../remittances/words';
import { ReturnLines } from '../returns/return-lines';
import { request } from '../server/request';
import { Page } from '../shell/page';
import { RecordPage } from '../shell/record-page';
import { SourceLink } from '../transmissions/source';
import { MatchingCredits, SuggestedAccounts } from './candidates';
import { markForReturn, postItems, reopenItem, splitItem } from './suspense-actions';
import { Age } from './suspense-page';
import { suspenseStatuses } from './words';

const query = graphql(`
  query SuspenseItemPage($id: ID!) {
    record: suspenseItem(id: $id) {
      ...SuspenseItem
    }
  }

  fragment SuspenseItem on SuspenseItem {
    ...QueuedItem
    suspendedOn
    taxTypeCode
    paymentType
    voucherNumber
    voucher {
      ...Voucher
    }
    billNumber
    remittance {
      method
      submittedDate
    }
    resolution {
      author
      performedAt
      reason
    }
    heldReturn {
      form
      taxDue
      lines {
        ...ReturnLine
      }
    }
  }
`);

const revealQuery = graphql(`
  query TaxpayerId($id: ID!) {
    suspenseItem(id: $id) {
      unmaskedTaxpayerId
    }
  }
`);

type Part = (props: { item: SuspenseItemFragment }) => ReactNode;

const AccountGiven: Part = ({ item: { id, taxpayerId } }) => {
  const reveal = async (): Promise<string | null | undefined> =>
    (await request(revealQuery, { id })).suspenseItem?.unmaskedTaxpayerId;
  const isMasked = taxpayerId?.match(/[*•]/);
  return taxpayerId && isMasked ? (
    <Secret masked={taxpayerId} what="the number given" reveal={reveal} />
  ) : (
    taxpayerId
  );
};

const Facts: Part = ({ item }) => (
  <Panels>
    <Panel title="The Money">
      <FieldGrid
        columns={3}
        fields={{
          Payer: item.remittance.payerName,
          DLN: (
            <TextLink href={`/remittances/${item.remittance.id}`}>{item.remittance.dln}</TextLink>
          ),
          'Method of Payment': methods[item.remittance.method],
          'Submitted Date': showDate(item.remittance.submittedDate),
          Age: <Age item={item} />,
          'Came From': <SourceLink source={item.source} />,
        }}
      />
    </Panel>
    <Panel title="What the Payer Gave">
      <FieldGrid
        columns={3}
        fields={{
          'Account No': item.taxpayerId && <AccountGiven item={item} />,
          'Tax Type': item.taxType?.name ?? item.taxTypeCode,
          'Period End': item.periodEnd && showDate(item.periodEnd),
          'Detail Type': paymentTypes[item.paymentType],
          'Voucher Number': item.voucherNumber,
          'Bill Number': item.billNumber,
        }}
      />
    </Panel>
  </Panels>
);

const ItemView: Part = ({ item }) => {
  const { status, resolution, heldReturn } = item;
  const isDebit = toCents(item.amount) < 0n;
  const canPost = status === 'OPEN' && !isDebit;
  return (
    <Page
      title={`${showMoney(item.amount)} from ${item.remittance.payerName ?? 'an unnamed payer'}`}
      subtitle={item.reason}
      trail={[{ label: 'Suspense', href: '/suspense' }]}
      status={<Status {...suspenseStatuses[status]} />}
      actions={
        <>
          <ActionButton action={status === 'MARKED_FOR_RETURN' && reopenItem(item)} />
          <ActionButton action={canPost && markForReturn([item])} />
          <ActionButton action={canPost && splitItem(item)} />
          <ActionButton primary action={canPost && postItems([item])} />
        </>
      }
    >
      {resolution && (
        <Notice tone="info">
          {suspenseStatuses[status].label} on <Time at={resolution.performedAt} dayOnly /> by{' '}
          {resolution.author}: {resolution.reason}
        </Notice>
      )}
      <Facts item={item} />
      <VoucherPanel voucher={item.voucher} />
      {canPost && <SuggestedAccounts item={item} />}
      {status === 'OPEN' && isDebit && <MatchingCredits item={item} />}
      {status === 'POSTED' && <RemittancePayments remittanceId={item.remittance.id} />}
      {heldReturn && status === 'OPEN' && (
        <ReturnLines
          title={`Return Held with It: ${heldReturn.form}, ${showMoney(heldReturn.taxDue)} Due`}
          lines={heldReturn.lines}
        />
      )}
    </Page>
  );
};

export function SuspenseItemPage(): ReactNode {
  return (
    <RecordPage what="suspense item" query={query}>
      {(item) => <ItemView item={item} />}
    </RecordPage>
  );
}
