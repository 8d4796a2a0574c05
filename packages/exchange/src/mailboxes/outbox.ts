import type { AgencyDb, Channel, Prisma, SealedFile } from '@fisc/db';
import { lockName, transact } from '@fisc/ledger';
import type { PartnerSession } from '../partners/authenticate.js';
import { chunkSize } from '../transmissions/stored-file.js';

/** Each partner has two mailboxes, so that test and production never mix. */
export function mailboxOf({
  partner,
  mode,
}: PartnerSession): Pick<PartnerSession, 'mode'> & { partnerId: bigint } {
  return { partnerId: partner.id, mode };
}

async function filesOf(db: AgencyDb, where: Prisma.OutboxFileWhereInput): Promise<SealedFile[]> {
  const rows = await db.outboxFile.findMany({
    where,
    include: { file: true },
    orderBy: { id: 'asc' },
  });
  return rows.map(({ file }) => file);
}

/** Those that have not been collected, oldest first. */
export function waitingFiles(session: PartnerSession): Promise<SealedFile[]> {
  return filesOf(session.ledger.db, { ...mailboxOf(session), collectedAt: null });
}

/** One of the partner's own, collected or not. */
export async function findOutboxFile(
  session: PartnerSession,
  fileId: bigint,
): Promise<{ file: SealedFile; isCollected: boolean } | undefined> {
  const row = await session.ledger.db.outboxFile.findFirst({
    where: { ...mailboxOf(session), fileId },
    include: { file: true },
  });
  return row ? { file: row.file, isCollected: row.collectedAt !== null } : undefined;
}

/** Collects all that wait, as one batch that replaces the last. Two callers never share a file. */
export function collectBatch(session: PartnerSession, channel: Channel): Promise<SealedFile[]> {
  const { ledger, partner, mode } = session;
  const mailbox = mailboxOf(session);
  const batch = { ...mailbox, isInLastBatch: true };
  return transact(ledger, { trial: false }, async (db) => {
    await lockName(db, `outbox ${partner.id} ${mode}`);
    await db.outboxFile.updateMany({ where: batch, data: { isInLastBatch: false } });
    await db.outboxFile.updateMany({
      where: { ...mailbox, collectedAt: null },
      data: { isInLastBatch: true, collectedAt: ledger.clock(), channel },
    });
    return filesOf(db, batch);
  });
}

export function lastBatch(session: PartnerSession): Promise<SealedFile[]> {
  return filesOf(session.ledger.db, { ...mailboxOf(session), isInLastBatch: true });
}

export async function markCollected(
  session: PartnerSession,
  fileId: bigint,
  channel: Channel,
): Promise<void> {
  const { db, clock } = session.ledger;
  await db.outboxFile.updateMany({
    where: { ...mailboxOf(session), fileId, collectedAt: null },
    data: { collectedAt: clock(), channel },
  });
}

export type RangeReader = (start: number, length: number) => Promise<Buffer>;

/** Reads a file in any order, with one chunk in memory. */
export function rangeReader({ ledger }: PartnerSession, file: SealedFile): RangeReader {
  let held: { position: number; bytes: Buffer } | undefined;
  return async (start, length) => {
    const pieces: Buffer[] = [];
    const end = Math.min(start + length, file.size);
    for (let position = Math.floor(start / chunkSize); position * chunkSize < end; position++) {
      if (held?.position !== position) {
        const where = { fileId: file.id, position };
        const { sealed } = await ledger.db.sealedChunk.findFirstOrThrow({ where });
        held = { position, bytes: ledger.vault.open('file', sealed) };
      }
      const first = position * chunkSize;
      pieces.push(held.bytes.subarray(Math.max(0, start - first), end - first));
    }
    return Buffer.concat(pieces);
  };
}
