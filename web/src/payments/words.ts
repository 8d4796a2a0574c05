import type { StatusWord } from '../display/status';
import type { PaymentStatus, PaymentType } from '../generated/graphql';
import { entryStatuses } from '../periods/words';

export const paymentTypes: Record<PaymentType, string> = {
  RETURN: 'Return Payment',
  ESTIMATED: 'Estimated Payment',
  BILL: 'Bill Payment',
};

const { POSTED, REVERSED, TRANSFERRED } = entryStatuses;
export const paymentStatuses: Record<PaymentStatus, StatusWord> = { POSTED, REVERSED, TRANSFERRED };
