import { bytesSource } from '@fisc/formats';
import { achFile, codesOf } from './fixtures/ach.js';
import { readAll } from './fixtures/read.js';
import { recognise } from './recognise.js';
import { findProgram } from './registry.js';

const nevada = (id, fein, amount, mark = 'NVUICR') =>
  `TXP*${id}*${fein}*${amount}*${mark}*000000*000000*${' '.repeat(22)}*\\`;

/** A sound entry of 5.00 for each program, typed from its guide. */
// prettier-ignore
const sound = {
  'tn-txp':    { receivingBank: 6410709, account: '82334700', addenda: 'TXP*1000234567*02001*260131*T*500\\' },
  'de-txp':    { receivingBank: 2140916, account: '953000',   addenda: 'TXP*1070000009001*15301*260131*T*500\\' },
  'nv-ui-txp': { individualId: '000000001234567', discretionary: 'NV', addenda: nevada('001234567', '070000009', '0000000500') },
  'il-ui-txp': { receivingBank: 7110933, account: '038954', individualId: 'ILUI2050050', addenda: 'TXP*070000009*ILUI*260331*U*500\\' },
  'us-eftps':  { addenda: 'TXP*070000009*94105*260301*94105*500\\' },
};
const fileOf = (id, entry, batch) =>
  achFile(
    { ...sound[id], ...entry },
    { ...(id === 'nv-ui-txp' && { description: 'NV UITX CR' }), ...batch },
  );
const read = (id, entry, batch, settings) =>
  readAll(findProgram(id), fileOf(id, entry, batch), { settings });

test.each(Object.keys(sound))(
  '%s is recognized, whatever bank the file is addressed to',
  async (id) => {
    expect((await recognise(bytesSource(fileOf(id)))).id).toBe(id);
  },
);

// prettier-ignore
test.each([
  ['tn-txp',    'TXP*1000234567*02001*260200*T*0000000500\\',     500n,    { taxpayerId: '1000234567', tin: null, periodEnd: '2026-02-28' }],
  ['tn-txp',    'TXP*4567*02001*260131*T*500',                    500n,    { taxpayerId: '4567' }],
  ['de-txp',    'TXP*1123456789001*15301*210131*T*123400\\',      123400n, { taxpayerId: '1123456789001', tin: '123456789', taxType: 'utility', periodEnd: '2021-01-31', isPennyTest: false }],
  ['de-txp',    'TXP*1123456789001*07332*210131*T*123400\\',      123400n, { taxType: 'tobacco' }],
  ['de-txp',    'TXP*1070000009002*07332*260131*T*1\\',           1n,      { tin: '070000009', isPennyTest: true }],
  ['nv-ui-txp', nevada('001234567', '999999999', '0000000100'),   100n,    { taxpayerId: '001234567', tin: null, taxType: 'unemployment', taxTypeCode: null, periodEnd: null, isPennyTest: true }],
  ['nv-ui-txp', 'TXP*1234567*070000009*500*NVUICR*A1*B2\\',       500n,    { taxpayerId: '001234567' }],
  ['il-ui-txp', 'TXP*070000009*ILUI*020630*U*120000\\',           120000n, { taxpayerId: '2050050', tin: '070000009', taxType: 'unemployment', periodEnd: '2002-06-30' }],
  ['il-ui-txp', 'TXP*070000009*ILUI*260331*U*500*7\\',            500n,    {}],
  ['il-ui-txp', 'TXP*070000009*ILUI*260331*U*500*****7\\',        500n,    {}],
  ['us-eftps',  'TXP*070000009*94105*260301*1*300*2*50*3*150\\',  500n,    { tin: '070000009', taxType: 'withholding', periodEnd: '2026-03-31' }],
  ['us-eftps',  'TXP*070000009*94105*260300*3*150*1*350\\',       500n,    { periodEnd: '2026-03-31' }],
  ['us-eftps',  'TXP*070000009*09405*261201*T*500\\',             500n,    { periodEnd: '2026-12-31' }],
])('%s reads %s', async (id, addenda, amount, item) => {
  expect(await read(id, { addenda, amount })).toMatchObject({ findings: [], items: [{ kind: 'payment', outcome: 'accepted', amount, ...item }] });
});

// prettier-ignore
describe.each([
  ['tn-txp',   'sales',                    '02001 02002 02003 02006 02007 02010 02011 02012 02013 02014 02015 02016'],
  ['tn-txp',   'liquor-by-the-drink',      '03001 03002'],
  ['tn-txp',   'professional-privilege',   '13001'],
  ['tn-txp',   'tva',                      '05001 05002'],
  ['tn-txp',   'tobacco',                  '11001 11002 11004'],
  ['us-eftps', 'withholding',              '94105 94107'],
  ['us-eftps', 'unemployment',             '09405 09407'],
  ['us-eftps', 'agricultural-withholding', '09435 09437'],
  ['us-eftps', 'nonpayroll-withholding',   '09455 09457'],
  ['us-eftps', 'excise',                   '72005 72007'],
  ['us-eftps', 'corporate',                '11206 11207 11202'],
])('under %s, %s is', (id, taxType, codes) => {
  test.each(codes.split(' '))('%s', async (taxTypeCode) => {
    const addenda = sound[id].addenda.replaceAll(/\*(02001|94105)/g, `*${taxTypeCode}`);
    expect(await read(id, { addenda })).toMatchObject({ findings: [], items: [{ taxType, taxTypeCode }] });
    expect(findProgram(id).taxTypes.map(({ slug }) => slug)).toContain(taxType);
  });
});

// prettier-ignore
test.each([
  ['tn-txp',    'txp.taxpayer-id',     { addenda: 'TXP*10002345678*02001*260131*T*500' }],
  ['tn-txp',    'txp.tax-type',        { addenda: 'TXP*1000234567*02004*260131*T*500' }],
  ['tn-txp',    'txp.period-date',     { addenda: 'TXP*1000234567*02001*261300*T*500' }],
  ['tn-txp',    'txp.amount-type',     { addenda: 'TXP*1000234567*02001*260131*P*500' }],
  ['tn-txp',    'txp.amount-mismatch', { amount: 501n }],
  ['tn-txp',    'txp.bank-account',    { account: '82334701' }],
  ['de-txp',    'txp.taxpayer-id',     { addenda: 'TXP*070000009*15301*260131*T*500' }],
  ['de-txp',    'txp.taxpayer-id',     { addenda: 'TXP*2070000009001*15301*260131*T*500' }],
  ['de-txp',    'txp.period-date',     { addenda: 'TXP*1070000009001*15301*260100*T*500' }],
  ['de-txp',    'txp.amount',          { addenda: 'TXP*1070000009001*15301*260131*T' }],
  ['nv-ui-txp', 'txp.individual-id',   { individualId: '000000001234568' }],
  ['nv-ui-txp', 'txp.taxpayer-id',     { addenda: nevada('1234567-8', '070000009', '0000000500') }],
  ['nv-ui-txp', 'txp.amount-mismatch', { amount: 5n }],
  ['il-ui-txp', 'txp.period-date',     { addenda: 'TXP*070000009*ILUI*260430*U*500' }],
  ['il-ui-txp', 'txp.amount-type',     { addenda: 'TXP*070000009*ILUI*260331*T*500' }],
  ['il-ui-txp', 'txp.taxpayer-id',     { addenda: 'TXP*2050050*ILUI*260331*U*500' }],
  ['il-ui-txp', 'txp.tax-type',        { addenda: 'TXP*070000009*ILU1*260331*U*500' }],
  ['us-eftps',  'txp.amount-mismatch', { addenda: 'TXP*070000009*94105*260301*1*300*2*50*3*151' }],
  ['us-eftps',  'txp.amount-type',     { addenda: 'TXP*070000009*94105*260301*1*300*1*200' }],
  ['us-eftps',  'txp.amount-type',     { addenda: 'TXP*070000009*09405*260301*94105*500' }],
  ['us-eftps',  'txp.tax-type',        { addenda: 'TXP*070000009*94109*260301*94109*500' }],
])('under %s, %s sends the money to suspense', async (id, code, entry) => {
  const result = await read(id, entry);
  expect([codesOf(result), result.items]).toMatchObject([[code], [{ kind: 'payment', outcome: 'suspense' }]]);
  expect(result.findings[0].message).not.toContain('070000009');
});

// prettier-ignore
test.each([
  ['nv-ui-txp', 'txp.description',    'error',   {}, { description: 'TAX' }],
  ['nv-ui-txp', 'txp.service-class',  'error',   {}, { serviceClass: '200' }],
  ['nv-ui-txp', 'txp.entry-class',    'error',   {}, { entryClass: 'PPD' }],
  ['nv-ui-txp', 'txp.fein',           'error',   { addenda: 'TXP*001234567*07-0000009*500*NVUICR' }, {}],
  ['nv-ui-txp', 'txp.fixed-text',     'warning', { addenda: nevada('001234567', '070000009', '0000000500', 'NVUI00') }, {}],
  ['nv-ui-txp', 'txp.entry-mark',     'warning', { discretionary: '' }, {}],
  ['il-ui-txp', 'txp.account-number', 'error',   { individualId: '2050050' }, {}],
  ['il-ui-txp', 'txp.verification',   'warning', { addenda: 'TXP*070000009*ILUI*260331*U*500*1234567' }, {}],
])('under %s, %s is of level %s, and the payment posts', async (id, code, severity, entry, batch) => {
  expect(await read(id, entry, batch)).toMatchObject({ findings: [{ code, severity }], items: [{ outcome: 'accepted' }] });
});

test('Nevada takes no zero-dollar entry', async () => {
  const entry = {
    transactionCode: 24,
    amount: 0n,
    addenda: nevada('001234567', '070000009', '0000000000'),
  };
  expect(await read('nv-ui-txp', entry)).toMatchObject({
    findings: [{ code: 'txp.zero-entry' }],
    items: [{ outcome: 'rejected' }],
  });
});

test('a failed prenote says why', async () => {
  const { items } = await read('de-txp', { transactionCode: 23, amount: 0n, account: '1' });
  const sender = {
    payerName: 'ELM BAKERY',
    traceNumber: '999999990000001',
    submittedDate: '2026-02-13',
  };
  expect(items).toMatchObject([
    { kind: 'prenote', outcome: 'rejected', ...sender, fault: { reason: 'conflicting-details' } },
  ]);
});

test("Delaware's table and Nevada's account are settings", async () => {
  const taxTypeCodes = [{ code: '15100', name: 'Retailers', taxType: 'gross-receipts' }];
  const addenda = 'TXP*1070000009001*15100*260131*T*500';
  expect((await read('de-txp', { addenda }, {}, { taxTypeCodes })).items).toMatchObject([
    { outcome: 'accepted', taxType: 'gross-receipts' },
  ]);
  const bankAccounts = { main: { routing: '990000013', account: '43' } };
  expect(codesOf(await read('nv-ui-txp', {}, {}, { bankAccounts }))).toEqual(['txp.bank-account']);
});

test.each(Object.keys(sound))('the inspector shows no FEIN under %s', async (id) => {
  const lines = await findProgram(id).inspect(bytesSource(fileOf(id)), { from: 3, count: 2 });
  expect(lines.map(({ text }) => text).join('')).toMatch(/^622(?!.*070000009).*705TXP/);
});

test('unidentified money goes back at once under EFTPS, and after 30 days elsewhere', () => {
  expect(['us-eftps', 'mo-txp', 'tn-txp'].map((id) => findProgram(id).returnAfterDays)).toEqual([
    0, 30, 30,
  ]);
});
