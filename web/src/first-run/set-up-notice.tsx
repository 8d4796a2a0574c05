import { Box, Code } from '@mantine/core';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Notice } from '../display/status';
import { callAuth } from '../session/sign-in';

export function useSetUpStatus(): UseQueryResult<{ awaitsSetUp: boolean }> {
  const queryFn = (): Promise<{ awaitsSetUp: boolean }> => callAuth('setup/status');
  return useQuery({ queryKey: ['set-up status'], queryFn });
}

/** Shows nothing once anyone can sign in. */
export function SetUpNotice(): ReactNode {
  if (!useSetUpStatus().data?.awaitsSetUp) return null;
  return (
    <Box mb="md">
      <Notice tone="info">
        Nobody can sign in yet. Open the set-up link that <Code>fisc serve</Code> printed when it
        started. It adds the agency and its first admin.
      </Notice>
    </Box>
  );
}
