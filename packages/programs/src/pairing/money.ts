import type { Fault } from '../items.js';

/** The `figures` of a voucher file, whose `key` is its filer's id. */
export type VoucherFigures = {
  readonly count: number;
  /** As `"12.50"`. */
  readonly amount: string;
  /** In the words of `periodOf`. */
  readonly period: string;
};

/** What a wire's remarks say of the voucher file that it pays. */
export interface BulkAdvice {
  readonly filerId: string;
  readonly voucherCount: number;
  /** In cents, by the remarks. The money that came is what counts. */
  readonly statedAmount: bigint;
}

/** A payment that is one line of a voucher file. Its money comes apart from the file. */
export interface Voucher {
  readonly description: string;
  /** How its amount is divided, such as between a state and a city. */
  readonly shares: readonly { readonly name: string; readonly amount: bigint }[];
}

/** A program whose file lists the payments that one wire or check makes. */
export interface MoneyPairing {
  readonly with: 'money';
  /** The slug under which the money waits. */
  readonly taxType: string;
  /** Business days within which a file's money, or money's file, is to come. */
  readonly daysToMeet: number;
  /** Business days after a notice within which more money still counts as paid with the first. */
  readonly daysToMakeUp: number;
  /** Undefined if the remarks are not meant for this program, and a fault if they are garbled. */
  readRemarks(remarks: readonly string[], amount: bigint): BulkAdvice | Fault | undefined;
  /** Names a period as the program's files do. With no quarter, it is the balance due. */
  periodOf(taxYear: number, quarter: number | null): string;
}
