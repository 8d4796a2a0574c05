import type { StatusWord } from '../display/status';
import type { EventType, WebhookFragment } from '../generated/graphql';

export const eventTypes: Record<EventType, string> = {
  LEDGER_CHANGED: 'Ledger changed',
  TRANSMISSION_RECEIVED: 'File received',
  TRANSMISSION_PROCESSED: 'File processed',
  TRANSMISSION_SET_ASIDE: 'File set aside',
  TRANSMISSION_SETTLED: 'File settled with its pair',
};

export const allEventTypes = Object.keys(eventTypes) as EventType[];

export function showTypes(types: readonly EventType[]): string {
  return types.length === allEventTypes.length
    ? 'All events'
    : types.map((type) => eventTypes[type]).join(', ');
}

export function standingOf({ status, failures }: WebhookFragment): StatusWord {
  if (status === 'REMOVED') return { label: 'Removed', tone: 'quiet' };
  if (status === 'PAUSED') return { label: 'Paused', tone: 'warning' };
  return failures > 0 ? { label: 'Failing', tone: 'bad' } : { label: 'Active', tone: 'good' };
}
