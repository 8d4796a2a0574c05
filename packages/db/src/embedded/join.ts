import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import lockfile from 'proper-lockfile';
import { makeDataFolder } from '../data-folder.js';
import { Cluster } from './cluster.js';

export interface EmbeddedPostgres {
  /** The address of one of its databases, which is made if it is not there. */
  databaseUrl(name: string): Promise<string>;
  /** Stops the server, unless another process is still using it. */
  leave(): Promise<void>;
}

/** Each process holds this lock shared while it uses the server, and loses it if it is killed. */
const presenceLock = 0x66697363;
const startAttempts = 40;

async function exclusively<T>(folder: string, work: () => Promise<T>): Promise<T> {
  const release = await lockfile.lock(folder, {
    lockfilePath: join(folder, 'postgres.lock'),
    stale: 5_000,
    retries: { retries: 6_000, factor: 1, minTimeout: 100 },
  });
  return work().finally(release);
}

/** Tries again because, after a crash, the last server's processes take a moment to go. */
async function reach(cluster: Cluster): Promise<{ client: pg.Client; address: URL }> {
  for (let attempt = 1; ; attempt++) {
    try {
      if (!cluster.address()) await cluster.start();
      const address = cluster.address();
      if (!address) throw new Error('PostgreSQL stopped as soon as it had started.');
      const client = new pg.Client(address.href).on('error', () => undefined);
      await client.connect();
      return { client, address };
    } catch (error) {
      if (attempt === startAttempts) throw error;
      await sleep(250);
    }
  }
}

/** Joins the PostgreSQL kept in a folder, making and starting it as need be. */
export async function joinEmbedded(folder: string): Promise<EmbeddedPostgres> {
  makeDataFolder(folder);
  return exclusively(folder, async () => {
    const cluster = new Cluster(folder);
    await cluster.createIfMissing();
    const { client, address } = await reach(cluster);
    await client.query('SELECT pg_advisory_lock_shared($1)', [presenceLock]);

    const databaseUrl = async (name: string): Promise<string> => {
      const found = await client.query('SELECT FROM pg_database WHERE datname = $1', [name]);
      if (!found.rowCount) await client.query(`CREATE DATABASE ${pg.escapeIdentifier(name)}`);
      return new URL(name, address).href;
    };
    const leave = async (): Promise<void> => {
      const isLast = await client
        .query('SELECT WHERE pg_try_advisory_lock($1)', [presenceLock])
        .then(({ rowCount }) => rowCount === 1)
        .catch(() => false);
      await client.end();
      if (isLast) await cluster.stop();
    };
    return {
      databaseUrl: (name) => exclusively(folder, () => databaseUrl(name)),
      leave: () => exclusively(folder, leave),
    };
  });
}
