import type { IsoDate } from '@fisc/db';
import { addDays, daysBetween } from '../calendar/dates.js';
import { Exact, portionOf, showMoney } from '../money/cents.js';
import type { SettingValue } from '../settings/definitions.js';
import { showCount, type WorkingLine } from './working.js';

const daysInYear = 365;

/** Interest for the days after `after`, up to and including `to`, in which nothing changes. */
export function interestLine(
  { method, annualPercent }: SettingValue<'interest'>,
  unpaid: { tax: bigint; interest: bigint },
  after: IsoDate,
  to: IsoDate,
): WorkingLine {
  const days = daysBetween(after, to);
  const annual = new Exact(annualPercent).div(100);
  const isSimple = method === 'SIMPLE';
  const base = isSimple ? unpaid.tax : unpaid.tax + unpaid.interest;
  // Dividing last keeps an exact half cent exact, so that it rounds up.
  const amount = isSimple
    ? portionOf(1n, annual.times(days).times(base.toString()).div(daysInYear))
    : portionOf(base, annual.div(daysInYear).plus(1).pow(days).minus(1));
  const rate = `${annualPercent}% a year, ${isSimple ? 'simple' : 'compounded daily'}`;
  const description = `${rate}, on ${showMoney(base)} for ${showCount(days, 'day')}`;
  return { kind: 'INTEREST', from: addDays(after, 1), to, description, amount };
}
