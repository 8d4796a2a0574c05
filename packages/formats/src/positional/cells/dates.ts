import { damaged, Misread } from '../../delimited/cell-type.js';
import { date as anyDate } from '../../delimited/date-cell.js';
import { isoDate, type IsoDate } from '../../values/dates.js';
import type { PositionType } from '../layout.js';

type Pattern = 'CCYYMMDD' | 'MMDDCCYY' | 'MM/DD/CCYY';

const spelled = (date: IsoDate, pattern: Pattern): string =>
  pattern
    .replace('CCYY', date.slice(0, 4))
    .replace('MM', date.slice(5, 7))
    .replace('DD', date.slice(8, 10));

/** A spreadsheet takes `01312026` for a number, and drops its zero. */
function readMonthFirst(text: string): IsoDate | null {
  const parts = /^(\d\d?)(\d\d)(\d{4})$/.exec(text);
  return parts && isoDate(Number(parts[3]), Number(parts[1]), Number(parts[2]));
}

/**
 * A date in the guide's pattern, or as a spreadsheet respells it. `02/03/2026` is read as the
 * file's other dates prove, else as the pattern has it. A date of zeros is a blank.
 */
export function date(pattern: Pattern): PositionType<IsoDate> {
  const isMonthFirst = pattern.startsWith('MM');
  const fix = `Write it as ${pattern}, such as ${spelled('2026-01-31', pattern)}.`;
  return {
    read(written, _length, { dateOrder, decimalMark }) {
      const text = written.replace(/^'|^(\d{7,8})\.0+$/, '$1');
      if (/^[0/]+$/.test(text)) return null;
      const habits = { decimalMark, dateOrder: dateOrder ?? (isMonthFirst ? 'month-first' : null) };
      const value = (isMonthFirst ? readMonthFirst(text) : null) ?? anyDate.read(text, habits);
      if (!(value instanceof Misread)) return value;
      return new Misread(value.code, value.complaint.replace(/(?<=[.?] ).*$/, fix));
    },
    write: (value) => spelled(value, pattern),
    expected: () => `a date, ${pattern}`,
    evidence: anyDate.evidence,
  };
}

const stamp = /^(\d{4})-?(\d\d)-?(\d\d)[T ]?([01]\d|2[0-3]):?([0-5]\d):?([0-5]\d)(?:\.0+)?$/;

/** `20260131120016`, read as `2026-01-31T12:00:16` in no zone. */
export const timestamp: PositionType<string> = {
  read(text) {
    if (/e\+?\d+$/i.test(text)) return damaged('wrote it in scientific notation');
    const [, year, month, day, ...time] = stamp.exec(text.replace(/^'/, '')) ?? [];
    const onDay = isoDate(Number(year), Number(month), Number(day));
    if (onDay) return `${onDay}T${time.join(':')}`;
    return new Misread('csv.date', 'is not a date and time. Write it as in 20260131120016.');
  },
  write: (value) => value.replace(/\D/g, ''),
  expected: () => 'a date and time, CCYYMMDDHHMMSS',
};
