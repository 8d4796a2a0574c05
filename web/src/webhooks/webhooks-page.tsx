import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { showNumber } from '../display/counts';
import { Time } from '../display/time';
import { graphql } from '../generated';
import { by, byArrival } from '../lists/columns';
import { choiceFilter, searchFilter } from '../lists/filters';
import { List } from '../lists/list';
import { Page } from '../shell/page';
import { addWebhook, allowHost, disallowHost } from './actions';
import { showTypes, standingOf } from './words';

const webhooksQuery = graphql(`
  query Webhooks(
    $search: String
    $status: WebhookStatus
    $orderBy: WebhookOrder
    $first: Int
    $after: String
  ) {
    list: webhooks(
      search: $search
      status: $status
      orderBy: $orderBy
      first: $first
      after: $after
    ) {
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
      nodes {
        ...Webhook
      }
    }
  }

  fragment Webhook on Webhook {
    id
    name
    url
    types
    status
    failures
    waitingCount
  }
`);

const originsQuery = graphql(`
  query WebhookOrigins($search: String, $orderBy: WebhookOriginOrder, $first: Int, $after: String) {
    list: webhookOrigins(search: $search, orderBy: $orderBy, first: $first, after: $after) {
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
      nodes {
        id
        origin
        isInternal
        allowedAt
        allowedBy
      }
    }
  }
`);

export function WebhooksPage(): ReactNode {
  return (
    <Page
      title="Webhooks"
      subtitle="Tell other systems when the ledger changes or a file comes in."
      actions={<ActionButton action={addWebhook} primary />}
    >
      <List
        query={webhooksQuery}
        filters={{
          search: searchFilter('Name'),
          status: choiceFilter('Status', {
            ACTIVE: 'Active',
            PAUSED: 'Paused',
            REMOVED: 'Removed',
          }),
        }}
        exportPageSize={100}
        noun={['webhook']}
        empty="There are no webhooks. Allow a host below, and then add one."
        href={({ id }) => `/webhooks/${id}`}
        columns={[
          { header: 'Name', cell: (row) => row.name, wrap: true, ...by('NAME') },
          { header: 'Host', cell: (row) => new URL(row.url).origin },
          { header: 'Events', cell: (row) => showTypes(row.types), wrap: true },
          { header: 'Status', status: standingOf },
          { header: 'Waiting', cell: (row) => showNumber(row.waitingCount), figure: true },
        ]}
      />
      <List
        title="Allowed Hosts"
        prefix="hosts-"
        query={originsQuery}
        variables={{ orderBy: 'NEWEST' }}
        filters={{ search: searchFilter('Host') }}
        actions={<ActionButton action={allowHost} small />}
        noun={['host']}
        empty="No host is allowed, so nothing can be sent."
        columns={[
          { header: 'Host', cell: (row) => row.origin, ...by('ORIGIN') },
          { header: 'Network', cell: (row) => (row.isInternal ? 'The agency’s own' : 'Public') },
          { header: 'Allowed', cell: (row) => <Time at={row.allowedAt} />, ...byArrival },
          { header: 'Allowed By', cell: (row) => row.allowedBy },
          {
            header: 'Actions',
            controls: true,
            cell: (row) => <ActionButton action={disallowHost(row)} label="Disallow" small />,
          },
        ]}
      />
    </Page>
  );
}
