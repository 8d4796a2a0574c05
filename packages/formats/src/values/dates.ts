/** A calendar date, as `2026-01-31`. */
export type IsoDate = string;

const millisecondsPerDay = 86_400_000;
const monthLengths = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

function daysInMonth(year: number, month: number): number {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return month === 2 && leap ? 29 : (monthLengths[month - 1] ?? 0);
}

function twoDigits(value: number): string {
  return value < 10 ? `0${value}` : `${value}`;
}

/** Null unless it is a real date from 1900 to 2199. */
export function isoDate(year: number, month: number, day: number): IsoDate | null {
  if (!(year >= 1900 && year <= 2199 && day >= 1 && day <= daysInMonth(year, month))) return null;
  return `${year}-${twoDigits(month)}-${twoDigits(day)}`;
}

export function isIsoDate(text: string): boolean {
  const [year = 0, month = 0, day = 0] = text.split('-').map(Number);
  return isoDate(year, month, day) === text;
}

export function monthEnd(year: number, month: number): IsoDate | null {
  return isoDate(year, month, daysInMonth(year, month));
}

/** Two-digit years run from 1970 to 2069. */
export function fullYear(year: number): number {
  return year + (year < 70 ? 2000 : 1900);
}

export function fromYymmdd(digits: number): IsoDate | null {
  const year = fullYear(Math.floor(digits / 10_000));
  return isoDate(year, Math.floor(digits / 100) % 100, digits % 100);
}

export function toYymmdd(date: IsoDate): string {
  return date.slice(2, 4) + date.slice(5, 7) + date.slice(8, 10);
}

export function addDays(date: IsoDate, days: number): IsoDate {
  return new Date(Date.parse(date) + days * millisecondsPerDay).toISOString().slice(0, 10);
}

/** A day of the year names no year: this takes the one that puts it nearest to a known date. */
export function fromDayOfYear(day: number, near: IsoDate): IsoDate | null {
  const year = Number(near.slice(0, 4));
  const distance = (date: IsoDate): number => Math.abs(Date.parse(date) - Date.parse(near));
  const dates = [year - 1, year, year + 1].flatMap((each) => {
    const date = addDays(`${each}-01-01`, day - 1);
    return date.startsWith(`${each}`) && distance(date) < 184 * millisecondsPerDay ? [date] : [];
  });
  return dates[0] ?? null;
}
