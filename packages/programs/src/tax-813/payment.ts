import { centsLimit, isRoutingNumber, x12, type IsoDate } from '@fisc/formats';
import type { DebitRequestItem, PayerBankAccount, ReturnItem } from '../items.js';
import { debitChecks, intakeRule, type DescribedRule } from '../reference/rule-book.js';
import type { SetValues } from './values.js';

export type Payment = Pick<
  DebitRequestItem,
  'outcome' | 'amount' | 'settlementDate' | 'bankAccount'
>;

export interface BprLayout {
  /** The position of the payer's routing number. Its account type and number follow. */
  readonly bankAt: 7 | 13;
  /** What a guide has in place of a routing number, for the enrolled account. */
  readonly bankOnFile?: string;
}

/** What intake checks of a BPR's debit. */
// prettier-ignore
export const bprChecks: readonly DescribedRule[] = [
  ...debitChecks,
  intakeRule('debit.bank-account',      { description: 'The bank account does not fit an ACH entry.' }),
  intakeRule('debit.amount',            { description: 'The payment is more than an ACH entry can carry.' }),
  intakeRule('debit.not-enrolled',      { description: 'The payment names no bank, and the account is not enrolled for ACH debit.' }),
  intakeRule('debit.enrolment-stopped', { description: 'The bank has refused the enrolled bank account.' }),
  intakeRule('debit.prenote-wait',      { level: 'warning', description: 'The debit is put off until the bank has had time to answer the prenote.' }),
  intakeRule('debit.no-originator',     { level: 'warning', description: 'The debit waits until an ACH originator is set.' }),
];

type Fault = readonly [position: number, fault: string];

function faultIn(bpr: x12.Segment, { bankAt, bankOnFile }: BprLayout): Fault | undefined {
  const [amount, bank] = [bpr.hundredths(2), bpr.value(bankAt)];
  if (amount === null || amount < 0n || amount > centsLimit)
    return [2, 'cannot be debited. Write dollars above zero, with up to two decimals.'];
  if (bank === '' || bank === bankOnFile) return undefined;
  if (!isRoutingNumber(bank)) {
    const advice = bankOnFile
      ? `Write ${bankOnFile} to pay from the enrolled account.`
      : 'Check its nine digits with the bank.';
    return [bankAt, `is no routing number. ${advice}`];
  }
  if (bpr.value(bankAt + 2) !== '') return undefined;
  return [bankAt + 2, 'is required with a routing number. Fill it in.'];
}

function bankAccountIn(bpr: x12.Segment, bankAt: number): PayerBankAccount {
  return {
    routingNumber: bpr.value(bankAt),
    accountNumber: bpr.value(bankAt + 2),
    accountType: bpr.value(bankAt + 1) === 'SG' ? 'savings' : 'checking',
    holderType: 'business',
  };
}

/** A BPR as a debit, or null if it asks for nothing. A fault in it leaves the return standing. */
export function readBpr<Name extends string>(
  values: SetValues<Name | 'payment' | 'no-payment'>,
  bpr: x12.Segment,
  layout: BprLayout,
  today: IsoDate,
): Payment | null {
  const amount = bpr.hundredths(2);
  if (amount === 0n) return values.refuse('no-payment', bpr, 2, 'is zero, so nothing is debited.');
  const settlementDate = bpr.date(16) ?? today;
  const [position, fault] = faultIn(bpr, layout) ?? [];
  if (position) {
    values.flagAlone('payment', bpr, position, `${x12.valueIn(bpr, position)} ${fault}`);
    return { outcome: 'rejected', amount: null, settlementDate };
  }
  const payment = { outcome: 'accepted', amount, settlementDate } as const;
  if (!isRoutingNumber(bpr.value(layout.bankAt))) return payment;
  return { ...payment, bankAccount: bankAccountIn(bpr, layout.bankAt) };
}

/** The request to debit a payment, which falls if the return that it pays does. */
export function debitFor(paid: ReturnItem, payment: Payment): DebitRequestItem {
  const { taxpayerId, tin, taxType, taxTypeCode, periodEnd, line, lastLine } = paid;
  return {
    ...{ kind: 'debit_request', paymentType: 'return', line, lastLine },
    ...{ taxpayerId, tin, taxType, taxTypeCode, periodEnd },
    ...payment,
    returnLine: payment.outcome === 'accepted' ? line : undefined,
  };
}
