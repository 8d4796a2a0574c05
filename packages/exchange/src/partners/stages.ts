import type { PartnerKind, PartnerMode, PartnerStage, StageMove } from '@fisc/db';
import type { Program } from '@fisc/programs';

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

/** An ACH credit file says that money has settled, and only a bank can vouch for that. */
export function modesOf(
  kind: PartnerKind,
  stage: PartnerStage,
  program: Program | undefined,
): readonly PartnerMode[] {
  const mayPost = !program?.txp || kind === 'BANK';
  return partnerStages[stage].modes.filter((mode) => mayPost || mode === 'TEST');
}

/** A partner that is sent back to testing starts its checklist afresh, but for its agreements. */
export function isRetest({ from, to }: Pick<StageMove, 'from' | 'to'>): boolean {
  return to === 'TESTING' && from !== null && from !== 'APPLIED';
}
