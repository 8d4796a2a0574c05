import type { SealedFile } from '@fisc/db';
import { senderOf, type PartnerSession } from '@fisc/exchange';
import type { AuditLog } from './audit-log.js';
import { Subjects } from './subjects.js';

/** A partner's answers repeat its taxpayers' numbers, so fetching them is a reveal. */
export async function recordCollection(
  log: AuditLog,
  { partner }: PartnerSession,
  files: readonly SealedFile[],
): Promise<void> {
  if (files.length === 0) return;
  const subjects = Subjects.of('collection');
  for (const { id } of files) subjects.add('sealedFileId', id);
  await log.record({ ...senderOf(partner), agencyId: partner.agencyId }, { REVEAL: subjects });
}
