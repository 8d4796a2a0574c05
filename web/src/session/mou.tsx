import { Box } from '@mantine/core';
import { useRouter } from 'next/router';
import type { ReactNode } from 'react';
import { showDate } from '../display/dates';
import { TextLink } from '../display/links';
import { Panel } from '../display/panel';
import { Empty } from '../display/states';
import { Notice } from '../display/status';
import { Page } from '../shell/page';
import { useViewer, type Viewer } from './viewer';

/** The pages that an MOU may open, each with the query that it stands on. Any other is hidden. */
const queries: Readonly<Record<string, string>> = {
  '/': 'accounts',
  '/404': 'viewer',
  '/my-sign-in': 'viewer',
  '/accounts': 'accounts',
  '/accounts/[id]': 'account',
  '/periods/[id]': 'period',
  '/statements/[id]': 'period',
  '/returns': 'taxReturns',
  '/returns/[id]': 'taxReturn',
  '/returns/information/[id]': 'informationReturn',
  '/bills': 'bills',
  '/bills/[id]': 'bill',
  '/approvals': 'approvals',
  '/payments': 'payments',
  '/payments/[id]': 'payment',
  '/remittances/[id]': 'remittance',
};

export function opensPage({ opens }: Viewer, route: string): boolean {
  return opens(queries[route] ?? '');
}

/** Under an MOU every page says so, since its counts and totals are not the agency's. */
export function WithinMou({ children }: { children: ReactNode }): ReactNode {
  const viewer = useViewer();
  const { pathname } = useRouter();
  const { mou } = viewer;
  if (!mou) return children;
  return (
    <>
      <Box mb="md">
        <Notice tone="quiet">
          You see what the MOU “{mou.name}” covers
          {mou.endsOn && `, through ${showDate(mou.endsOn)}`}. Counts and totals are of that alone.
        </Notice>
      </Box>
      {opensPage(viewer, pathname) ? (
        children
      ) : (
        <Page title="Not in your MOU">
          <Panel>
            <Empty>
              Your MOU does not cover this page. You can{' '}
              <TextLink href="/accounts">search the accounts</TextLink> that it does.
            </Empty>
          </Panel>
        </Page>
      )}
    </>
  );
}
