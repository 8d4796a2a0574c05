import type { StatusWord } from '../display/status';
import type { AccountStatus, FilingFrequency } from '../generated/graphql';

export const accountStatuses: Record<AccountStatus, StatusWord> = {
  OPEN: { label: 'Open', tone: 'good' },
  CLOSED: { label: 'Closed', tone: 'quiet' },
};

export const frequencies: Record<FilingFrequency, string> = {
  QUARTER_MONTHLY: 'Quarter-monthly',
  SEMI_MONTHLY: 'Semi-monthly',
  THIRTEEN_PERIOD: 'Thirteen periods a year',
  ONE_TIME: 'One time',
  MONTHLY: 'Monthly',
  QUARTERLY: 'Quarterly',
  ANNUAL: 'Annual',
};
