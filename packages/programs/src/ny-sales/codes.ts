import type { PaymentMethod } from '../items.js';

export const transactionTypes = { '01': 'Payment', '05': 'No remit document' };

export const paymentTypes = {
  '00': 'No remit document',
  '01': 'Return payment',
  '02': 'Estimated payment',
  '03': 'Extension payment',
};

export const methodNames: Readonly<Record<string, string>> = {
  '00': 'Check',
  '01': 'ACH debit',
  '02': 'Fedwire',
  '03': 'American Express',
  '04': 'Visa',
  '05': 'Mastercard',
  '06': 'Discover',
  '07': 'No remit',
};

const methods: Readonly<Record<string, PaymentMethod>> = {
  '00': 'check',
  '01': 'ach-debit',
  '02': 'wire',
};

export const methodOf = (code: string): PaymentMethod => methods[code] ?? 'card';

/** The schedules that share the generic layout, with our code for each. */
// prettier-ignore
export const schedules: Readonly<Record<string, { code: string; hasPurchases: boolean }>> = {
  'ST-100.2':        { code: 'ST102', hasPurchases: false },
  'ST-100.3 part 1': { code: 'ST131', hasPurchases: false },
  'ST-100.3 part 2': { code: 'ST132', hasPurchases: false },
  'ST-100.3 part 3': { code: 'ST133', hasPurchases: true },
  'ST-100.3-ATT':    { code: 'ST13A', hasPurchases: true },
  'ST-100.5':        { code: 'ST105', hasPurchases: true },
  'ST-100.7':        { code: 'ST107', hasPurchases: false },
  'ST-100.8':        { code: 'ST108', hasPurchases: true },
  'ST-100.8-ATT':    { code: 'ST18A', hasPurchases: true },
  'ST-100.9':        { code: 'ST109', hasPurchases: true },
};
