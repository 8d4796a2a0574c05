import { quote, type IsoDate, type RecordLine } from '@fisc/formats';
import type { DeclaredReturn, ReturnItem } from '../items.js';
import { checkFields, fieldRules, readPeriod, textOf } from './fields.js';
import { isTicked } from './records/field-types.js';
import { amendment, returnFields } from './records/returns.js';
import { scheduleFields, type Schedule } from './records/schedules.js';
import { factsOf, reasonsOf } from './return-facts.js';
import { ReturnLines } from './return-lines.js';
import { rules } from './rules.js';
import { checkScheduleLine } from './schedule-line.js';
import { Sequence } from './sequence.js';
import type { TobaccoSettings } from './settings.js';
import type { Submission } from './submission.js';

const { accountId, period, amended, license, signature } = returnFields;
const { overpaymentNotice, wrongPeriod, otherPeriod, correctLicense } = amendment.fields;

const ownRules = fieldRules(
  [period, rules.period],
  [otherPeriod, rules.period],
  [license, rules.license],
  [correctLicense, rules.license],
);

/** A return whose schedules are still coming. Of them it keeps only totals. */
export class OpenReturn {
  readonly #lines: ReturnLines;
  readonly #periodEnd: IsoDate | null;
  readonly #sequences = new Map<Schedule, Sequence>();
  readonly #totals = new Map<Schedule['supports'], bigint>();
  /** False once a record's amount, or its very schedule, could not be told. */
  #areTotalsKnown = true;

  constructor(
    readonly submission: Submission,
    readonly line: RecordLine,
    private readonly today: IsoDate,
    settings: TobaccoSettings,
  ) {
    checkFields(submission, line, ownRules);
    this.#periodEnd = readPeriod(submission, line, period, today);
    this.#lines = new ReturnLines(submission, line);
    if (this.#lines.areReadable) {
      this.#lines.checkSums();
      if (this.#periodEnd) this.#lines.checkRate(settings, this.#periodEnd);
    }
    this.#checkAmendment();
    if (signature.isBlank(line)) {
      const message = 'Signature code is blank, so the return is unsigned. Write the code.';
      submission.flag(rules.unsigned, line, signature, message);
    }
  }

  addSchedule(schedule: Schedule, line: RecordLine): void {
    const { submission } = this;
    checkScheduleLine(submission, line, this.today);
    for (const key of ['accountId', 'period'] as const) {
      const field = scheduleFields[key];
      if (field.raw(line) === submission[key]) continue;
      const message = `${field.name} ${quote(field.raw(line))} is not that of the return on line ${submission.line}, ${quote(submission[key])}. Correct it, or move the record after its own return.`;
      submission.flag(rules['stray-schedule'], line, field, message);
    }
    const sequence = this.#sequences.get(schedule) ?? new Sequence();
    this.#sequences.set(schedule, sequence);
    sequence.check(submission, line, scheduleFields.sequence);

    const price = scheduleFields.price.read(line);
    if (price === null && scheduleFields.price.check(line)) this.addUnreadable();
    const { supports } = schedule;
    this.#totals.set(supports, (this.#totals.get(supports) ?? 0n) + (price ?? 0n));
  }

  addUnreadable(): void {
    this.#areTotalsKnown = false;
  }

  /** Gives its item, but for the outcome, which the agency's records may still change. */
  close(): Omit<ReturnItem, 'outcome'> {
    const { areReadable } = this.#lines;
    if (areReadable && this.#areTotalsKnown) this.#lines.checkSchedules(this.#totals);
    return {
      kind: 'return',
      line: this.submission.line,
      lastLine: this.submission.lastLine,
      taxpayerId: textOf(accountId, this.line) || null,
      taxType: 'tobacco',
      taxTypeCode: null,
      periodEnd: this.#periodEnd,
      submittedDate: null,
      return: areReadable ? this.#declared() : null,
    };
  }

  #declared(): DeclaredReturn {
    const isAmended = this.line.layout === amendment;
    // The right period of a return that named the wrong one may have nothing yet to replace.
    const amending = isTicked(wrongPeriod, this.line) ? 'latest' : 'replaces';
    return {
      form: isAmended ? 'TP-1-X' : 'TP-1',
      taxDue: this.#lines.amount(16),
      filing: isAmended ? amending : 'original',
      lines: this.#lines.list(),
      facts: factsOf(this.line),
    };
  }

  #checkAmendment(): void {
    const { submission, line } = this;
    if (line.layout !== amendment) {
      if (submission.dataType !== 'TP1X') return;
      const message =
        'The header says TP1X, but the return is not marked as amended. Write 1 here, or TP1 in the header.';
      submission.flag(rules['amended-mark'], line, amended, message);
    } else if (reasonsOf(line).length === 0) {
      const message =
        'The return is amended, but gives no reason. Write y in column 551, 552, 553, 554, 615, 623 or 630.';
      submission.flag(rules['amendment-reason'], line, overpaymentNotice, message);
    } else if (isTicked(wrongPeriod, line)) {
      const message =
        'The first return named the wrong period. It stands there until it is amended to zero.';
      submission.flag(rules['period-corrected'], line, wrongPeriod, message);
    }
  }
}
