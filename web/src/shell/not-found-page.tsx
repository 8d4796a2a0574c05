import type { ReactNode } from 'react';
import { TextLink } from '../display/links';
import { Panel } from '../display/panel';
import { Empty } from '../display/states';
import { Page } from './page';

export function NotFoundPage({ what = 'page' }: { what?: string }): ReactNode {
  return (
    <Page title="Not found">
      <Panel>
        <Empty>
          There is no such {what}. Check the address, or{' '}
          <TextLink href="/accounts">search the accounts</TextLink>.
        </Empty>
      </Panel>
    </Page>
  );
}
