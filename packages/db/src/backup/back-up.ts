import { randomUUID } from 'node:crypto';
import type pg from 'pg';
import copy from 'pg-copy-streams';
import { keyOf } from '../encryption/key.js';
import { agencyCodes, checkKind, readInstallation } from '../installation.js';
import * as schema from '../migrations/migrate.js';
import { withServer, type WorkOptions } from '../open.js';
import { withSession } from '../session.js';
import { listSequences, listTables, namesOf, withColumns } from './catalog.js';
import type { Contents, Label } from './format.js';
import { checkDestination, encode, writeWhole } from './writer.js';

export interface Backup {
  readonly agencies: readonly string[];
  readonly rowCount: number;
  readonly byteCount: number;
  /** The path of the key's file, or `FISC_KEY`. */
  readonly keyOrigin: string;
}

async function write(
  client: pg.Client,
  path: string,
  { env = process.env, demo = false }: WorkOptions,
): Promise<Backup> {
  // No migration may come between the snapshot and the locks on its tables. Posting waits for neither.
  await schema.lockSchema(client);
  await schema.refuseHalfRestored(client);
  await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY');
  const madeAt = new Date().toISOString();
  const installation = await readInstallation(client);
  const agencies = await agencyCodes(client);
  if (!installation || agencies.length === 0) {
    // A job that has lost its settings must not replace a good backup with an empty one.
    const help = demo ? '' : ', or add --demo for the demo';
    throw new Error(
      `This database has no agency to back up. Check FISC_DATA and DATABASE_URL${help}.`,
    );
  }
  checkKind(installation, demo);
  const key = keyOf(installation, env);
  const tables = await listTables(client);
  await client.query(`LOCK ${namesOf(tables)} IN ACCESS SHARE MODE`);
  await schema.unlockSchema(client);

  const migrations = await schema.appliedMigrations(client);
  const contents: Contents = {
    agencies,
    migrations,
    tables,
    sequences: await listSequences(client),
  };
  const { fingerprint: keyFingerprint, origin: keyOrigin } = key;
  const label: Label = { id: randomUUID(), madeAt, demo, keyFingerprint, keyOrigin };
  let rowCount = 0;
  function* sections(): Generator<AsyncIterable<Buffer> | Buffer[]> {
    yield [Buffer.from(JSON.stringify(contents))];
    for (const table of tables) {
      const rows = client.query(copy.to(`COPY ${withColumns(table)} TO STDOUT`));
      yield rows;
      rowCount += rows.rowCount;
    }
  }
  const byteCount = await writeWhole(path, encode(label, key, sections()));
  return { agencies, rowCount, byteCount, keyOrigin };
}

/** Writes one snapshot of the database to a file, while work goes on. It migrates nothing. */
export async function backUp(path: string, options: WorkOptions = {}): Promise<Backup> {
  checkDestination(path);
  return withServer(options, (url) =>
    withSession({ url, signal: options.signal }, (client) => write(client, path, options)),
  );
}
