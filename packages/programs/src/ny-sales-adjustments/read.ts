import { formatMoney, quote, type IsoDate, type Problem, type RecordLine } from '@fisc/formats';
import { adjustmentItem } from '../adjustments/adjustment.js';
import type { Fault, Item } from '../items.js';
import { wordsIn } from '../mainframe/facts.js';
import { BankFileReader, plus } from '../ny-sales/bank-file/reader.js';
import { fileRules } from '../ny-sales/bank-file/rules.js';
import type { BankFileSettings } from '../ny-sales/bank-file/settings.js';
import type { Figures } from '../pairing/pairing.js';
import type { ReadContext, ReadSummary } from '../program.js';
import { Days } from './days.js';
import { adjustmentFile, detail, header, kinds, trailer } from './layouts.js';
import { rules } from './rules.js';
import { settings } from './settings.js';

const { fields } = detail;

/** Whether the digits that end one number are one more than those that end the other. */
function follows(number: string, last: string): boolean {
  const [own, before] = [number, last].map((each) => /\d+$/.exec(each)?.[0]);
  return !own || !before || BigInt(own) === BigInt(before) + 1n;
}

export class AdjustmentReader extends BankFileReader<BankFileSettings> {
  readonly #days = new Days();
  #count = 0;
  #amount: bigint | null = 0n;
  #isZero = false;
  #lastTracking: string | null = null;

  constructor(context: ReadContext) {
    const frame = { program: 'ny-sales-adjustments', file: adjustmentFile, header, trailer };
    super(frame, context, settings.parse(context.settings));
  }

  totals(): ReadSummary['totals'] {
    return { adjustments: this.#count, amount: formatMoney(this.#amount ?? 0n) };
  }

  protected figures(): Figures {
    return { count: this.#count, amount: formatMoney(this.#amount ?? 0n), ...this.#days.figures() };
  }

  protected open(): readonly Item[] {
    return [];
  }

  protected detail(line: RecordLine): readonly Item[] {
    if (this.recordCount === 2 && fields.type.isBlank(line) && fields.dln.isBlank(line))
      return this.#zeroDetail(line);
    if (this.#isZero)
      this.onLine(
        fileRules.zero,
        line,
        'An empty detail marks a zero transmission, which has no other. Take the empty one out.',
      );
    this.#isZero = false;
    const [kind, amount] = [kinds[fields.type.raw(line)], fields.amount.read(line)];
    this.#count++;
    this.#amount = plus(this.#amount, amount);
    if (!kind) {
      const message = `Transaction type ${quote(fields.type.raw(line))} is not valid here. Write 02 for a dishonored check, 03 for a debit memo or 04 for a credit memo.`;
      this.onField(rules['transaction-type'], fields.type, line, message);
    }
    if (amount === 0n)
      this.onField(
        rules['adjustment-amount'],
        fields.amount,
        line,
        'The amount is zero. Write what the bank took or added.',
      );
    const fault = this.#checkFields(line);
    const reference = this.#trackingNumber(line);
    if (!kind || !amount) return [];

    const postedOn = this.#postedOn(line);
    this.#days.add(fields.postedOn.read(line) ?? postedOn, kind, 1n, amount);
    const dln = fields.dln.read(line) ?? wordsIn(fields.dln, line);
    return [
      adjustmentItem({
        line: line.number,
        kind,
        dln,
        reference,
        amount,
        postedOn,
        fault,
        taxType: 'sales',
      }),
    ];
  }

  protected close(line: RecordLine): readonly Item[] {
    if (this.recordCount === 2)
      this.onLine(fileRules.zero, line, 'A zero transmission has one empty detail. Add it.');
    this.checkTotal(rules['total-count'], trailer.fields.count, line, BigInt(this.#count));
    this.checkTotal(rules['total-amount'], trailer.fields.amount, line, this.#amount);
    return [];
  }

  #zeroDetail(line: RecordLine): readonly Item[] {
    this.#isZero = true;
    this.checkEmpty([fields.amount, fields.tracking, fields.branch], line);
    this.checkNotFuture(fields.postedOn, line);
    const problem = fields.postedOn.check(line);
    if (problem) this.findings.add(fileRules['control-field'], problem);
    else this.#days.on(fields.postedOn.raw(line));
    return [];
  }

  /** Gives the fault that keeps the adjustment from being applied, if there is one. */
  #checkFields(line: RecordLine): Fault | null {
    let held: Problem | undefined;
    const hold = (rule: 'adjustment-dln' | 'post-date', problem: Problem): void => {
      this.findings.add(rules[rule], problem);
      held ??= problem;
    };
    for (const problem of detail.check(line)) {
      if (problem.column === fields.amount.column)
        this.findings.add(fileRules['control-field'], problem);
      else if (problem.column === fields.dln.column) hold('adjustment-dln', problem);
      else if (problem.column === fields.postedOn.column) hold('post-date', problem);
      else this.findings.add(rules.field, problem);
    }
    const day = fields.postedOn.read(line);
    if (day !== null && day > this.context.today)
      hold(
        'post-date',
        fields.postedOn.problem(
          line,
          `Post date ${day} is after today. Write the date on the bank statement.`,
        ),
      );
    return held ? { reason: 'conflicting-details', detail: held.message } : null;
  }

  #trackingNumber(line: RecordLine): string | null {
    const [number, last] = [fields.tracking.read(line), this.#lastTracking];
    this.#lastTracking = number;
    if (number !== null && last !== null && !follows(number, last)) {
      const message =
        'The tracking number does not follow the one before. Ask the bank if an adjustment is missing.';
      this.onField(rules['tracking-sequence'], fields.tracking, line, message);
    }
    return fields.tracking.raw(line).trim().toUpperCase() || null;
  }

  /** Without a sound post date, the money is dated by its file. */
  #postedOn(line: RecordLine): IsoDate {
    const { today } = this.context;
    const days = [fields.postedOn.read(line), this.createdAt?.slice(0, 10)];
    return days.find((day) => day && day <= today) ?? today;
  }
}
