import type { PartnerMode, PartnerStage } from '@fisc/db';

interface StageRules {
  /** Ends the sentence "The partner …". */
  readonly standing: string;
  /** The files that a partner may send. */
  readonly modes: readonly PartnerMode[];
  readonly next: readonly PartnerStage[];
}

// prettier-ignore
export const partnerStages: Readonly<Record<PartnerStage, StageRules>> = {
  APPLIED:    { standing: 'has only applied', modes: [],                     next: ['TESTING', 'SUSPENDED'] },
  TESTING:    { standing: 'is in testing',    modes: ['TEST'],               next: ['PARALLEL', 'PRODUCTION', 'SUSPENDED'] },
  PARALLEL:   { standing: 'is in parallel',   modes: ['TEST', 'PRODUCTION'], next: ['PRODUCTION', 'TESTING', 'SUSPENDED'] },
  PRODUCTION: { standing: 'is in production', modes: ['TEST', 'PRODUCTION'], next: ['TESTING', 'SUSPENDED'] },
  SUSPENDED:  { standing: 'is suspended',     modes: [],                     next: ['TESTING', 'PARALLEL', 'PRODUCTION'] },
};

export function stageAllows(stage: PartnerStage, mode: PartnerMode): boolean {
  return partnerStages[stage].modes.includes(mode);
}
