import type { ReactNode } from 'react';
import { ActionButton, ActionMenu } from '../actions/action-buttons';
import { showCount } from '../display/counts';
import { FieldGrid } from '../display/field-grid';
import { Panel } from '../display/panel';
import { Notice, Status } from '../display/status';
import { Time } from '../display/time';
import { graphql } from '../generated';
import type { WebhookFragment, WebhookPageQuery } from '../generated/graphql';
import { Page } from '../shell/page';
import { RecordPage } from '../shell/record-page';
import { actionsOn } from './actions';
import { Deliveries } from './deliveries';
import { showTypes, standingOf } from './words';

const query = graphql(`
  query WebhookPage($id: ID!) {
    record: webhook(id: $id) {
      ...Webhook
      retryAt
      isTestDue
      oldSecretUntil
      addedAt
      addedBy
      deliveries(first: 1) {
        nodes {
          id
        }
      }
    }
  }
`);

type Webhook = NonNullable<WebhookPageQuery['record']>;

function isSending({ isTestDue, status, waitingCount, retryAt }: Webhook): boolean {
  const isDueSoon = !retryAt || Date.parse(retryAt) < Date.now() + 60_000;
  return isTestDue || (status === 'ACTIVE' && waitingCount > 0 && isDueSoon);
}

function Actions({ webhook }: { webhook: WebhookFragment }): ReactNode {
  const { test, pause, resume, edit, rotate, remove } = actionsOn(webhook);
  const isPaused = webhook.status === 'PAUSED';
  return (
    <>
      <ActionButton action={(isPaused || webhook.failures > 0) && resume} primary />
      <ActionButton action={!isPaused && pause} />
      <ActionButton action={test} />
      <ActionMenu groups={{ Webhook: [edit, rotate, remove] }} />
    </>
  );
}

export function WebhookPage(): ReactNode {
  return (
    <RecordPage what="webhook" query={query} followWhile={isSending}>
      {(webhook) => (
        <Page
          title={webhook.name}
          trail={[{ label: 'Webhooks', href: '/webhooks' }]}
          status={<Status {...standingOf(webhook)} />}
          actions={webhook.status !== 'REMOVED' && <Actions webhook={webhook} />}
        >
          {webhook.status === 'ACTIVE' && webhook.retryAt && (
            <Notice tone="warning">
              Its next event has failed {showCount(webhook.failures, 'time')}, and the rest wait
              behind it. It is tried again on <Time at={webhook.retryAt} />.
            </Notice>
          )}
          {webhook.isTestDue && <Notice tone="info">A test is about to be sent.</Notice>}
          {webhook.oldSecretUntil && (
            <Notice tone="quiet">
              The old secret signs as well until <Time at={webhook.oldSecretUntil} />.
            </Notice>
          )}
          <Panel>
            <FieldGrid
              fields={{
                Address: webhook.url,
                Events: showTypes(webhook.types),
                Waiting: showCount(webhook.waitingCount, 'event'),
                Added: <Time at={webhook.addedAt} />,
                'Added By': webhook.addedBy,
              }}
            />
          </Panel>
          {/* Its key makes the list load again whenever there is a new attempt. */}
          <Deliveries key={webhook.deliveries.nodes[0]?.id} id={webhook.id} />
        </Page>
      )}
    </RecordPage>
  );
}
