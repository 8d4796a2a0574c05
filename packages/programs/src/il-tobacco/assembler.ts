import { Findings, listOf, quote, type RecordLine } from '@fisc/formats';
import type { ReadContext } from '../program.js';
import type { ReturnPart } from '../return-parts.js';
import type { Pending } from './credentials.js';
import { readDebit } from './debit.js';
import { Envelope, type Section } from './envelope.js';
import { OpenReturn } from './open-return.js';
import { debit, nines } from './records/debit.js';
import { formTypes } from './records/file.js';
import { amendment, original, returnFields } from './records/returns.js';
import { schedules, type Schedule } from './records/schedules.js';
import { rules } from './rules.js';
import { scheduleLineOf } from './schedule-line.js';
import { Sequence } from './sequence.js';
import { settings, type TobaccoSettings } from './settings.js';
import { Submission, type DataType } from './submission.js';

const jobOf = ({ jobType }: Section): string => jobType.trim().toUpperCase();

/** Gathers a file's records into returns and debits. Its reader takes away what is ready. */
export class Assembler {
  readonly findings = new Findings();
  readonly envelope = new Envelope(this.findings);
  readonly pending: Pending[] = [];
  readonly parts: ReturnPart[] = [];
  readonly counts = { returns: 0, scheduleLines: 0, debits: 0 };

  readonly #settings: TobaccoSettings;
  readonly #periodsByAccount = new Map<string, string[]>();
  readonly #debitSequence = new Sequence();
  #open: OpenReturn | undefined;
  /** Records that start with no readable return, which are rejected together. */
  #strays: Omit<Pending, 'item'> | undefined;

  constructor(private readonly context: ReadContext) {
    this.#settings = settings.parse(context.settings);
  }

  add(line: RecordLine): void {
    const section = this.envelope.take(line);
    if (!section) return this.close();
    const schedule = schedules.find(({ layout }) => layout === line.layout);
    if (schedule) this.#addSchedule(section, line, schedule);
    else if (line.layout === debit) this.#addDebit(section, line);
    else if (line.layout === original || line.layout === amendment) this.#addReturn(section, line);
    else this.#addUnknown(section, line);
  }

  close(): void {
    const [open, strays] = [this.#open, this.#strays];
    this.#open = this.#strays = undefined;
    if (open)
      this.pending.push({ submission: open.submission, line: open.line, item: open.close() });
    if (!strays) return;
    const { line, lastLine, dataType } = strays.submission;
    const unnamed = { line, lastLine, taxpayerId: null, taxTypeCode: null, periodEnd: null };
    const rest =
      dataType === 'DEBIT'
        ? ({
            kind: 'debit_request',
            amount: null,
            settlementDate: null,
            paymentType: 'return',
          } as const)
        : ({ kind: 'return', submittedDate: null, return: null } as const);
    this.pending.push({ ...strays, item: { ...unnamed, ...rest, taxType: 'tobacco' } });
  }

  #start(section: Section, dataType: DataType, line: RecordLine): Submission {
    this.close();
    const submission = new Submission(dataType, line, this.findings);
    section.submissions.push(submission);
    this.counts[dataType === 'DEBIT' ? 'debits' : 'returns'] += 1;
    return submission;
  }

  #addReturn(section: Section, line: RecordLine): void {
    const job = jobOf(section);
    const submission = this.#start(section, job === 'TP1X' ? job : 'TP1', line);
    this.#open = new OpenReturn(submission, line, this.context.today, this.#settings);
    if (job === 'DEBIT') {
      const message = 'This return is under a DEBIT header. Put a TP1 or TP1X header before it.';
      submission.flag(rules['form-type'], line, returnFields.formType, message);
    } else if (section.submissions.length > 1) {
      const message = 'This return has no header of its own. Put one before each return.';
      submission.flag(rules['shared-header'], line, null, message);
    }
    const { accountId, period } = submission;
    const periods = this.#periodsByAccount.get(accountId) ?? [];
    if (returnFields.period.read(line) && !periods.includes(period))
      this.#periodsByAccount.set(accountId, [...periods, period]);
  }

  #addDebit(section: Section, line: RecordLine): void {
    const follows = section.submissions.at(-1)?.dataType;
    const submission = this.#start(section, 'DEBIT', line);
    const periods = this.#periodsByAccount.get(submission.accountId) ?? [];
    const item = readDebit(submission, line, this.context.today, periods);
    this.#debitSequence.check(submission, line, debit.fields.sequence, follows !== 'DEBIT');
    this.pending.push({ submission, line, item });
  }

  #addSchedule(section: Section, line: RecordLine, schedule: Schedule): void {
    this.counts.scheduleLines += 1;
    if (!this.#open) {
      const message = `This ${schedule.name} record follows no return that can be read. Put it after its TP-1 or TP-1-X.`;
      return this.#owner(section, line).flag(rules['stray-schedule'], line, null, message);
    }
    const submission = this.#owner(section, line);
    this.#open.addSchedule(schedule, line);
    if (submission.isRejected || this.context.summary) return;
    const returnLine = submission.line;
    this.parts.push({ kind: 'schedule_line', returnLine, ...scheduleLineOf(schedule, line) });
  }

  #addUnknown(section: Section, line: RecordLine): void {
    // A damaged debit must not take the return before it down too.
    const isDebit = jobOf(section) === 'DEBIT' || line.text.startsWith(nines);
    if (isDebit) this.#strays = { submission: this.#start(section, 'DEBIT', line), line };
    this.#open?.addUnreadable();
    const field = returnFields.formType;
    const advice = /^ {0,12}80[1-5]\d{13}/.test(line.text)
      ? 'The record has lost some of the 13 blanks that start it. Put them back.'
      : `Write ${listOf(formTypes)} in columns 14–16.`;
    const message = `Form type ${quote(field.raw(line))} is not valid. ${advice}`;
    this.#owner(section, line).report(rules['form-type'], line, 2, field.problem(line, message));
    if (isDebit) this.close();
  }

  /** The submission that a record with none of its own is counted to. */
  #owner(section: Section, line: RecordLine): Submission {
    const dataType = jobOf(section) === 'TP1X' ? 'TP1X' : 'TP1';
    const owner =
      this.#open ??
      this.#strays ??
      (this.#strays = { submission: this.#start(section, dataType, line), line });
    owner.submission.lastLine = line.number;
    return owner.submission;
  }
}
