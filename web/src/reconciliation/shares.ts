import { showMoney } from '../display/money';
import { graphql } from '../generated';
import type { SharesFragment } from '../generated/graphql';
import { byAmount, type Column } from '../lists/columns';

graphql(`
  fragment Shares on Reconciled {
    received
    posted
    suspense
    returned
    difference
  }
`);

const headers = {
  received: 'Received',
  posted: 'Posted',
  suspense: 'In Suspense',
  returned: 'Returned',
  difference: 'Difference',
} as const;
const names = Object.keys(headers) as (keyof typeof headers)[];

export function shareFigures(shares: SharesFragment): Record<string, string> {
  return Object.fromEntries(names.map((name) => [headers[name], showMoney(shares[name])]));
}

/** A zero is left blank, so that the eye goes to what is not. */
export const shareColumns: Column<SharesFragment>[] = names.map((name) => ({
  header: headers[name],
  total: true,
  ...(name === 'received' && byAmount),
  money: (row) => (row[name] === '0.00' ? null : row[name]),
}));
