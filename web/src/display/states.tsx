import { Anchor, Box, Skeleton, Stack, Text } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Notice } from './status';

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text c="dimmed" ta="center" px="md" py="lg">
      {children}
    </Text>
  );
}

export function Failure({ error, retry }: { error: Error; retry: () => unknown }): ReactNode {
  return (
    <Notice tone="bad">
      {error.message}{' '}
      <Anchor component="button" type="button" onClick={() => retry()}>
        Try again
      </Anchor>
    </Notice>
  );
}

interface LoadedProps<Result> {
  query: UseQueryResult<Result>;
  children: (data: Result) => ReactNode;
}

/** The loading and failed states of one part of a page. */
export function Loaded<Result>({ query, children }: LoadedProps<Result>): ReactNode {
  if (query.error) {
    return (
      <Box p="md">
        <Failure error={query.error} retry={query.refetch} />
      </Box>
    );
  }
  if (query.data === undefined) {
    return (
      <Stack p="md" aria-busy>
        {[1, 2, 3, 4].map((row) => (
          <Skeleton key={row} h={18} />
        ))}
      </Stack>
    );
  }
  const stale = query.isPlaceholderData;
  return (
    <Box aria-busy={stale} opacity={stale ? 0.6 : 1} style={{ transition: 'opacity 100ms 100ms' }}>
      {children(query.data)}
    </Box>
  );
}
