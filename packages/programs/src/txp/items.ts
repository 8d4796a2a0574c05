import { lastLineOf, receiverNameOf, traceNumberOf, type Entry } from '@fisc/formats';
import { reversalOf } from '../ach/items.js';
import type { DeclaredReturn, Destination, Fault, IsoDate, Item } from '../items.js';
import type { PaymentItem } from '../items.js';
import type { TxpEntry } from './convention.js';

/** What the rules and the agency's convention made of an entry. */
interface Judged {
  readonly fault: Fault | null;
  readonly declared: DeclaredReturn | null;
  readonly submittedDate: IsoDate;
}

/** A change notice or an empty debit: no money, and nothing that a taxpayer files. */
export function isNotice({ amount, direction, purpose }: Entry): boolean {
  return (direction === 'debit' || purpose === 'return') && amount === 0n;
}

function destinationOf({ taxpayerId, code, taxTypeCode, periodEnd }: TxpEntry): Destination {
  return { taxpayerId, taxType: code?.taxType ?? null, taxTypeCode, periodEnd };
}

// Every field is spelt out, since a spread here would cost more than reading the entry does.
function payment(read: TxpEntry, { fault, declared, submittedDate }: Judged): PaymentItem {
  const { entry, code } = read;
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
    submittedDate,
    payerName: receiverNameOf(entry),
    traceNumber: traceNumberOf(entry),
    companyId: entry.batch.companyId,
    paymentType: code?.paymentType ?? 'return',
    dln: null,
    voucherNumber: null,
    billNumber: null,
    return: declared,
    fault,
  };
}

/** A prenote, a zero return, or something that is only kept. With no money, a fault rejects it. */
function withoutMoney(read: TxpEntry, { fault, declared, submittedDate }: Judged): Item {
  const { entry } = read;
  const outcome = fault ? 'rejected' : 'accepted';
  const place = { line: entry.line.number, lastLine: lastLineOf(entry), outcome } as const;
  if (entry.purpose === 'prenote') {
    const sender = { payerName: receiverNameOf(entry), traceNumber: traceNumberOf(entry) };
    return { kind: 'prenote', ...place, ...destinationOf(read), ...sender, submittedDate, fault };
  }
  if (!declared || isNotice(entry)) return { kind: 'document', ...place, amount: 0n };
  return { kind: 'return', ...place, ...destinationOf(read), submittedDate, return: declared };
}

/** Every entry that moves money is a payment or a reversal, whatever else is wrong with it. */
export function toItem(read: TxpEntry, judged: Judged): Item {
  if (read.entry.amount === 0n) return withoutMoney(read, judged);
  return read.entry.direction === 'credit'
    ? payment(read, judged)
    : { ...reversalOf(read.entry, judged.submittedDate), ...destinationOf(read) };
}
