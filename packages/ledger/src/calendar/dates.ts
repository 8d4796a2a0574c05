import type { IsoDate } from '@fisc/db';
import { Temporal } from 'temporal-polyfill';

// Dates travel as `2026-01-31`, which compares rightly as text.

export type Clock = () => Date;

export const systemClock: Clock = () => new Date();

export function dateAt(moment: Date, timeZone: string): IsoDate {
  const instant = Temporal.Instant.fromEpochMilliseconds(moment.getTime());
  return instant.toZonedDateTimeISO(timeZone).toPlainDate().toString();
}

/** The moment of a local date and time, such as `2026-01-31T16:00`. A bare date is its midnight. */
export function momentOf(localTime: string, timeZone: string): Date {
  return new Date(
    Temporal.PlainDateTime.from(localTime).toZonedDateTime(timeZone).epochMilliseconds,
  );
}

export function lastMomentOf(date: IsoDate, timeZone: string): Date {
  return new Date(momentOf(addDays(date, 1), timeZone).getTime() - 1);
}

export function addDays(date: IsoDate, days: number): IsoDate {
  return Temporal.PlainDate.from(date).add({ days }).toString();
}

/** The same day of a later month, or that month's last if it has no such day. */
export function addMonths(date: IsoDate, months: number): IsoDate {
  return Temporal.PlainDate.from(date).add({ months }).toString();
}

/** That day of the date's month, or the month's last if it has no such day. */
export function withDay(date: IsoDate, day: number): IsoDate {
  return Temporal.PlainDate.from(date).with({ day }).toString();
}

export function daysBetween(from: IsoDate, to: IsoDate): number {
  return Temporal.PlainDate.from(from).until(to).days;
}

/** For a sentence: `01/31/2026`. */
export function showDate(date: IsoDate): string {
  return `${date.slice(5, 7)}/${date.slice(8)}/${date.slice(0, 4)}`;
}
