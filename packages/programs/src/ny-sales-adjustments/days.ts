import { formatMoney, type IsoDate } from '@fisc/formats';
import type { Adjustment } from '../items.js';
import type { Figures } from '../pairing/pairing.js';

export type Kind = Adjustment['kind'];
export type DayTotals = Record<Kind, { count: bigint; amount: bigint }>;

export const kindNames: Readonly<Record<Kind, string>> = {
  dishonored: 'dishonored checks',
  'debit-memo': 'debit memos',
  'credit-memo': 'credit memos',
};

export const allKinds = Object.keys(kindNames) as Kind[];

export function noTotals(): DayTotals {
  const entries = allKinds.map((kind) => [kind, { count: 0n, amount: 0n }]);
  return Object.fromEntries(entries) as DayTotals;
}

/** Adjustments by post date and kind, which a recap states and the details add up to. */
export class Days {
  readonly #days = new Map<IsoDate, DayTotals>();

  on(day: IsoDate): DayTotals {
    const totals = this.#days.get(day) ?? noTotals();
    this.#days.set(day, totals);
    return totals;
  }

  add(day: IsoDate, kind: Kind, count: bigint, amount: bigint): void {
    const totals = this.on(day)[kind];
    totals.count += count;
    totals.amount += amount;
  }

  /** In words, under each date. */
  figures(): Figures {
    const inWords = (totals: DayTotals): string =>
      allKinds
        .filter((kind) => totals[kind].count || totals[kind].amount)
        .map(
          (kind) =>
            `${kindNames[kind]}: ${totals[kind].count} for ${formatMoney(totals[kind].amount)}`,
        )
        .join(', ') || 'a zero transmission';
    return Object.fromEntries([...this.#days].map(([day, totals]) => [day, inWords(totals)]));
  }
}
