import type { IsoDate } from '@fisc/db';
import { addDays, dateAt, isBankingDay, momentOf, rollForward } from '@fisc/ledger';
import type { SettingValue } from '@fisc/ledger';

export type DebitRules = SettingValue<'debitRules'>;

/** Those of EFTPS, except that Illinois lets anyone schedule 180 days ahead. */
export function defaultDebitRules(programs: readonly string[]): DebitRules {
  const isIllinois = programs.some((id) => id.startsWith('il-'));
  return {
    cutOffTime: '20:00',
    cutOffZone: 'America/New_York',
    daysAheadForBusinesses: isIllinois ? 180 : 30,
    daysAheadForIndividuals: isIllinois ? 180 : 105,
    prenoteWait: 3,
  };
}

export function bankingDayAfter(date: IsoDate, count = 1): IsoDate {
  return count === 0
    ? date
    : bankingDayAfter(rollForward(addDays(date, 1), isBankingDay), count - 1);
}

export function bankingDayBefore(date: IsoDate, count = 1): IsoDate {
  if (count === 0) return date;
  const day = addDays(date, -1);
  return bankingDayBefore(day, isBankingDay(day) ? count - 1 : count);
}

/**
 * The first moment that is too late for a debit to settle on a banking day.
 *
 * @param lead How many banking days before it the file goes.
 */
export function cutOffFor(rules: DebitRules, bankingDay: IsoDate, lead = 1): Date {
  return momentOf(`${bankingDayBefore(bankingDay, lead)}T${rules.cutOffTime}`, rules.cutOffZone);
}

/** The first banking day whose cut-off is still to come. */
export function firstDayInTime(rules: DebitRules, now: Date, lead = 1): IsoDate {
  const next = bankingDayAfter(dateAt(now, rules.cutOffZone), lead);
  return now < cutOffFor(rules, next, lead) ? next : bankingDayAfter(next);
}
