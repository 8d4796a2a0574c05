import type { AcknowledgmentStatus } from '@fisc/db';
import type { GroupSummary } from '@fisc/programs';

export function expectsAnswer({ functionalId }: GroupSummary): boolean {
  return functionalId !== 'FA';
}

/** By AK901. Its other codes are for groups that fail their security checks. */
export function statusOfVerdict(verdict: string): AcknowledgmentStatus {
  if (verdict === 'A') return 'ACCEPTED';
  if (verdict === 'E') return 'ACCEPTED_WITH_ERRORS';
  return verdict === 'P' ? 'PARTLY_ACCEPTED' : 'REJECTED';
}

/** An interchange's status, from those of its groups. */
export function combined(statuses: readonly AcknowledgmentStatus[]): AcknowledgmentStatus {
  const given = new Set(statuses.filter((status) => status !== 'NOT_EXPECTED'));
  if (given.size < 2) return [...given][0] ?? 'NOT_EXPECTED';
  if (given.has('AWAITED')) return 'AWAITED';
  const lacksSome = given.has('REJECTED') || given.has('PARTLY_ACCEPTED');
  return lacksSome ? 'PARTLY_ACCEPTED' : 'ACCEPTED_WITH_ERRORS';
}
