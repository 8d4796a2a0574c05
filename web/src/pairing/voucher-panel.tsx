import type { ReactNode } from 'react';
import { FieldGrid } from '../display/field-grid';
import { showMoney } from '../display/money';
import { Panel } from '../display/panel';
import { graphql } from '../generated';
import type { VoucherFragment } from '../generated/graphql';
import { SourceLink } from '../transmissions/source';

graphql(`
  fragment Voucher on Voucher {
    description
    amount
    shares {
      name
      amount
    }
    source {
      ...Source
    }
  }
`);

export function VoucherPanel({ voucher }: { voucher: VoucherFragment | null }): ReactNode {
  if (!voucher) return null;
  const { description, amount, shares, source } = voucher;
  return (
    <Panel title="Voucher">
      <FieldGrid
        fields={{
          ...Object.fromEntries(shares.map((share) => [share.name, showMoney(share.amount)])),
          'Voucher Total': showMoney(amount),
          'Paid For': description,
          'Voucher File': <SourceLink source={source} />,
        }}
      />
    </Panel>
  );
}
