import type { FilingFrequency, IsoDate } from '@fisc/db';
import type { Settings } from '../settings/settings.js';
import { isBankingDay, rollForward } from './business-days.js';
import { addMonths, withDay } from './dates.js';

const ruleOf = {
  QUARTER_MONTHLY: 'monthly',
  SEMI_MONTHLY: 'monthly',
  MONTHLY: 'monthly',
  THIRTEEN_PERIOD: 'monthly',
  QUARTERLY: 'quarterly',
  OFFSET_QUARTERLY: 'quarterly',
  ANNUAL: 'annual',
} as const;

/** As for an estate, whose period is the day of death. */
const monthsToFileOnce = 9;

/** The date itself, or the next on which both the banks and the agency are open. */
export function businessDayFrom(settings: Settings, date: IsoDate): IsoDate {
  const isStateHoliday = (day: IsoDate): boolean =>
    settings.find('stateHolidays', '', day)?.days.some((holiday) => holiday.date === day) ?? false;
  return rollForward(date, (day) => isBankingDay(day) && !isStateHoliday(day));
}

export function dueDateOf(
  settings: Settings,
  period: { taxType: string; frequency: FilingFrequency; endDate: IsoDate },
): IsoDate {
  if (period.frequency === 'ONE_TIME')
    return businessDayFrom(settings, addMonths(period.endDate, monthsToFileOnce));
  const rules = settings.require('dueDates', period.taxType, period.endDate);
  const { monthsAfter, day } = rules[ruleOf[period.frequency]];
  return businessDayFrom(settings, withDay(addMonths(period.endDate, monthsAfter), day));
}
