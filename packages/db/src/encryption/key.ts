import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { dataFolder, makeDataFolder } from '../data-folder.js';
import { readOrMakeSecret } from '../secret-file.js';
import { keyLength } from './vault.js';

export interface Key {
  readonly bytes: Buffer;
  /** Where it came from, for a message. */
  readonly origin: string;
}

function parseKey(text: string, origin: string): Key {
  if (!new RegExp(`^[0-9a-f]{${keyLength * 2}}$`, 'i').test(text)) {
    throw new Error(`The key in ${origin} must be ${keyLength * 2} hexadecimal digits.`);
  }
  return { bytes: Buffer.from(text, 'hex'), origin };
}

/** A key is made only for a new database: for any other, a new key would hide that one is lost. */
export function loadKey(
  env: NodeJS.ProcessEnv,
  { databaseIsNew }: { databaseIsNew: boolean },
): Key {
  if (env.FISC_KEY) return parseKey(env.FISC_KEY.trim(), 'FISC_KEY');
  const folder = dataFolder(env);
  const path = join(folder, 'key');
  if (!databaseIsNew && !existsSync(path)) {
    throw new Error(
      `This database is encrypted, and its key is not at ${path}. ` +
        'Put the file back, or set FISC_KEY to its contents.',
    );
  }
  makeDataFolder(folder);
  return parseKey(readOrMakeSecret(path, keyLength), path);
}
