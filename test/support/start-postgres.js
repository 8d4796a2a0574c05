// Jest's global set-up: one PostgreSQL for the whole run. Each test file makes its own database.
import { randomBytes } from 'node:crypto';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connect, joinEmbedded, migrate } from '@fisc/db';

async function startEmbedded() {
  const folder = mkdtempSync(join(tmpdir(), 'fisc-test-'));
  const postgres = await joinEmbedded(folder);
  process.env.TEST_DATABASE_URL = await postgres.databaseUrl('postgres');
  globalThis.testPostgres = { folder, postgres };
}

export default async function startPostgres() {
  const isOurs = !process.env.TEST_DATABASE_URL;
  if (isOurs) await startEmbedded();
  const server = connect(process.env.TEST_DATABASE_URL);
  if (isOurs) {
    // This server is thrown away, so it need not outlive a power cut, nor tidy its many databases.
    for (const setting of ['fsync', 'full_page_writes', 'synchronous_commit', 'autovacuum'])
      await server.pool.query(`ALTER SYSTEM SET ${setting} = off`);
    await server.pool.query('SELECT pg_reload_conf()');
  }
  // Copying a migrated database is quicker than migrating each.
  process.env.TEST_TEMPLATE = `test_template_${randomBytes(8).toString('hex')}`;
  await server.pool.query(`CREATE DATABASE ${process.env.TEST_TEMPLATE}`);
  const template = connect(new URL(process.env.TEST_TEMPLATE, process.env.TEST_DATABASE_URL).href);
  await migrate(template.pool);
  await Promise.all([template.close(), server.close()]);
}
