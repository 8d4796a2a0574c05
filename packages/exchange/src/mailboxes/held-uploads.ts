import type { AgencyDb, Transmission, Upload } from '@fisc/db';
import { lockName, Refusal, transact, type Ledger } from '@fisc/ledger';
import type { JobQueue } from '../jobs/queue.js';
import type { PartnerSession } from '../partners/authenticate.js';
import { asIncoming, type PartnerFile } from '../partners/receive.js';
import { storeFile } from '../transmissions/receive.js';
import { mailboxOf } from './outbox.js';

export type UploadDetails = Omit<PartnerFile, 'bytes'>;
type StoredUpload = Pick<Upload, 'id' | 'size'>;

/** How many files a mailbox may hold under temporary names. */
export const heldUploadLimit = 20;

const lifetimeMs = 24 * 60 * 60 * 1000;

function expiry({ clock }: Ledger): Date {
  return new Date(clock().getTime() - lifetimeMs);
}

/** It also clears away those that were never renamed, or that a crash left. */
export async function startUpload(session: PartnerSession): Promise<bigint> {
  const { db, agency, clock } = session.ledger;
  await db.upload.deleteMany({ where: { startedAt: { lt: expiry(session.ledger) } } });
  const data = { ...mailboxOf(session), agencyId: agency.id, startedAt: clock() };
  return (await db.upload.create({ data })).id;
}

export function heldUploads(session: PartnerSession): Promise<Upload[]> {
  const { ledger } = session;
  return ledger.db.upload.findMany({
    where: { ...mailboxOf(session), heldAs: { not: null }, startedAt: { gte: expiry(ledger) } },
    orderBy: { id: 'asc' },
  });
}

/** It replaces any other of that name. */
export function holdUpload(
  session: PartnerSession,
  { id, size }: StoredUpload,
  heldAs: string,
): Promise<void> {
  const mailbox = mailboxOf(session);
  return transact(session.ledger, { trial: false }, async (db) => {
    await lockName(db, `uploads ${mailbox.partnerId} ${mailbox.mode}`);
    const others = { ...mailbox, id: { not: id } };
    await db.upload.deleteMany({ where: { ...others, heldAs } });
    const held = await db.upload.count({ where: { ...others, heldAs: { not: null } } });
    if (held >= heldUploadLimit) {
      const message = `${held} files already wait under temporary names. Rename or remove them.`;
      throw new Refusal('NOT_ALLOWED', message);
    }
    await db.upload.update({ where: { id }, data: { heldAs, size } });
  });
}

export async function removeUpload(session: PartnerSession, { id }: StoredUpload): Promise<void> {
  await session.ledger.db.upload.deleteMany({ where: { ...mailboxOf(session), id } });
}

async function* bytesOf(
  { agency, vault }: Ledger,
  db: AgencyDb,
  { id, size }: StoredUpload,
): AsyncGenerator<Buffer> {
  for (let start = 0; start < size;) {
    const [piece] = await db.$queryRaw<{ sealed: string }[]>`
      SELECT encode(sealed, 'hex') AS sealed FROM upload_piece
      WHERE agency_id = ${agency.id} AND upload_id = ${id} AND start = ${start}`;
    if (!piece) throw new Error('An upload has lost a piece.');
    const bytes = vault.open('file', Buffer.from(piece.sealed, 'hex'));
    start += bytes.length;
    yield bytes;
  }
}

/** The upload becomes a transmission in one transaction, and so only once. */
export function receiveUpload(
  session: PartnerSession,
  queue: JobQueue,
  upload: StoredUpload,
  details: UploadDetails,
): Promise<Transmission> {
  const { ledger } = session;
  const where = { ...mailboxOf(session), id: upload.id };
  return transact(ledger, { trial: false }, async (db) => {
    const { count } = await db.upload.updateMany({ where, data: { heldAs: null } });
    if (count === 0)
      throw new Refusal('ALREADY_DONE', 'This upload has been received or removed meanwhile.');
    const file = asIncoming(session, { ...details, bytes: bytesOf(ledger, db, upload) });
    const transmission = await storeFile(ledger, db, file);
    await db.upload.deleteMany({ where });
    await queue.sendIntake(db, transmission.id, 0);
    return transmission;
  });
}
