import type { Segment } from '../syntax/segment.js';
import type { Fault } from './fault.js';

/** What reading has found of one interchange. */
export interface Interchange {
  readonly header: Segment;
  lastLine: number;
  readonly groups: Group[];
  /** The TA1 segments that it carries. */
  readonly answers: Segment[];
  /** TA105: the first fault that rejects it, or else the first that is only noted. */
  note: string | null;
  isRejected: boolean;
}

export interface Group {
  readonly header: Segment;
  readonly interchange: Interchange;
  /** Empty unless the reader is asked to keep them. */
  readonly sets: TransactionSet[];
  setCount: number;
  /** GE01. */
  statedCount: number | null;
  /** AK905 and on. Any rejects the group. */
  readonly codes: number[];
}

export interface TransactionSet {
  readonly id: string;
  readonly controlNumber: string;
  readonly line: number;
  lastLine: number;
  readonly group: Group;
  /** AK502 and on. Any rejects the set. */
  readonly codes: number[];
  /** For AK3 and AK4. */
  readonly faults: Fault[];
}

export interface X12Totals {
  interchanges: number;
  groups: number;
  sets: number;
  segments: number;
}

/** Leading zeros make no other number. */
export function plainNumber(text: string): string {
  return /^\d+$/.test(text) ? text.replace(/^0+(?=\d)/, '') : text;
}

/** The qualifier and id of the sender, or the receiver. The id may be a TIN. */
export function partyOf(header: Segment, side: 'sender' | 'receiver'): string {
  const position = side === 'sender' ? 5 : 7;
  return `${header.value(position)}:${header.value(position + 1)}`;
}

export function isAcknowledgmentGroup({ header }: Group): boolean {
  return header.value(1) === 'FA';
}

export function addCode({ codes }: Group | TransactionSet, code: number): void {
  if (!codes.includes(code)) codes.push(code);
}

export function noteOn(interchange: Interchange, note: string, rejects: boolean): void {
  if (rejects ? !interchange.isRejected : interchange.note === null) interchange.note = note;
  interchange.isRejected ||= rejects;
}
