import type { IsoDate } from '@fisc/db';
import { addDays, addMonths, daysBetween } from '../calendar/dates.js';
import { centsOf, Exact, portionOf, showMoney, sum } from '../money/cents.js';
import type { PenaltyRule } from '../settings/definitions.js';
import { showCount, type WorkingLine } from './working.js';

/** A failure to file or to pay. */
export interface Lateness {
  readonly due: IsoDate;
  /** The day that it was made good, or the day of reckoning if it has not been. */
  readonly until: IsoDate;
  /** The tax that a percentage is taken of, at the end of a day. */
  baseOn(day: IsoDate): bigint;
}

type Step = Omit<WorkingLine, 'kind'>;
type Rule<Method> = Extract<PenaltyRule, { method: Method }>;

const percentOf = (base: bigint, percent: string): bigint =>
  portionOf(base, new Exact(percent).div(100));

function capped(steps: Step[], cap: bigint, description: string, late: Lateness): Step[] {
  const excess = sum(steps.map(({ amount }) => amount)) - cap;
  if (excess <= 0n) return steps;
  return [...steps, { from: addDays(late.due, 1), to: late.until, description, amount: -excess }];
}

/** Each month or part of one is charged on the tax that was unpaid as it began. */
function percentPerMonth(
  { percent, capPercent }: Rule<'PERCENT_PER_MONTH'>,
  late: Lateness,
): Step[] {
  const runs: { first: number; months: number; base: bigint }[] = [];
  for (let month = 0; addMonths(late.due, month) < late.until; month++) {
    const base = late.baseOn(addMonths(late.due, month));
    const run = runs.at(-1);
    if (run?.base === base) run.months++;
    else runs.push({ first: month, months: 1, base });
  }
  const steps = runs.map(({ first, months, base }) => {
    const end = addMonths(late.due, first + months);
    return {
      from: addDays(addMonths(late.due, first), 1),
      to: end < late.until ? end : late.until,
      description: `${percent}% of ${showMoney(base)} for ${showCount(months, 'month')}`,
      amount: percentOf(base * BigInt(months), percent),
    };
  });
  const most = runs.reduce((largest, { base }) => (base > largest ? base : largest), 0n);
  const limit = `less what is above the cap of ${capPercent}% of ${showMoney(most)}`;
  return capped(steps, percentOf(most, capPercent), limit, late);
}

function flatPerDay(rule: Rule<'FLAT_PER_DAY'>, late: Lateness): Step[] {
  const [days, daily, cap] = [
    daysBetween(late.due, late.until),
    centsOf(rule.amount),
    centsOf(rule.cap),
  ];
  const step = {
    from: addDays(late.due, 1),
    to: late.until,
    description: `${showMoney(daily)} a day for ${showCount(days, 'day')}`,
    amount: daily * BigInt(days),
  };
  return capped([step], cap, `less what is above the cap of ${showMoney(cap)}`, late);
}

function greaterOf({ amount, percent }: Rule<'GREATER_OF'>, late: Lateness): Step[] {
  const base = late.baseOn(late.due);
  const [flat, share] = [centsOf(amount), percentOf(base, percent)];
  const description = `the greater of ${showMoney(flat)} and ${percent}% of ${showMoney(base)}`;
  const day = addDays(late.due, 1);
  return [{ from: day, to: day, description, amount: flat > share ? flat : share }];
}

function stepsOf(rule: PenaltyRule, late: Lateness): Step[] {
  switch (rule.method) {
    case 'PERCENT_PER_MONTH':
      return percentPerMonth(rule, late);
    case 'FLAT_PER_DAY':
      return flatPerDay(rule, late);
    case 'GREATER_OF':
      return greaterOf(rule, late);
  }
}

const failureNames = {
  LATE_PAYMENT: 'Late payment',
  LATE_FILING: 'Late filing',
  EITHER: 'Late filing or payment',
};

export function penaltyLines(rule: PenaltyRule, late: Lateness): WorkingLine[] {
  if (late.until <= late.due) return [];
  return stepsOf(rule, late)
    .filter(({ amount }) => amount !== 0n)
    .map((step) => ({
      ...step,
      kind: 'PENALTY',
      description: `${failureNames[rule.failure]}: ${step.description}`,
    }));
}
