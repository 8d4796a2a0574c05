import { fromDateColumn, toDateColumn, type IsoDate } from '@fisc/db';
import { showDate, showMoney, type Books } from '@fisc/ledger';
import type { MoneyPairing } from '@fisc/programs';
import type { PairState } from '../pairing/side.js';
import { discrepancyOf, totalOf } from './match.js';
import { businessDaysAfter, paidOn, showVouchers } from './waiting.js';
import type { BulkMoney, VoucherFile } from './waiting.js';

const noNotice = { discrepancy: null, amountDue: null, firstPaidOn: null };

export function awaitingMoney(
  { settings }: Books,
  { daysToMeet }: MoneyPairing,
  { receivedDate, amount, count }: Pick<VoucherFile, 'receivedDate' | 'amount' | 'count'>,
): PairState {
  const due = businessDaysAfter(settings, fromDateColumn(receivedDate), daysToMeet);
  const message = `It waits for a wire or check of ${showMoney(amount)} for ${showVouchers(count)}, due by ${showDate(due)}. Nothing posts until that comes.`;
  return { status: 'WAITING', message, dueDate: toDateColumn(due), ...noNotice };
}

function showDifferences(file: VoucherFile, money: readonly BulkMoney[]): string {
  const { voucherCount = null, period } = money[0] ?? {};
  const ofPeriod = (name?: string | null): string =>
    period && period !== file.period ? ` of ${name}` : '';
  return (
    `The payment is ${showMoney(totalOf(money))} for ${showVouchers(voucherCount)}${ofPeriod(period)}, ` +
    `and the file has ${showMoney(file.amount)} in ${showVouchers(file.count)}${ofPeriod(file.period)}.`
  );
}

/** What a filer is told of money that does not pay its file. */
export function noticeOf(
  { settings, today }: Books,
  { daysToMakeUp }: MoneyPairing,
  file: VoucherFile,
  money: readonly BulkMoney[],
): PairState {
  const discrepancy = discrepancyOf(file, money);
  const isMoneyWanted = discrepancy === 'SHORT' || discrepancy === 'OVER_BY_CHECK';
  // A further payment that is still wrong does not start the time again.
  const isFollowUp = isMoneyWanted ? file.firstPaidOn !== null : file.discrepancy === discrepancy;
  const due: IsoDate =
    isFollowUp && file.dueDate
      ? fromDateColumn(file.dueDate)
      : businessDaysAfter(settings, today, daysToMakeUp);
  const [firstPaid = today] = money.map(paidOn).sort();
  const amountDue = discrepancy === 'SHORT' ? file.amount - totalOf(money) : file.amount;
  const inTime = `by ${showDate(due)}, or it is late`;
  const remedy = {
    SHORT: `The payment is short. Send the other ${showMoney(amountDue)} ${inTime}.`,
    OVER_BY_CHECK: `The check is too large, and goes back. Send one for ${showMoney(amountDue)}, with a transmittal form, ${inTime}.`,
    OVER_BY_WIRE: 'The wire is too large. Send a corrected file that matches it.',
    WRONG_DATA: 'Send a corrected file that matches the payment.',
  }[discrepancy];
  return {
    status: 'WAITING',
    message: `${showDifferences(file, money)} ${remedy}`,
    dueDate: toDateColumn(due),
    ...noNotice,
    discrepancy,
    ...(isMoneyWanted && { amountDue, firstPaidOn: file.firstPaidOn ?? toDateColumn(firstPaid) }),
  };
}
