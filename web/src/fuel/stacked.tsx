import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Blank } from '../display/field-grid';

/** A cell with a quieter second line. */
export function Stacked({ children, under }: { children: ReactNode; under: ReactNode }): ReactNode {
  return (
    <>
      <div>{children ?? <Blank />}</div>
      <Text component="div" size="xs" c="dimmed">
        {under}
      </Text>
    </>
  );
}
