import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { stopWhenAbandoned } from './client.js';

// COPY's text must read the same on any server, and a server's time limits are for ordinary work.
const settings = `
  SET client_encoding = 'UTF8'; SET TimeZone = 'UTC'; SET DateStyle = 'ISO, YMD';
  SET IntervalStyle = 'postgres'; SET extra_float_digits = 3; SET bytea_output = 'hex';
  SET row_security = off;
  SELECT set_config(name, '0', false) FROM pg_settings WHERE name IN (
    'statement_timeout', 'lock_timeout', 'transaction_timeout', 'idle_in_transaction_session_timeout')`;

export function cannotConnect(error: NodeJS.ErrnoException): never {
  const cause = error.message || error.code;
  throw new Error(`Cannot connect to PostgreSQL (${cause}). Check DATABASE_URL.`);
}

/** One connection, for work on the whole database. Its end undoes what is open and frees its locks. */
export async function withSession<T>(
  { url, signal }: { url: string; signal?: AbortSignal },
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  const client = new pg.Client(url).on('error', () => undefined);
  await client.connect().catch(cannotConnect);
  const cutOff = (): void => void client.end();
  signal?.addEventListener('abort', cutOff);
  try {
    signal?.throwIfAborted();
    await client.query(settings);
    await stopWhenAbandoned(client);
    return await work(client);
  } finally {
    signal?.removeEventListener('abort', cutOff);
    await client.end();
  }
}

/** A process that has just stopped takes a moment to leave the server. */
const looks = 10;

/** A server or a worker polls its queue, so it is never without a connection. */
export async function requireAlone(client: pg.ClientBase, toDo: string): Promise<void> {
  for (let look = 1; ; look++) {
    const { rows } = await client.query<{ database: string; place: string }>(`
      SELECT DISTINCT datname AS database, coalesce(host(client_addr), 'its own host') AS place
      FROM pg_stat_activity
      WHERE datname = current_database() AND usename = current_user
        AND backend_type = 'client backend' AND pid <> pg_backend_pid()`);
    if (!rows[0]) return;
    if (look === looks) {
      const places = rows.map(({ place }) => place).join(', ');
      throw new Error(
        `The database "${rows[0].database}" is in use, from ${places}. ` +
          `Stop every "fisc serve" and "fisc worker", and then ${toDo}.`,
      );
    }
    await sleep(100);
  }
}
