import type { StatusWord } from '../display/status';
import type { Discrepancy, ExpectedStatus, PairStatus, Weekday } from '../generated/graphql';

/** The standings that say more than a file's verdict does. */
export const pairStatuses: Partial<Record<PairStatus, StatusWord>> = {
  WAITING: { label: 'Waiting', tone: 'info' },
  WITHDRAWN: { label: 'Withdrawn', tone: 'quiet' },
  REPLACED: { label: 'Replaced', tone: 'quiet' },
};

export const discrepancies: Record<Discrepancy, string> = {
  SHORT: 'Paid Short',
  OVER_BY_WIRE: 'Wire Too Large',
  OVER_BY_CHECK: 'Check Too Large',
  WRONG_DATA: 'Does Not Agree',
};

export const expectedStatuses: Record<ExpectedStatus, StatusWord> = {
  CAME: { label: 'Came', tone: 'good' },
  CAME_LATE: { label: 'Came Late', tone: 'warning' },
  DUE: { label: 'Due', tone: 'info' },
  LATE: { label: 'Late', tone: 'bad' },
};

export const weekdays: Record<Weekday, string> = {
  MONDAY: 'Mon',
  TUESDAY: 'Tue',
  WEDNESDAY: 'Wed',
  THURSDAY: 'Thu',
  FRIDAY: 'Fri',
  SATURDAY: 'Sat',
  SUNDAY: 'Sun',
};
