import type { Adjustment, Destination, Fault, Money, PaymentItem, ReversalItem } from '../items.js';
import { intakeRule, type DescribedRule } from '../reference/rule-book.js';

/** A bank's record of a dishonored check, or of a debit or credit memo. */
export interface AdjustmentRecord extends Adjustment, Partial<Destination> {
  readonly line: number;
  /** More than zero. For a memo, the difference, and not the corrected amount. */
  readonly amount: bigint;
  /** The day on which the bank entered it in the agency's account. */
  readonly postedOn: Money['submittedDate'];
  /** What the file itself shows to be wrong: the money then goes to suspense, unapplied. */
  readonly fault?: Fault | null;
}

/** A `payment` for a credit memo, and a `reversal` for what takes money back. */
export function adjustmentItem(record: AdjustmentRecord): PaymentItem | ReversalItem {
  const { line, kind, dln, reference, amount, tin, fault = null } = record;
  const { taxpayerId = null, taxType = null, taxTypeCode = null, periodEnd = null } = record;
  const shared = {
    ...{ line, lastLine: line, taxpayerId, tin, taxType, taxTypeCode, periodEnd, amount, fault },
    outcome: fault ? 'suspense' : 'accepted',
    method: 'check',
    submittedDate: record.postedOn,
    payerName: null,
    traceNumber: null,
    adjusts: { kind, dln, reference },
  } as const;
  if (kind !== 'credit-memo') return { ...shared, kind: 'reversal' };
  const unnamed = { dln: null, voucherNumber: null, billNumber: null, return: null };
  return { ...shared, ...unnamed, kind: 'payment', paymentType: 'return' };
}

/** What intake checks of every adjustment. */
export const adjustmentChecks: readonly DescribedRule[] = [
  intakeRule('intake.repeat', {
    level: 'rejects-file',
    description: 'The file has already posted.',
  }),
  intakeRule('adjustment.repeat', {
    description: "The same adjustment has come before, under the same number of the bank's.",
  }),
  intakeRule('adjustment.possible-repeat', {
    description: 'The bank gives no number, and a memo just like this one has been applied.',
  }),
  intakeRule('adjustment.unknown-dln', {
    description: 'No payment has the DLN. It is applied when a file brings one.',
  }),
  intakeRule('adjustment.already-reversed', {
    description: 'The payment is already reversed, or some of it has been sent back.',
  }),
  intakeRule('adjustment.amount', {
    description:
      'A dishonored check is not for the amount that stands, or a debit memo is for more.',
  }),
  intakeRule('adjustment.too-many', {
    description: 'The file adjusts one payment more than 10 times.',
  }),
  intakeRule('adjustment.follows-to-suspense', {
    level: 'warning',
    description: 'The payment is in suspense, so its credit memo waits there with it.',
  }),
  intakeRule('adjustment.return-not-filed', {
    level: 'warning',
    description: 'The reversed payment was in suspense with a return, which is then not filed.',
  }),
];

/** For a program whose payments a bank may adjust. */
export const waitingAdjustmentCheck: DescribedRule = intakeRule('adjustment.was-waiting', {
  level: 'warning',
  description: 'An adjustment of this payment came before it, and is now applied if it can be.',
});
