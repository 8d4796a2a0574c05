import type { StatusWord } from '../display/status';
import type { PartnerStage, TransmissionStatus, Verdict } from '../generated/graphql';
import { standingOf } from '../transmissions/words';

export const stageAdvice: Record<PartnerStage, string> = {
  APPLIED: 'The agency has your application, and will tell you when to start testing.',
  TESTING: 'When these steps are done, the agency will move you on.',
  PARALLEL: 'Keep filing on paper too, until the agency tells you to stop.',
  PRODUCTION: 'You are certified. You can still send tests.',
  SUSPENDED: 'Your files are rejected for now. Contact the agency.',
};

export function fileStanding(file: {
  status: TransmissionStatus;
  verdict: Verdict | null;
  waitingFor: string | null;
}): StatusWord {
  return file.waitingFor ? { label: 'Waiting', tone: 'info' } : standingOf(file);
}
