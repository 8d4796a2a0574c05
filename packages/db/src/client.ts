import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { PrismaClient } from './generated/prisma/client.js';

export interface Connection {
  /** Sees every agency. Use `forAgency` wherever the agency is known. */
  readonly prisma: PrismaClient;
  readonly pool: pg.Pool;
  close(): Promise<void>;
}

// Prisma's adapter reads times as UTC, and compiling a statement costs more than it saves here.
const sessionOptions = '-c TimeZone=UTC -c DateStyle=ISO -c jit=off';

/**
 * Prisma sends a transaction's queries without waiting for each other, and pg no longer wants to be
 * the one to queue them.
 */
function takeTurns(client: pg.PoolClient): void {
  let last: Promise<unknown> = Promise.resolve();
  const queued = (...args: unknown[]): Promise<unknown> => {
    const next = (): Promise<unknown> =>
      Reflect.apply(pg.Client.prototype.query, client, args) as Promise<unknown>;
    // The pool's own queries have a callback, and the connection to themselves.
    return typeof args.at(-1) === 'function' ? next() : (last = last.then(next, next));
  };
  client.query = queued as typeof client.query;
}

export function connect(url: string): Connection {
  const pool = new pg.Pool({ connectionString: url, max: 20, options: sessionOptions });
  // A dropped connection fails its own query and is replaced. Unheard, it would end the process.
  const ignore = (): void => undefined;
  pool.on('error', ignore).on('connect', (client) => takeTurns(client.on('error', ignore)));
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool) });
  return {
    prisma,
    pool,
    async close() {
      await prisma.$disconnect();
      await pool.end();
    },
  };
}
