import { randomBytes } from 'node:crypto';
import { existsSync, linkSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

/** Reads a secret, making it first if there is none. Of two processes at once, both get the same. */
export function readOrMakeSecret(path: string, byteCount: number): string {
  if (!existsSync(path)) {
    const draft = `${path}.${process.pid}`;
    const secret = `${randomBytes(byteCount).toString('hex')}\n`;
    writeFileSync(draft, secret, { mode: 0o600, flush: true });
    try {
      linkSync(draft, path);
    } catch (error) {
      if (!existsSync(path)) throw error;
    } finally {
      rmSync(draft);
    }
  }
  return readFileSync(path, 'utf8').trim();
}
