import { fromDateColumn, type IsoDate, type SuspenseItem } from '@fisc/db';
import { daysBetween } from '../calendar/dates.js';

/** An open item is flagged once it is more than so many days old. */
export const suspenseFlagDays = 30;

export function suspenseAge(
  item: Pick<SuspenseItem, 'suspendedOn' | 'status'>,
  today: IsoDate,
): { days: number; isFlagged: boolean } {
  const days = daysBetween(fromDateColumn(item.suspendedOn), today);
  return { days, isFlagged: item.status === 'OPEN' && days > suspenseFlagDays };
}
