import type { StatusWord } from '../display/status';
import type * as api from '../generated/graphql';

export const debitStatuses: Record<api.DebitStatus, StatusWord> = {
  SCHEDULED: { label: 'Scheduled', tone: 'info' },
  RELEASED: { label: 'Released', tone: 'warning' },
  SETTLED: { label: 'Settled', tone: 'good' },
  RETURNED: { label: 'Returned', tone: 'bad' },
  CANCELLED: { label: 'Canceled', tone: 'quiet' },
};

export const enrolmentStatuses: Record<api.EnrolmentStatus, StatusWord> = {
  PRENOTE_DUE: { label: 'Prenote Due', tone: 'info' },
  ACTIVE: { label: 'Active', tone: 'good' },
  STOPPED: { label: 'Stopped by Bank', tone: 'bad' },
  ENDED: { label: 'Ended', tone: 'quiet' },
};

export const pinStatuses: Record<api.PinStatus, StatusWord> = {
  ISSUED: { label: 'Not Yet Changed', tone: 'quiet' },
  CHOSEN: { label: 'Chosen', tone: 'good' },
  LOCKED: { label: 'Locked', tone: 'bad' },
};

export const enrolmentEvents: Record<api.EnrolmentEventKind, string> = {
  ENROLLED: 'Enrolled',
  BANK_ACCOUNT_CHANGED: 'Bank account changed',
  PRENOTE_SENT: 'Prenote sent',
  CORRECTED_BY_BANK: 'Corrected by the bank',
  STOPPED_BY_BANK: 'Stopped by the bank',
  PIN_CHANGED: 'PIN changed',
  PIN_LOCKED: 'PIN locked',
  PIN_RESET: 'PIN reset',
  ENDED: 'Ended',
};

export const bankAccountTypes: Record<api.BankAccountType, string> = {
  CHECKING: 'Checking',
  SAVINGS: 'Savings',
};

export const holderTypes: Record<api.HolderType, string> = {
  BUSINESS: 'Business',
  INDIVIDUAL: 'Individual',
};

export const answerKinds: Record<api.BankAnswerKind, string> = {
  RETURN: 'Return',
  CHANGE_NOTICE: 'Change Notice',
};

export const answerResults: Record<api.BankAnswerResult, StatusWord> = {
  PAYMENT_REVERSED: { label: 'Payment Reversed', tone: 'bad' },
  PRENOTE_FAILED: { label: 'Prenote Failed', tone: 'bad' },
  ACCOUNT_CORRECTED: { label: 'Account Corrected', tone: 'good' },
  REPEATED: { label: 'Said Before', tone: 'quiet' },
  NOT_APPLIED: { label: 'Not Applied', tone: 'warning' },
  UNMATCHED: { label: 'Unmatched', tone: 'warning' },
};

export function showAnswer({ code, reason }: { code: string; reason: string }): string {
  return `${reason} (${code})`;
}
