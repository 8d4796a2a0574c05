import { Text } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import { showCount } from '../display/counts';
import { TextLink } from '../display/links';
import { Time } from '../display/time';
import { graphql } from '../generated';
import type { AuditLogQuery } from '../generated/graphql';
import { byArrival } from '../lists/columns';
import { choiceFilter, dateFilter, textFilter } from '../lists/filters';
import { ListPage } from '../lists/list-page';
import { taxpayerFilter } from './taxpayer-filter';
import { auditKinds } from './words';

const query = graphql(`
  query AuditLog(
    $accountId: ID
    $actor: String
    $kind: AuditKind
    $occurredFrom: Date
    $occurredTo: Date
    $orderBy: AuditEventOrder
    $first: Int
    $after: String
  ) {
    list: auditEvents(
      accountId: $accountId
      actor: $actor
      kind: $kind
      occurredFrom: $occurredFrom
      occurredTo: $occurredTo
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
        id
        kind
        occurredAt
        actor
        actorKind
        address
        what
        action {
          summary
          reason
        }
        accountCount
        accounts {
          id
          name
        }
        customers {
          name
        }
        remittances {
          id
          dln
        }
        transmissions {
          id
          fileName
        }
      }
    }
  }
`);

type Event = AuditLogQuery['list']['nodes'][number];

const mostNamed = 2;

function linksOf({ accounts, remittances, transmissions }: Event): [string, string][] {
  if (accounts.length > 0) return accounts.map(({ id, name }) => [`/accounts/${id}`, name]);
  return [
    ...transmissions.map(({ id, fileName }): [string, string] => [
      `/transmissions/${id}`,
      fileName,
    ]),
    ...remittances.map(({ id, dln }): [string, string] => [`/remittances/${id}`, dln]),
  ];
}

function About({ event }: { event: Event }): ReactNode {
  const links = linksOf(event);
  if (links.length === 0) return event.customers.map(({ name }) => name).join('; ');
  const others = event.accountCount - mostNamed;
  return (
    <>
      {links.slice(0, mostNamed).map(([href, name], at) => (
        <Fragment key={href}>
          {at > 0 && '; '}
          <TextLink href={href}>{name}</TextLink>
        </Fragment>
      ))}
      {others > 0 && ` and ${showCount(others, 'other account')}`}
      {event.accountCount === 0 && links.length > mostNamed && ' and others'}
    </>
  );
}

function What({ event: { what, action } }: { event: Event }): ReactNode {
  if (!action) return what;
  return (
    <>
      {action.summary.join(' ') || what}
      <Text size="xs" c="dimmed">
        {action.reason}
      </Text>
    </>
  );
}

export function AuditPage(): ReactNode {
  return (
    <ListPage
      title="Audit Log"
      subtitle="Who changed, saw or revealed what. Nobody can alter or remove a line."
      query={query}
      variables={{ orderBy: 'NEWEST' }}
      filters={{
        accountId: taxpayerFilter,
        actor: textFilter('User or key'),
        kind: choiceFilter('Kind', auditKinds),
        occurredFrom: dateFilter('From'),
        occurredTo: dateFilter('To'),
      }}
      noun={['line']}
      empty="Nothing has been recorded."
      columns={[
        { header: 'When', cell: ({ occurredAt }) => <Time at={occurredAt} />, ...byArrival },
        {
          header: 'Who',
          cell: ({ actor, actorKind }) => (actorKind === 'KEY' ? `${actor} (API key)` : actor),
        },
        { header: 'From', cell: ({ address }) => address, minor: true },
        { header: 'Kind', status: ({ kind }) => auditKinds[kind] },
        { header: 'What', cell: (event) => <What event={event} />, wrap: true },
        { header: 'About', cell: (event) => <About event={event} />, wrap: true },
      ]}
    />
  );
}
