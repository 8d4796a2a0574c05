import { randomUUID } from 'node:crypto';
import type { Ledger } from '@fisc/ledger';
import type { FeedEvent } from '../events/feed.js';
import type { Message } from './signature.js';

/**
 * Ids and constants alone, named as in GraphQL. Nothing that a person typed goes in, since a file's
 * name or a clerk's reason may hold a TIN.
 */
export function messageOf({ agency }: Ledger, event: FeedEvent): Message {
  const { id, type, cursor, position, actionId, transmissionId, verdict, pairStatus } = event;
  const data = {
    agency: agency.code,
    id: `event_${id}`,
    cursor,
    position: `${position}`,
    actionId: actionId === null ? null : `action_${actionId}`,
    transmissionId: transmissionId === null ? null : `transmission_${transmissionId}`,
    verdict,
    pairStatus,
  };
  return { id: cursor, body: JSON.stringify({ type, timestamp: event.occurredAt, data }) };
}

export function testMessage({ agency, clock }: Ledger): Message {
  const body = { type: 'TEST', timestamp: clock(), data: { agency: agency.code } };
  return { id: randomUUID(), body: JSON.stringify(body) };
}
