import type { StatusWord } from '../display/status';
import type { TransmissionStatus, Verdict } from '../generated/graphql';

export const verdicts: Record<Verdict, StatusWord> = {
  ACCEPTED: { label: 'Accepted', tone: 'good' },
  ACCEPTED_WITH_ERRORS: { label: 'Accepted with Errors', tone: 'warning' },
  REJECTED: { label: 'Rejected', tone: 'bad' },
};

export const testMark: StatusWord = { label: 'Test', tone: 'info' };

export function standingOf({
  status,
  verdict,
}: {
  status: TransmissionStatus;
  verdict: Verdict | null;
}): StatusWord {
  if (verdict) return verdicts[verdict];
  return status === 'SET_ASIDE'
    ? { label: 'Set Aside', tone: 'bad' }
    : { label: 'Processing', tone: 'info' };
}
