import type { StatusWord } from '../display/status';
import type * as api from '../generated/graphql';

export const origins: Record<api.ProgramOrigin, string> = {
  STANDARD: 'Every agency',
  BUILT_IN: 'Built in',
  OWN: 'The agency’s own',
};

export const levels: Record<api.RuleLevel, StatusWord> = {
  ERROR: { label: 'Error', tone: 'bad' },
  WARNING: { label: 'Warning', tone: 'warning' },
  OFF: { label: 'Off', tone: 'quiet' },
};

export const channels: Record<api.BankChannel, string> = {
  WIRE: 'Wire',
  ACH: 'ACH',
  BOOK: 'Transfer within the bank',
  OTHER: 'Other',
};

export const elementRoles: Record<api.TxpElementRole, string> = {
  TAXPAYER_ID: 'Taxpayer ID',
  TAX_TYPE: 'Tax type code',
  PERIOD: 'Period end',
  AMOUNT_TYPE: 'Amount type',
  AMOUNT: 'Amount',
  FEIN: 'FEIN',
  VERIFICATION: 'Verification',
  FIXED: 'Fixed text',
  UNREAD: 'Not read',
};

export const periodLengths: Record<api.TxpPeriodLength, string> = {
  MONTH: 'Any month',
  QUARTER: 'A quarter’s last month',
};

export const periodDays: Record<api.TxpPeriodDay, string> = {
  REAL: 'A real day',
  REAL_OR_00: 'A real day, or 00',
  IGNORED: 'Anything',
};

export const debts: Record<api.PaymentType, string> = {
  RETURN: 'Return',
  ESTIMATED: 'Estimate',
  BILL: 'Bill',
};

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
