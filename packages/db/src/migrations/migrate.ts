import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type pg from 'pg';

export const prismaFolder = dirname(
  createRequire(import.meta.url).resolve('@fisc/prisma/package.json'),
);

const migrationLock = 72_707_369;
const oldestPostgres = 15;

// Prisma's own table, so that its tools agree with this runner about what has been applied.
const historyTable = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

/** A restore makes this table first and drops it last, so that half of one is never used. */
export const restoreMark = 'unfinished_restore';

export interface AppliedMigration {
  readonly name: string;
  readonly checksum: string;
}

export interface Migration extends AppliedMigration {
  readonly sql: string;
}

export function readMigrations(folder: string = join(prismaFolder, 'migrations')): Migration[] {
  const names = readdirSync(folder).filter((name) => /^\d/.test(name));
  return names.sort().map((name) => {
    const sql = readFileSync(join(folder, name, 'migration.sql'), 'utf8');
    return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
  });
}

async function checkVersion(client: pg.ClientBase): Promise<void> {
  const { rows } = await client.query<{ server_version: string }>('SHOW server_version');
  const version = rows[0]?.server_version ?? '';
  if (parseInt(version) < oldestPostgres) {
    throw new Error(`Fisc needs PostgreSQL ${oldestPostgres} or later, and this is ${version}.`);
  }
}

/** Keeps every other process from opening the database, until it is unlocked or the session ends. */
export async function lockSchema(client: pg.ClientBase): Promise<void> {
  await checkVersion(client);
  await client.query('SELECT pg_advisory_lock($1)', [migrationLock]);
}

export async function unlockSchema(client: pg.ClientBase): Promise<void> {
  await client.query('SELECT pg_advisory_unlock($1)', [migrationLock]);
}

export async function hasTable(client: pg.ClientBase, name: string): Promise<boolean> {
  const { rowCount } = await client.query('SELECT WHERE to_regclass($1) IS NOT NULL', [name]);
  return rowCount === 1;
}

export async function refuseHalfRestored(client: pg.ClientBase): Promise<void> {
  if (await hasTable(client, restoreMark))
    throw new Error('A restore into this database was cut short. Run "fisc restore" again.');
}

export async function appliedMigrations(client: pg.ClientBase): Promise<AppliedMigration[]> {
  const { rows } = await client.query<AppliedMigration>(
    'SELECT migration_name AS name, checksum FROM _prisma_migrations ORDER BY 1',
  );
  return rows;
}

async function pending(client: pg.ClientBase, migrations: Migration[]): Promise<Migration[]> {
  const applied = await appliedMigrations(client);
  for (const { name, checksum } of applied) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) throw new Error(`A newer Fisc has migrated this database (${name}). Upgrade.`);
    if (known.checksum !== checksum) throw new Error(`Migration ${name} changed after it ran.`);
  }
  return migrations.filter((migration) => !applied.some(({ name }) => name === migration.name));
}

/** Applies what is not yet applied, each in its own transaction. The schema must be locked. */
export async function applyMigrations(
  client: pg.ClientBase,
  migrations: Migration[],
): Promise<void> {
  await client.query(historyTable);
  for (const { name, sql, checksum } of await pending(client, migrations)) {
    await client.query('BEGIN');
    await client.query(sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, now(), 1)`,
      [randomUUID(), checksum, name],
    );
    await client.query('COMMIT');
  }
}

/** Brings a database up to date. Safe from many hosts at once. */
export async function migrate(pool: pg.Pool, folder?: string): Promise<void> {
  const client = await pool.connect();
  try {
    await lockSchema(client);
    await refuseHalfRestored(client);
    await applyMigrations(client, readMigrations(folder));
  } finally {
    // Closing the connection frees the lock, and undoes a migration that failed.
    client.release(true);
  }
}
