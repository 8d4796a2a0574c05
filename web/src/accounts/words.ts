import type { StatusWord } from '../display/status';
import type { AccountStatus, FilingCodeKind, FilingFrequency } from '../generated/graphql';

export const accountStatuses: Record<AccountStatus, StatusWord> = {
  OPEN: { label: 'Open', tone: 'good' },
  CLOSED: { label: 'Closed', tone: 'quiet' },
};

export const filingCodeKinds: Record<FilingCodeKind, string> = {
  SIGNATURE_CODE: 'Signature code',
  BEN: 'Business eFile number (BEN)',
  LICENCE: 'License number',
  CREDIT_CERTIFICATE: 'Credit certificate',
};

export const frequencies: Record<FilingFrequency, string> = {
  QUARTER_MONTHLY: 'Quarter-monthly',
  SEMI_MONTHLY: 'Semi-monthly',
  OFFSET_QUARTERLY: 'Quarterly, from March',
  THIRTEEN_PERIOD: 'Thirteen periods a year',
  ONE_TIME: 'One time',
  MONTHLY: 'Monthly',
  QUARTERLY: 'Quarterly',
  ANNUAL: 'Annual',
};
