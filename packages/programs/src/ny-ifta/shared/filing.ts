import { formatScaled, problemOnLine } from '@fisc/formats';
import type { Field, Findings, IsoDate, Problem, RecordLayout } from '@fisc/formats';
import type { RecordLine, RuleHeading } from '@fisc/formats';
import type { DeclaredReturn, Fault, FaultReason } from '../../items.js';
import type { Item, PaymentMethod } from '../../items.js';
import { showDate } from '../../mainframe/field-types.js';
import { voided } from './keyed-layouts.js';
import { canCarry, moneyItem, type Paid, type Party } from './money.js';
import { keyedRules as rules } from './rules.js';
import type { Working } from './workings.js';

export interface FilingContext {
  readonly today: IsoDate;
  readonly fileDate: IsoDate;
  /** The line of an earlier filing that has a record's tracking number. */
  earlierLineOf(line: RecordLine): number | undefined;
}

/** Past this many, one filing's warnings are left out, so that a long one needs no more memory. */
const warningLimit = 1000;

const { tracking } = voided.fields;

/**
 * The records that came on paper together: a return or a transmittal, and its money. Its findings
 * wait until it is whole, since its last record may show a fault in its first.
 */
export abstract class Filing {
  readonly firstLine: number;
  protected lastLine: number;
  protected readonly payments: Paid[] = [];
  readonly #noted: [RuleHeading, Problem][] = [];
  #isRefused = false;

  constructor(
    protected readonly first: RecordLine,
    protected readonly context: FilingContext,
  ) {
    this.firstLine = this.lastLine = first.number;
  }

  /** Whether a record with a tracking number of its own is the payment that came with this. */
  protected abstract encloses(line: RecordLine): boolean;

  protected abstract take(line: RecordLine): void;

  /** Nothing if it is money alone. Its return is null if there is none that can be read. */
  protected abstract declare(): { party: Party; return: DeclaredReturn | null } | undefined;

  includes(line: RecordLine): boolean {
    return tracking.raw(line) === tracking.raw(this.first) || this.encloses(line);
  }

  add(line: RecordLine): void {
    this.lastLine = line.number;
    this.take(line);
  }

  /** A return travels with its money, into suspense too. One that is refused leaves it to post. */
  close(findings: Findings): Item[] {
    const declared = this.declare();
    for (const [rule, problem] of this.#noted) findings.add(rule, problem);
    if (!declared) return this.payments.map((paid) => moneyItem(paid));

    const { fault, ...party } = declared.party;
    const filed = this.#isRefused ? null : declared.return;
    const whole = { line: this.firstLine, lastLine: this.lastLine };
    const carrier = filed && this.payments.find((paid) => canCarry(paid, declared.party));
    const others = this.payments.filter((paid) => paid !== carrier).map((paid) => moneyItem(paid));
    if (carrier) return [{ ...moneyItem(carrier, filed), ...whole }, ...others];
    const posted = fault ? null : filed;
    const outcome = posted ? 'accepted' : 'rejected';
    return [{ kind: 'return', ...whole, ...party, outcome, return: posted }, ...others];
  }

  protected note(rule: RuleHeading, problem: Problem): void {
    if (rule.level === 'holds-item' || this.#noted.length < warningLimit)
      this.#noted.push([rule, problem]);
  }

  /** Rejects the return, and not its money. The first cause is enough. */
  protected refuse(rule: RuleHeading, problem: Problem): void {
    if (!this.#isRefused) this.note(rule, problem);
    this.#isRefused = true;
  }

  protected hold(rule: RuleHeading, reason: FaultReason, problem?: Problem): Fault | null {
    if (!problem) return null;
    this.note(rule, problem);
    return { reason, detail: problem.message };
  }

  /** Reports each faulty field but those that have rules of their own. */
  protected checkFields(
    line: RecordLine,
    layout: RecordLayout,
    edited: readonly Field<unknown>[],
    figures: readonly Field<unknown>[] = [],
  ): void {
    for (const problem of layout.check(line)) {
      const isIt = ({ column }: Field<unknown>): boolean => column === problem.column;
      if (figures.some(isIt)) this.refuse(rules.figure, problem);
      else if (![tracking, ...edited].some(isIt)) this.note(rules.field, problem);
    }
  }

  protected trackingFault(line: RecordLine): Fault | null {
    const earlier = this.context.earlierLineOf(line);
    if (earlier === undefined)
      return this.hold(rules['tracking-number'], 'conflicting-details', tracking.check(line));
    const message = `Line ${earlier} has this tracking number too. Keep a filing's records together, and give each filing its own.`;
    return this.hold(
      rules['tracking-repeated'],
      'conflicting-details',
      tracking.problem(line, message),
    );
  }

  /** @param months How long the period is. */
  protected periodFault(line: RecordLine, field: Field<IsoDate>, months: number): Fault | null {
    const monthOf = (date: IsoDate): number =>
      Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7));
    const end = field.read(line);
    const problem =
      end !== null && monthOf(end) - months >= monthOf(this.context.today)
        ? field.problem(
            line,
            `The period ending ${showDate(end)} has not begun. Check it against the paper.`,
          )
        : field.check(line);
    return this.hold(rules.period, 'unreadable-period', problem);
  }

  protected receivedDate(line: RecordLine, field: Field<IsoDate>): IsoDate {
    const date = field.read(line);
    if (date !== null && date <= this.context.today) return date;
    const late = `${field.name} is after today. Check it against the envelope.`;
    this.note(rules['received-date'], field.check(line) ?? field.problem(line, late));
    return this.context.fileDate;
  }

  protected pay(
    line: RecordLine,
    fields: { readonly amount: Field<bigint>; readonly depositDate: Field<IsoDate> },
    method: PaymentMethod,
    partyOf: () => Party,
  ): void {
    const amount = fields.amount.read(line) ?? 0n;
    if (amount === 0n) {
      const message = 'The payment is for nothing. Leave its record out, or key its amount.';
      return this.note(rules['zero-payment'], fields.amount.problem(line, message));
    }
    const party = partyOf();
    const message = 'The payment is less than zero. Match it to the money that it takes back.';
    const negative = amount < 0n ? fields.amount.problem(line, message) : undefined;
    const fault =
      this.hold(rules['negative-payment'], 'conflicting-details', negative) ?? party.fault;
    let depositDate = fields.depositDate.read(line) ?? undefined;
    if (depositDate && depositDate > this.context.today) {
      const late = 'The deposit date is after today. Check it against the deposit ticket.';
      this.note(rules['deposit-date'], fields.depositDate.problem(line, late));
      depositDate = undefined;
    }
    // Payments with one DLN would be taken for one check.
    const dln = this.context.earlierLineOf(line) === undefined ? tracking.read(line) : null;
    this.payments.push({ ...party, fault, line: line.number, amount, method, dln, depositDate });
  }

  protected lacksSummary(what: string): void {
    const message = `This ${what} has no summary record. Key it under the same tracking number, beside these.`;
    this.refuse(rules.summary, problemOnLine(this.firstLine, message));
  }

  /** Warns of a figure that is none of those that its neighbors could give. */
  protected checkFigure({ line, field, scale, how, gives, within = 0n }: Working): void {
    const stated = field.read(line) ?? 0n;
    if (field.check(line)) return;
    if (gives.some((value) => stated - value <= within && value - stated <= within)) return;
    const [said, due] = [stated, gives[0]].map((value) => formatScaled(value, scale));
    const message = `${field.name} is ${said}, and ${how} ${due}. Check it against the paper.`;
    this.note(rules.arithmetic, field.problem(line, message));
  }
}
