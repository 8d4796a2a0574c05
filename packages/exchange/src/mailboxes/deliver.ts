import type { Interchange, SealedFile, Transmission } from '@fisc/db';
import type { Books } from '@fisc/ledger';

/**
 * Puts an answer in the outbox of the password that sent the file. A file that calls itself a test
 * is marked as one when it is concluded, so later answers follow the first.
 */
export async function deliverAnswer(
  { db, agency }: Books,
  file: SealedFile,
  { id: transmissionId, partnerId, isTest }: Transmission,
): Promise<void> {
  if (partnerId === null) return;
  const earlier = await db.outboxFile.findFirst({ where: { transmissionId } });
  const mode = earlier?.mode ?? (isTest ? 'TEST' : 'PRODUCTION');
  await db.outboxFile.create({
    data: { agencyId: agency.id, partnerId, mode, transmissionId, fileId: file.id },
  });
}

/** A reply goes to the partner that asked. Any other goes to each that has its receiver's ID. */
export async function deliverInterchange(
  books: Books,
  file: SealedFile,
  { transmissionId, partnerHash, isTest }: Interchange,
): Promise<void> {
  const { db, agency } = books;
  const asked =
    transmissionId && (await db.transmission.findFirst({ where: { id: transmissionId } }));
  if (asked && asked.partnerId !== null) return deliverAnswer(books, file, asked);
  const holders = await db.partnerX12Id.findMany({ where: { hash: partnerHash } });
  const sent = { agencyId: agency.id, fileId: file.id };
  await db.outboxFile.createMany({
    data: holders.map(({ partnerId }) => ({
      ...sent,
      partnerId,
      mode: isTest ? 'TEST' : 'PRODUCTION',
    })),
  });
}
