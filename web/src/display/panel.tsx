import { Box, Group, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import classes from './display.module.css';

interface PanelProps {
  title?: string;
  actions?: ReactNode;
  children: ReactNode;
}

export function Panel({ title, actions, children }: PanelProps): ReactNode {
  return (
    <section className={classes.panel} aria-label={title}>
      {title && (
        <Group className={classes.panelHead} justify="space-between" gap="xs">
          <Title order={2}>{title}</Title>
          <Group gap="xs">{actions}</Group>
        </Group>
      )}
      {children}
    </section>
  );
}

/** Side by side where there is room. */
export function Panels({
  shares = '1fr 1fr',
  children,
}: {
  shares?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Box className={classes.panels} style={{ '--shares': shares }}>
      {children}
    </Box>
  );
}
