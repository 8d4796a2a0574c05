// Jest's global set-up: one PostgreSQL for the whole run. Each test file makes its own database.
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { joinEmbedded } from '@fisc/db';

export default async function startPostgres() {
  if (process.env.TEST_DATABASE_URL) return;
  const folder = mkdtempSync(join(tmpdir(), 'fisc-test-'));
  const postgres = await joinEmbedded(folder);
  process.env.TEST_DATABASE_URL = await postgres.databaseUrl('postgres');
  globalThis.testPostgres = { folder, postgres };
}
