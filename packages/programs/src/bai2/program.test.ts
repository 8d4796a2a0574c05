import { bytesSource } from '@fisc/formats';
import { codesOf } from '../fixtures/ach.js';
import { readAll } from '../fixtures/read.js';
import { tnTxp } from '../tn-txp/program.js';
import { bai2 } from './program.js';
import { writeBai2 } from './writer.js';

// 49: -1000 + 9100 + 700 (summaries) + 5000 + 3000 + 1000 + 100 + 700 (details) = 18600.
const statement = `01,999999992,REVENUE,260214,0500,7,80,,2/
02,REVENUE,999999992,1,260213,2400,USD,2/
03,5550001,,010,-1000,,,100,9100,4,S,9000,100,0/
88,400,700,1,/
16,195,5000,V,260212,1430,FW17,NONREF,ORG=ELM BAKERY OBI=TXP*12345678*0115P*26
88,0131*T*5000\\ BBI=TAX, JAN 1/16, 2026
16,142,3000,D,2,0,1000,1,2000,A1,,TXP*12345678*0115P*260131*T*3000\\/
16,301,1000,0/
16,206,100,Z,B1,,SWEEP/
16,555,700,,R9,,/
16,890,,,,,CLOSED MONDAY/
49,18600,10/
03,5550002,USD,100,900,,,140,600,,/
49,1500,2/
98,20100,2,14/
99,20100,1,16/
`;
const lines = statement.trimEnd().split('\n');
const day = {
  accountNumber: '5550001',
  date: '2026-02-13',
  isFinal: true,
  credits: 9100n,
  debits: 700n,
};
const channels = { achCredits: 3000n, achDebits: 0n, wireCredits: 5000n, otherCredits: 1100n };

test.each([
  ['lines', statement],
  [
    'padded lines',
    lines.map((line) => (line.includes('*26') ? line : line.padEnd(90))).join('\r\n'),
  ],
  ['fixed records with no breaks', lines.map((line) => line.padEnd(80)).join('')],
  [
    'slashes with no breaks',
    lines.map((line) => line.replace('1/16,', '').replace(/\/?$/, '/')).join(''),
  ],
])('a statement in %s gives its wires and its days', async (_, file) => {
  const { items, findings, totals } = await readAll(bai2, file);
  expect(findings).toMatchObject([{ code: 'statement.summary-only', line: 13 }]);
  expect(totals).toEqual({
    accounts: 2,
    transactions: 5,
    wires: 1,
    credits: '100.00',
    debits: '7.00',
  });
  expect(items).toMatchObject([
    {
      ...{
        kind: 'payment',
        line: 5,
        lastLine: 6,
        outcome: 'accepted',
        method: 'wire',
        amount: 5000n,
      },
      ...{
        taxpayerId: '12345678',
        taxType: 'withholding',
        periodEnd: '2026-01-31',
        payerName: 'ELM BAKERY',
      },
      ...{ submittedDate: '2026-02-12', receivedTime: '14:30', traceNumber: 'FW17' },
    },
    { kind: 'document', line: 3, lastLine: 12, statement: { ...day, ...channels } },
    {
      statement: { accountNumber: '5550002', credits: 900n, achCredits: 600n, otherCredits: 300n },
    },
  ]);
});

// prettier-ignore
test.each([
  ['bai2.control-total', 12, '16,301,1000',      '16,301,1001'],
  ['bai2.control-total', 15, '98,20100',         '98,20101'],
  ['bai2.control-total', 16, '99,20100',         '99,-20100'],
  ['bai2.control-count', 12, '18600,10',         '18600,9'],
  ['bai2.control-count', 15, '20100,2,',         '20100,3,'],
  ['bai2.control-count', 16, ',1,16/',           ',1,17/'],
  ['bai2.field',         8,  '16,301,1000',      '16,301,10.00'],
  ['bai2.field',         5,  'V,260212',         'V,261312'],
  ['bai2.record-type',   6,  '88,0131',          '0131'],
  ['bai2.record-order',  12, '49,18600,10/\n',   ''],
  ['bai2.record-order',  17, '99,20100,1,16/\n', `99,20100,1,16/\n${statement}`],
  ['bai2.truncated',     15, '99,20100,1,16/\n', ''],
])('%s rejects the file at line %d', async (code, line, from, to) => {
  const { rejected, findings } = await readAll(bai2, statement.replace(from, to));
  expect([rejected, findings.filter(({ severity }) => severity === 'error')]).toMatchObject([true, [{ code, line }]]);
});

test.each([
  ['bai2.test-group', ',1,260213', ',4,260213'],
  ['bai2.deletion', ',1,260213', ',2,260213'],
  ['statement.currency', 'USD,2/', 'CAD,2/'],
])('with %s, no wire is taken', async (code, from, to) => {
  const result = await readAll(bai2, statement.replace(from, to));
  expect([result.rejected, codesOf(result)[0], result.totals.wires]).toEqual([false, code, 0]);
});

test.each([
  ['260213,2400,USD,3', false],
  ['260213,,,', true],
  ['260214,,,', false],
])('a group as of %s is final: %s', async (group, isFinal) => {
  const { items } = await readAll(bai2, statement.replace('260213,2400,USD,2', group));
  expect(items[1].statement.isFinal).toBe(isFinal);
});

const fileOf = (text) =>
  [
    ...writeBai2({
      date: '2026-02-13',
      accounts: [
        {
          accountNumber: '42',
          transactions: [{ type: 'wire', amount: 500n, reference: 'W1', text }],
        },
      ],
    }),
  ].join('');
const txp = 'TXP*12345678*0115P*260131*T*500';

// prettier-ignore
test.each([
  [`OBI=${txp} BNF=STATE`,                         'withholding',  []],
  [`REMI: ${txp.toLowerCase()}~`,                  'withholding',  []],
  [`/ROC/${txp.replaceAll('*', '/')}`,             'withholding',  []],
  [`${txp}\\ REF ${txp}\\`,                        'withholding',  []],
  ['TXP:070000009:09405:261201:09405:500:',        'unemployment', []],
  ['TXP*070000009*ILUI*260331*U*500\\',            'unemployment', []],
  ['TXP*1234567*070000009*500*NVUICR\\',           'unemployment', []],
  [`${txp}1`,                                      'withholding',  ['txp.amount-mismatch']],
  [`${txp}\\${txp.replace('0131', '0228')}\\`,     'withholding',  ['txp.several-segments']],
  ['JANUARY TAX',                                  null,           ['wire.no-txp']],
])('a wire with remarks %s', async (text, taxType, codes) => {
  const result = await readAll(bai2, fileOf(text));
  const outcome = codes.length > 0 ? 'suspense' : 'accepted';
  expect([codesOf(result), result.items[0]]).toMatchObject([codes, { amount: 500n, taxType, outcome }]);
});

test("only the agency's own conventions read a wire, with its settings", async () => {
  const outcomeUnder = async (txpPrograms) =>
    (await readAll(bai2, fileOf(txp), { txpPrograms })).items[0];
  const settings = { taxTypeCodes: [{ code: '0115P', name: 'Lodging', taxType: 'lodging' }] };
  expect(await outcomeUnder([])).toMatchObject({ outcome: 'suspense' });
  expect(await outcomeUnder([{ program: tnTxp }])).toMatchObject({
    fault: { reason: 'unknown-tax-type' },
  });
  expect(await outcomeUnder([{ program: tnTxp, settings }])).toMatchObject({
    outcome: 'accepted',
    taxType: 'lodging',
  });
});

test("a book transfer with TXP text is a wire, and a bank's own code is one if it is set to be", async () => {
  const under = (code, settings) =>
    readAll(bai2, fileOf(txp).replace('16,195', `16,${code}`), { settings });
  expect((await under(206)).totals.wires).toBe(1);
  expect(await under(930)).toMatchObject({
    totals: { wires: 0 },
    findings: [{ code: 'statement.not-a-wire' }],
  });
  expect((await under(930, { channels: { 930: 'wire' } })).totals.wires).toBe(1);
});

test('the inspector names the fields, and masks the account', async () => {
  const [line] = await bai2.inspect(bytesSource(statement), { from: 3, count: 1 });
  expect([line.record, line.fields[0], line.text.slice(0, 16)]).toEqual([
    'Account identifier',
    { name: 'Account number', column: 4, length: 7 },
    '03,•••••••,,010,',
  ]);
});
