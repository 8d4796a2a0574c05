import { centsLimit, formatMoney, isRoutingNumber, x12, type IsoDate } from '@fisc/formats';
import type { DebitRequestItem } from '../items.js';
import { rules } from './rules.js';
import type { Values } from './values.js';

type Payment = Pick<DebitRequestItem, 'outcome' | 'amount' | 'settlementDate' | 'bankAccount'>;

/** What the guide has in place of a routing number. The enrolled account is then debited. */
const bankOnFile = '999';

function faultIn(bpr: x12.Segment): readonly [position: number, fault: string] | undefined {
  const [amount, bank] = [bpr.hundredths(2), bpr.value(13)];
  if (amount === null || amount < 0n || amount > centsLimit)
    return [2, 'cannot be debited. Write dollars above zero, with up to two decimals.'];
  if (bank === '' || bank === bankOnFile) return undefined;
  if (!isRoutingNumber(bank))
    return [13, `is no routing number. Write ${bankOnFile} to pay from the enrolled account.`];
  return bpr.value(15) === '' ? [15, 'is required with a routing number. Fill it in.'] : undefined;
}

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
  const amount = bpr.hundredths(2);
  if (amount === 0n) return values.refuse('no-payment', bpr, 2, 'is zero, so nothing is debited.');
  const settlementDate = bpr.date(16) ?? today;
  const [position, fault] = faultIn(bpr) ?? [];
  if (position) {
    const problem = bpr.problem(position, `${x12.valueIn(bpr, position)} ${fault}`);
    values.set.addAlone(rules.payment, problem);
    return { outcome: 'rejected', amount: null, settlementDate };
  }
  if (amount !== totalDue && !values.set.isRejected) {
    const differs = `is not the total due of $${formatMoney(totalDue)}. It is debited as it stands.`;
    values.refuse('payment-differs', bpr, 2, differs);
  }
  if (!isRoutingNumber(bpr.value(13))) return { outcome: 'accepted', amount, settlementDate };
  const bankAccount = {
    routingNumber: bpr.value(13),
    accountNumber: bpr.value(15),
    accountType: bpr.value(14) === 'SG' ? 'savings' : 'checking',
    holderType: 'business',
  } as const;
  return { outcome: 'accepted', amount, settlementDate, bankAccount };
}
