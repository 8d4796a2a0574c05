import type { IsoDate } from '@fisc/db';
import { addDays } from '../calendar/dates.js';
import { greater, lesser, sum } from '../money/cents.js';
import type { LiabilityKind, PenaltyRule } from '../settings/definitions.js';
import type { Settings } from '../settings/settings.js';
import { interestLine } from './interest.js';
import { penaltyLines } from './penalty.js';
import type { WorkingLine } from './working.js';

/** Money that came or, if negative, went; or else a waiver of so much penalty or interest. */
export interface Happening {
  readonly date: IsoDate;
  readonly amount: bigint;
  readonly waives?: 'PENALTY' | 'INTEREST';
}

/** All that penalty and interest depend on. What was reversed is left out, as if it had never been. */
export interface PeriodHistory {
  readonly taxType: string;
  readonly dueDate: IsoDate;
  readonly extendedDueDate: IsoDate | null;
  readonly filedOn: IsoDate | null;
  readonly tax: bigint;
  readonly happenings: readonly Happening[];
}

/** Lives through a period's history in order of date, charging as the days pass. */
class Reckoning {
  readonly interestLines: WorkingLine[] = [];
  #day: IsoDate;
  #spare: bigint;
  /** What has been paid or waived of each. For tax, less what was handed back after paying it. */
  readonly #met: Record<LiabilityKind, bigint> = { TAX: 0n, PENALTY: 0n, INTEREST: 0n };
  readonly #unpaidTax: { from: IsoDate; amount: bigint }[];
  readonly #rules: readonly PenaltyRule[];

  constructor(
    private readonly history: PeriodHistory,
    private readonly settings: Settings,
  ) {
    const { taxType, dueDate, tax } = history;
    // Both are asked for even if nothing is late, since a later reversal could make it so.
    this.#rules = settings.require('penalties', taxType, dueDate).rules;
    settings.require('interest', taxType, addDays(dueDate, 1));
    this.#day = dueDate;
    this.#spare = greater(-tax, 0n);
    this.#unpaidTax = [{ from: '', amount: greater(tax, 0n) }];
  }

  /** Interest runs from the original due date: an extension does not stop it. */
  passTo(date: IsoDate): void {
    const { taxType } = this.history;
    const rateEnds = this.settings.changeDates('interest', taxType).map((day) => addDays(day, -1));
    for (const end of [...rateEnds.filter((day) => day < date), date]) {
      if (end <= this.#day) continue;
      const rate = this.settings.require('interest', taxType, end);
      const unpaid = { tax: this.#unpaid('TAX'), interest: this.#unpaid('INTEREST') };
      const line = interestLine(rate, unpaid, this.#day, end);
      if (line.amount > 0n) this.interestLines.push(line);
      this.#day = end;
    }
  }

  undergo({ date, amount, waives }: Happening): void {
    this.passTo(date);
    if (waives) this.#met[waives] += amount;
    else this.#spare += amount;
    if (this.#spare < 0n) {
      this.#met.TAX += this.#spare;
      this.#spare = 0n;
    }
    for (const kind of this.settings.require('applicationOrder', '', date).order) {
      const paid = lesser(this.#spare, this.#unpaid(kind));
      this.#met[kind] += paid;
      this.#spare -= paid;
    }
    this.#unpaidTax.push({ from: date, amount: this.#unpaid('TAX') });
  }

  /** Penalties run from the extended due date, where there is one. */
  penaltyLinesTo(day: IsoDate): WorkingLine[] {
    const { dueDate, extendedDueDate, filedOn } = this.history;
    const due = extendedDueDate ?? dueDate;
    const unpaidOn = (date: IsoDate): bigint =>
      this.#unpaidTax.findLast(({ from }) => from <= date)?.amount ?? 0n;
    // Only tax that was unpaid on the due date is late, not money that was handed back since.
    const paidUp = this.#unpaidTax.find(({ from, amount }) => from > due && amount === 0n);
    const paidOn = unpaidOn(due) === 0n ? due : (paidUp?.from ?? day);
    const filed = filedOn && filedOn < day ? filedOn : day;
    const lateness = {
      LATE_PAYMENT: { due, until: paidOn, baseOn: unpaidOn },
      LATE_FILING: { due, until: filed, baseOn: () => unpaidOn(due) },
      EITHER: { due, until: paidOn > filed ? paidOn : filed, baseOn: unpaidOn },
    };
    return this.#rules.flatMap((rule) => penaltyLines(rule, lateness[rule.failure]));
  }

  #unpaid(kind: LiabilityKind): bigint {
    const lines = (): WorkingLine[] =>
      kind === 'INTEREST' ? this.interestLines : this.penaltyLinesTo(this.#day);
    const charged =
      kind === 'TAX' ? greater(this.history.tax, 0n) : sum(lines().map(({ amount }) => amount));
    return greater(charged - this.#met[kind], 0n);
  }
}

/** The penalty and interest that a history has earned by the end of a day, before any waiver. */
export function accrue(
  history: PeriodHistory,
  settings: Settings,
  through: IsoDate,
): WorkingLine[] {
  const reckoning = new Reckoning(history, settings);
  const inOrder = history.happenings
    .filter(({ date }) => date <= through)
    .toSorted((a, b) => a.date.localeCompare(b.date) || Number(b.amount - a.amount));
  for (const happening of inOrder) reckoning.undergo(happening);
  reckoning.passTo(through);
  return [...reckoning.penaltyLinesTo(through), ...reckoning.interestLines];
}
