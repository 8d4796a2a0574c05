import { lastLineOf, receiverNameOf, traceNumberOf, type Entry } from '@fisc/formats';
import { placeOf, reversalOf } from '../ach/items.js';
import type { Destination, Fault, IsoDate, Item, PaymentItem } from '../items.js';
import { declaredReturn, tinOf } from './addenda.js';
import { accountInEntry } from './entry-id.js';
import type { TxpEntry } from './entry-rules.js';
import type { Scheme } from './scheme.js';

/** An entry, with what the rules made of it. */
export interface Judged extends TxpEntry {
  readonly fault: Fault | null;
}

/** An empty debit or return: no money, and nothing that a taxpayer files. */
export function isNotice({ amount, direction, purpose }: Entry): boolean {
  return (direction === 'debit' || purpose === 'return') && amount === 0n;
}

function destinationOf({ entry, addenda }: TxpEntry, scheme: Scheme): Destination {
  const { code, taxTypeCode, periodEnd } = addenda;
  const taxpayerId = accountInEntry(entry, code, scheme) ?? addenda.taxpayerId;
  const tin = tinOf(addenda, scheme);
  return { taxpayerId, tin, taxType: code?.taxType ?? null, taxTypeCode, periodEnd };
}

// Every field is spelt out, since a spread here would cost more than reading the entry does.
function payment(judged: Judged, scheme: Scheme, submittedDate: IsoDate): PaymentItem {
  const { entry, addenda, fault } = judged;
  const { taxpayerId, tin, taxType, taxTypeCode, periodEnd } = destinationOf(judged, scheme);
  return {
    kind: 'payment',
    line: entry.line.number,
    lastLine: lastLineOf(entry),
    outcome: fault ? 'suspense' : 'accepted',
    taxpayerId,
    tin,
    taxType,
    taxTypeCode,
    periodEnd,
    amount: entry.amount,
    method: 'ach-credit',
    submittedDate,
    payerName: receiverNameOf(entry),
    traceNumber: traceNumberOf(entry),
    companyId: entry.batch.companyId,
    isPennyTest: entry.amount <= scheme.pennyTestLimit,
    paymentType: addenda.code?.paymentType ?? 'return',
    dln: null,
    voucherNumber: null,
    billNumber: null,
    return: declaredReturn(addenda, scheme),
    fault,
  };
}

/** A prenote, a zero return, or something that is only kept. With no money, a fault rejects it. */
function withoutMoney(judged: Judged, scheme: Scheme, submittedDate: IsoDate): Item {
  const { entry, addenda, fault } = judged;
  const place = { ...placeOf(entry), outcome: fault ? 'rejected' : 'accepted' } as const;
  const sent = { ...place, ...destinationOf(judged, scheme), submittedDate };
  if (entry.purpose === 'prenote') {
    const [payerName, traceNumber] = [receiverNameOf(entry), traceNumberOf(entry)];
    return { kind: 'prenote', ...sent, payerName, traceNumber, fault };
  }
  const declared = declaredReturn(addenda, scheme);
  if (!declared || isNotice(entry)) return { kind: 'document', ...place, amount: 0n };
  return { kind: 'return', ...sent, return: declared };
}

/** Every entry that moves money is a payment or a reversal, whatever else is wrong with it. */
export function toItem(judged: Judged, scheme: Scheme, today: IsoDate): Item {
  const { entry } = judged;
  const submittedDate = entry.batch.settlementDate ?? today;
  if (entry.amount === 0n) return withoutMoney(judged, scheme, submittedDate);
  if (entry.direction === 'credit') return payment(judged, scheme, submittedDate);
  return { ...reversalOf(entry, today), ...destinationOf(judged, scheme) };
}

/** The payment of one segment among several. */
export function toShare(judged: Judged, scheme: Scheme, today: IsoDate): PaymentItem {
  const whole = payment(judged, scheme, judged.entry.batch.settlementDate ?? today);
  return { ...whole, amount: judged.addenda.paid, isPartOfEntry: true };
}
