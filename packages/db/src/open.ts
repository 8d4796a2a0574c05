import { setTimeout as sleep } from 'node:timers/promises';
import { connect, type Connection } from './client.js';
import { dataFolder } from './data-folder.js';
import { joinEmbedded } from './embedded/join.js';
import { loadKey } from './encryption/key.js';
import { Vault } from './encryption/vault.js';
import type { PrismaClient } from './generated/prisma/client.js';
import { migrate } from './migrations/migrate.js';

export interface Database extends Connection {
  readonly vault: Vault;
}

export interface OpenOptions {
  /** Read for `DATABASE_URL`, `FISC_DATA` and `FISC_KEY`. */
  readonly env?: NodeJS.ProcessEnv;
  /** Opens the demo's database. A demo's and a real one each refuse to be opened as the other. */
  readonly demo?: boolean;
}

async function unlock(prisma: PrismaClient, env: NodeJS.ProcessEnv, demo: boolean): Promise<Vault> {
  const key = loadKey(env, { databaseIsNew: (await prisma.installation.count()) === 0 });
  const vault = new Vault(key.bytes);
  const keyFingerprint = vault.derive('fingerprint').toString('hex');
  await prisma.installation.createMany({ data: { keyFingerprint, demo }, skipDuplicates: true });

  const installation = await prisma.installation.findFirstOrThrow();
  if (installation.demo !== demo) {
    throw new Error(
      demo
        ? 'This database is a real installation, and the demo never goes into one. Set DATABASE_URL to an empty database, or unset it.'
        : 'This database holds the demo. Add --demo, or set DATABASE_URL to another.',
    );
  }
  if (installation.keyFingerprint !== keyFingerprint) {
    throw new Error(`The key in ${key.origin} is not the one that encrypted this database.`);
  }
  return vault;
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

async function checkReachable({ pool }: Connection): Promise<void> {
  await pool.query('SELECT').catch((error: NodeJS.ErrnoException) => {
    const cause = error.message || error.code;
    throw new Error(`Cannot connect to PostgreSQL (${cause}). Check DATABASE_URL.`);
  });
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
