import type { AccountStatus, FilingFrequency } from '@fisc/db';
import { defineEnum } from '../graphql/builder.js';

export const FilingFrequencyType = defineEnum<FilingFrequency>(
  'FilingFrequency',
  'How often an account files, which sets the length of its periods.',
  {
    QUARTER_MONTHLY: 'Pays four times a month, and files for the month.',
    MONTHLY: 'Files for each month.',
    QUARTERLY: 'Files for each calendar quarter.',
    ANNUAL: 'Files for each calendar year.',
  },
);

export const AccountStatusType = defineEnum<AccountStatus>(
  'AccountStatus',
  'Whether an account is in use.',
  {
    OPEN: 'In use.',
    CLOSED: 'Closed. Money that a file sends to it goes to suspense.',
  },
);
