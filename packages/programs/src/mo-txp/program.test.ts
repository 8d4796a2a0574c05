import { batchHeader, bytesSource, writeNacha } from '@fisc/formats';
import { readAll } from '../fixtures/read.js';
import { moTxp } from './program.js';
import { writeMoTxp } from './writer.js';

const withholding = { receivingBank: 8650717, account: '8600500', individualId: '011500012345678' };
const corporate = { receivingBank: 8650717, account: '8600505', individualId: '021900012345678' };
const sales = { receivingBank: 8650063, account: '1015540', individualId: '042000012345678' };

function fileOf(entry = {}, batch = {}) {
  const header = { destination: ' 086507174', createdOn: '2026-02-12', modifier: 'A' };
  const batchValues = {
    ...{
      serviceClass: entry.transactionCode === 27 ? '225' : '220',
      companyName: 'BUREAU',
      companyId: '1079000001',
      entryClass: 'CCD',
    },
    ...{ description: 'MOTXP', effectiveDate: '2026-02-13', originatorStatus: '1' },
    ...{ originatingBank: '99999999', ...batch },
  };
  const entryValues = {
    ...{ ...withholding, transactionCode: 22, amount: 500n, name: 'ELM BAKERY' },
    ...{ addenda: 'TXP*12345678*0115P*260131*T*500*T\\', ...entry },
  };
  return [...writeNacha(header, [{ header: batchValues, entries: [entryValues] }])].join('');
}

const read = (entry, batch, settings) => readAll(moTxp, fileOf(entry, batch), { settings });

// prettier-ignore
test.each([
  ['TXP*12345678*0115A*130131*T*10000*T*200', withholding,     9800n, 'withholding',   '2013-01-31', 'return'],
  ['TXP*12345678*0115P*130131*T*1250000*T',   withholding,  1250000n, 'withholding',   '2013-01-31', 'estimated'],
  ['TXP*12345678*0219C*130331*T*2000000*T',   corporate,    2000000n, 'corporate',     '2013-03-31', 'estimated'],
  ['TXP*12345678*0229C*121231*T*10000000*T',  corporate,   10000000n, 'corporate',     '2012-12-31', 'return'],
  ['TXP*12345678*04201*130131*T*1500000*T',   sales,        1500000n, 'sales',         '2013-01-31', 'estimated'],
  ['TXP*12345678*04202*130131*T*1500000*T',   sales,        1500000n, 'sales',         '2013-01-31', 'estimated'],
  ['TXP*12345678*04199*130131*T*52378*T',     sales,          52378n, 'sales',         '2013-01-31', 'return'],
  ['TXP*12345678*04598*130331*T*11699*T',     sales,          11699n, 'consumers-use', '2013-03-31', 'return'],
  ['TXP*12345678*04498*130331*T*8597*T',      sales,           8597n, 'vendors-use',   '2013-03-31', 'return'],
])("the guide's example %s", async (addenda, fund, amount, taxType, periodEnd, paymentType) => {
  expect(await read({ ...fund, addenda, amount })).toMatchObject({
    findings: [],
    items: [{ kind: 'payment', outcome: 'accepted', taxpayerId: '12345678', amount, taxType, periodEnd, paymentType }],
  });
});

test.each(['04203', '04204', '04205', '04206', '04207'])('%s is sales tax', async (code) => {
  const { items } = await read({ ...sales, addenda: `TXP*12345678*${code}*260131*T*500` });
  expect(items).toMatchObject([{ outcome: 'accepted', taxType: 'sales', taxTypeCode: code }]);
});

test('an MO-941 is one payment that carries its return', async () => {
  const { items } = await read({ addenda: 'TXP*12345678*0115A*260131*T*510*T*10\\' });
  expect(items).toMatchObject([
    {
      ...{ kind: 'payment', line: 3, lastLine: 4, amount: 500n, submittedDate: '2026-02-13' },
      ...{ payerName: 'ELM BAKERY', traceNumber: '999999990000001', method: 'ach-credit' },
      return: {
        form: 'MO-941',
        filing: 'latest',
        taxDue: 500n,
        lines: [{ amount: 510n }, { amount: 10n }],
      },
    },
  ]);
});

test.each([
  'TXP*12345678       *0115P*260131*T*0000000500*T*\\',
  'TXP*000000012345678*0115P*260131*T*500',
  'txp*12345678*0115p*260131*t*500~',
  'TXP*12345678*0115P*2601*T*500\\',
  'TXP*12345678*0115P*260107*T*500\\',
])('%s is ordinary', async (addenda) => {
  expect(await read({ addenda })).toMatchObject({
    findings: [],
    items: [{ taxpayerId: '12345678', taxTypeCode: '0115P', periodEnd: '2026-01-31' }],
  });
});

// prettier-ignore
test.each([
  ['txp.no-addenda',       'unreadable-addenda',  3, null, { addenda: undefined }],
  ['txp.segment',          'unreadable-addenda',  4, 4,    { addenda: 'JANUARY TAX' }],
  ['txp.several-segments', 'conflicting-details', 4, 40,   { addenda: 'TXP*12345678*0115P*260131*T*500\\TXP*1\\' }],
  ['mo.taxpayer-id',       'unreadable-addenda',  4, 8,    { addenda: 'TXP*070000009*0115P*260131*T*500' }],
  ['txp.tax-type',         'unknown-tax-type',    4, 17,   { addenda: 'TXP*12345678*04198*260131*T*500' }],
  ['txp.tax-type',         'unknown-tax-type',    4, 17,   { addenda: 'TXP*12345678*04208*260131*T*500' }],
  ['txp.period-date',      'unreadable-period',   4, 23,   { addenda: 'TXP*12345678*0115P*260230*T*500' }],
  ['mo.amount-type',       'unreadable-addenda',  4, 30,   { addenda: 'TXP*12345678*0115P*260131*P*500' }],
  ['txp.amount',           'unreadable-addenda',  4, 32,   { addenda: 'TXP*12345678*0115P*260131*T*5.00' }],
  ['txp.amount-mismatch',  'amount-mismatch',     4, 32,   { addenda: 'TXP*12345678*0115P*260131*T*501' }],
  ['txp.amount-mismatch',  'amount-mismatch',     4, 32,   { addenda: 'TXP*12345678*0115A*260131*T*500*T*10' }],
  ['mo.bank-account',      'conflicting-details', 3, 13,   { account: '7777777' }],
])('%s sends the money to suspense as %s', async (code, reason, line, column, entry) => {
  const { findings, items, rejected } = await read(entry);
  expect(findings).toMatchObject([{ code, severity: 'error', line, column }]);
  expect(findings[0].message).not.toMatch(/070000009|7777777/);
  expect([rejected, items]).toMatchObject([false, [{ outcome: 'suspense', amount: 500n, fault: { reason } }]]);
});

// prettier-ignore
test.each([
  ['txp.period-ahead',     { addenda: 'TXP*12345678*0115P*310126*T*500' }, {}],
  ['mo.spare-amount',      { addenda: 'TXP*12345678*0115P*260131*T*500*T*1' }, {}],
  ['mo.spare-amount',      { addenda: 'TXP*12345678*0115P*260131*T*500***P*1' }, {}],
  ['mo.individual-id',     { individualId: '011500087654321' }, {}],
  ['mo.bank-account-tax',  { account: '8600505' }, {}],
  ['mo.transaction-code',  { transactionCode: 32 }, {}],
  ['mo.taxpayer-name',     { name: '' }, {}],
  ['mo.entry-class',       {}, { entryClass: 'PPD' }],
  ['mo.description',       {}, { description: 'TAXES' }],
  ['mo.service-class',     {}, { serviceClass: '200' }],
  ['mo.effective-date',    {}, { effectiveDate: undefined }],
  ['mo.company',           {}, { companyName: '' }],
  ['mo.originator-status', {}, { originatorStatus: '0' }],
])('%s is a warning, and the payment posts', async (code, entry, batch) => {
  expect(await read(entry, batch)).toMatchObject({
    findings: [{ code, severity: 'warning' }],
    items: [{ kind: 'payment', outcome: 'accepted' }],
  });
});

// prettier-ignore
test.each([
  [23, 'TXP*12345678*0115P*260131*T*500', 'prenote',  'accepted', []],
  [23, undefined,                         'prenote',  'accepted', []],
  [23, 'TXP*12345678*0115P*261331*T*0',   'prenote',  'rejected', ['txp.period-date']],
  [24, 'TXP*12345678*0115A*260131*T*0',   'return',   'accepted', []],
  [24, 'TXP*12345678*0115A*260131*T*500', 'return',   'rejected', ['txp.amount-mismatch']],
  [24, 'TXP*12345678*0115P*260131*T*0',   'document', 'rejected', ['mo.zero-entry']],
])('with no money, code %d and %s is a %s, %s', async (transactionCode, addenda, kind, outcome, codes) => {
  const { items, findings } = await read({ transactionCode, addenda, amount: 0n });
  expect([items, findings.map(({ code }) => code)]).toMatchObject([[{ kind, outcome }], codes]);
});

test('a debit is a reversal, with a warning unless its batch says so', async () => {
  const reversal = [{ kind: 'reversal', amount: 500n, taxpayerId: '12345678' }];
  const debit = { transactionCode: 27 };
  expect(await read(debit, { description: 'REVERSAL' })).toMatchObject({
    items: reversal,
    findings: [],
  });
  expect(await read(debit)).toMatchObject({ items: reversal, findings: [{ code: 'mo.debit' }] });
});

test('money is never dropped, whatever its transaction code and class', async () => {
  for (const entryClass of ['CCD', 'PPD', 'CTX', 'IAT', 'COR', 'XXX']) {
    for (let transactionCode = 0; transactionCode < 100; transactionCode++) {
      const { items, rejected, findings } = await read({ transactionCode }, { entryClass });
      expect([rejected, items]).toMatchObject([
        false,
        [{ amount: 500n, kind: expect.stringMatching(/payment|reversal/) }],
      ]);
      if (transactionCode === 23)
        expect(findings.map(({ code }) => code)).toContain('txp.not-a-payment');
    }
  }
});

test("the operator's settlement day outranks the effective date", async () => {
  expect((await read({}, { settlementDay: 48 })).items[0].submittedDate).toBe('2026-02-17');
});

describe('settings', () => {
  test('name other bank accounts and levels', async () => {
    const settings = {
      bankAccounts: { withholding: { routing: '123456780', account: '42' } },
      levels: { 'mo.description': 'off' },
    };
    const entry = { receivingBank: 12345678, account: '00042' };
    expect((await read(entry, { description: 'TAX' }, settings)).findings).toEqual([]);
    expect(moTxp.settings.parse(settings).bankAccounts.sales.account).toBe('1015540');
  });

  test.each([
    [{ levels: { 'nacha.file-credit': 'off' } }, 'always on'],
    [{ levels: { 'mo.descripton': 'off' } }, 'Did you mean mo.description?'],
    [{ bankAccounts: { sales: { routing: '123456789', account: '1' } } }, 'check digit'],
    [{ level: {} }, 'level'],
  ])('refuse %j', (settings, message) =>
    expect(() => moTxp.settings.parse(settings)).toThrow(message),
  );
});

test('the inspector shows a Missouri tax ID, but no bank account', async () => {
  const [entry, addenda] = await moTxp.inspect(bytesSource(fileOf()), { from: 3, count: 2 });
  expect(entry.text).toContain('•••••••          0000000500011500012345678');
  expect(addenda.text).toContain('TXP*12345678*');
});

test("the writer gives the guide's columns", () => {
  const payment = {
    taxpayerId: '12345678',
    name: 'Elm',
    taxTypeCode: '0115A',
    periodEnd: '2026-01-31',
  };
  const payments = [
    { ...payment, amount: 9800n, compensation: 200n },
    { ...payment, amount: 0n },
  ];
  const file = writeMoTxp({ createdOn: '2026-02-12', effectiveDate: '2026-02-13', payments });
  const lines = [...file].join('').split('\n');
  expect(batchHeader.fields.description.read({ text: lines[1] })).toBe('MOTXP');
  expect(lines.slice(2, 5).map((line) => line.slice(0, 57).trimEnd())).toEqual([
    '6220865071748600500          0000009800011500012345678Elm',
    '705TXP*12345678*0115A*260131*T*10000*T*200\\',
    '6240865071748600500          0000000000011500012345678Elm',
  ]);
});
