import type { StatusWord } from '../display/status';
import type { PairStatus, TransmissionStatus, Verdict } from '../generated/graphql';
import { pairStatuses } from '../pairing/words';

export const verdicts: Record<Verdict, StatusWord> = {
  ACCEPTED: { label: 'Accepted', tone: 'good' },
  ACCEPTED_WITH_ERRORS: { label: 'Accepted with Errors', tone: 'warning' },
  REJECTED: { label: 'Rejected', tone: 'bad' },
};

export const testMark: StatusWord = { label: 'Test', tone: 'info' };

export function standingOf({
  status,
  verdict,
  pairing,
}: {
  status: TransmissionStatus;
  verdict: Verdict | null;
  pairing?: { status: PairStatus } | null;
}): StatusWord {
  const unposted = pairing && pairStatuses[pairing.status];
  if (unposted) return unposted;
  if (verdict) return verdicts[verdict];
  return status === 'SET_ASIDE'
    ? { label: 'Set Aside', tone: 'bad' }
    : { label: 'Processing', tone: 'info' };
}
