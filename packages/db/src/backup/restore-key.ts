import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { dataFolder, makeDataFolder } from '../data-folder.js';
import { findInDataFolder, keyPath, loadKey, parseKey, readKey } from '../encryption/key.js';
import type { Key } from '../encryption/key.js';
import { readOrWriteSecret } from '../secret-file.js';
import type { Label } from './format.js';

function readGiven(path: string): Key {
  const file = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? join(path, 'key') : path;
  if (existsSync(file)) return readKey(file);
  // The key itself may have been given by mistake, and must not be repeated.
  throw new Error('There is no key file where --key-file says. The key itself goes in FISC_KEY.');
}

/** The key that made a backup: the one that is named, or else one that this installation has. */
export function keyOfBackup(label: Label, env: NodeJS.ProcessEnv, keyFile?: string): Key {
  const inEnv = env.FISC_KEY ? parseKey(env.FISC_KEY, 'FISC_KEY') : undefined;
  const given = keyFile === undefined ? inEnv : readGiven(keyFile);
  if (given?.fingerprint === label.keyFingerprint) return given;
  const kept = given ? undefined : findInDataFolder(env, label.keyFingerprint);
  if (kept) return kept;

  const wrong = given?.origin ?? (existsSync(keyPath(env)) ? keyPath(env) : undefined);
  const cause = wrong
    ? `The key in ${wrong} is not the one that made this backup.`
    : `A backup does not hold its key, and there is none in ${dataFolder(env)}.`;
  const example =
    label.keyOrigin === 'FISC_KEY' || wrong === label.keyOrigin ? 'FILE' : label.keyOrigin;
  throw new Error(
    `${cause} It needs the key that was in ${label.keyOrigin} at ${label.madeAt}: ` +
      `add --key-file ${example}, or set FISC_KEY to that key. Nothing was changed.`,
  );
}

/** This installation's key, if it has one. If not, its data folder must be able to take one. */
export function ownKey(env: NodeJS.ProcessEnv): Key | undefined {
  if (env.FISC_KEY || existsSync(keyPath(env))) return loadKey(env, { databaseIsNew: false });
  makeDataFolder(dataFolder(env));
  accessSync(dataFolder(env), constants.W_OK);
  return undefined;
}

export function adoptKey(key: Key, env: NodeJS.ProcessEnv): Key {
  return parseKey(readOrWriteSecret(keyPath(env), key.bytes), keyPath(env));
}
