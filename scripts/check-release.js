// Fails if the GraphQL schema would break a client of any release, or a released migration changed.
// It compares with copies, and so needs no git history. SCHEMA is by default api/schema.graphql.
//
//   npm run check:release [-- SCHEMA]
import { readFileSync } from 'node:fs';
import { readMigrations } from '../packages/db/dist/migrations/migrate.js';
import { keptReleases, migrationBreaks, schemaBreaks, schemaFile } from './release.js';

const schema = readFileSync(process.argv[2] ?? schemaFile, 'utf8');
const releases = keptReleases();
if (releases.length === 0) throw new Error('No release is kept. Run "npm run keep-release".');

for (const { version, read } of releases) {
  const breaks = [
    ...schemaBreaks(read('schema.graphql'), schema),
    ...migrationBreaks(JSON.parse(read('migrations.json')), readMigrations()),
  ];
  if (breaks.length === 0) {
    console.log(`The GraphQL schema and the migrations break nothing of ${version}.`);
  } else {
    console.error([`These would break users of ${version}:`, ...breaks].join('\n  '));
    process.exitCode = 1;
  }
}
