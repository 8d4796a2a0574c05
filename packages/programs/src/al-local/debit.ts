import { addDays, type IsoDate } from '@fisc/formats';
import type { PayerBankAccount } from '../items.js';
import { sumOf } from './apportion.js';
import { weekdayFrom, type Filing } from './filing.js';
import { isDebited, localPaymentMethods } from './payment-methods.js';
import { amountToPay, totalDueOf, type PricedFiling } from './pricing.js';

/** Null if only the self-administered portion is debited, and no rates tell what that is. */
export function debitAmountOf(filing: PricedFiling): bigint | null {
  const { method, priced } = filing;
  if (!isDebited(method)) return 0n;
  const { state } = localPaymentMethods[method];
  if (state !== 'check' && state !== 'later') return amountToPay(filing);
  return priced && sumOf(priced, (line) => (line.filed.isSelfAdministered ? totalDueOf(line) : 0n));
}

/** With no date of its own, the weekday after the one on which the agency has it. */
export function debitDateOf({ paymentDate, isLate, today }: Filing): IsoDate {
  return paymentDate && !isLate ? paymentDate : weekdayFrom(addDays(weekdayFrom(today), 1));
}

export function bankAccountOf(filing: Filing): PayerBankAccount {
  return {
    routingNumber: filing.routingNumber ?? '',
    accountNumber: filing.bankAccountNumber ?? '',
    accountType: filing.bankAccountType === 'S' ? 'savings' : 'checking',
    holderType: filing.bankCustomerType === 'P' ? 'individual' : 'business',
  };
}
