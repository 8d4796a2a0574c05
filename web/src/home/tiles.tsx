import { Text } from '@mantine/core';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { showCount } from '../display/counts';
import { showMoney } from '../display/money';
import type { Tone } from '../display/status';
import classes from './home.module.css';

/** The address of a list with its filters on. */
export function listOf(path: string, filters: Record<string, string | null | undefined>): string {
  const on = Object.entries(filters).filter((entry): entry is [string, string] => !!entry[1]);
  return `${path}?${new URLSearchParams(on)}`;
}

interface TileProps {
  label: string;
  href: string;
  figure: string;
  note?: string;
  tone?: Tone | false;
}

/** A figure that leads to the rows that it is made of. */
export function Tile({ label, href, figure, note, tone }: TileProps): ReactNode {
  return (
    <Link href={href} prefetch={false} className={classes.tile} data-tone={tone || undefined}>
      <Text span size="xs" c="dimmed">
        {label}
      </Text>
      <span className={classes.figure}>{figure}</span>
      <Text span size="xs" c="dimmed">
        {note}
      </Text>
    </Link>
  );
}

export function MoneyTile({
  of: { totalAmount, totalCount },
  noun,
  ...tile
}: Omit<TileProps, 'figure' | 'note'> & {
  of: { totalAmount: string; totalCount: number };
  noun: string;
}): ReactNode {
  return <Tile {...tile} figure={showMoney(totalAmount)} note={showCount(totalCount, noun)} />;
}

export function Tiles({ children }: { children: ReactNode }): ReactNode {
  return <div className={classes.tiles}>{children}</div>;
}
