import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { writeMoTxp } from '@fisc/programs';

const command = fileURLToPath(new URL('../../packages/cli/bin/fisc.js', import.meta.url));

const fisc = (words, input = '') =>
  spawnSync(process.execPath, [command, ...words.split(' ')], { input, encoding: 'utf8' });

const payment = {
  taxpayerId: '20000001',
  name: 'Elm',
  taxTypeCode: '0115P',
  periodEnd: '2026-01-31',
};
const fileWith = (addenda) =>
  [
    ...writeMoTxp({
      createdOn: '2026-02-12',
      effectiveDate: '2026-02-13',
      payments: [
        { ...payment, amount: 9800n },
        { ...payment, amount: 250n, addenda },
      ],
    }),
  ].join('');
const badDate = fileWith('TXP*20000001*0115P*261331*T*250*T\\');

test('programs lists them', () => {
  expect(JSON.parse(fisc('programs --json').stdout)).toContainEqual(
    expect.objectContaining({ id: 'mo-txp', name: 'Missouri ACH credit' }),
  );
  expect(fisc('programs').stdout).toMatch(/^accounts-csv +Accounts/m);
});

test('check --json gives the report, and suspense is no failure', () => {
  const { status, stdout } = fisc('check - --json --today 2026-12-18', badDate);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    program: 'mo-txp',
    verdict: 'accepted_with_errors',
    totals: { entries: 2, debit: '0.00', credit: '100.50' },
    items: [
      { kind: 'payment', line: 3, outcome: 'accepted', periodEnd: '2026-01-31', amount: '98.00' },
      { kind: 'payment', line: 5, outcome: 'suspense', periodEnd: null, amount: '2.50' },
    ],
    findings: [{ code: 'txp.period-date', agencyCode: null, line: 6, column: 23 }],
  });
  expect(JSON.parse(fisc('check - --json --summary', badDate).stdout)).not.toHaveProperty('items');
});

test('check shows people the line, with carets under the fault', () => {
  expect(fisc('check -', badDate).stdout.split('\n').slice(0, 4)).toEqual([
    'stdin:6:23  error  txp.period-date',
    '  Tax period end "261331" is not a date. Write YYMMDD, as in 261231.',
    expect.stringMatching(/^ {2}705TXP\*20000001\*0115P\*261331/),
    `${' '.repeat(24)}^^^^^^`,
  ]);
});

test('check prints no control character from the file, and no TIN', () => {
  const { stdout } = fisc('check -', fileWith('\x1b[2J 070000009'));
  expect(stdout).toContain('[2J •••••0009');
  expect(stdout).not.toContain('\x1b');
});

test.each([
  ['nacha.batch-credit', badDate.replace('0000009800', '0000009801')],
  ['nacha.truncated', badDate.slice(0, 300)],
  ['file.empty', ''],
])('%s rejects the file, with status 1', (code, file) => {
  expect(fisc('check -', file)).toMatchObject({
    status: 1,
    stderr: '',
    stdout: expect.stringContaining(code),
  });
});

test.each([
  ['check - --program mo-tpx', 'Did you mean mo-txp?'],
  ['check no-such-file.ach', 'there is no such file'],
  ['check .', 'it is a folder'],
  ['check - --today 2026-02-30', '--today takes a date'],
  ['sample --program nacha --count many', '--count takes a whole number'],
  ['convert - --program nacha --to xml', 'json, native'],
])('%s is wrong usage', (words, message) => {
  expect(fisc(words)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('a sample goes to JSON and back byte for byte', () => {
  const sample = fisc('sample --program mo-txp --count 7 --seed 3').stdout;
  const json = fisc('convert - --program mo-txp --to json', sample).stdout;
  expect(sample.match(/^6/gm)).toHaveLength(7);
  expect(fisc('convert - --program mo-txp --to native', json).stdout).toBe(sample);
});

test('convert refuses what is not JSON', () => {
  expect(fisc('convert - --program nacha --to native', '{\n,')).toMatchObject({
    status: 1,
    stderr: 'fisc: stdin is not valid JSON at line 2.\n',
  });
});

test('sample stops quietly when its reader goes away', async () => {
  const child = spawn(process.execPath, [
    command,
    ...'sample --program mo-txp --count 5000000'.split(' '),
  ]);
  const errors = child.stderr.toArray();
  child.stdout.once('data', () => child.stdout.destroy());
  expect([(await once(child, 'close'))[0], await errors]).toEqual([0, []]);
});
