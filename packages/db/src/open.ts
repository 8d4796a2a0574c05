import { setTimeout as sleep } from 'node:timers/promises';
import { connect, type Connection } from './client.js';
import { dataFolder } from './data-folder.js';
import { joinEmbedded } from './embedded/join.js';
import { newDataKey, unwrap, wrap } from './encryption/data-keys.js';
import { keyOf, loadKey } from './encryption/key.js';
import { Vault } from './encryption/vault.js';
import type { PrismaClient } from './generated/prisma/client.js';
import { checkKind } from './installation.js';
import { migrate } from './migrations/migrate.js';
import { cannotConnect } from './session.js';

export interface Database extends Connection {
  readonly vault: Vault;
}

export interface OpenOptions {
  /** Read for `DATABASE_URL`, `FISC_DATA` and `FISC_KEY`. */
  readonly env?: NodeJS.ProcessEnv;
  /** Opens the demo's database. A demo's and a real one each refuse to be opened as the other. */
  readonly demo?: boolean;
}

export interface WorkOptions extends OpenOptions {
  /** Cuts the work off. */
  readonly signal?: AbortSignal;
}

async function unlock(prisma: PrismaClient, env: NodeJS.ProcessEnv, demo: boolean): Promise<Vault> {
  if ((await prisma.installation.count()) === 0) {
    const locked = wrap([newDataKey()], loadKey(env, { databaseIsNew: true }));
    await prisma.installation.createMany({ data: { ...locked, demo }, skipDuplicates: true });
  }
  const installation = await prisma.installation.findFirstOrThrow();
  checkKind(installation, demo);
  return new Vault(...unwrap(installation, keyOf(installation, env)));
}

async function locate(
  env: NodeJS.ProcessEnv,
  demo: boolean,
): Promise<{ url: string | (() => string); leave?: () => Promise<void> }> {
  if (env.DATABASE_URL) return { url: env.DATABASE_URL };
  const embedded = await joinEmbedded(dataFolder(env));
  const name = demo ? 'fisc_demo' : 'fisc';
  await embedded.databaseUrl(name).catch(async (error: unknown) => {
    await embedded.leave();
    throw error;
  });
  return { url: () => embedded.currentUrl(name), leave: embedded.leave };
}

/** Keeps an embedded PostgreSQL running, for work that makes its own connections. */
export async function withServer<T>(
  { env = process.env, demo = false }: OpenOptions,
  work: (url: string) => Promise<T>,
): Promise<T> {
  const { url, leave } = await locate(env, demo);
  return work(typeof url === 'string' ? url : url()).finally(leave);
}

async function checkReachable({ pool }: Connection): Promise<void> {
  await pool.query('SELECT').catch(cannotConnect);
}

/** Connects to `DATABASE_URL` or else to the embedded PostgreSQL, migrates, and checks the key. */
export async function openDatabase({
  env = process.env,
  demo = false,
}: OpenOptions = {}): Promise<Database> {
  const { url, leave } = await locate(env, demo);
  const connection = connect(url);
  // Work that is still running is cut off. It is one transaction, so it is undone whole.
  const patience = (): Promise<void> => sleep(2_000, undefined, { ref: false });
  const close = (): Promise<void> => Promise.race([connection.close(), patience()]).finally(leave);
  try {
    await checkReachable(connection);
    await migrate(connection.pool);
    return { ...connection, close, vault: await unlock(connection.prisma, env, demo) };
  } catch (error) {
    await close();
    throw error;
  }
}
