import { createHash } from 'node:crypto';
import type { Findings, RuleHeading } from '../findings/rule.js';
import type { Direction } from '../nacha/codes.js';
import type { Source } from '../text/source.js';
import type { IsoDate } from '../values/dates.js';

/** `book` is a transfer within the bank, which may be a payer's wire or the holder's own money. */
export type Channel = 'ach' | 'wire' | 'book' | 'other';

/** The first and last lines of something in a file. */
export interface Span {
  readonly line: number;
  readonly lastLine: number;
}

/** Money that the bank has booked, in US cents. */
export interface BankTransaction extends Span {
  readonly direction: Direction;
  readonly channel: Channel;
  /** The bank's code for its kind. */
  readonly code: string;
  readonly amount: bigint;
  readonly valueDate: IsoDate;
  /** `HH:MM` if the bank gives no zone, and otherwise an ISO instant. */
  readonly time: { readonly local: string } | { readonly instant: string } | null;
  readonly reference: string | null;
  readonly payerName: string | null;
  /** Its free text, in the pieces that the file has. */
  readonly remarks: readonly string[];
}

export interface DayTotals {
  credits: bigint;
  debits: bigint;
  achCredits: bigint;
  achDebits: bigint;
  wireCredits: bigint;
}

/** One account's day, or the part of it that one section of a file holds. */
export interface AccountDay extends Span {
  readonly accountNumber: string;
  readonly date: IsoDate;
  readonly isFinal: boolean;
  /** It stands in for what the file has said of this day before. */
  readonly corrects: boolean;
  readonly totals: DayTotals;
}

export interface StatementListener<Gathered> {
  /** The channels of a bank's own codes, which outrank the standard's. */
  readonly channels: ReadonlyMap<string, Channel>;
  /** Answers with the channel under which the transaction is to be totaled. */
  onTransaction(transaction: BankTransaction): Channel;
  onDay(day: AccountDay): void;
  takeBatch(): Gathered;
}

/** Yields what the listener has gathered after each batch of lines, and returns the file's identity. */
export type StatementReader = <Gathered>(
  source: Source,
  findings: Findings,
  listener: StatementListener<Gathered>,
) => AsyncGenerator<Gathered, string | null>;

/** What either format may find in an account's day. */
// prettier-ignore
export const statementRules = {
  currency:  { code: 'statement.currency',     level: 'holds-item' },
  noDetail:  { code: 'statement.summary-only', level: 'warning' },
} as const satisfies Record<string, RuleHeading>;

export const notDollars =
  'The account is not in US dollars, so nothing of it is taken. Leave it out of the file.';

export function noTotals(): DayTotals {
  return { credits: 0n, debits: 0n, achCredits: 0n, achDebits: 0n, wireCredits: 0n };
}

export function addTo(
  totals: DayTotals,
  direction: Direction,
  channel: Channel,
  amount: bigint,
): void {
  const isCredit = direction === 'credit';
  totals[isCredit ? 'credits' : 'debits'] += amount;
  if (channel === 'ach') totals[isCredit ? 'achCredits' : 'achDebits'] += amount;
  if (channel === 'wire' && isCredit) totals.wireCredits += amount;
}

/** Banks fill an empty reference with a word or with zeros, which would make two wires one. */
export function referenceOf(...given: (string | undefined)[]): string | null {
  const isReal = (text = ''): boolean => !/^(0*|-|N\/?A|NONE|NON?REF|NOT ?PROVIDED)$/i.test(text);
  return given.find(isReal) ?? null;
}

export function identityOf(format: string, parts: readonly string[]): string {
  return `${format}:${createHash('sha256').update(parts.join('|')).digest('hex')}`;
}
