// `npm run bench [-- NAME...]`. BENCH_COUNT sets the number of payments. See docs/performance.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { joinEmbedded } from '@fisc/db';
import { benchCheck, benchIntake } from './files.js';
import { benchSchedules } from './schedules.js';
import { benchSuggestions } from './suggestions.js';

const benches = {
  check: benchCheck,
  intake: benchIntake,
  schedules: benchSchedules,
  suggestions: benchSuggestions,
};
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benches);
if (!names.every((name) => name in benches)) {
  console.error(`The benches are: ${Object.keys(benches).join(', ')}.`);
  process.exit(2);
}

const count = Number(process.env.BENCH_COUNT ?? 100_000);
const folder = mkdtempSync(join(tmpdir(), 'fisc-bench-'));
const postgres = await joinEmbedded(folder);
console.log(`${count} payments. ${cpus().length} × ${cpus()[0].model}, Node ${process.version}.`);
try {
  for (const name of names) {
    const env = { DATABASE_URL: await postgres.databaseUrl(name), FISC_DATA: folder };
    console.log();
    await benches[name]({ folder, count, env });
  }
} finally {
  await postgres.leave();
  rmSync(folder, { recursive: true });
}
