import {
  lastLineOf,
  receiverNameOf,
  traceNumberOf,
  type Entry,
  type Findings,
} from '@fisc/formats';
import type { Destination, Fault, IsoDate, Item, PaymentItem, ReversalItem } from '../items.js';
import type { TxpConvention, TxpEntry } from './convention.js';
import { readTxpEntry } from './txp-entry.js';

function destinationOf({ taxpayerId, code, taxTypeCode, periodEnd }: TxpEntry): Destination {
  return { taxpayerId, taxType: code?.taxType ?? null, taxTypeCode, periodEnd };
}

/** Turns entries into items. Every entry that moves money is a payment or a reversal. */
export class TxpItems {
  constructor(
    private readonly convention: TxpConvention,
    private readonly findings: Findings,
    private readonly today: IsoDate,
  ) {}

  of(entry: Entry): Item {
    const read = readTxpEntry(entry, this.convention);
    if (entry.amount === 0n) return this.withoutMoney(read);
    return entry.direction === 'credit' ? this.payment(read) : this.reversal(read);
  }

  private faultOf(read: TxpEntry): Fault | null {
    const held = this.findings.check(this.convention.creditRules, read);
    if (!held) return null;
    return { reason: held.rule.reason ?? 'conflicting-details', detail: held.problem.message };
  }

  // Every field is spelt out, since a spread here would cost more than reading the entry does.
  private payment(read: TxpEntry): PaymentItem {
    const { entry, code } = read;
    const fault = this.faultOf(read);
    return {
      kind: 'payment',
      line: entry.line.number,
      lastLine: lastLineOf(entry),
      outcome: fault ? 'suspense' : 'accepted',
      taxpayerId: read.taxpayerId,
      taxType: code?.taxType ?? null,
      taxTypeCode: read.taxTypeCode,
      periodEnd: read.periodEnd,
      amount: entry.amount,
      method: 'ach-credit',
      submittedDate: entry.batch.settlementDate ?? this.today,
      payerName: receiverNameOf(entry),
      traceNumber: traceNumberOf(entry),
      paymentType: code?.paymentType ?? 'return',
      dln: null,
      voucherNumber: null,
      billNumber: null,
      return: this.convention.declaredReturn(read),
      fault,
    };
  }

  private reversal(read: TxpEntry): ReversalItem {
    const { entry } = read;
    this.findings.check(this.convention.debitRules, entry);
    return {
      kind: 'reversal',
      line: entry.line.number,
      lastLine: lastLineOf(entry),
      outcome: 'accepted',
      ...destinationOf(read),
      amount: entry.amount,
      method: 'ach-credit',
      submittedDate: entry.batch.settlementDate ?? this.today,
      payerName: receiverNameOf(entry),
      traceNumber: traceNumberOf(entry),
    };
  }

  /** A prenote, a zero return, or something that is only kept. With no money, a fault rejects it. */
  private withoutMoney(read: TxpEntry): Item {
    const { entry } = read;
    const isNotice = entry.direction === 'debit' || entry.purpose === 'return';
    const outcome = !isNotice && this.faultOf(read) ? 'rejected' : 'accepted';
    const place = { line: entry.line.number, lastLine: lastLineOf(entry), outcome } as const;
    if (entry.purpose === 'prenote') return { kind: 'prenote', ...place, ...destinationOf(read) };
    const declared = isNotice ? null : this.convention.declaredReturn(read);
    if (!declared) return { kind: 'document', ...place, amount: 0n };
    const submittedDate = entry.batch.settlementDate ?? this.today;
    return { kind: 'return', ...place, ...destinationOf(read), submittedDate, return: declared };
  }
}
