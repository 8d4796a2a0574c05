// Checks a folder of public test files against its expected.tsv, through the built command.
// Usage: node test/corpus/run.js PATH/expected.tsv [PROGRAM]
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const fisc = fileURLToPath(new URL('../../packages/cli/bin/fisc.js', import.meta.url));
const [table, program = 'nacha'] = process.argv.slice(2);

/** For each value of `expect`, what is wrong with a report, if anything. */
const judges = {
  read(report, totals) {
    if (report.verdict === 'rejected') return 'it was rejected';
    const actual = Object.entries(report.totals).map(([name, value]) => `${name}=${value}`);
    const met = totals.split(' ').every((total) => total === '' || actual.includes(total));
    return met ? undefined : `expected ${totals}, got ${actual.join(' ')}`;
  },
  flag(report) {
    const flagged = report.findings.some(({ severity, line }) => severity === 'error' && line > 0);
    return flagged ? undefined : 'no error with a line was reported';
  },
  answer: () => undefined,
};

function faultOf([file, expect, totals]) {
  const command = [fisc, 'check', join(dirname(table), file), '--program', program, '--json'];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  if (stderr !== '' || stdout === '') return `it gave no report: ${stderr}`;
  const report = JSON.parse(stdout);
  if (!['accepted', 'accepted_with_errors', 'rejected'].includes(report.verdict))
    return 'its report has no verdict';
  if (status !== (report.verdict === 'rejected' ? 1 : 0)) return `exit status ${status}`;
  return judges[expect](report, totals);
}

if (!table) {
  console.error('Usage: node test/corpus/run.js PATH/expected.tsv [PROGRAM]');
  process.exit(2);
}

const rows = readFileSync(table, 'utf8').trim().split(/\r?\n/).slice(1);
let failed = 0;
for (const row of rows.map((line) => line.split('\t'))) {
  const fault = faultOf(row);
  if (fault === undefined) continue;
  failed += 1;
  console.log(`FAIL ${row[0]}: ${fault}`);
}
console.log(`${rows.length - failed} passed, ${failed} failed`);
process.exitCode = failed === 0 && rows.length > 0 ? 0 : 1;
