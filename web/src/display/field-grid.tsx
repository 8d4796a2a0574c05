import { Box, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import classes from './display.module.css';
import type { Tone } from './status';

/** Each label with its value, in order. A null value shows as blank; `false` leaves its field out. */
type Fields = Readonly<Record<string, ReactNode>>;

export function Blank(): ReactNode {
  return (
    <Text span inherit c="dimmed">
      —
    </Text>
  );
}

function terms(fields: Fields, tones: Readonly<Record<string, Tone | false>> = {}): ReactNode {
  return Object.entries(fields)
    .filter(([, value]) => value !== false)
    .map(([label, value]) => (
      <div key={label} data-tone={tones[label] || undefined}>
        <dt>{label}</dt>
        <dd>{value ?? <Blank />}</dd>
      </div>
    ));
}

export function FieldGrid({
  fields,
  columns = 4,
}: {
  fields: Fields;
  columns?: number;
}): ReactNode {
  return (
    <Box component="dl" className={classes.fields} style={{ '--columns': columns }}>
      {terms(fields)}
    </Box>
  );
}

/** The few numbers that matter most on a page. */
export function Figures({
  fields,
  tones,
}: {
  fields: Fields;
  tones?: Record<string, Tone | false>;
}): ReactNode {
  return <dl className={classes.figures}>{terms(fields, tones)}</dl>;
}

export function yesOrNo(value: boolean): string {
  return value ? 'Yes' : 'No';
}
