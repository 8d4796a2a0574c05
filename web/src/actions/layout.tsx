import { Button, CloseButton, Divider, Group, Paper, Stack, Text } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import classes from './actions.module.css';
import { useActionForm, useValue } from './form';

/** Fields side by side, of equal width unless `shares` says otherwise. */
export function Row({ shares, children }: { shares?: string; children: ReactNode }): ReactNode {
  return (
    <div className={classes.row} style={{ gridTemplateColumns: shares }}>
      {children}
    </div>
  );
}

export function Section({ children }: { children: string }): ReactNode {
  return <Divider label={children} labelPosition="left" fw={600} mt={4} />;
}

interface RepeatedProps {
  name: string;
  /** What one is called: "Payment". */
  each: string;
  blank: object;
  least?: number;
  /** Stands opposite the button that adds one. */
  aside?: ReactNode;
  /** One's fields, given its path. */
  children: (path: string) => ReactNode;
}

/** A list in the input, which the clerk can lengthen and shorten. */
export function Repeated({
  name,
  each,
  blank,
  least = 0,
  aside,
  children,
}: RepeatedProps): ReactNode {
  const form = useActionForm();
  const items = useValue<unknown[]>(name) ?? [];
  // After a removal the rest start afresh, so that half-typed text does not slide to another item.
  const [removals, setRemovals] = useState(0);
  const remove = (index: number): void => {
    form.removeListItem(name, index);
    setRemovals(removals + 1);
  };
  return (
    <Stack gap="xs" align="stretch">
      {items.map((_, index) => (
        <Paper
          key={`${removals}.${index}`}
          role="group"
          aria-label={`${each} ${index + 1}`}
          withBorder
          px="sm"
          pt={6}
          pb="sm"
          bg="var(--fisc-tint)"
        >
          <Group justify="space-between" h={24}>
            <Text size="xs" fw={600} c="dimmed">
              {each} {index + 1}
            </Text>
            {items.length > least && (
              <CloseButton
                size="sm"
                aria-label={`Remove ${each.toLowerCase()} ${index + 1}`}
                onClick={() => remove(index)}
              />
            )}
          </Group>
          <Stack gap="xs">{children(`${name}.${index}`)}</Stack>
        </Paper>
      ))}
      <Group justify="space-between">
        <Button
          variant="subtle"
          leftSection={<IconPlus size={14} />}
          onClick={() => form.insertListItem(name, structuredClone(blank))}
        >
          Add {each.toLowerCase()}
        </Button>
        {aside}
      </Group>
    </Stack>
  );
}
