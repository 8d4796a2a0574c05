import type { StatusWord } from '../display/status';
import type { AccountStatus, FilingFrequency } from '../generated/graphql';

export const accountStatuses: Record<AccountStatus, StatusWord> = {
  OPEN: { label: 'Open', tone: 'good' },
  CLOSED: { label: 'Closed', tone: 'quiet' },
};

export const frequencies: Record<FilingFrequency, string> = {
  QUARTER_MONTHLY: 'Quarter-monthly',
  MONTHLY: 'Monthly',
  QUARTERLY: 'Quarterly',
  ANNUAL: 'Annual',
};
