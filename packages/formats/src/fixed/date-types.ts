import { fullYear, isIsoDate, isoDate, monthEnd, type IsoDate } from '../values/dates.js';
import { readDigits } from '../values/numbers.js';
import type { FieldType } from './field-types.js';

/** A date in digits alone, in the order of a pattern of `CCYY` or `YY`, `MM`, and perhaps `DD`. */
export interface DatePattern {
  /** With no day in the pattern, the month's last. */
  read(text: string, start?: number): IsoDate | null;
  write(date: IsoDate): string;
}

export function datePattern(pattern: string): DatePattern {
  const hasCentury = pattern.includes('CCYY');
  const yearAt = pattern.indexOf(hasCentury ? 'CCYY' : 'YY');
  const [monthAt, dayAt] = [pattern.indexOf('MM'), pattern.indexOf('DD')];
  if (yearAt < 0 || monthAt < 0) throw new Error(`${pattern} names no year, or no month.`);
  return {
    read(text, start = 0) {
      const part = (at: number, width: number): number =>
        readDigits(text, start + at, start + at + width) ?? NaN;
      const year = hasCentury ? part(yearAt, 4) : fullYear(part(yearAt, 2));
      const month = part(monthAt, 2);
      return dayAt < 0 ? monthEnd(year, month) : isoDate(year, month, part(dayAt, 2));
    },
    write: (date) =>
      pattern
        .replace('CC', date.slice(0, 2))
        .replace('YY', date.slice(2, 4))
        .replace('MM', date.slice(5, 7))
        .replace('DD', date.slice(8, 10)),
  };
}

/** A field such as `dateAs('MMDDCCYY')`, or `dateAs('CCYYMM')` for a month. */
export function dateAs(pattern: string): FieldType<IsoDate> {
  const { read, write } = datePattern(pattern);
  const what = pattern.includes('DD') ? 'a date' : 'a month';
  return {
    read,
    write,
    toJson: (value) => value,
    fromJson: (json) => (typeof json === 'string' && isIsoDate(json) ? json : null),
    jsonForm: 'a date as in "2026-01-31"',
    expected: () => `${what} as ${pattern}, as in ${write('2026-12-31')}`,
  };
}
