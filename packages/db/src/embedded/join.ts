import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import lockfile from 'proper-lockfile';
import { makeDataFolder } from '../data-folder.js';
import { Cluster } from './cluster.js';

export interface EmbeddedPostgres {
  /** The address of one of its databases, which is made if it is not there. */
  databaseUrl(name: string): Promise<string>;
  /** That address as it is now. A server that was started again has another port. */
  currentUrl(name: string): string;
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
    // After a long stall another may take the lock over. By default that would end this process.
    onCompromised: () => undefined,
  });
  return work().finally(() => release().catch(() => undefined));
}

interface Presence {
  readonly client: pg.Client;
  readonly address: URL;
  /** Resolves when the connection ends, for whatever cause. */
  readonly ended: Promise<unknown>;
}

/** Tries again because, after a crash, the last server's processes take a moment to go. */
async function reach(cluster: Cluster): Promise<Presence> {
  for (let attempt = 1; ; attempt++) {
    try {
      if (!cluster.address()) await cluster.start();
      const address = cluster.address();
      if (!address) throw new Error('PostgreSQL stopped as soon as it had started.');
      const client = new pg.Client(address.href).on('error', () => undefined);
      const ended = new Promise((resolve) => client.once('end', () => resolve(undefined)));
      await client.connect();
      await client.query('SELECT pg_advisory_lock_shared($1)', [presenceLock]);
      return { client, address, ended };
    } catch (error) {
      if (attempt === startAttempts) throw error;
      await sleep(250);
    }
  }
}

/**
 * Joins the PostgreSQL kept in a folder, making and starting it as need be. If it dies, the first
 * of its users to notice starts it again.
 */
export async function joinEmbedded(folder: string): Promise<EmbeddedPostgres> {
  makeDataFolder(folder);
  const joined = await exclusively(folder, async () => {
    const cluster = new Cluster(folder);
    await cluster.createIfMissing();
    return { cluster, presence: await reach(cluster) };
  });
  const { cluster } = joined;
  let { presence } = joined;
  let isLeaving = false;

  async function stay(): Promise<void> {
    const rejoin = async (): Promise<void> => {
      if (!isLeaving) presence = await reach(cluster);
    };
    for (await presence.ended; !isLeaving; await presence.ended) {
      // Meanwhile each query fails with its own error, and the server's log has the cause.
      await exclusively(folder, rejoin).catch(() => sleep(1_000));
    }
  }
  void stay();

  const currentUrl = (name: string): string => new URL(name, presence.address).href;
  const databaseUrl = async (name: string): Promise<string> => {
    const { client } = presence;
    const found = await client.query('SELECT FROM pg_database WHERE datname = $1', [name]);
    if (!found.rowCount) await client.query(`CREATE DATABASE ${pg.escapeIdentifier(name)}`);
    return currentUrl(name);
  };
  const leave = async (): Promise<void> => {
    const { client } = presence;
    const isLast = await client
      .query('SELECT WHERE pg_try_advisory_lock($1)', [presenceLock])
      .then(({ rowCount }) => rowCount === 1)
      .catch(() => false);
    await client.end();
    if (isLast) await cluster.stop();
  };
  return {
    currentUrl,
    databaseUrl: (name) => exclusively(folder, () => databaseUrl(name)),
    leave() {
      isLeaving = true;
      return exclusively(folder, leave);
    },
  };
}
