import { showCount } from '../display/counts';
import type { StatusWord } from '../display/status';
import type { Channel, PartnerKind, PartnerMode, PartnerStage } from '../generated/graphql';

export const partnerKinds: Record<PartnerKind, string> = {
  FILER: 'Filer',
  AGENT: 'Agent',
  SOFTWARE_DEVELOPER: 'Software Developer',
  BANK: 'Bank',
  LOCALITY: 'Locality',
};

export const stages: Record<PartnerStage, StatusWord> = {
  APPLIED: { label: 'Applied', tone: 'quiet' },
  TESTING: { label: 'Testing', tone: 'info' },
  PARALLEL: { label: 'Parallel', tone: 'warning' },
  PRODUCTION: { label: 'Production', tone: 'good' },
  SUSPENDED: { label: 'Suspended', tone: 'bad' },
};

export const modes: Record<PartnerMode, string> = { TEST: 'Test', PRODUCTION: 'Production' };

export const channels: Record<Channel, string> = {
  GATEWAY: 'Gateway',
  SFTP: 'SFTP',
  PORTAL: 'Portal',
};

export function readiness(stage: PartnerStage): StatusWord {
  return { label: `Ready for ${stages[stage].label.toLowerCase()}`, tone: 'good' };
}

/** Such as "25% of 4 files". A single fault among hundreds never reads as none. */
export function showErrorRate(errors: { rate: number | null; fileCount: number }): string | null {
  const { rate, fileCount } = errors;
  if (rate === null) return null;
  const percent = rate > 0 && rate < 0.01 ? 'Under 1' : Math.round(rate * 100);
  return `${percent}% of ${showCount(fileCount, 'file')}`;
}
