import { Readable } from 'node:stream';
import type { Transmission } from '@fisc/db';
import { Refusal } from '@fisc/ledger';
import type { JobQueue } from '../jobs/queue.js';
import type { PartnerSession } from '../partners/authenticate.js';
import { receivePartnerFile } from '../partners/receive.js';
import { chunkSize, fileSizeLimit } from '../transmissions/stored-file.js';
import { holdUpload, receiveUpload, startUpload, type UploadDetails } from './held-uploads.js';

/** Enough for the largest file in writes of 16 KB, each out of order. */
const runLimit = 65_536;

/**
 * A file on its way in, whose bytes may come in any order. They wait sealed in the database, so a
 * slow sender holds no connection to it. Await each call before the next.
 */
export class IncomingUpload {
  /** The number of bytes written. */
  size = 0;
  #id: bigint | undefined;
  /** Bytes that follow each other, and are not yet stored. */
  #run = { start: 0, length: 0, pieces: [] as Uint8Array[] };
  /** The length of each run that is stored, by its start. */
  readonly #stored = new Map<number, number>();

  constructor(private readonly session: PartnerSession) {}

  async write(start: number, bytes: Uint8Array): Promise<void> {
    if (Math.max(start, this.size) + bytes.length > fileSizeLimit)
      throw new Refusal('INVALID_INPUT', 'The file is larger than 1 GB. Send it in parts.');
    if (start !== this.#run.start + this.#run.length || this.#run.length >= chunkSize) {
      await this.#storeRun();
      this.#run.start = start;
    }
    this.#run.pieces.push(bytes);
    this.#run.length += bytes.length;
    this.size += bytes.length;
  }

  /** Once this resolves, the file is received and its intake is queued. */
  async receive(queue: JobQueue, details: UploadDetails): Promise<Transmission> {
    if (this.#id === undefined && this.#run.start === 0) {
      const bytes = Readable.from(this.#run.pieces);
      return receivePartnerFile(this.session, queue, { ...details, bytes });
    }
    const upload = { id: await this.#storeWhole(), size: this.size };
    const transmission = await receiveUpload(this.session, queue, upload, details);
    this.#id = undefined;
    return transmission;
  }

  /** Keeps it under a temporary name, without receiving it. */
  async hold(name: string): Promise<void> {
    await holdUpload(this.session, { id: await this.#storeWhole(), size: this.size }, name);
    this.#id = undefined;
  }

  /** Drops its bytes, unless it has been received or held. */
  async discard(): Promise<void> {
    const id = this.#id;
    this.#id = undefined;
    if (id !== undefined) await this.session.ledger.db.upload.deleteMany({ where: { id } });
  }

  async #storeRun(): Promise<void> {
    const { start, length, pieces } = this.#run;
    if (length === 0) return;
    if (this.#stored.has(start)) throw notWhole();
    if (this.#stored.size >= runLimit)
      throw new Refusal('INVALID_INPUT', 'The file came in too many pieces. Send it in order.');
    const { db, agency, vault } = this.session.ledger;
    this.#id ??= await startUpload(this.session);
    const sealed = vault.seal('file', Buffer.concat(pieces)).toString('base64');
    await db.$executeRaw`
      INSERT INTO upload_piece (agency_id, upload_id, start, sealed)
      VALUES (${agency.id}, ${this.#id}, ${start}, decode(${sealed}, 'base64'))`;
    this.#stored.set(start, length);
    this.#run = { start: start + length, length: 0, pieces: [] };
  }

  async #storeWhole(): Promise<bigint> {
    await this.#storeRun();
    let end = 0;
    for (let length; (length = this.#stored.get(end));) end += length;
    if (end !== this.size) throw notWhole();
    return (this.#id ??= await startUpload(this.session));
  }
}

function notWhole(): Refusal {
  const message = 'Parts of the file are missing or were written twice. Send it again, whole.';
  return new Refusal('INVALID_INPUT', message);
}
