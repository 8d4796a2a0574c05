import { formatMoney, type IsoDate, type x12 } from '@fisc/formats';
import { readBpr, type Payment } from '../tax-813/index.js';
import type { Values } from './values.js';

/** What the guide has in place of a routing number. The enrolled account is then debited. */
const bankOnFile = '999';

/**
 * A BPR as a debit, or null if it asks for nothing.
 *
 * @param totalDue What the set's reports declare, with interest and penalty.
 */
export function readPayment(
  values: Values,
  bpr: x12.Segment,
  { totalDue, today }: { totalDue: bigint; today: IsoDate },
): Payment | null {
  const payment = readBpr(values, bpr, { bankAt: 13, bankOnFile }, today);
  if (payment?.outcome === 'accepted' && payment.amount !== totalDue && !values.set.isRejected) {
    const differs = `is not the total due of $${formatMoney(totalDue)}. It is debited as it stands.`;
    values.refuse('payment-differs', bpr, 2, differs);
  }
  return payment;
}
