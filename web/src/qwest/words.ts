import type { StatusWord } from '../display/status';
import type { CancellationKind, CancellationStatus, ListingReportForm } from '../generated/graphql';

export const cancellationKinds: Record<CancellationKind, string> = {
  TELEPHONE_NUMBERS: 'Telephone numbers',
  APPOINTMENT: 'Appointment',
};

export const cancellationStatuses: Record<CancellationStatus, StatusWord> = {
  WAITING: { label: 'Waiting', tone: 'info' },
  GOOD: { label: 'Canceled', tone: 'good' },
  MIXED: { label: 'Partly Canceled', tone: 'warning' },
  BAD: { label: 'Not Canceled', tone: 'bad' },
  FAILED_EDITS: { label: 'Failed Edits', tone: 'bad' },
};

export const listingForms: Record<ListingReportForm, StatusWord> = {
  CONFIRMED: { label: 'Confirmed', tone: 'good' },
  CHANGED: { label: 'Accepted with Changes', tone: 'warning' },
  REJECTED: { label: 'Rejected', tone: 'bad' },
};
