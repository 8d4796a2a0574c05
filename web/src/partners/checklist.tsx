import { Group, Stack, Text } from '@mantine/core';
import { IconCircleCheckFilled, IconCircleDashed } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { showDate } from '../display/dates';

interface Step<Tick> {
  key: string;
  label: string;
  needed: number;
  isDone: boolean;
  ticks: readonly Tick[];
}

interface ChecklistProps<Tick, Each> {
  steps: readonly (Each & Step<Tick>)[];
  /** What shows a tick: a link to its file, or who signed it off. */
  proof: (tick: Tick) => ReactNode;
  action?: (step: Each) => ReactNode;
}

/** For staff and for the portal. It fetches nothing. */
export function Checklist<Tick extends { label: string; day: string }, Each>({
  steps,
  proof,
  action,
}: ChecklistProps<Tick, Each>): ReactNode {
  return (
    <Stack component="ul" aria-label="Checklist" gap="sm" m={0} p="md">
      {steps.map((step) => {
        const { key, label, needed, isDone, ticks } = step;
        const Icon = isDone ? IconCircleCheckFilled : IconCircleDashed;
        return (
          <Group component="li" key={key} gap="xs" align="flex-start" wrap="nowrap">
            <Icon
              size={19}
              role="img"
              aria-label={isDone ? 'Done' : 'Not done'}
              color={isDone ? 'var(--fisc-good)' : 'var(--mantine-color-dimmed)'}
              style={{ flex: 'none' }}
            />
            <Stack gap={2} flex={1} miw={0}>
              <Text fw={500}>
                {label}
                {needed > 1 && ` (${ticks.length} of ${needed})`}
              </Text>
              {ticks.map((tick, index) => {
                const shown = proof(tick);
                return (
                  <Text key={index} c="dimmed" style={{ overflowWrap: 'anywhere' }}>
                    {showDate(tick.day)} · {tick.label}
                    {shown && <> · {shown}</>}
                  </Text>
                );
              })}
            </Stack>
            {action?.(step)}
          </Group>
        );
      })}
    </Stack>
  );
}
