import type { StatusWord } from '../display/status';
import type {
  AdditionKind,
  BalanceKind,
  EntrySide,
  EntryStatus,
  EntryType,
  FilingStatus,
} from '../generated/graphql';

export const filingStatuses: Record<FilingStatus, StatusWord> = {
  NOT_FILED: { label: 'Not Filed', tone: 'warning' },
  FILED: { label: 'Filed', tone: 'good' },
  FILED_ADJUSTED: { label: 'Filed-Adjusted', tone: 'info' },
};

export const balanceKinds: Record<BalanceKind, string> = {
  OWING: 'Owing',
  IN_CREDIT: 'In credit',
  SETTLED: 'Settled',
};

export const entryTypes: Record<EntryType, string> = {
  ORIGINAL_RETURN: 'Original Return',
  AMENDED_RETURN: 'Amended Return',
  ASSESSMENT: 'Assessment',
  PENALTY: 'Penalty',
  INTEREST: 'Interest',
  WAIVER: 'Waiver',
  PAYMENT: 'Payment',
  CREDIT_IN: 'Credit Carried In',
  CREDIT_OUT: 'Credit Carried Out',
  REFUND: 'Refund',
  TRANSFER_OUT: 'Transfer Out',
  REVERSAL: 'Reversal',
};

export const entrySides: Record<EntrySide, string> = {
  LIABILITY: 'Liabilities',
  RESOURCE: 'Resources',
};

export const entryStatuses: Record<EntryStatus, StatusWord> = {
  POSTED: { label: 'Posted', tone: 'good' },
  ADJUSTED: { label: 'Adjusted', tone: 'info' },
  WAIVED: { label: 'Waived', tone: 'quiet' },
  REVERSED: { label: 'Reversed', tone: 'bad' },
  TRANSFERRED: { label: 'Transferred', tone: 'quiet' },
  REPLACED: { label: 'Replaced', tone: 'quiet' },
};

export const additionKinds: Record<AdditionKind, string> = {
  PENALTY: 'Penalty',
  INTEREST: 'Interest',
};
