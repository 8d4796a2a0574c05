import type { ReactNode } from 'react';
import { Panel } from '../display/panel';
import { graphql } from '../generated';
import type { ReturnLineFragment } from '../generated/graphql';
import { ShortList } from '../lists/short-list';
import { showQuantity } from './quantity';

graphql(`
  fragment ReturnLine on ReturnLine {
    number
    label
    amount
    unit
  }
`);

export function ReturnLines({
  title,
  lines,
}: {
  title: string;
  lines: ReturnLineFragment[];
}): ReactNode {
  return (
    <Panel title={title}>
      <ShortList
        noun={['line']}
        prefix={`${title.toLowerCase().replaceAll(' ', '-')}-`}
        rows={lines}
        empty="It declares the tax due, and no other line."
        columns={[
          { header: 'Line', cell: ({ number }) => number },
          { header: 'Description', cell: ({ label }) => label, wrap: true },
          {
            header: 'Amount',
            figure: true,
            cell: ({ amount, unit }) => showQuantity(amount, unit),
          },
        ]}
      />
    </Panel>
  );
}
