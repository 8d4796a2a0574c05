import type { IsoDate } from '@fisc/db';
import { addMonths, isBankingDay, rollForward, weekdays, withDay } from '@fisc/ledger';
import type { Expectation } from '@fisc/ledger';

/** A day that a month lacks is its last, and one on which the banks are shut is the next banking day. */
function fallsOn(dayOfMonth: number, day: IsoDate): boolean {
  return [addMonths(day, -1), day].some(
    (month) => rollForward(withDay(month, dayOfMonth), isBankingDay) === day,
  );
}

export function isDueOn({ days, ...named }: Expectation, day: IsoDate): boolean {
  switch (days) {
    case 'BANKING_DAYS':
      return isBankingDay(day);
    case 'WEEKDAYS':
      return (named.weekdays ?? []).some((name) => name === weekdays[new Date(day).getUTCDay()]);
    case 'DAYS_OF_MONTH':
      return (named.daysOfMonth ?? []).some((each) => fallsOn(each, day));
  }
}
