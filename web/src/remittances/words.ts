import type { StatusWord } from '../display/status';
import type {
  Delivery,
  PaymentMedium,
  PaymentMethod,
  RemittanceStatus,
} from '../generated/graphql';

export const methods: Record<PaymentMethod, string> = {
  CHECK: 'Check',
  CASH: 'Cash',
  MONEY_ORDER: 'Money Order',
  CARD: 'Card',
  LOCAL: 'Local',
  WIRE: 'Wire',
  ACH_CREDIT: 'ACH Credit',
  ACH_DEBIT: 'ACH Debit',
};

export const media: Record<PaymentMedium, string> = { PAPER: 'Paper', ELECTRONIC: 'Electronic' };

export const deliveries: Record<Delivery, string> = {
  MAIL: 'By U.S. Mail',
  IN_PERSON: 'In person',
  ELECTRONIC: 'Electronically',
  LOCAL_RETURN: 'With a locally filed return',
  LOCAL_ESTIMATE: 'As a local estimate',
};

export const remittanceStatuses: Record<RemittanceStatus, StatusWord> = {
  ACTIVE: { label: 'Active', tone: 'good' },
  REVERSED: { label: 'Reversed', tone: 'bad' },
};
