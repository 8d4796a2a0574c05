import { fullYear, isoDate, type IsoDate } from '../values/dates.js';
import { Misread, type CellType, type Habits } from './cell-type.js';

// prettier-ignore
const monthNames = [
  'january', 'february', 'march', 'april', 'may', 'june',
  'july', 'august', 'september', 'october', 'november', 'december',
];

/** A spreadsheet adds a time to a date. The day is taken as written, whatever the zone. */
const timeOfDay = /(,? |T)\d{1,2}:\d\d(:\d\d(\.\d+)?)? ?([ap]m)? ?(Z|UTC|[+-]\d\d:?\d\d)?$/i;
const yearFirst = /^(\d{4})(?:[-/.](\d\d?)[-/.](\d\d?)|(\d\d)(\d\d))$/;
const yearLast = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d)$/;
const dayThenName = /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[- ](?<month>[a-z]{3,})[-., ]+(?<year>\d+)$/i;
const nameThenDay = /^(?<month>[a-z]{3,})[-. ]+(?<day>\d\d?)(?:st|nd|rd|th)?[-, ]+(?<year>\d+)$/i;
const weekday = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;

const notADate = new Misread('csv.date', 'is not a date. Write it as in 2026-01-31.');
const serialNumber = new Misread(
  'csv.date',
  "is a spreadsheet's day number. Format the column as dates, as in 2026-01-31.",
);
const ambiguous = new Misread(
  'csv.ambiguous-date',
  'is ambiguous: month first or day first? Write it as in 2026-01-31.',
);

const yearOf = (year = ''): number => (year.length === 2 ? fullYear(Number(year)) : Number(year));

function readYearLast(parts: RegExpExecArray, { dateOrder }: Habits): IsoDate | Misread | null {
  const [year, first, second] = [yearOf(parts[3]), Number(parts[1]), Number(parts[2])];
  const [monthFirst, dayFirst] = [isoDate(year, first, second), isoDate(year, second, first)];
  if (monthFirst === null || dayFirst === null || first === second) return monthFirst ?? dayFirst;
  if (dateOrder === null) return ambiguous;
  return dateOrder === 'month-first' ? monthFirst : dayFirst;
}

function readNamed(text: string): IsoDate | null {
  const parts = (dayThenName.exec(text) ?? nameThenDay.exec(text))?.groups;
  if (!parts) return null;
  const month = monthNames.findIndex((name) => name.startsWith(`${parts.month}`.toLowerCase()));
  return isoDate(yearOf(parts.year), month + 1, Number(parts.day));
}

/** A date in any usual spelling. `02/03/2026` is read only if the file's other dates settle it. */
export const date: CellType<IsoDate> = {
  read(written, habits) {
    const text = written.replace(timeOfDay, '');
    const iso = yearFirst.exec(text);
    if (iso) {
      const [year, month, day] = [iso[1], iso[2] ?? iso[4], iso[3] ?? iso[5]];
      return isoDate(Number(year), Number(month), Number(day)) ?? notADate;
    }
    const parts = yearLast.exec(text);
    if (parts) return readYearLast(parts, habits) ?? notADate;
    if (/^\d{5}(\.\d+)?$/.test(text)) return serialNumber;
    return readNamed(text.replace(weekday, '')) ?? notADate;
  },
  evidence(text) {
    const [, first, second] = yearLast.exec(text.replace(timeOfDay, '')) ?? [];
    if (Number(first) <= 12 && Number(second) > 12) return 'month-first';
    return Number(first) > 12 && Number(second) <= 12 ? 'day-first' : undefined;
  },
};
