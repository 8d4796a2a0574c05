import type { SealedFile, Transmission, Upload } from '@fisc/db';
import * as exchange from '@fisc/exchange';
import type { JobQueue, PartnerSession } from '@fisc/exchange';
import { Refusal } from '@fisc/ledger';
import type { AuditLog } from '../audit/audit-log.js';
import { recordCollection } from '../audit/collections.js';
import { download, listing, upload, type Entry, type Handle } from './handles.js';
import { fileIdIn, isTemporary, outboxName, pathOf, placeOf, type Place } from './paths.js';

const missing = (): Refusal => new Refusal('NOT_FOUND', 'There is no such file or folder.');
const denied = (message: string): Refusal => new Refusal('NOT_ALLOWED', message);

function outboxEntry(file: SealedFile): Entry {
  return { name: outboxName(file), size: file.size, changedAt: file.createdAt };
}

/**
 * A partner's inbox and outbox, for one session. Clients look at a file after sending it, and remove
 * one after fetching it, so what this session has sent or collected stays in view until it ends.
 */
export class Folders {
  readonly #sent = new Map<string, Entry>();
  readonly #collected = new Map<bigint, SealedFile>();

  constructor(
    private readonly session: PartnerSession,
    private readonly queue: JobQueue,
    private readonly log: AuditLog,
  ) {}

  realPath(path: string): string {
    return pathOf(this.#place(path), this.session.mode);
  }

  async stat(path: string): Promise<Entry> {
    const { box, name } = this.#place(path);
    if (!name) return this.#folder(box ?? '.');
    if (box === 'outbox') return outboxEntry((await this.#outgoing(name)).file);
    const entry = (await this.#inbox()).findLast((each) => each.name === name);
    if (!entry) throw missing();
    return entry;
  }

  async openFolder(path: string): Promise<Handle> {
    const { box, name } = this.#place(path);
    if (name) throw missing();
    if (!box) return listing(this.#folder('.'), [this.#folder('inbox'), this.#folder('outbox')]);
    if (box === 'inbox') return listing(this.#folder(box), await this.#inbox());
    const files = [...this.#collected.values(), ...(await exchange.waitingFiles(this.session))];
    return listing(this.#folder(box), files.map(outboxEntry));
  }

  async openToRead(path: string): Promise<Handle> {
    const { box, name } = this.#place(path);
    if (box !== 'outbox' || !name) throw denied('Only the files in outbox can be fetched.');
    const { file } = await this.#outgoing(name);
    await recordCollection(this.log, this.session, [file]);
    return download(this.session, file, outboxEntry(file), async () => {
      await exchange.markCollected(this.session, file.id, 'SFTP');
      this.#collected.set(file.id, file);
    });
  }

  openToWrite(path: string): Handle {
    const fileName = this.#inboxName(path);
    return upload(this.session, fileName, async (incoming) => {
      if (isTemporary(fileName)) return incoming.hold(fileName);
      this.#remember(fileName, await incoming.receive(this.queue, { fileName, channel: 'SFTP' }));
    });
  }

  async rename(from: string, to: string): Promise<void> {
    const [name, fileName] = [this.#inboxName(from), this.#inboxName(to)];
    const held = await this.#held(name);
    if (held && isTemporary(fileName)) return exchange.holdUpload(this.session, held, fileName);
    if (held) {
      const details = { fileName, channel: 'SFTP' } as const;
      const received = await exchange.receiveUpload(this.session, this.queue, held, details);
      return this.#remember(fileName, received);
    }
    // Its temporary name was not known for one, so it has been received already.
    const sent = this.#sent.get(name);
    if (!sent) throw missing();
    this.#sent.delete(name);
    this.#sent.set(fileName, { ...sent, name: fileName });
  }

  async remove(path: string): Promise<void> {
    const { box, name } = this.#place(path);
    if (!name) throw denied('A folder cannot be removed.');
    if (box === 'outbox') {
      const { file, isCollected } = await this.#outgoing(name);
      if (!isCollected) throw denied('Fetch this file before you remove it.');
      return void this.#collected.delete(file.id);
    }
    const held = await this.#held(name);
    if (held) return exchange.removeUpload(this.session, held);
    throw this.#sent.has(name) ? denied('This file has been received already.') : missing();
  }

  #place(path: string): Place {
    const place = placeOf(path, this.session.mode);
    if (!place) throw missing();
    return place;
  }

  #inboxName(path: string): string {
    const place = placeOf(path, this.session.mode);
    if (place?.box === 'inbox' && place.name) return place.name;
    throw denied(`Put files in ${pathOf({ box: 'inbox' }, this.session.mode)}.`);
  }

  #folder(name: string): Entry {
    return { name, changedAt: this.session.ledger.clock() };
  }

  #remember(name: string, { size, receivedAt }: Transmission): void {
    this.#sent.set(name, { name, size, changedAt: receivedAt });
  }

  async #inbox(): Promise<Entry[]> {
    const held = (await exchange.heldUploads(this.session)).map(({ heldAs, size, startedAt }) => ({
      name: heldAs ?? '',
      size,
      changedAt: startedAt,
    }));
    return [...this.#sent.values(), ...held];
  }

  async #held(name: string): Promise<Upload | undefined> {
    return (await exchange.heldUploads(this.session)).find(({ heldAs }) => heldAs === name);
  }

  /** One that was collected is no longer listed, but can be fetched again by its name. */
  async #outgoing(name: string): Promise<{ file: SealedFile; isCollected: boolean }> {
    const id = fileIdIn(name);
    const found = id === undefined ? undefined : await exchange.findOutboxFile(this.session, id);
    if (!found || outboxName(found.file) !== name) throw missing();
    return found;
  }
}
