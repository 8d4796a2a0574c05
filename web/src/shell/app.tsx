import { MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { QueryClientProvider } from '@tanstack/react-query';
import type { AppProps } from 'next/app';
import type { ReactNode } from 'react';
import { ActionHost } from '../actions/action-host';
import { PortalFrame } from '../portal/frame';
import { queryClient } from '../server/queries';
import { SignedIn } from '../session/viewer';
import { usePrintingInLight } from './color-scheme';
import { Frame } from './frame';
import { cssVariables, theme } from './theme';

export function App({ Component, router }: AppProps): ReactNode {
  usePrintingInLight();
  const page = router.isReady && <Component key={String(router.query.id)} />;
  return (
    <MantineProvider theme={theme} cssVariablesResolver={cssVariables} defaultColorScheme="auto">
      <QueryClientProvider client={queryClient}>
        <Notifications position="bottom-center" transitionDuration={100} limit={3} />
        {['/login', '/setup'].includes(router.pathname) ? (
          <Component />
        ) : router.pathname.startsWith('/portal') ? (
          <PortalFrame>{page}</PortalFrame>
        ) : (
          <SignedIn>
            <ActionHost>
              <Frame>{page}</Frame>
            </ActionHost>
          </SignedIn>
        )}
      </QueryClientProvider>
    </MantineProvider>
  );
}
