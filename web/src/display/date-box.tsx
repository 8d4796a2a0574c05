import { Group, Text } from '@mantine/core';
import { DateInput, type DateInputProps } from '@mantine/dates';
import type { ReactNode, Ref } from 'react';
import { parseDate } from './dates';

export function DateBox(props: DateInputProps & { ref?: Ref<HTMLInputElement> }): ReactNode {
  return (
    <DateInput
      valueFormat="MM/DD/YYYY"
      placeholder="MM/DD/YYYY"
      dateParser={parseDate}
      firstDayOfWeek={0}
      weekendDays={[]}
      allowDeselect
      {...props}
    />
  );
}

/** A small one with its label beside it, for a heading's line. */
export function LabelledDate({ label, ...props }: DateInputProps & { label: string }): ReactNode {
  return (
    <Group component="label" gap={8}>
      <Text span c="dimmed">
        {label}
      </Text>
      <DateBox size="xs" w={118} {...props} />
    </Group>
  );
}
