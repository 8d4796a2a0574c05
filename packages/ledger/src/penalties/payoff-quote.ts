import type { IsoDate } from '@fisc/db';
import { found, orRefusal, type Refusal } from '../actions/refusal.js';
import type { Ledger } from '../ledger.js';
import { sum } from '../money/cents.js';
import { Settings } from '../settings/settings.js';
import { chargesThrough, loadCasebooks } from './history.js';
import type { WorkingLine } from './working.js';

/** `total` is tax, penalty and interest, less what is waived and paid. Negative is a credit. */
export interface PayoffQuote {
  readonly date: IsoDate;
  readonly tax: bigint;
  readonly penalty: bigint;
  readonly interest: bigint;
  readonly waived: bigint;
  readonly paid: bigint;
  readonly total: bigint;
  readonly working: readonly WorkingLine[];
}

/** What a payment submitted on a date must be to clear a period. Nothing is posted. */
export function payoffQuote(
  { db }: Ledger,
  periodId: bigint,
  date: IsoDate,
): Promise<PayoffQuote | Refusal> {
  return orRefusal(async () => {
    const [casebook] = await loadCasebooks(db, [periodId], { assessedOnly: false });
    const { history } = found(casebook, 'period');
    const { working, owed, waived } = chargesThrough(history, await Settings.load(db), date);
    const money = history.happenings.filter((each) => !each.waives && each.date <= date);
    const paid = sum(money.map(({ amount }) => amount));
    return {
      date,
      tax: history.tax,
      penalty: owed.PENALTY + waived.PENALTY,
      interest: owed.INTEREST + waived.INTEREST,
      waived: waived.PENALTY + waived.INTEREST,
      paid,
      total: history.tax + owed.PENALTY + owed.INTEREST - paid,
      working,
    };
  });
}
