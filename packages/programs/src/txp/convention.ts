import type { Batch, Entry, Rule, TxpSegment } from '@fisc/formats';
import type { DeclaredReturn, FaultReason, IsoDate, PaymentType } from '../items.js';

export interface TaxTypeCode {
  readonly code: string;
  readonly name: string;
  readonly taxType: string;
  readonly paymentType: PaymentType;
}

/** An entry with what its TXP segment says. Whatever could not be read is null. */
export interface TxpEntry {
  readonly entry: Entry;
  readonly segments: readonly TxpSegment[];
  /** The first segment, which is the one that is read. */
  readonly segment: TxpSegment | undefined;
  readonly taxpayerId: string | null;
  readonly taxTypeCode: string | null;
  readonly code: TaxTypeCode | undefined;
  readonly periodEnd: IsoDate | null;
  readonly firstAmount: bigint | null;
  /** Zero if it was left out. */
  readonly secondAmount: bigint | null;
}

/** A rule that holds a payment says under which reason it waits in suspense. */
export interface TxpRule extends Rule<TxpEntry> {
  readonly reason?: FaultReason;
}

export function suspends(code: string, reason: FaultReason, check: TxpRule['check']): TxpRule {
  return { code, level: 'holds-item', check, reason };
}

/** What one agency makes of the national TXP segment. */
export interface TxpConvention {
  readonly taxTypeCodes: ReadonlyMap<string, TaxTypeCode>;
  /** The account number in TXP01, without padding. */
  taxpayerId(written: string): string;
  /** The return that an entry files, if its tax type code files one. */
  declaredReturn(entry: TxpEntry): DeclaredReturn | null;
  readonly batchRules: readonly Rule<Batch>[];
  /**
   * For every credit, prenote and zero-dollar entry, in order: the first to hold it is its reason.
   */
  readonly creditRules: readonly TxpRule[];
  readonly debitRules: readonly Rule<Entry>[];
}
