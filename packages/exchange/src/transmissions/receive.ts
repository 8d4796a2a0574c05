import type { AgencyDb, Channel, Transmission } from '@fisc/db';
import { dateAt, found, Refusal, transact, type Author, type Ledger } from '@fisc/ledger';
import { loadSettings, programOf } from '../agencies/agency-programs.js';
import type { JobQueue } from '../jobs/queue.js';
import { storeNames } from './file-names.js';
import { storeBytes } from './stored-file.js';

export interface IncomingFile {
  readonly fileName: string;
  /** Recognized from the file, unless given. */
  readonly program?: string;
  readonly sender: Author;
  /** Whose file it is, where a program's settings differ by filer. */
  readonly filer?: string;
  /** Both are set by `receivePartnerFile`. */
  readonly partnerId?: bigint;
  readonly channel?: Channel;
  /** It is checked in full and answered, and posts nothing. */
  readonly isTest?: boolean;
  /** Now, unless given. */
  readonly receivedAt?: Date;
  readonly bytes: AsyncIterable<Uint8Array>;
}

export async function storeFile(
  ledger: Ledger,
  db: AgencyDb,
  file: IncomingFile,
): Promise<Transmission> {
  const receivedAt = file.receivedAt ?? ledger.clock();
  const receivedDate = dateAt(receivedAt, ledger.agency.timeZone);
  const named = file.program
    ? programOf(await loadSettings(ledger, db), file.program, receivedDate)
    : undefined;
  const { id } = await db.transmission.create({
    data: {
      agencyId: ledger.agency.id,
      ...storeNames(ledger.vault, file),
      size: 0,
      program: named?.program.id ?? null,
      senderId: file.sender.id,
      senderName: file.sender.name,
      partnerId: file.partnerId,
      channel: file.channel,
      isTest: file.isTest,
      receivedAt,
    },
  });
  const size = await storeBytes(ledger, db, id, file.bytes);
  return db.transmission.update({ where: { id }, data: { size } });
}

/** Once this resolves, the bytes are safe and their intake is queued. If it fails, neither is. */
export function receiveFile(
  ledger: Ledger,
  queue: JobQueue,
  file: IncomingFile,
  { delaySeconds = 0 }: { delaySeconds?: number } = {},
): Promise<Transmission> {
  return transact(ledger, { trial: false }, async (db) => {
    const transmission = await storeFile(ledger, db, file);
    await queue.sendIntake(db, transmission.id, delaySeconds);
    return transmission;
  });
}

/** Queues a file that was set aside, once the cause is mended. */
export function retryTransmission(
  ledger: Ledger,
  queue: JobQueue,
  id: bigint,
): Promise<Transmission> {
  return transact(ledger, { trial: false }, async (db) => {
    const { count } = await db.transmission.updateMany({
      where: { id, status: 'SET_ASIDE' },
      data: { status: 'RECEIVED', attempts: 0, failures: 0 },
    });
    const transmission = found(await db.transmission.findFirst({ where: { id } }), 'transmission');
    if (count === 0)
      throw new Refusal('NOT_ALLOWED', 'Only a file that was set aside can be retried.');
    await queue.sendIntake(db, id, 0);
    return transmission;
  });
}
