import { addDays, monthEnd, type IsoDate } from '@fisc/formats';
import type { ReadContext } from '../program.js';

const yearOf = (date: IsoDate): number => Number(date.slice(0, 4));
const monthOf = (date: IsoDate): number => Number(date.slice(5, 7));

export const showDate = (date: IsoDate): string =>
  `${date.slice(5, 7)}/${date.slice(8)}/${yearOf(date)}`;

export const isMonthEnd = (date: IsoDate): boolean => addDays(date, 1).endsWith('-01');
export const isYearEnd = (date: IsoDate): boolean => date.endsWith('-12-31');
export const monthStart = (date: IsoDate): IsoDate => `${date.slice(0, 8)}01`;
export const yearStart = (date: IsoDate): IsoDate => `${yearOf(date)}-01-01`;

export function quarterEnd(date: IsoDate): IsoDate {
  return monthEnd(yearOf(date), Math.ceil(monthOf(date) / 3) * 3) ?? date;
}

export function quarterStart(date: IsoDate): IsoDate {
  const month = Math.ceil(monthOf(date) / 3) * 3 - 2;
  return `${yearOf(date)}-${`${month}`.padStart(2, '0')}-01`;
}

/** As text, so that February 29 needs no such day three years before. */
export function isOverThreeYearsBefore(date: IsoDate, today: IsoDate): boolean {
  return date < `${yearOf(today) - 3}${today.slice(4)}`;
}

/** When a file came, by the Department's clock. */
export interface Arrival {
  readonly day: IsoDate;
  /** That day, or the next from 4 pm on. */
  readonly earliestPayment: IsoDate;
}

/** With no time of receipt, the file is taken to have come before 4 pm. */
export function arrivalOf({ today, receivedAt }: ReadContext): Arrival {
  if (!receivedAt) return { day: today, earliestPayment: today };
  // Swedish spells a time as `2026-01-31 16:00:00`.
  const [day = today, time = ''] = receivedAt
    .toLocaleString('sv-SE', { timeZone: 'America/Chicago' })
    .split(' ');
  return { day, earliestPayment: time < '16:00' ? day : addDays(day, 1) };
}
