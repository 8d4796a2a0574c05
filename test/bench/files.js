import assert from 'node:assert';
import { join } from 'node:path';
import { fisc, measure, median, nodeNacha, report, show } from './measure.js';

function sample(folder, program, count, seed = 1) {
  const outputFile = join(folder, `${program}-${seed}`);
  measure([fisc, 'sample', '--program', program, '--count', count, '--seed', seed], { outputFile });
  return outputFile;
}

export function benchCheck({ folder, count }) {
  const file = sample(folder, 'mo-txp', count);
  // They take turns, so that a busy moment slows both.
  const pairs = Array.from({ length: 5 }, () => [
    measure([fisc, 'check', file, '--summary', '--json']),
    measure([nodeNacha, file]),
  ]);
  const [ours, theirs] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  assert.equal(JSON.parse(ours.printed).totals.entries, count);
  assert.equal(Number(theirs.printed), count);
  const ratio = theirs.seconds / ours.seconds;
  report('node-nacha parses', show(theirs));
  report(
    'fisc check --summary',
    `${show(ours)}, ${ratio.toFixed(2)} times as fast`,
    'faster',
    ratio > 1,
  );
}

export function benchIntake({ folder, count, env }) {
  const run = (...args) => measure([fisc, ...args], { env });
  const take = (file) => {
    const result = run('import', file, '--agency', 'BENCH', '--summary', '--json');
    assert.equal(JSON.parse(result.printed).verdict, 'accepted');
    return result;
  };
  run('agency', 'add', 'BENCH', '--programs', 'mo-txp');
  report(
    'fisc import, an account for each payment',
    show(take(sample(folder, 'accounts-csv', count))),
  );
  for (const [seed, ledger] of [
    [1, 'an empty ledger'],
    [2, 'that ledger again'],
  ]) {
    const result = take(sample(folder, 'mo-txp', count, seed));
    const rate = Math.round(count / result.seconds);
    const isMet = rate >= 5000 && result.megabytes < 400;
    report(
      `fisc import, into ${ledger}`,
      `${show(result)}, ${rate} a second`,
      '5000 a second, under 400 MB',
      isMet,
    );
  }
  report('fisc verify', show(run('verify')));
}
