import { open, stat, type FileHandle } from 'node:fs/promises';
import { json } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { inflateRaw } from 'node:zlib';
import type { Key } from '../encryption/key.js';
import type { Vault } from '../encryption/vault.js';
import * as format from './format.js';

const inflate = promisify(inflateRaw);

/** A block that does not compress grows a little. */
const frameLimit = 2 * format.blockSize;

class Frames {
  /** Where the frame that was last read began, and where the next does. */
  #last = 0;
  #next = format.firstLine.length;

  constructor(
    private readonly file: FileHandle,
    private readonly path: string,
    private readonly size: number,
  ) {}

  damaged(): Error {
    return new Error(`${this.path} is damaged, at or after byte ${this.#last}. Use another copy.`);
  }

  async #read(position: number, length: number): Promise<Buffer> {
    const { buffer, bytesRead } = await this.file.read(Buffer.alloc(length), 0, length, position);
    return buffer.subarray(0, bytesRead);
  }

  async #take(length: number): Promise<Buffer> {
    const bytes = await this.#read(this.#next, length);
    this.#next += length;
    if (bytes.length === length) return bytes;
    throw new Error(
      `${this.path} is truncated: it ends after ${this.size} bytes. Use another copy.`,
    );
  }

  async checkFormat(): Promise<void> {
    const line = (await this.#read(0, format.firstLine.length)).toString('latin1');
    if (line === '') throw new Error(`${this.path} is empty.`);
    if (format.firstLine.startsWith(line)) return;
    if (new RegExp(`^${format.formatName}[1-9][\\d\\n]`).test(line))
      throw new Error(`A newer Fisc made ${this.path}. Upgrade, and then restore it.`);
    throw new Error(`${this.path} is not a Fisc backup, or its start is damaged.`);
  }

  async next(): Promise<Buffer> {
    this.#last = this.#next;
    const head = await this.#take(format.frameHeadLength);
    const length = head.readUInt32BE();
    if (length > frameLimit || ~length !== head.readInt32BE(4)) throw this.damaged();
    return this.#take(length);
  }

  checkEnd(): void {
    this.#last = this.#next;
    if (this.#next !== this.size) throw this.damaged();
  }
}

/** A backup's sections, to be read in their order. No byte is given before it is proved sound. */
export class Sections {
  #count = 0;

  constructor(
    private readonly frames: Frames,
    private readonly vault: Vault,
  ) {}

  async #block(): Promise<Buffer> {
    const sealed = await this.frames.next();
    try {
      const block = this.vault.open('backup', sealed);
      if (block.readUInt32BE() === this.#count++) return block.subarray(format.numberLength);
    } catch {
      // The key is known to be the right one.
    }
    throw this.frames.damaged();
  }

  async *next(): AsyncGenerator<Buffer> {
    for (let block = await this.#block(); block.length > 0; block = await this.#block())
      yield await inflate(block, { maxOutputLength: format.blockSize, chunkSize: 256 * 1024 });
  }

  async skip(): Promise<void> {
    while ((await this.#block()).length > 0);
  }
}

export interface OpenBackup {
  readonly label: format.Label;
  readonly key: Key;
  readonly contents: format.Contents;
  readonly sections: Sections;
}

/** The work must read or skip the section of every table. */
export async function readBackup<T>(
  path: string,
  keyFor: (label: format.Label) => Key,
  work: (backup: OpenBackup) => Promise<T>,
): Promise<T> {
  const found = await stat(path);
  if (!found.isFile()) throw new Error(`${path} is not a file.`);
  const file = await open(path);
  try {
    const frames = new Frames(file, path, found.size);
    await frames.checkFormat();
    const first = await frames.next();
    const text = first.subarray(format.digestLength);
    const digest = format.digestOf(text);
    if (!digest.equals(first.subarray(0, format.digestLength))) throw frames.damaged();

    const label = JSON.parse(text.toString()) as format.Label;
    const key = keyFor(label);
    const sections = new Sections(frames, format.vaultFor(digest, key));
    const contents = (await json(sections.next())) as format.Contents;
    const result = await work({ label, key, contents, sections });
    frames.checkEnd();
    return result;
  } finally {
    await file.close();
  }
}
