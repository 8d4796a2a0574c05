import {
  createReadStream,
  fstatSync,
  mkdtempSync,
  openSync,
  readSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Source } from '@fisc/programs';
import { UsageError } from '../usage-error.js';

export interface OpenedSource {
  readonly source: Source;
  readonly fileName: string;
  readonly size: number;
}

const chunkSize = 64 * 1024;

const refusals: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission is denied',
};

function open(path: string): number {
  try {
    return openSync(path, 'r');
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new UsageError(`Cannot read ${path}: ${refusals[code] ?? message}.`, { cause: error });
  }
}

/** A pipe can be read only once, so it is copied to a file that has no name and goes with us. */
async function spool(input: AsyncIterable<Uint8Array>): Promise<number> {
  const folder = mkdtempSync(join(tmpdir(), 'fisc-'));
  const descriptor = openSync(join(folder, 'input'), 'w+', 0o600);
  rmSync(folder, { recursive: true });
  for await (const chunk of input) writeFileSync(descriptor, chunk);
  return descriptor;
}

async function descriptorOf(path: string): Promise<number> {
  if (path === '-') return spool(process.stdin);
  const descriptor = open(path);
  const status = fstatSync(descriptor);
  if (status.isDirectory()) throw new UsageError(`Cannot read ${path}: it is a folder.`);
  return status.isFile() ? descriptor : spool(createReadStream('', { fd: descriptor }));
}

/** Opens a file, or standard input for `-`, for as long as the command runs. */
export async function openSource(path: string): Promise<OpenedSource> {
  const descriptor = await descriptorOf(path);
  const { size } = fstatSync(descriptor);
  async function* source(): AsyncGenerator<Uint8Array> {
    for (let position = 0; position < size;) {
      const buffer = Buffer.allocUnsafe(Math.min(chunkSize, size - position));
      // A command has nothing else to do meanwhile, and a round trip to a thread costs more.
      const bytesRead = readSync(descriptor, buffer, 0, buffer.length, position);
      if (bytesRead === 0) return;
      position += bytesRead;
      yield buffer.subarray(0, bytesRead);
    }
  }
  return { source, fileName: path === '-' ? 'stdin' : basename(path), size };
}
