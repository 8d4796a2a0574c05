import assert from 'node:assert';
import { bareCopy, withClient } from './bare-copy.js';
import { agencyCode } from './large-ledger.js';
import { figure, fisc, measure, report, show } from './measure.js';
import { sample } from './samples.js';

export const intakeMegabytes = 400;

/** Runs `fisc import`, with no earlier writing left for it to finish. */
export async function takeIn(file, env) {
  await withClient(env, (client) => client.query('CHECKPOINT'));
  const args = [fisc, 'import', file, '--agency', agencyCode, '--summary', '--json'];
  const result = measure(args, { env });
  assert.equal(JSON.parse(result.printed).verdict, 'accepted');
  return result;
}

/** The bytes of the stored files, and of all else, with their indexes. */
function sizes(env) {
  return withClient(env, async (client) => {
    const { rows } = await client.query(`
      SELECT pg_total_relation_size('transmission_chunk')::float AS files,
        pg_database_size(current_database())::float AS all`);
    return rows[0];
  });
}

export async function benchIntake({ folder, count, env, databases }) {
  measure([fisc, 'agency', 'add', agencyCode, '--programs', 'mo-txp'], { env });
  const registered = await takeIn(sample(folder, 'accounts-csv', count), env);
  report(`fisc import, ${figure(count)} accounts`, show(registered));
  await withClient(env, (client) => client.query('VACUUM ANALYZE'));
  const [twin, before] = [await databases.copyOf(env), await sizes(env)];

  const file = sample(folder, 'mo-txp', count);
  const empty = await takeIn(file, env);
  const rate = Math.round(count / empty.seconds);
  report(
    `fisc import, ${figure(count)} payments into an empty ledger`,
    show(empty),
    `under ${intakeMegabytes} MB`,
    empty.megabytes < intakeMegabytes,
  );
  report('  payments a second', figure(rate), '15,000', rate >= 15_000);

  const bare = await bareCopy(folder, env, twin);
  const ratio = empty.seconds / bare.seconds;
  report(`A bare COPY of the same ${figure(bare.rowCount)} rows`, `${bare.seconds.toFixed(2)} s`);
  report('  intake takes', `${ratio.toFixed(2)} times as long`, 'at most 3', ratio <= 3);

  const after = await sizes(env);
  const [all, files] = ['all', 'files'].map((part) => (after[part] - before[part]) / count);
  report('Stored for each payment', `${figure(all)} bytes, of which ${figure(files)} are its file`);
  report('fisc verify', show(measure([fisc, 'verify'], { env })));
  report('fisc import, 10 payments', show(await takeIn(sample(folder, 'mo-txp', 10, 9), env)));

  const ledger = await databases.ledger(50 * count);
  const full = await takeIn(file, ledger);
  const growth = full.seconds / empty.seconds;
  report(
    `fisc import, into a ledger of ${figure(50 * count)} entries`,
    `${show(full)}, ${growth.toFixed(2)} times as long as into an empty one`,
    'at most 1.5',
    growth <= 1.5,
  );
}
