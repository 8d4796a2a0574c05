import { randomBytes } from 'node:crypto';
import { existsSync, renameSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type pg from 'pg';
import type { Installation } from '../generated/prisma/client.js';
import { checkKind, readInstallation } from '../installation.js';
import * as schema from '../migrations/migrate.js';
import { withServer, type WorkOptions } from '../open.js';
import { flushName, readOrWriteSecret } from '../secret-file.js';
import { requireAlone, withSession } from '../session.js';
import { changeKey } from './data-keys.js';
import { keyOf, keyPath, loadKey, nextKeyPath, parseKey, readKey, type Key } from './key.js';
import { keyLength } from './vault.js';

export interface RotationOptions extends WorkOptions {
  /** Holds the new key, or is given one if it does not exist. With `FISC_KEY` it is required. */
  readonly newKeyFile?: string;
}

export interface Rotation {
  readonly keyFile: string;
  /** Where the old key is now. Absent if it was in `FISC_KEY`. */
  readonly retiredKeyFile?: string;
  /** The old key had sealed data itself, as it did before there were data keys. */
  readonly oldKeySealedData: boolean;
}

interface Held {
  readonly client: pg.Client;
  readonly installation: Installation | undefined;
}

/** Nothing else can open the database until the work is done. */
function hold<T>(options: WorkOptions, work: (held: Held) => Promise<T>): Promise<T> {
  return withServer(options, (url) =>
    withSession({ url, signal: options.signal }, async (client) => {
      await schema.lockSchema(client);
      await schema.refuseHalfRestored(client);
      return work({ client, installation: await readInstallation(client) });
    }),
  );
}

/** The new key is on disk before any database needs it, and a second try takes it up again. */
function keepNewKey(env: NodeJS.ProcessEnv, old: Key, newKeyFile: string | undefined): Key {
  const keep = (path: string, bytes: Buffer = randomBytes(keyLength)): Key =>
    parseKey(readOrWriteSecret(path, bytes), path);
  if (newKeyFile && !existsSync(dirname(newKeyFile)))
    throw new Error(`There is no folder ${dirname(newKeyFile)} for the new key.`);
  const given = newKeyFile ? keep(resolve(newKeyFile)) : undefined;
  if (given?.fingerprint === old.fingerprint)
    throw new Error(`The key in ${given.origin} is the one in use. Give a new one.`);
  if (given && env.FISC_KEY) return given;

  const next = keep(nextKeyPath(env), given?.bytes);
  if (given && given.fingerprint !== next.fingerprint) {
    throw new Error(
      `A rotation to the key in ${next.origin} was cut short. Finish it first, with no --new-key-file.`,
    );
  }
  return next;
}

/** Older backups need the old key, so it is set aside and not destroyed. */
function swapKeyFiles(env: NodeJS.ProcessEnv, old: Key): string {
  const retired = `${keyPath(env)}.retired-${old.fingerprint.slice(0, 8)}`;
  readOrWriteSecret(retired, old.bytes);
  renameSync(nextKeyPath(env), keyPath(env));
  flushName(keyPath(env));
  return retired;
}

async function rotate(
  [named, ...others]: readonly [Held, ...Held[]],
  { env = process.env, demo = false, newKeyFile }: RotationOptions,
): Promise<Rotation> {
  if (!named.installation) {
    const help = demo ? '' : ', or add --demo for the demo';
    throw new Error(
      `This database is new, and has no key. Check FISC_DATA and DATABASE_URL${help}.`,
    );
  }
  checkKind(named.installation, demo);
  const isDone =
    env.FISC_KEY &&
    newKeyFile &&
    existsSync(newKeyFile) &&
    readKey(newKeyFile).fingerprint === named.installation.keyFingerprint;
  if (!isDone) keyOf(named.installation, env);

  const from = loadKey(env, { databaseIsNew: false });
  const due = [named, ...others].flatMap(({ client, installation }) =>
    installation?.keyFingerprint === from.fingerprint ? { client, installation } : [],
  );
  for (const { client } of due) await requireAlone(client, 'rotate the key');
  const to = keepNewKey(env, from, newKeyFile);
  for (const { client, installation } of due) {
    await schema.applyMigrations(client, schema.readMigrations());
    await changeKey(client, installation, { from, to });
  }
  const oldKeySealedData = due.some(({ installation }) => !installation.dataKeys);
  if (env.FISC_KEY) return { keyFile: to.origin, oldKeySealedData };
  return { keyFile: keyPath(env), retiredKeyFile: swapKeyFiles(env, from), oldKeySealedData };
}

/** Puts a stopped installation under a new key. If it is cut short, running it again finishes it. */
export async function rotateKey(options: RotationOptions = {}): Promise<Rotation> {
  const { env = process.env, demo = false, newKeyFile } = options;
  if (env.FISC_KEY && !newKeyFile)
    throw new Error('The key is in FISC_KEY, so the new one needs a file: add --new-key-file.');
  if (env.DATABASE_URL) return hold(options, (named) => rotate([named], options));
  // The embedded server's two databases share one key, so they change together.
  return hold({ ...options, demo: false }, (real) =>
    hold({ ...options, demo: true }, (ofDemo) =>
      rotate(demo ? [ofDemo, real] : [real, ofDemo], options),
    ),
  );
}
