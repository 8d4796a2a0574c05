import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { constants, deflateRaw } from 'node:zlib';
import type { Key } from '../encryption/key.js';
import { flushName } from '../secret-file.js';
import * as format from './format.js';

type Bytes = AsyncIterable<Buffer> | Iterable<Buffer>;

const deflate = promisify(deflateRaw);

function frame(bytes: Buffer): Buffer {
  const head = Buffer.alloc(format.frameHeadLength);
  head.writeInt32BE(bytes.length);
  head.writeInt32BE(~bytes.length, 4);
  return Buffer.concat([head, bytes]);
}

async function* inBlocks(section: Bytes): AsyncGenerator<Buffer> {
  // Each block is deflated before the next is asked for, so one buffer serves them all.
  const block = Buffer.allocUnsafe(format.blockSize);
  let length = 0;
  for await (const piece of section) {
    for (let at = 0; at < piece.length;) {
      const copied = piece.copy(block, length, at);
      at += copied;
      length = (length + copied) % block.length;
      if (length === 0) yield block;
    }
  }
  if (length > 0) yield block.subarray(0, length);
}

/** A backup's bytes. Each section is asked for only when the one before it has ended. */
export async function* encode(
  label: format.Label,
  key: Key,
  sections: Iterable<Bytes>,
): AsyncGenerator<Buffer> {
  const json = Buffer.from(JSON.stringify(label));
  const digest = format.digestOf(json);
  yield Buffer.from(format.firstLine);
  yield frame(Buffer.concat([digest, json]));

  const vault = format.vaultFor(digest, key);
  let count = 0;
  const sealed = (bytes: Buffer): Buffer => {
    const number = Buffer.alloc(format.numberLength);
    number.writeUInt32BE(count++);
    return frame(vault.seal('backup', Buffer.concat([number, bytes])));
  };
  for (const section of sections) {
    for await (const block of inBlocks(section))
      yield sealed(await deflate(block, { level: constants.Z_BEST_SPEED, chunkSize: 256 * 1024 }));
    yield sealed(Buffer.alloc(0));
  }
}

function startOf(path: string): string {
  const [file, start] = [fs.openSync(path, 'r'), Buffer.alloc(format.formatName.length)];
  const length = fs.readSync(file, start);
  fs.closeSync(file);
  return start.toString('latin1', 0, length);
}

/** A backup replaces only an earlier one, so that a slip cannot destroy the key or a bank's file. */
export function checkDestination(path: string): void {
  const folder = dirname(path);
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`There is no folder ${folder} to put the backup in.`);
  const there = fs.statSync(path, { throwIfNoEntry: false });
  if (there && !(there.isFile() && ['', format.formatName].includes(startOf(path))))
    throw new Error(`${path} exists and is not a backup, so it is left alone. Name another file.`);
}

/** The name comes to mean the new bytes only once all are on disk. Gives their number. */
export async function writeWhole(path: string, bytes: AsyncIterable<Buffer>): Promise<number> {
  const target = fs.existsSync(path) ? fs.realpathSync(path) : path;
  const draft = `${target}.${Date.now()}-${process.pid}.partial`;
  const file = fs.createWriteStream(draft, { flags: 'wx', mode: 0o600, flush: true });
  const closed = new Promise<void>((resolve) => file.on('close', resolve));
  try {
    await pipeline(bytes, file);
    await closed;
    fs.renameSync(draft, target);
  } catch (error) {
    await closed;
    fs.rmSync(draft, { force: true });
    const cause = error instanceof Error ? error.message : String(error);
    throw new Error(`No backup was made: ${cause}`, { cause: error });
  }
  flushName(target);
  return file.bytesWritten;
}
