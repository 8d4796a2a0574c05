import type { StatusWord } from '../display/status';
import type { SuspenseReason, SuspenseStatus } from '../generated/graphql';

export const suspenseReasons: Record<SuspenseReason, string> = {
  UNKNOWN_ACCOUNT: 'Unknown account',
  CLOSED_ACCOUNT: 'Closed account',
  UNKNOWN_TAX_TYPE: 'Unknown tax type',
  UNKNOWN_BILL: 'Unknown bill',
  UNREADABLE_ADDENDA: 'Unreadable addenda',
  UNREADABLE_PERIOD: 'Unreadable period',
  AMOUNT_MISMATCH: 'Amounts differ',
  CONFLICTING_DETAILS: 'Conflicting details',
  UNMATCHED_DEBIT: 'Unmatched debit',
  UNIDENTIFIED: 'Unidentified',
  AWAITING_VOUCHERS: 'Awaiting vouchers',
};

export const suspenseStatuses: Record<SuspenseStatus, StatusWord> = {
  OPEN: { label: 'Open', tone: 'warning' },
  POSTED: { label: 'Posted', tone: 'good' },
  MARKED_FOR_RETURN: { label: 'Marked for Return', tone: 'info' },
  RETURNED: { label: 'Sent Back', tone: 'info' },
  REVERSED: { label: 'Reversed', tone: 'bad' },
};
