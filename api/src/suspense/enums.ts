import type { SuspenseReason, SuspenseStatus } from '@fisc/db';
import { defineEnum } from '../graphql/builder.js';

export const SuspenseReasonType = defineEnum<SuspenseReason>(
  'SuspenseReason',
  'Why money could not be posted.',
  {
    UNKNOWN_ACCOUNT: 'No account has the number that it gave.',
    CLOSED_ACCOUNT: 'Its account is closed.',
    UNKNOWN_TAX_TYPE: 'Its tax type is none that the agency has.',
    UNKNOWN_BILL: 'No bill has the number that it gave.',
    UNREADABLE_ADDENDA: 'Its addenda is missing or cannot be read.',
    UNREADABLE_PERIOD: 'Its period cannot be read.',
    AMOUNT_MISMATCH: 'Its addenda gives another amount than its entry.',
    CONFLICTING_DETAILS: 'Its details disagree with each other.',
    UNMATCHED_DEBIT: 'It is a debit that matches no payment.',
    UNIDENTIFIED: 'Nothing says whose it is.',
    AWAITING_VOUCHERS: 'It pays a file of vouchers, which has not come or does not agree with it.',
  },
);

export const SuspenseStatusType = defineEnum<SuspenseStatus>(
  'SuspenseStatus',
  'What has become of money in suspense.',
  {
    OPEN: 'It waits for a clerk.',
    POSTED: 'It was posted to one or more periods.',
    MARKED_FOR_RETURN: 'It is to go back to the payer.',
    RETURNED: 'It went back to the payer in a return file.',
    REVERSED: 'Its remittance was taken back.',
  },
);
