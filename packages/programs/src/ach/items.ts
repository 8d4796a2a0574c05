import { lastLineOf, receiverNameOf, traceNumberOf, type Entry } from '@fisc/formats';
import type { DocumentItem, Fault, IsoDate, Money, PaymentItem, ReversalItem } from '../items.js';

export const noDestination = {
  taxpayerId: null,
  taxType: null,
  taxTypeCode: null,
  periodEnd: null,
};

/** What a payment has when nothing but its money and its destination are known. */
export const plainPayment = {
  kind: 'payment',
  paymentType: 'return',
  dln: null,
  voucherNumber: null,
  billNumber: null,
  return: null,
} as const;

export function placeOf(entry: Entry): { line: number; lastLine: number } {
  return { line: entry.line.number, lastLine: lastLineOf(entry) };
}

function moneyOf(entry: Entry, today: IsoDate): Money {
  return {
    amount: entry.amount,
    method: 'ach-credit',
    submittedDate: entry.batch.settlementDate ?? today,
    payerName: receiverNameOf(entry),
    traceNumber: traceNumberOf(entry),
    companyId: entry.batch.companyId,
  };
}

export function documentOf(entry: Entry): DocumentItem {
  const { line, lastLine } = placeOf(entry);
  return { kind: 'document', line, lastLine, outcome: 'accepted', amount: entry.amount };
}

export function reversalOf(entry: Entry, today: IsoDate): ReversalItem {
  return {
    kind: 'reversal',
    ...placeOf(entry),
    outcome: 'accepted',
    ...noDestination,
    ...moneyOf(entry, today),
    isMarkedReversal: entry.batch.isReversal,
    bankReturn: null,
  };
}

/** Money that moved, in either direction, and that only staff can place. */
export function suspenseOf(entry: Entry, today: IsoDate, fault: Fault): PaymentItem | ReversalItem {
  const held = { outcome: 'suspense', fault } as const;
  if (entry.direction === 'debit') return { ...reversalOf(entry, today), ...held };
  return {
    ...plainPayment,
    ...placeOf(entry),
    ...noDestination,
    ...moneyOf(entry, today),
    ...held,
  };
}
