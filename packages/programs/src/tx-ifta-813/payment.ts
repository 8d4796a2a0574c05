import { addDays, formatMoney, x12, type IsoDate } from '@fisc/formats';
import { readBpr, showDay, type Payment } from '../tax-813/index.js';
import type { Values } from './rules.js';

const daysAhead = 30;
const parts = ['TIA*5801', 'REF*EM', 'BPR'];

/** The three segments of a payment as a debit, or null if they ask for nothing. */
export function readPayment(values: Values, root: x12.Loop, today: IsoDate): Payment | null {
  const [tia, ref, bpr] = parts.map((key) => root.find(key));
  const first = bpr ?? tia ?? ref;
  if (!first) return null;
  const rejected: Payment = { outcome: 'rejected', amount: null, settlementDate: null };
  if (!values.set.isSound) return rejected;
  if (!tia || !ref || !bpr) {
    const lacking = parts.filter((key) => !root.find(key)).map((key) => key.replace('*', ' '));
    const message = `The payment has no ${lacking.join(' and no ')}, so nothing is debited. Give all of TIA 5801, REF EM and BPR.`;
    values.flagAlone('payment-parts', first, 0, message);
    return rejected;
  }
  const amount = bpr.hundredths(2);
  if (amount !== null && tia.hundredths(2) !== amount) {
    const message = `${x12.valueIn(tia, 2)} is not the $${formatMoney(amount)} in the BPR, so nothing is debited. Make them the same.`;
    values.flagAlone('payment-differs', tia, 2, message);
    return rejected;
  }
  const payment = readBpr(values, bpr, { bankAt: 7 }, today);
  const latest = addDays(today, daysAhead);
  if (!payment?.settlementDate || payment.settlementDate <= latest) return payment;
  const message = `${x12.valueIn(bpr, 16)} is more than ${daysAhead} days ahead, so nothing is debited. Choose a day up to ${showDay(latest)}.`;
  values.flagAlone('settlement-date', bpr, 16, message);
  return { ...payment, outcome: 'rejected' };
}
