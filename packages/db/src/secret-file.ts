import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname } from 'node:path';

/** Makes a file's name outlive a power cut, as flushing it does for its bytes. */
export function flushName(path: string): void {
  const folder = fs.openSync(dirname(path), 'r');
  try {
    fs.fsyncSync(folder);
  } finally {
    fs.closeSync(folder);
  }
}

/** Reads a secret, writing this one first if there is none. Of two processes, both get the same. */
export function readOrWriteSecret(path: string, secret: Buffer): string {
  if (!fs.existsSync(path)) {
    const draft = `${path}.${process.pid}`;
    fs.writeFileSync(draft, `${secret.toString('hex')}\n`, { mode: 0o600, flush: true });
    try {
      fs.linkSync(draft, path);
    } catch (error) {
      if (!fs.existsSync(path)) throw error;
    } finally {
      fs.rmSync(draft);
    }
    flushName(path);
  }
  return fs.readFileSync(path, 'utf8').trim();
}

export function readOrMakeSecret(path: string, byteCount: number): string {
  return readOrWriteSecret(path, randomBytes(byteCount));
}
