import type { EntrySide, EntryType } from '@fisc/db';
import { defineEnum } from '../graphql/builder.js';
import type { EntryStatus } from './standing.js';

export const EntryTypeType = defineEnum<EntryType>('EntryType', 'What an entry records.', {
  ORIGINAL_RETURN: "The tax that the period's first return declares.",
  AMENDED_RETURN: 'The tax that an amendment declares.',
  ASSESSMENT: 'Tax that the agency has assessed.',
  PENALTY: 'A penalty, or a change to one.',
  INTEREST: 'Interest, or a change to it.',
  WAIVER: 'Penalty or interest that was forgiven.',
  PAYMENT: 'A payment.',
  CREDIT_IN: 'A credit carried in from another period.',
  CREDIT_OUT: 'A credit carried out to another period.',
  REFUND: 'A credit paid back to the taxpayer.',
  TRANSFER_OUT: 'A payment moved to another period.',
  REVERSAL: 'Takes back another entry.',
});

export const EntrySideType = defineEnum<EntrySide>(
  'EntrySide',
  'The total that an entry adds to.',
  {
    LIABILITY: 'What is charged.',
    RESOURCE: 'What is paid or credited.',
  },
);

export const EntryStatusType = defineEnum<EntryStatus>(
  'EntryStatus',
  'What later entries have done to an entry.',
  {
    POSTED: 'Nothing: it stands.',
    ADJUSTED: 'It was waived in part, or computed again.',
    WAIVED: 'It was waived, and none of it stands.',
    REVERSED: 'It was taken back.',
    TRANSFERRED: 'It was moved to another period, or split.',
    REPLACED: 'An amended return took its place.',
  },
);
