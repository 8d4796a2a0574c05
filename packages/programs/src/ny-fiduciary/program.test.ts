import { bytesSource } from '@fisc/formats';
import fc from 'fast-check';
import { bai2 } from '../bai2/program.js';
import { writeBai2 } from '../bai2/writer.js';
import { camt } from '../camt/program.js';
import { readAll } from '../fixtures/read.js';
import { readObi } from './obi.js';
import { nyFiduciary } from './program.js';

const header =
  'filer_id,trust_id,tax_year,quarter,state_amount,city_amount,yonkers_amount,total_amount\n';
const first = '0042,61000001,2026,3,1000,200,30,1230\n';
const second = '0042,09-0000002,2026,3,270,,,270\n';
const read = (...rows) => readAll(nyFiduciary, header + rows.join(''));

test('vouchers are payments, and the file names the money that it waits for', async () => {
  const result = await read(first, second);
  expect(result).toMatchObject({
    findings: [],
    totals: { vouchers: 2, amount: '1500.00' },
    pair: {
      key: '0042',
      figures: { count: 2, amount: '1500.00', period: '2026 IT-2106 quarter 3' },
    },
    items: [
      { taxpayerId: '61000001', tin: null, amount: 123000n, paymentType: 'estimated' },
      { tin: '090000002', periodEnd: '2026-12-31', taxTypeCode: 'IT-2106' },
    ],
  });
  expect(result.items[0].voucher.shares.map(({ amount }) => amount)).toEqual([
    100000n,
    20000n,
    3000n,
  ]);
});

test.each(['balance due', 'Balance-Due', 'BD', 'IT-205'])(
  '%s is a return payment',
  async (word) => {
    expect((await read(`42,7,2025,${word},50,0,,50\n`)).items).toMatchObject([
      {
        outcome: 'accepted',
        paymentType: 'return',
        taxTypeCode: 'IT-205',
        periodEnd: '2025-12-31',
      },
    ]);
  },
);

test('the same vouchers are the same file, in any order and spelling', async () => {
  const respelled = [
    '42,090000002,2026,Q3,270.00,0,0,$270\n',
    '42,61000001,2026.0,3rd,"1,000.00",200,30,1230\n',
  ];
  const files = await Promise.all([read(first, second), read(...respelled), read(first, first)]);
  expect(files.map(({ identity }) => identity === files[0].identity)).toEqual([true, true, false]);
});

// prettier-ignore
test.each([
  ['ny-fiduciary.one-filer',   'rejected', 1,  '0043,7,2026,3,5,,,5'],
  ['ny-fiduciary.one-period',  'rejected', 13, '0042,7,2026,4,5,,,5'],
  ['ny-fiduciary.one-period',  'rejected', 8,  '0042,7,2025,3,5,,,5'],
  ['ny-fiduciary.total',       'rejected', 19, '0042,7,2026,3,0,,,0'],
  ['ny-fiduciary.total',       'rejected', 30, '0042,7,2026,3,999999999999,,,999999999999'],
  ['csv.money',                'rejected', 19, '0042,7,2026,3,5,,,five'],
  ['ny-fiduciary.negative',    'suspense', 17, '0042,7,2026,3,6,-1,,5'],
  ['ny-fiduciary.sum',         'suspense', 20, '0042,7,2026,3,5,1,,5'],
  ['csv.money',                'suspense', 15, '0042,7,2026,3,five,,,5'],
  ['csv.filer-id',             'suspense', 1,  '00042,7,2026,3,5,,,5'],
  ['csv.blank',                'suspense', 6,  '0042,,2026,3,5,,,5'],
  ['csv.tax-year',             'suspense', 8,  '0042,7,26,3,5,,,5'],
  ['csv.quarter',              'suspense', 13, '0042,7,2026,5,5,,,5'],
  ['ny-fiduciary.cents',       'accepted', 21, '0042,7,2026,3,5.5,,,5.5'],
])('%s leaves its voucher %s', async (code, outcome, column, row) => {
  expect(await read(first, row)).toMatchObject({
    rejected: outcome === 'rejected',
    findings: [{ code, line: 3, column }],
    items: [{ outcome: 'accepted' }, { outcome }],
  });
});

test.each([
  [['ny-fiduciary.balance-due'], false, '0042,7,2025,balance due,5,,1,6'],
  [['ny-fiduciary.future-year'], false, '0042,7,2062,1,5,,,5'],
  [['csv.filer-id', 'ny-fiduciary.no-heading'], true, 'X,7,2026,1,5,,,5'],
])('a lone voucher gives %j', async (codes, rejected, row) => {
  expect(await read(row)).toMatchObject({ rejected, findings: codes.map((code) => ({ code })) });
});

test.each(['Total,,,,1270,200,30,1500', '0042,,2026,3,1270,200,30,1500'])(
  'a row of totals is not taken for a voucher: %s',
  async (row) => {
    const { rejected, findings } = await read(first, second, row);
    expect([rejected, findings[0]]).toMatchObject([true, { code: 'ny-fiduciary.not-voucher' }]);
  },
);

test('the inspector masks an EIN', async () => {
  const [{ text }] = await nyFiduciary.inspect(bytesSource(header + second), { from: 2, count: 1 });
  expect(text).toBe('0042,••••••0002,2026,3,270,,,270');
});

describe("a wire's text", () => {
  //           1   5 8 9                26   31 34     41          53
  const obi = 'OBI=*ET*NYS ESTIMATED TAX*0042*  *000002*000000001500';
  const advice = { filerId: '0042', voucherCount: 2, statedAmount: 150000n };

  test('has 53 characters', () => {
    expect([obi.length, readObi([obi], 150000n)]).toEqual([53, advice]);
  });

  test.each([
    ['a period', ['OBI=*ET*NYS ESTIMATED TAX*0042*Q3*000002*000000001500']],
    ['a period in digits', ['OBI=*ET*NYS ESTIMATED TAX*0042*03*000002*000000001500']],
    ['no zeros', ['obi: *et*nys estimated tax*42**2*1500 REF 7']],
    ['other marks', ['/ROC/1 /ET/NYS ESTIMATED TAX/0042//000002/000000001500']],
    ['blanks for marks', ['ET NYS ESTIMATED TAX 0042    000002 000000001500']],
    [
      'a mark at the end of each line',
      ['{6000}OBI=*ET*NYS ESTIMATED TAX*0042*  *0*00002*000000001500*'],
    ],
    ['a label on each line', ['OBI1:*ET*NYS ESTIMATED TAX*0042*  *0000', 'OBI2:02*000000001500']],
    ['more text', ['ORG=ELM TRUST CO BNF=NYS DTF', obi, '20261218B1QGC01C000123']],
  ])('is read with %s', (_, remarks) => {
    expect(readObi(remarks, 150000n)).toEqual(advice);
  });

  test('is read wherever a bank cuts and pads it', () => {
    const cut = (width, padding) =>
      obi.match(new RegExp(`.{1,${width}}`, 'g')).map((piece) => piece.padEnd(width + padding));
    const property = (width, padding) =>
      void expect(readObi(cut(width, padding), 1n)).toEqual(advice);
    fc.assert(fc.property(fc.integer({ min: 5, max: 60 }), fc.nat(30), property), { seed: 1 });
  });

  const statement = (text, amount = 150000n) => {
    const transactions = [{ type: 'wire', amount, reference: 'W1', text }];
    return [
      ...writeBai2({ date: '2026-12-17', accounts: [{ accountNumber: '1', transactions }] }),
    ].join('');
  };

  test.each([
    [[], 'accepted', statement(obi)],
    [['wire.bulk-amount'], 'accepted', statement(obi, 140000n)],
    [['wire.bulk-text'], 'suspense', statement('OBI=*ET*NYS ESTIMATED TAX*ELM TRUST')],
  ])('in a statement gives %j', async (codes, outcome, file) => {
    const { findings, items } = await readAll(bai2, file);
    expect([findings.map(({ code }) => code), items[0].outcome]).toEqual([codes, outcome]);
  });

  test('means nothing to an agency without the program', async () => {
    const { findings } = await readAll(bai2, statement(obi), { bulkPrograms: [] });
    expect(findings).toMatchObject([{ code: 'wire.no-txp' }]);
  });

  test('is read from the lines of a camt statement', async () => {
    const lines = `<Ustrd>${obi.slice(0, 35)}</Ustrd><Ustrd>${obi.slice(35)}</Ustrd>`;
    const file = [...camt.sample({ count: 2, seed: 1 })]
      .join('')
      .replace(/<Ustrd>.*<\/Ustrd>/, lines);
    expect((await readAll(camt, file)).items[0].bulk).toEqual({
      program: 'ny-fiduciary',
      filerId: '0042',
      voucherCount: 2,
    });
  });
});
