import { problemOnLine } from '@fisc/formats';
import type { Field, Findings, Problem, RecordLine, RuleHeading } from '@fisc/formats';

/** What an ACR record says of one record of the file. */
export interface RecordInError {
  readonly formType: string;
  readonly sequence: string;
  /** Each is a field's number in four digits, and then an error code in three. */
  readonly errors: string[];
}

/** So that a schedule with a fault on every line cannot fill the memory. */
export const recordsInErrorLimit = 10_000;

export function errorPair(field: number, agencyCode: string): string {
  return `${field}`.padStart(4, '0') + agencyCode;
}

function recordInError({ text }: RecordLine): RecordInError {
  return { formType: text.slice(13, 16), sequence: text.slice(16, 21), errors: [] };
}

export type DataType = 'TP1' | 'TP1X' | 'DEBIT';

/**
 * A return with its schedules, or a debit: what gets one ACK record. It lasts until the file is
 * answered, so it keeps none of the file's lines.
 */
export class Submission {
  readonly line: number;
  lastLine: number;
  isRejected = false;
  /** These two are as they were written. */
  readonly accountId: string;
  readonly period: string;
  /** The return or debit record itself, whether it is in error or not. */
  readonly first: RecordInError;
  readonly others = new Map<number, RecordInError>();

  constructor(
    readonly dataType: DataType,
    line: RecordLine,
    private readonly findings: Findings,
  ) {
    this.line = this.lastLine = line.number;
    const periodStart = dataType === 'DEBIT' ? 34 : 33;
    this.accountId = line.text.slice(21, 29);
    this.period = line.text.slice(periodStart, periodStart + 6);
    this.first = recordInError(line);
  }

  /** Reports a broken rule, on one field or on a whole record. */
  flag(rule: RuleHeading, line: RecordLine, field: Field<unknown> | null, message: string): void {
    const problem = field?.problem(line, message) ?? problemOnLine(line.number, message);
    // The guide numbers a record's fields from left to right.
    const number = field && line.layout ? line.layout.list.indexOf(field) + 1 : 0;
    this.report(rule, line, number, problem);
  }

  report(rule: RuleHeading, line: RecordLine, fieldNumber: number, problem: Problem): void {
    this.findings.add(rule, problem);
    const isCause = rule.level === 'holds-item' && !this.isRejected;
    this.isRejected ||= isCause;
    if (rule.agencyCode === undefined) return;
    let record = line.number === this.line ? this.first : this.others.get(line.number);
    if (!record && (isCause || this.others.size < recordsInErrorLimit))
      this.others.set(line.number, (record = recordInError(line)));
    record?.errors.push(errorPair(fieldNumber, rule.agencyCode));
  }
}
