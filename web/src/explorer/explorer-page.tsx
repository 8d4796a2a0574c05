import { Box, Skeleton } from '@mantine/core';
import dynamic from 'next/dynamic';
import type { ReactNode } from 'react';
import { Panel } from '../display/panel';
import { Notice } from '../display/status';
import { Page } from '../shell/page';

// It is large, so it is fetched only once this page is open, and not when a link to it is seen.
const Explorer = dynamic(async () => (await import('./explorer')).Explorer, {
  ssr: false,
  loading: ({ error }) =>
    error ? (
      <Notice tone="bad">The explorer could not be loaded. Reload the page.</Notice>
    ) : (
      <Skeleton h="100%" />
    ),
});

export function ExplorerPage(): ReactNode {
  return (
    <Page
      title="API Explorer"
      subtitle="Try the GraphQL API as yourself. A mutation really happens, unless it has preview: true."
    >
      <Panel>
        <Box h="calc(100vh - 178px)" mih={420}>
          <Explorer />
        </Box>
      </Panel>
    </Page>
  );
}
