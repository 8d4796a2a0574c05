import type { AccountStatus, FilingFrequency } from '@fisc/db';
import { defineEnum } from '../graphql/builder.js';

export const FilingFrequencyType = defineEnum<FilingFrequency>(
  'FilingFrequency',
  'How often an account files, which sets the length of its periods.',
  {
    QUARTER_MONTHLY: 'Pays four times a month, and files for the month.',
    SEMI_MONTHLY: 'Pays twice a month. Its periods are months.',
    OFFSET_QUARTERLY: 'Files for quarters that end in February, May, August and November.',
    THIRTEEN_PERIOD: 'Files for every four weeks, ending on days of its own.',
    ONE_TIME: 'Files once, for an event such as a death, and nine months after it.',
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
