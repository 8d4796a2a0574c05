import assert from 'node:assert';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { figure, fisc, measure, median, nodeNacha, report, show } from './measure.js';
import { sample } from './samples.js';

export const checkMegabytes = 150;

export function checkSummary(file, count) {
  const result = measure([fisc, 'check', file, '--summary', '--json']);
  assert.equal(JSON.parse(result.printed).totals.entries, count);
  return result;
}

function largeFile(folder, count) {
  const file = sample(folder, 'mo-txp', count);
  // They take turns, so that a busy moment slows both.
  const pairs = Array.from({ length: 3 }, () => [
    checkSummary(file, count),
    measure([nodeNacha, file]),
  ]);
  const [ours, theirs] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  assert.equal(Number(theirs.printed), count);
  const ratio = theirs.seconds / ours.seconds;
  report(`node-nacha parses ${figure(count)} payments`, show(theirs));
  report(
    'fisc check --summary',
    `${show(ours)}, ${ratio.toFixed(2)} times as fast`,
    `2 times as fast, under ${checkMegabytes} MB`,
    ratio >= 2 && ours.megabytes < checkMegabytes,
  );
}

function smallFiles(folder) {
  const unknown = join(folder, 'letter.txt');
  writeFileSync(unknown, 'Please find our payment enclosed.\n');
  const files = [
    ['10 TXP payments', sample(folder, 'mo-txp', 10), 0],
    ['10 accounts in CSV', sample(folder, 'accounts-csv', 10), 0],
    ['an X12 813', sample(folder, 'va-fuel-813', 10), 0],
    ['a file that no program knows', unknown, 1],
  ];
  const time = (args, status) =>
    1000 * median(Array.from({ length: 5 }, () => measure(args, { status }))).seconds;
  report('Node starts and stops', `${time(['--eval', '']).toFixed(0)} ms`);
  for (const [what, file, status] of files) {
    const ms = time([fisc, 'check', file], status);
    report(`fisc check, ${what}`, `${ms.toFixed(0)} ms`, 'under 200 ms', ms < 200);
  }
}

export function benchCheck({ folder, count }) {
  largeFile(folder, 5 * count);
  smallFiles(folder);
}
