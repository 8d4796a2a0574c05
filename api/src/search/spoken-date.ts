import type { IsoDate } from '@fisc/db';
import { addDays, addMonths } from '@fisc/ledger';
import { isoDate } from '../graphql/scalars.js';

/** A date that was said in some text. */
export interface SpokenDate {
  /** The latest day that fits and is not in the future, unless only a later one fits. */
  readonly day: IsoDate;
  /** Where a month or a year was left out, the next day that fits: a debit may be set for it. */
  readonly nextDay?: IsoDate;
  /** The text without it. */
  readonly rest: string;
}

type Days = Omit<SpokenDate, 'rest'>;
type Parts = Partial<Record<'year' | 'month' | 'monthName' | 'day' | 'word', string>>;

// prettier-ignore
const months = [
  'january', 'february', 'march', 'april', 'may', 'june', 'july', 'august', 'september', 'october',
  'november', 'december',
];
const weekdays = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];

const monthName = `(?<monthName>${[...months, 'sept', ...months.map((name) => name.slice(0, 3))].join('|')})\\.?`;
const [day, nth, year] = ['(?<day>\\d\\d?)', '(?:st|nd|rd|th)', '(?<year>20\\d\\d)'];

const forms = [
  `${year}-(?<month>\\d\\d)-${day}`,
  `(?<month>\\d\\d?)/${day}(?:/(?<year>(?:20)?\\d\\d))?`,
  `(?<month>\\d\\d?)-${day}-${year}`,
  `${monthName} (?:the )?${day}${nth}?(?:,? ${year})?`,
  `${day}${nth}? (?:of )?${monthName}(?:,? ${year})?`,
  `${day}${nth}`,
  `(?<word>today|yesterday|${weekdays.join('|')})`,
].map((form) => new RegExp(`(?<![\\w$.,/-])${form}(?![\\w/-]|[.,]\\d)`, 'i'));

function byWord(word: string, today: IsoDate): Days {
  if (!weekdays.includes(word)) return { day: addDays(today, word === 'today' ? 0 : -1) };
  const daysAgo = (new Date(today).getUTCDay() - weekdays.indexOf(word) + 7) % 7;
  return { day: addDays(today, -daysAgo), nextDay: addDays(today, 7 - daysAgo) };
}

/** The months, as `2026-12`, in which the day may lie, the earliest first. */
function monthsOf(parts: Parts, today: IsoDate): string[] {
  const named = parts.monthName?.toLowerCase();
  const month = named ? months.findIndex((name) => name.startsWith(named)) + 1 : parts.month;
  if (month === undefined) return [-2, -1, 0, 1].map((by) => addMonths(today, by).slice(0, 7));
  const years = parts.year
    ? [parts.year.padStart(4, '20')]
    : [-1, 0, 1].map((by) => Number(today.slice(0, 4)) + by);
  return years.map((each) => `${each}-${`${month}`.padStart(2, '0')}`);
}

function byNumbers(parts: Parts, today: IsoDate): Days | undefined {
  const fitting = monthsOf(parts, today)
    .map((month) => `${month}-${parts.day?.padStart(2, '0')}`)
    .filter((date) => isoDate.safeParse(date).success);
  const nextDay = fitting.find((date) => date > today);
  const latest = fitting.findLast((date) => date <= today);
  return latest ? { day: latest, nextDay } : nextDay ? { day: nextDay } : undefined;
}

/** Finds "the 15th", "12/15", "Dec 15", "15 December 2026", "yesterday" or "Friday". */
export function spokenDateIn(text: string, today: IsoDate): SpokenDate | undefined {
  for (const form of forms) {
    const parts: Parts | undefined = form.exec(text)?.groups;
    if (!parts) continue;
    const days = parts.word ? byWord(parts.word.toLowerCase(), today) : byNumbers(parts, today);
    if (days) return { ...days, rest: text.replace(form, ' ') };
  }
  return undefined;
}
