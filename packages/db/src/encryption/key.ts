import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dataFolder, makeDataFolder } from '../data-folder.js';
import type { Installation } from '../generated/prisma/client.js';
import { readOrMakeSecret } from '../secret-file.js';
import { keyLength, Vault } from './vault.js';

/** The key that the agency keeps. It seals the data keys, and the backups. */
export interface Key {
  readonly bytes: Buffer;
  /** Tells it from another key, and gives nothing of it away. */
  readonly fingerprint: string;
  /** Where it came from, for a message. */
  readonly origin: string;
}

const keyPattern = new RegExp(`^[0-9a-f]{${keyLength * 2}}$`, 'i');

export function parseKey(text: string, origin: string): Key {
  if (!keyPattern.test(text.trim())) {
    throw new Error(`The key in ${origin} must be ${keyLength * 2} hexadecimal digits.`);
  }
  const bytes = Buffer.from(text.trim(), 'hex');
  return { bytes, fingerprint: new Vault(bytes).derive('fingerprint').toString('hex'), origin };
}

export function readKey(path: string): Key {
  return parseKey(readFileSync(path, 'utf8'), path);
}

export function keyPath(env: NodeJS.ProcessEnv): string {
  return join(dataFolder(env), 'key');
}

/** Where a new key waits until every database is under it. */
export function nextKeyPath(env: NodeJS.ProcessEnv): string {
  return `${keyPath(env)}.next`;
}

/** Looks among the data folder's keys: the one in use, the next, and those that were retired. */
export function findInDataFolder(env: NodeJS.ProcessEnv, fingerprint: string): Key | undefined {
  const folder = dataFolder(env);
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => /^key(\.next|\.retired-\w+)?$/.test(name))
    .map((name) => join(folder, name))
    .filter((path) => keyPattern.test(readFileSync(path, 'utf8').trim()))
    .map(readKey)
    .find((key) => key.fingerprint === fingerprint);
}

/** A key is made only for a new database: for any other, a new key would hide that one is lost. */
export function loadKey(
  env: NodeJS.ProcessEnv,
  { databaseIsNew }: { databaseIsNew: boolean },
): Key {
  if (env.FISC_KEY) return parseKey(env.FISC_KEY, 'FISC_KEY');
  const path = keyPath(env);
  if (!databaseIsNew && !existsSync(path)) {
    throw new Error(
      `This database is encrypted, and its key is not at ${path}. ` +
        'Put the file back, or set FISC_KEY to its contents.',
    );
  }
  makeDataFolder(dataFolder(env));
  return parseKey(readOrMakeSecret(path, keyLength), path);
}

/** The key of a database that has one. */
export function keyOf({ keyFingerprint, keyRotatedAt }: Installation, env: NodeJS.ProcessEnv): Key {
  const key = loadKey(env, { databaseIsNew: false });
  if (key.fingerprint === keyFingerprint) return key;
  const right = env.FISC_KEY ? undefined : findInDataFolder(env, keyFingerprint);
  // A rotation was cut short after it had committed.
  if (right?.origin === nextKeyPath(env)) return right;

  const rotated = keyRotatedAt ? ` Its key was rotated at ${keyRotatedAt.toISOString()}.` : '';
  const advice = right
    ? `Set FISC_KEY to the contents of ${right.origin}, which is.`
    : 'Put the right one in its place.';
  throw new Error(
    `The key in ${key.origin} is not the one that encrypted this database.${rotated} ${advice}`,
  );
}
