import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { sendWithBulk } from './bulk.js';
import { PrismaClient } from './generated/prisma/client.js';

export interface Connection {
  /** Sees every agency. Use `forAgency` wherever the agency is known. */
  readonly prisma: PrismaClient;
  readonly pool: pg.Pool;
  /** How many of its connections have broken so far. */
  lostConnections(): number;
  close(): Promise<void>;
}

const sessionSettings = [
  // Prisma's adapter reads times as UTC, and compiling a statement costs more than it saves here.
  'TimeZone=UTC',
  'DateStyle=ISO',
  'jit=off',
  // A host that vanishes closes nothing, and would keep its locks for two hours.
  'tcp_keepalives_idle=15',
  'tcp_keepalives_interval=5',
  'tcp_keepalives_count=3',
  'tcp_user_timeout=30s',
];

/** The server is full, starting or stopping, or has ended this session. */
const partingCodes = /^(53300|57P)/;

const ignore = (): void => undefined;

/** Or the statement of a killed process would run on, with its locks. Windows cannot do this. */
export function stopWhenAbandoned(client: pg.ClientBase): Promise<unknown> {
  return client.query(`SET client_connection_check_interval = '2s'`).catch(ignore);
}

/**
 * Prisma sends a transaction's queries without waiting for each other, and pg no longer wants to be
 * the one to queue them.
 */
function takeTurns(client: pg.PoolClient): void {
  let last: Promise<unknown> = Promise.resolve();
  const send = (...args: unknown[]): Promise<unknown> =>
    Reflect.apply(pg.Client.prototype.query, client, args) as Promise<unknown>;
  const queued = (...args: unknown[]): Promise<unknown> => {
    const next = (): Promise<unknown> => sendWithBulk(send, args);
    // The pool's own queries have a callback, and the connection to themselves.
    return typeof args.at(-1) === 'function' ? next() : (last = last.then(next, next));
  };
  client.query = queued as typeof client.query;
}

const pools = new WeakMap<PrismaClient, pg.Pool>();

export function poolOf(prisma: PrismaClient): pg.Pool | undefined {
  return pools.get(prisma);
}

/** A function is asked for the address of each new connection, for a server that may move. */
export function connect(url: string | (() => string)): Connection {
  class Client extends pg.Client {
    constructor(config?: pg.ClientConfig) {
      super({ ...config, connectionString: typeof url === 'function' ? url() : url });
      let isLost = false;
      const lose = (): void => {
        if (!isLost) lost += 1;
        isLost = true;
      };
      // A dropped connection fails its own query and is replaced. Unheard, it would end the process.
      this.on('error', lose);
      this.connection.on('errorMessage', ({ code = '' }: pg.DatabaseError) => {
        if (partingCodes.test(code)) lose();
      });
    }
  }
  let lost = 0;
  const pool = new pg.Pool({
    Client,
    max: 20,
    options: sessionSettings.map((setting) => `-c ${setting}`).join(' '),
    keepAlive: true,
    keepAliveInitialDelayMillis: 15_000,
    connectionTimeoutMillis: 30_000,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- The pool does await it.
    onConnect: stopWhenAbandoned,
  });
  pool.on('error', ignore).on('connect', takeTurns);
  // For any other format Prisma would capture a stack with every query.
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool), errorFormat: 'minimal' });
  pools.set(prisma, pool);
  return {
    prisma,
    pool,
    lostConnections: () => lost,
    async close() {
      await prisma.$disconnect();
      await pool.end();
    },
  };
}
