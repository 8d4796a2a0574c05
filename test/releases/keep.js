// `npm run keep-release` keeps what this version promises, in test/releases/fixtures/VERSION: its
// GraphQL schema, its migrations' checksums, and a backup that every later version must restore.
import * as fs from 'node:fs';
import { register } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse, print, visit } from 'graphql';
import { releasesFolder, schemaFile } from '../../scripts/release.js';

register('../support/typescript-hooks.js', import.meta.url);
const { backUp, joinEmbedded, readMigrations } = await import('@fisc/db');
const { fillInstallation, testOnlyKey } = await import('./installation.js');

const { version } = JSON.parse(fs.readFileSync(new URL('../../package.json', import.meta.url)));
const folder = join(releasesFolder, version);
const write = (name, text) => fs.writeFileSync(join(folder, name), `${text}\n`);
fs.mkdirSync(folder, { recursive: true });

const undescribed = visit(parse(fs.readFileSync(schemaFile, 'utf8')), {
  StringValue: (_node, key) => (key === 'description' ? null : undefined),
});
write('schema.graphql', print(undescribed));
const migrations = readMigrations().map(({ name, checksum }) => ({ name, checksum }));
write('migrations.json', JSON.stringify(migrations, null, 2));
write('test-only.key', testOnlyKey);

const scratch = fs.mkdtempSync(join(tmpdir(), 'fisc-release-'));
const postgres = await joinEmbedded(scratch);
try {
  const DATABASE_URL = await postgres.databaseUrl('fisc');
  const issued = await fillInstallation(DATABASE_URL, join(folder, 'test-only.key'));
  write('test-only-secrets.json', JSON.stringify(issued, null, 2));
  const env = { DATABASE_URL, FISC_KEY: testOnlyKey };
  const { rowCount, byteCount } = await backUp(join(folder, 'backup.fisc'), { env });
  console.log(`Kept ${version} in ${folder}, with ${rowCount} rows in ${byteCount} bytes.`);
} finally {
  await postgres.leave();
  fs.rmSync(scratch, { recursive: true });
}
