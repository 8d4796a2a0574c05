import type pg from 'pg';
import { changeKey } from '../encryption/data-keys.js';
import type { Key } from '../encryption/key.js';
import { readInstallation } from '../installation.js';
import * as schema from '../migrations/migrate.js';
import { withServer, type WorkOptions } from '../open.js';
import { withSession } from '../session.js';
import { listTables, namesOf } from './catalog.js';
import { clear, makeEmptyOrRefuse } from './empty.js';
import type { Contents } from './format.js';
import { load, type Loaded } from './load.js';
import { readBackup } from './reader.js';
import { adoptKey, keyOfBackup, ownKey } from './restore-key.js';

export interface RestoreOptions extends WorkOptions {
  /** The key that made the backup, or the data folder that holds it. */
  readonly keyFile?: string;
}

interface Checked {
  readonly madeAt: string;
  readonly demo: boolean;
  readonly agencies: readonly string[];
  readonly key: Key;
}

export interface Restored extends Loaded, Pick<Checked, 'madeAt' | 'agencies'> {
  /** Where the restored database's key is: the path of its file, or `FISC_KEY`. */
  readonly keyOrigin: string;
  /** This installation had another key, and the database is now under that one. */
  readonly isUnderOtherKey: boolean;
}

function migrationsOf({ migrations }: Contents, path: string): schema.Migration[] {
  const known = schema.readMigrations();
  for (const { name, checksum } of migrations) {
    const ours = known.find((migration) => migration.name === name);
    if (!ours)
      throw new Error(`A newer Fisc made ${path} (${name}). Upgrade, and then restore it.`);
    if (ours.checksum !== checksum)
      throw new Error(`The Fisc that made ${path} had another migration by the name ${name}.`);
  }
  return known.filter((ours) => migrations.some(({ name }) => name === ours.name));
}

/** Reads a whole backup, with no database, and refuses one that cannot be restored. */
export function checkBackup(
  path: string,
  { env = process.env, keyFile, signal }: RestoreOptions = {},
): Promise<Checked> {
  return readBackup(
    path,
    (label) => keyOfBackup(label, env, keyFile),
    async ({ label: { madeAt, demo }, key, contents, sections }) => {
      migrationsOf(contents, path);
      for (let left = contents.tables.length; left > 0; left--) {
        signal?.throwIfAborted();
        await sections.skip();
      }
      return { madeAt, demo, agencies: contents.agencies, key };
    },
  );
}

async function fill(
  client: pg.Client,
  path: string,
  { key, madeAt, agencies }: Checked,
  env: NodeJS.ProcessEnv,
): Promise<Restored> {
  const keptKey = ownKey(env);
  // It takes several transactions: before PostgreSQL 17, an enum's new value is unusable in its own.
  const loaded = await readBackup(
    path,
    () => key,
    async (backup) => {
      await schema.applyMigrations(client, migrationsOf(backup.contents, path));
      return load(client, backup);
    },
  );
  await schema.applyMigrations(client, schema.readMigrations());
  await client.query(`ANALYZE ${namesOf(await listTables(client))}`);

  const installation = await readInstallation(client);
  // A key that is here already may serve another database, so it is never replaced.
  const own = keptKey ?? adoptKey(key, env);
  const isUnderOtherKey = own.fingerprint !== key.fingerprint;
  if (installation && isUnderOtherKey)
    await changeKey(client, installation, { from: key, to: own });
  return { ...loaded, madeAt, agencies, keyOrigin: own.origin, isUnderOtherKey };
}

/** In a session of its own, since the failure may have been the loss of the other. */
function undo(url: string): Promise<void> {
  return withSession({ url }, async (client) => {
    await schema.lockSchema(client);
    if (await schema.hasTable(client, schema.restoreMark)) await clear(client);
  });
}

/** Fills an empty database from a backup and migrates it, whole or not at all. */
export async function restore(path: string, options: RestoreOptions = {}): Promise<Restored> {
  const { env = process.env, demo = false, signal } = options;
  const checked = await checkBackup(path, options);
  if (checked.demo !== demo) {
    throw new Error(
      demo
        ? `${path} holds real data, which never goes into the demo. Leave out --demo.`
        : `${path} is a backup of the demo. Add --demo.`,
    );
  }
  return withServer(options, (url) =>
    withSession({ url, signal }, async (client) => {
      await schema.lockSchema(client);
      await makeEmptyOrRefuse(client);
      try {
        await client.query(`CREATE TABLE ${schema.restoreMark} ()`);
        const restored = await fill(client, path, checked, env);
        await client.query(`DROP TABLE ${schema.restoreMark}`);
        return restored;
      } catch (error) {
        await client.end();
        // If this fails too, the mark keeps the database from use until the next restore clears it.
        await undo(url).catch(() => undefined);
        const cause = error instanceof Error ? error.message : String(error);
        throw new Error(`Nothing was restored: ${cause}`, { cause: error });
      }
    }),
  );
}
