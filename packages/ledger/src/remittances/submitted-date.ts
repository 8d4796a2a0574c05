import type { Delivery, IsoDate } from '@fisc/db';
import { Refusal } from '../actions/refusal.js';

export interface DeliveryFacts {
  readonly delivery: Delivery;
  /**
   * By delivery: the day that the locality received the return; the mail received date of a local
   * estimate's late card or postmark; the day executed; the postmark; the hand stamp.
   */
  readonly deliveryDate?: IsoDate | null;
  /** For a local estimate. */
  readonly voucherDueDate?: IsoDate | null;
}

const dateWanted: Record<Exclude<Delivery, 'LOCAL_ESTIMATE'>, string> = {
  LOCAL_RETURN: 'the date that the locality received the return',
  ELECTRONIC: 'the date that the payment was executed',
  MAIL: 'the postmark date',
  IN_PERSON: 'the hand-stamped date',
};

/** The date on which a remittance counts as paid. A local estimate has two cases: on time and late. */
export function submittedDateOf({
  delivery,
  deliveryDate,
  voucherDueDate,
}: DeliveryFacts): IsoDate {
  if (delivery === 'LOCAL_ESTIMATE') {
    if (!voucherDueDate) {
      throw new Refusal('INVALID_INPUT', "Give the voucher's due date.", 'voucherDueDate');
    }
    return deliveryDate && deliveryDate > voucherDueDate ? deliveryDate : voucherDueDate;
  }
  if (deliveryDate) return deliveryDate;
  throw new Refusal('INVALID_INPUT', `Give ${dateWanted[delivery]}.`, 'deliveryDate');
}
