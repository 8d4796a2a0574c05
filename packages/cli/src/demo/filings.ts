import type { IsoDate } from '@fisc/db';
import { addDays, addMonths, isBankingDay, withDay } from '@fisc/ledger';
import { Random } from '@fisc/programs';
import type { DemoAccount } from './taxpayers.js';

/** What one account declares and pays for one period. */
export interface Filing {
  readonly account: DemoAccount;
  readonly periodEnd: IsoDate;
  /** A banking day of the next month. */
  readonly day: IsoDate;
  readonly tax: bigint;
  readonly paid: bigint;
}

function bankingDaysOf(month: IsoDate): IsoDate[] {
  const first = withDay(month, 1);
  return Array.from({ length: 31 }, (_, index) => addDays(first, index)).filter(
    (day) => day <= withDay(month, 31) && isBankingDay(day),
  );
}

function filesFor({ frequency, taxType }: DemoAccount, index: number, month: number): boolean {
  // Corporations' fiscal years differ, so some pay an estimate in every month.
  if (taxType === 'corporate') return (month + Math.floor(index / 3)) % 3 === 0;
  return frequency === 'monthly' || month % 3 === 0;
}

/** Eight months' filings up to today, spread over each month's banking days. */
export function demoFilings(accounts: readonly DemoAccount[], today: IsoDate): Filing[] {
  const filings: Filing[] = [];
  for (let monthsAgo = 8; monthsAgo >= 1; monthsAgo--) {
    const periodEnd = withDay(addMonths(withDay(today, 1), -monthsAgo), 31);
    const days = bankingDaysOf(addDays(periodEnd, 1));
    const random = new Random(monthsAgo);
    const filers = accounts.filter((account, index) =>
      filesFor(account, index, Number(periodEnd.slice(5, 7))),
    );
    for (const [index, account] of filers.entries()) {
      const tax = BigInt(Math.round((account.usualTax * (80 + random.below(40))) / 100));
      // A few sellers pay nothing, or too little.
      const paid = (account.taxType === 'sales' ? [0n, tax / 2n][random.below(40)] : tax) ?? tax;
      const day = days[index % days.length] ?? periodEnd;
      if (day <= today) filings.push({ account, periodEnd, day, tax, paid });
    }
  }
  return filings;
}
