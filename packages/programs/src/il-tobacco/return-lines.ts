import { formatMoney, hundredthsOf, times } from '@fisc/formats';
import type { Field, IsoDate, RecordLine, RuleHeading } from '@fisc/formats';
import type { ReturnLine } from '../items.js';
import { rowInEffect } from '../settings/declared.js';
import { amendment, returnFields } from './records/returns.js';
import { schedules, type Schedule } from './records/schedules.js';
import { rules } from './rules.js';
import type { TobaccoSettings } from './settings.js';
import type { Submission } from './submission.js';

export const lineLabels = {
  8: 'Products made and sold',
  9: 'Products bought and sold',
  10: 'All products sold',
  11: 'Sold in interstate commerce',
  12: 'Sold to other distributors',
  13: 'Returns and other deductions',
  14: 'Total deductions',
  15: 'Tax base',
  16: 'Total tax',
  17: 'Credit applied',
  18: 'Amount to pay',
  19: 'Paid before',
  20: 'Overpayment',
  21: 'Underpayment',
} as const;

type LineNumber = keyof typeof lineLabels;

const lineNumbers = Object.keys(lineLabels).map(Number) as LineNumber[];
const amendmentLines = [19, 20, 21] as const;

const fieldOf = (number: LineNumber): Field<bigint> => returnFields[`line${number}`];

/** The file has no way to write less than zero. */
export const less = (a: bigint, b: bigint): bigint => (a > b ? a - b : 0n);

/** The figures of one return record, and the checks that they must pass. */
export class ReturnLines {
  constructor(
    private readonly submission: Submission,
    private readonly line: RecordLine,
  ) {}

  /** Sums of figures that cannot be read would only repeat that finding. */
  get areReadable(): boolean {
    return lineNumbers.every((number) => !fieldOf(number).check(this.line));
  }

  amount(number: LineNumber): bigint {
    return fieldOf(number).read(this.line) ?? 0n;
  }

  list(): ReturnLine[] {
    const last = this.line.layout === amendment ? 21 : 18;
    return lineNumbers
      .filter((number) => number <= last)
      .map((number) => ({
        number: `${number}`,
        label: lineLabels[number],
        amount: this.amount(number),
      }));
  }

  checkSums(): void {
    const of = (number: LineNumber): bigint => this.amount(number);
    this.#expect(rules.sum, 10, of(8) + of(9), 'lines 8 and 9 add to');
    this.#expect(rules.sum, 14, of(11) + of(12) + of(13), 'lines 11 to 13 add to');
    this.#expect(rules.sum, 15, less(of(10), of(14)), 'line 10 less line 14 leaves');
    this.#expect(rules.sum, 18, less(of(16), of(17)), 'line 16 less line 17 leaves');
    if (of(17) > 0n) {
      const message = `Line 17 claims a credit of ${formatMoney(of(17))}. The whole tax on line 16 posts, until staff move the credit to this period.`;
      this.#flag(rules.credit, 17, message);
    }
    const filled = amendmentLines.filter((number) => of(number) > 0n);
    if (this.line.layout !== amendment) {
      for (const number of filled) {
        const message = `Line ${number} is only for an amended return. Leave it blank, or write 1 in column 59.`;
        this.#flag(rules['not-blank'], number, message);
      }
    } else if (filled.length > 0) {
      const rule = rules['amended-balance'];
      this.#expect(rule, 20, less(of(19), of(18)), 'line 19 less line 18 leaves');
      this.#expect(rule, 21, less(of(18), of(19)), 'line 18 less line 19 leaves');
    }
  }

  checkRate({ rates, tolerance }: TobaccoSettings, periodEnd: IsoDate): void {
    const percent = rowInEffect(rates, periodEnd)?.percent;
    if (percent === undefined) return;
    const tax = times(this.amount(15), percent, 100n);
    const apart = less(tax, this.amount(16)) + less(this.amount(16), tax);
    if (apart > (hundredthsOf(tolerance) ?? 0n))
      this.#expect(rules.rate, 16, tax, `${percent}% of line 15 is`);
  }

  /** A total is absent where no record supports the line. */
  checkSchedules(totals: ReadonlyMap<Schedule['supports'], bigint>): void {
    for (const number of [11, 12, 13] as const) {
      const total = totals.get(number);
      if ((total ?? 0n) === this.amount(number)) continue;
      const names = schedules.filter(({ supports }) => supports === number).map(({ name }) => name);
      const fault =
        total === undefined
          ? `no ${names.join(' or ')} record follows. Add the schedule`
          : `its ${names.join(' and ')} records add to ${formatMoney(total)}. Correct the schedule`;
      const message = `Line ${number} is ${formatMoney(this.amount(number))}, but ${fault}, or change the line.`;
      this.#flag(rules['schedule-total'], number, message);
    }
  }

  #expect(rule: RuleHeading, number: LineNumber, expected: bigint, source: string): void {
    const given = this.amount(number);
    if (given === expected) return;
    const message = `Line ${number} is ${formatMoney(given)}, but ${source} ${formatMoney(expected)}. Correct the figure that is wrong.`;
    this.#flag(rule, number, message);
  }

  #flag(rule: RuleHeading, number: LineNumber, message: string): void {
    this.submission.flag(rule, this.line, fieldOf(number), message);
  }
}
