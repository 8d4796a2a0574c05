import { printable, type AccountDay } from '@fisc/formats';
import type { DocumentItem } from '../items.js';

function joined(earlier: AccountDay, { totals }: AccountDay): AccountDay {
  const sum = { ...earlier.totals };
  for (const name of Object.keys(sum) as (keyof typeof sum)[]) sum[name] += totals[name];
  return { ...earlier, totals: sum };
}

/** A file may give one account's day in several parts. They make one document. */
export class Days {
  private readonly days = new Map<string, AccountDay>();

  add(day: AccountDay): void {
    const key = `${day.date} ${day.isFinal} ${day.accountNumber}`;
    const earlier = this.days.get(key);
    this.days.set(key, earlier && !day.corrects ? joined(earlier, day) : day);
  }

  list(): AccountDay[] {
    return [...this.days.values()];
  }
}

export function dayItem({
  line,
  lastLine,
  accountNumber,
  date,
  isFinal,
  totals,
}: AccountDay): DocumentItem {
  const otherCredits = totals.credits - totals.achCredits - totals.wireCredits;
  const statement = {
    accountNumber: printable(accountNumber.slice(0, 40)),
    date,
    isFinal,
    ...totals,
    otherCredits,
  };
  return { kind: 'document', line, lastLine, outcome: 'accepted', amount: null, statement };
}
