import { randomBytes } from 'node:crypto';
import { connect, openDatabase } from '@fisc/db';

/** The settings that point Fisc, in this process or another, at a new database with no data. */
export async function newDatabaseEnv({ isMigrated = true } = {}) {
  const server = connect(process.env.TEST_DATABASE_URL);
  const name = `test_${randomBytes(8).toString('hex')}`;
  const template = isMigrated ? `TEMPLATE ${process.env.TEST_TEMPLATE}` : '';
  await server.pool.query(`CREATE DATABASE ${name} ${template}`);
  await server.close();
  return {
    DATABASE_URL: new URL(name, process.env.TEST_DATABASE_URL).href,
    FISC_KEY: randomBytes(32).toString('hex'),
  };
}

/** A new database, migrated. The test file closes it. */
export async function newDatabase() {
  const env = await newDatabaseEnv();
  return { ...(await openDatabase({ env })), env };
}
