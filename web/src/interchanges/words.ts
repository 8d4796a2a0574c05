import { showNumber } from '../display/counts';
import type { StatusWord } from '../display/status';
import type { AcknowledgmentStatus, InterchangeDirection } from '../generated/graphql';
import type { InterchangeFragment } from '../generated/graphql';

export const directions: Record<InterchangeDirection, string> = {
  RECEIVED: 'Received',
  SENT: 'Sent',
};

export const acknowledgmentStatuses: Record<AcknowledgmentStatus, StatusWord> = {
  AWAITED: { label: 'Awaiting 997', tone: 'info' },
  ACCEPTED: { label: 'Accepted', tone: 'good' },
  ACCEPTED_WITH_ERRORS: { label: 'Accepted with Errors', tone: 'warning' },
  PARTLY_ACCEPTED: { label: 'Partly Accepted', tone: 'warning' },
  REJECTED: { label: 'Rejected', tone: 'bad' },
  NOT_EXPECTED: { label: 'None Needed', tone: 'quiet' },
};

export function standingOf({ status, isOverdue }: InterchangeFragment): StatusWord {
  return isOverdue ? { label: '997 Overdue', tone: 'bad' } : acknowledgmentStatuses[status];
}

/** Such as "813 Tax return × 3". */
export function contentsOf({ groups }: InterchangeFragment): string {
  const counts = new Map<string, number>();
  for (const { setId, setName, setCount } of groups) {
    const name = [setId, setName].filter(Boolean).join(' ') || 'Empty group';
    counts.set(name, (counts.get(name) ?? 0) + setCount);
  }
  const names = [...counts].map(([name, count]) =>
    count > 1 ? `${name} × ${showNumber(count)}` : name,
  );
  return names.join(', ') || 'Envelope only';
}
