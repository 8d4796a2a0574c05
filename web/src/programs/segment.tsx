import { Mark } from '@mantine/core';
import type { ReactNode } from 'react';
import type { TxpElementInput } from '../generated/graphql';
import classes from './programs.module.css';
import { elementRoles } from './words';

/** A segment with the name of each element in its place. */
export function segmentOf(elements: readonly Partial<TxpElementInput>[]): string {
  const names = elements.map(({ holds, text }) => text ?? (holds ? elementRoles[holds] : ''));
  return `${['TXP', ...names].join('*')}\\`;
}

interface SegmentProps {
  children: string;
  /** The columns at fault. */
  mark?: { column: number | null; length: number | null };
}

export function Segment({ children: text, mark }: SegmentProps): ReactNode {
  const start = mark?.column ? mark.column - 1 : text.length;
  const end = start + (mark?.length ?? 1);
  return (
    <div className={classes.segment}>
      {text.slice(0, start)}
      {start < text.length && <Mark>{text.slice(start, end)}</Mark>}
      {text.slice(end)}
    </div>
  );
}
