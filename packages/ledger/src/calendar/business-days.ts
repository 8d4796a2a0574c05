import type { IsoDate } from '@fisc/db';
import { Temporal } from 'temporal-polyfill';
import { addDays } from './dates.js';

const [monday, thursday, saturday, sunday] = [1, 4, 6, 7];

type HolidayRule = { readonly name: string; readonly month: number; readonly since?: number } & (
  { readonly day: number } | { readonly weekday: number; readonly nth: number | 'last' }
);

// prettier-ignore
const federalReserveHolidays: readonly HolidayRule[] = [
  { name: "New Year's Day",              month:  1, day:  1 },
  { name: 'Martin Luther King, Jr. Day', month:  1, weekday: monday,   nth: 3, since: 1986 },
  { name: "Washington's Birthday",       month:  2, weekday: monday,   nth: 3 },
  { name: 'Memorial Day',                month:  5, weekday: monday,   nth: 'last' },
  { name: 'Juneteenth',                  month:  6, day: 19, since: 2022 },
  { name: 'Independence Day',            month:  7, day:  4 },
  { name: 'Labor Day',                   month:  9, weekday: monday,   nth: 1 },
  { name: 'Columbus Day',                month: 10, weekday: monday,   nth: 2 },
  { name: 'Veterans Day',                month: 11, day: 11 },
  { name: 'Thanksgiving Day',            month: 11, weekday: thursday, nth: 4 },
  { name: 'Christmas Day',               month: 12, day: 25 },
];

function isObservedOn(rule: HolidayRule, date: Temporal.PlainDate): boolean {
  if (date.month !== rule.month || date.year < (rule.since ?? 0)) return false;
  // A Sunday holiday is observed on the Monday. A Saturday one is not observed on the Friday.
  if ('day' in rule) {
    if (date.day === rule.day) return date.dayOfWeek !== sunday;
    return date.day === rule.day + 1 && date.dayOfWeek === monday;
  }
  if (date.dayOfWeek !== rule.weekday) return false;
  return rule.nth === 'last'
    ? date.day + 7 > date.daysInMonth
    : Math.ceil(date.day / 7) === rule.nth;
}

/** The name of the holiday that the Federal Reserve observes on a date, if any. */
export function federalReserveHoliday(date: IsoDate): string | undefined {
  const day = Temporal.PlainDate.from(date);
  return federalReserveHolidays.find((rule) => isObservedOn(rule, day))?.name;
}

export function isBankingDay(date: IsoDate): boolean {
  return Temporal.PlainDate.from(date).dayOfWeek < saturday && !federalReserveHoliday(date);
}

/** The date itself if it is an open day, or else the next one that is. */
export function rollForward(date: IsoDate, isOpen: (date: IsoDate) => boolean): IsoDate {
  let day = date;
  while (!isOpen(day)) day = addDays(day, 1);
  return day;
}
