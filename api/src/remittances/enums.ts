import type {
  Delivery,
  PaymentMethod,
  PaymentStatus,
  PaymentType,
  RemittanceStatus,
} from '@fisc/db';
import { defineEnum } from '../graphql/builder.js';

const keyedMethods = {
  CHECK: 'A check.',
  CASH: 'Cash.',
  MONEY_ORDER: 'A money order.',
  CARD: 'A credit or debit card.',
  LOCAL: 'Paid to a locality, which passed it on.',
  WIRE: 'A wire transfer.',
};

export const KeyedMethodType = defineEnum(
  'KeyedMethod',
  'The methods of payment that a clerk can key. ACH comes by file.',
  keyedMethods,
);

export const PaymentMethodType = defineEnum<PaymentMethod>(
  'PaymentMethod',
  'The form in which money came.',
  {
    ...keyedMethods,
    ACH_CREDIT: "Sent by the taxpayer's bank.",
    ACH_DEBIT: "Drawn by the agency from the taxpayer's bank.",
  },
);

export const RemittanceStatusType = defineEnum<RemittanceStatus>(
  'RemittanceStatus',
  'Whether a remittance stands.',
  {
    ACTIVE: 'It stands.',
    REVERSED: 'It was taken back, as a dishonored check is.',
  },
);

export const DeliveryType = defineEnum<Delivery>(
  'Delivery',
  'How a remittance reached the agency, which decides its submitted date.',
  {
    LOCAL_RETURN: 'With a return filed at a locality: the day that the locality received it.',
    LOCAL_ESTIMATE:
      "An estimated payment made at a locality: the voucher's due date if on time, or else the day that its mail was received.",
    ELECTRONIC: 'Electronically: the day that it was executed.',
    MAIL: 'By mail: the postmark date.',
    IN_PERSON: 'By hand: the stamped date.',
  },
);

export const PaymentTypeType = defineEnum<PaymentType>(
  'PaymentType',
  'What a payment was made for, as its voucher says.',
  {
    RETURN: 'The tax on a return.',
    ESTIMATED: 'An estimate, ahead of the return.',
    BILL: 'A bill.',
  },
);

export const PaymentStatusType = defineEnum<PaymentStatus>(
  'PaymentStatus',
  'Whether a payment stands.',
  {
    POSTED: 'It stands.',
    REVERSED: 'Its remittance was taken back.',
    TRANSFERRED: 'It was moved or split, and other payments of its remittance now hold the money.',
  },
);
