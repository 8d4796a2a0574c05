import { rmSync } from 'node:fs';
import { checkMegabytes, checkSummary } from './check.js';
import { fill } from './databases.js';
import { intakeMegabytes, takeIn } from './intake.js';
import { figure, report, show } from './measure.js';
import { sample } from './samples.js';

/** Checking and intake, each at ten times the size of its own bench. */
export async function benchMemory({ folder, count, env }) {
  const peak = (what, result, limit) =>
    report(what, show(result), `under ${limit} MB`, result.megabytes < limit);

  const file = sample(folder, 'mo-txp', 50 * count);
  const checked = checkSummary(file, 50 * count);
  rmSync(file);
  peak(`fisc check --summary, ${figure(50 * count)} payments`, checked, checkMegabytes);

  await fill(env, { entries: 0, accounts: 10 * count });
  const taken = await takeIn(sample(folder, 'mo-txp', 10 * count), env);
  peak(`fisc import, ${figure(10 * count)} payments`, taken, intakeMegabytes);
}
