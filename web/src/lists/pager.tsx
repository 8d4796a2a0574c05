import { Button, Group, Text } from '@mantine/core';
import { IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import classes from './lists.module.css';

export interface StepsProps {
  what: string;
  /** Absent where there is nothing that way. */
  onPrevious?: () => void;
  onNext?: () => void;
  previousLabel?: string;
}

export function Steps({
  what,
  onPrevious,
  onNext,
  previousLabel = 'Previous',
}: StepsProps): ReactNode {
  return (
    <Button.Group>
      <Button
        variant="default"
        h={28}
        pl={6}
        fz="xs"
        aria-label={`${previousLabel} ${what}`}
        leftSection={<IconChevronLeft size={14} />}
        disabled={!onPrevious}
        onClick={onPrevious}
      >
        {previousLabel}
      </Button>
      <Button
        variant="default"
        h={28}
        pr={6}
        fz="xs"
        aria-label={`Next ${what}`}
        rightSection={<IconChevronRight size={14} />}
        disabled={!onNext}
        onClick={onNext}
      >
        Next
      </Button>
    </Button.Group>
  );
}

interface PagerProps extends StepsProps {
  children: ReactNode;
  /** Stands before the steps. */
  tools?: ReactNode;
}

export function Pager({ children, tools, ...steps }: PagerProps): ReactNode {
  return (
    <Group className={classes.foot} justify="space-between">
      <Text c="dimmed" role="status">
        {children}
      </Text>
      <Group gap="xs">
        {tools}
        {(steps.onPrevious ?? steps.onNext) && <Steps {...steps} />}
      </Group>
    </Group>
  );
}
