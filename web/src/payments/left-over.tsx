import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useValue } from '../actions/form';
import { negate, showMoney, sum, toCents } from '../display/money';

/** What the parts so far leave of a total. */
export function LeftOver({
  parts,
  total,
  label,
}: {
  parts: string;
  total: string;
  label: string;
}): ReactNode {
  const amounts = useValue<{ amount?: string | null }[]>(parts) ?? [];
  const rest = sum([total, ...amounts.map(({ amount }) => negate(amount ?? '0.00'))]);
  const isOver = toCents(rest) < 0n;
  return (
    <Text role="status" c={isOver ? 'var(--fisc-bad)' : undefined}>
      {isOver ? 'Too much by' : `${label}:`}{' '}
      <strong>{showMoney(isOver ? negate(rest) : rest)}</strong>
    </Text>
  );
}
