import type { Channel, PartnerKind, PartnerMode, PartnerStage } from '@fisc/db';
import { defineEnum } from '../graphql/builder.js';

export const PartnerKindType = defineEnum<PartnerKind>('PartnerKind', 'What a partner is.', {
  FILER: 'A taxpayer that files for itself.',
  AGENT: 'It files for others, and only for the clients that have authorized it.',
  SOFTWARE_DEVELOPER: 'It makes the software that others file with.',
  BANK: 'It delivers ACH, lockbox or statement files.',
  LOCALITY: 'A city or a county.',
});

export const PartnerStageType = defineEnum<PartnerStage>(
  'PartnerStage',
  'Where a partner stands in one program.',
  {
    APPLIED: 'It has applied, and may send nothing yet.',
    TESTING: 'It may send test files.',
    PARALLEL: 'It may send production files, while it still files on paper too.',
    PRODUCTION: 'It may send production files, and tests.',
    SUSPENDED: 'Its files are rejected. It can still collect its acknowledgments.',
  },
);

export const PartnerModeType = defineEnum<PartnerMode>(
  'PartnerMode',
  "What a partner's password or key sends.",
  { TEST: 'Files that are checked and answered, and never post.', PRODUCTION: 'Files that post.' },
);

export const ChannelType = defineEnum<Channel>('Channel', "How a partner's file came.", {
  GATEWAY: 'By the HTTPS gateway.',
  SFTP: 'By SFTP.',
  PORTAL: 'A contact uploaded it in the portal.',
});
