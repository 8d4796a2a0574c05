import type { StatusWord } from '../display/status';
import type { ConfirmationStatus, OutboundFormat, OutboundKind } from '../generated/graphql';

export const outboundKinds: Record<OutboundKind, string> = {
  DEBITS: 'Debits and Prenotes',
  RETURNS: 'Returned Credits',
};

export const outboundFormats: Record<OutboundFormat, string> = {
  NACHA: 'NACHA',
  NY_IFTA: 'New York IFTA',
};

export const confirmationStatuses: Record<ConfirmationStatus, StatusWord> = {
  UNCONFIRMED: { label: 'Unconfirmed', tone: 'warning' },
  CONFIRMED: { label: 'Confirmed', tone: 'good' },
  COUNT_DIFFERS: { label: 'Count Differs', tone: 'bad' },
  NOT_RECEIVED: { label: 'Not Received', tone: 'bad' },
};

export function showContents(file: { kind: OutboundKind; format: OutboundFormat }): string {
  return file.format === 'NY_IFTA' ? 'IFTA Debits' : outboundKinds[file.kind];
}
