import type { ReactNode } from 'react';
import { TextLink } from '../display/links';
import { Panel } from '../display/panel';
import { Notice } from '../display/status';
import { graphql } from '../generated';
import type { BankAdjustmentKind, BankAdjustmentsFragment } from '../generated/graphql';
import { ShortList } from '../lists/short-list';

graphql(`
  fragment BankAdjustments on Remittance {
    asAdjustment {
      kind
      dln
      failure
      original {
        id
      }
    }
    adjustments {
      id
      kind
      reference
      failure
      remittance {
        id
        amount
        depositDate
      }
    }
  }
`);

const kinds: Record<BankAdjustmentKind, string> = {
  DISHONORED: 'Dishonored check',
  DEBIT_MEMO: 'Debit memo',
  CREDIT_MEMO: 'Credit memo',
};

interface Props {
  readonly remittance: BankAdjustmentsFragment;
}

/** Says so where a remittance is itself the bank's correction of another. */
export function AdjustmentNotice({ remittance: { asAdjustment } }: Props): ReactNode {
  if (!asAdjustment) return null;
  const { kind, dln, original, failure } = asAdjustment;
  const effect =
    kind !== 'CREDIT_MEMO' && 'It is applied, and shows as reversed because the two cancel out.';
  return (
    <Notice tone={failure ? 'warning' : 'info'}>
      {kinds[kind]} from the bank, for remittance{' '}
      {original ? <TextLink href={`/remittances/${original.id}`}>{dln}</TextLink> : dln}.{' '}
      {failure ?? effect}
    </Notice>
  );
}

export function BankAdjustments({ remittance: { adjustments } }: Props): ReactNode {
  if (adjustments.length === 0) return null;
  return (
    <Panel title="Bank Adjustments">
      <ShortList
        noun={['adjustment']}
        rows={adjustments}
        empty={null}
        href={({ remittance }) => `/remittances/${remittance.id}`}
        columns={[
          { header: 'Adjustment', cell: ({ kind }) => kinds[kind] },
          { header: 'Posted by Bank', date: ({ remittance }) => remittance.depositDate },
          { header: "Bank's Number", cell: ({ reference }) => reference },
          { header: 'Detail', cell: ({ failure }) => failure, wrap: true },
          {
            header: 'Status',
            status: ({ failure }) =>
              failure
                ? { label: 'Not applied', tone: 'warning' }
                : { label: 'Applied', tone: 'good' },
          },
          { header: 'Amount', money: ({ remittance }) => remittance.amount },
        ]}
      />
    </Panel>
  );
}
