import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  readOriginalEntries,
  bytesSource,
  writeDebitFile,
  writeMoTxp,
  writeReturnFile,
} from '@fisc/programs';
import outsideParser from '@midlandsbank/node-nacha';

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

describe('check --convention', () => {
  const folder = mkdtempSync(join(tmpdir(), 'fisc-convention-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  function checkWith(changes) {
    const taxTypeCodes = [{ code: '0115P', name: 'Lodging', taxType: 'lodging' }];
    const convention = {
      id: 'zz-txp',
      name: 'Zenith',
      taxpayerId: { label: 'ID', mask: '########' },
      taxTypeCodes,
    };
    writeFileSync(join(folder, 'zz.json'), JSON.stringify({ ...convention, ...changes }));
    return fisc(`check - --json --convention ${join(folder, 'zz.json')}`, badDate);
  }

  test('reads with it', () => {
    expect(JSON.parse(checkWith({}).stdout)).toMatchObject({
      program: 'zz-txp',
      items: [{ outcome: 'accepted', taxType: 'lodging' }, { outcome: 'suspense' }],
    });
  });

  test('names the part at fault', () => {
    expect(checkWith({ taxpayerId: { label: 'ID', mask: '(a+)+' } })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('taxpayerId.mask: Write #'),
    });
  });
});

describe('an outside parser reads to the same totals', () => {
  const originator = {
    bankRoutingNumber: '990000013',
    bankName: 'Bank',
    companyName: 'Revenue',
    companyId: '1079000002',
    offsetAccountNumber: '42',
  };
  const file = {
    createdOn: '2026-02-12',
    createdAt: '1800',
    modifier: 'A',
    effectiveDate: '2026-02-13',
    originator,
  };

  function expectTotals(pieces, amounts, debit, credit) {
    const text = [...pieces].join('');
    const { batches, file: outside } = outsideParser.from(text).data;
    expect(batches.flatMap(({ entries }) => entries.map(({ amount }) => amount))).toEqual(amounts);
    expect(outside.footer).toMatchObject({ totalDebit: debit, totalCredit: credit });
    expect(JSON.parse(fisc('check - --program nacha --json', text).stdout)).toMatchObject({
      verdict: 'accepted',
      totals: { debit: (debit / 100).toFixed(2), credit: (credit / 100).toFixed(2) },
    });
  }

  test('a file of debits', () => {
    const payer = {
      routingNumber: '999999992',
      accountNumber: '7',
      accountType: 'checking',
      name: 'Elm',
      reference: 'C1',
    };
    const entries = [
      {
        ...payer,
        traceNumber: '990000010000001',
        amount: 1250n,
        holderType: 'business',
        addenda: 'TXP*1',
      },
      { ...payer, traceNumber: '990000010000002', amount: 75n, holderType: 'individual' },
      { ...payer, traceNumber: '990000010000003', amount: 500n, holderType: 'business' },
    ];
    expectTotals(writeDebitFile({ ...file, entries }), [1250, 500, 1750, 75, 75], 1825, 1825);
  });

  test('a file of returns', async () => {
    const originals = await readOriginalEntries(bytesSource(badDate), [3, 5]);
    const returns = [...originals].map(([line, original]) => ({
      original,
      code: 'R23',
      traceNumber: `99000001000000${line}`,
    }));
    expectTotals(writeReturnFile({ ...file, returns }), [9800, 250], 0, 10050);
  });
});
