// `npm run bench [-- NAME...]`. BENCH_COUNT scales the sizes. See docs/performance.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { joinEmbedded } from '@fisc/db';
import { benchCheck } from './check.js';
import { benchConsole } from './console.js';
import { Databases } from './databases.js';
import { benchIntake } from './intake.js';
import { benchMemory } from './memory.js';
import { benchQueries } from './queries.js';
import { benchSchedules } from './schedules.js';
import { benchSearch } from './search.js';
import { benchSuggestions } from './suggestions.js';
import { benchX12 } from './x12.js';

const benches = {
  check: benchCheck,
  console: benchConsole,
  intake: benchIntake,
  queries: benchQueries,
  schedules: benchSchedules,
  search: benchSearch,
  suggestions: benchSuggestions,
  x12: benchX12,
  memory: benchMemory,
};
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benches);
if (!names.every((name) => name in benches)) {
  console.error(`The benches are: ${Object.keys(benches).join(', ')}.`);
  process.exit(2);
}

const count = Number(process.env.BENCH_COUNT ?? 100_000);
const folder = mkdtempSync(join(tmpdir(), 'fisc-bench-'));
const postgres = await joinEmbedded(folder);
const databases = new Databases(postgres, folder);
console.log(`${count} payments. ${cpus().length} × ${cpus()[0].model}, Node ${process.version}.`);
try {
  for (const name of names) {
    console.log(`\n## ${name}`);
    await benches[name]({ folder, count, databases, env: await databases.named(name) });
  }
} finally {
  await postgres.leave();
  rmSync(folder, { recursive: true });
}
