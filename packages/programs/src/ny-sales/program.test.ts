import { bytesSource } from '@fisc/formats';
import fc from 'fast-check';
import { readAll } from '../fixtures/read.js';
import { lines, over } from '../mainframe/fixtures/records.js';
import { dataFile } from './file.js';
import { data, dln, edited, money, outcomeOf, zero } from './fixtures/records.js';
import { nySales } from './program.js';
import { rules } from './rules.js';

const read = (edits, settings) => readAll(nySales, edited(data, edits), { settings });
const records = (count) => ({ 38: String(count).padStart(11, '0') });
const blanks = (count) => ' '.repeat(count);

test('each record has its length', () => {
  expect(Object.fromEntries(dataFile.layouts().map(({ name, length }) => [name, length]))).toEqual({
    ...{ 'File header': 620, 'Return header': 620, Void: 620, 'Generic payment': 620 },
    ...{ 'ST-100': 620, 'Generic schedule': 620, 'ST-100.5-ATT': 620, 'File trailer': 620 },
    ...{ 'ST-100.10': 216, 'ST-100.10 step 3': 170 },
  });
});

test('a day of filings becomes payments, returns and voids', async () => {
  const { items, findings, totals } = await read();
  expect([findings, totals]).toEqual([
    [],
    { payments: 2, noRemits: 1, voids: 1, amount: '950.25' },
  ]);
  const named = { taxpayerId: null, periodEnd: '2026-09-30', submittedDate: '2026-10-20' };
  expect(items).toMatchObject([
    {
      ...{ kind: 'payment', line: 2, lastLine: 8, dln: dln(1), tin: '070000001', ...named },
      ...{ amount: 75025n, method: 'check', paymentType: 'return', depositDate: '2026-12-15' },
      // 750.25 due, less 25.25 of penalty, plus 100.00 paid ahead.
      return: { form: 'ST-100', taxDue: 82500n, filing: 'original' },
    },
    { kind: 'document', line: 9, outcome: 'accepted' },
    { dln: dln(3), amount: 20000n, method: 'card', paymentType: 'estimated', return: null },
    { kind: 'return', line: 13, tin: '070000003', outcome: 'accepted', return: { taxDue: 6000n } },
  ]);
});

test('a return keeps its lines, facts and schedules', async () => {
  const { lines, facts, schedule } = (await read()).items[0].return;
  expect(lines.map(({ amount }) => amount)).toEqual(
    [1200000, 1000000, -5000, 310, 40000, 2000, 20000, 1000, 10000, 400, 2525, 75025].map(BigInt),
  );
  expect(facts.map(({ label, value }) => `${label}: ${value}`)).toEqual([
    ...[`DLN: ${dln(1)}`, 'Period begin date: 07/01/2026', 'Tax year: 2026'],
    ...['Date received: 12/14/2026', 'Postmark date: 10/20/2026', 'Check digit: 7', 'Geo code: 12'],
    ...['NAICS code: 445110', 'Form type: 100', 'Image available: Yes'],
    ...['Vendor source code: LOCKBOX', 'Special processing 3: Yes', 'Phone area code: 518'],
    ...[
      'Phone exchange: 555',
      'Phone line: 0100',
      'Phone extension: 12',
      'E-file date: 10/20/2026',
    ],
    ...['E-file time: 093000', 'E-file warehouse date: 10/21/2026', 'Check number: 4417'],
    ...['First special tax jurisdiction: PA', 'First special tax location: 0003'],
    ...['Second special tax or credit jurisdiction: IN'],
    ...['Second special tax or credit location: 7009'],
    ...['Step 7 jurisdiction: VE', 'Step 7 location: 7702'],
  ]);
  const shown = ({ schedule, description, amount, details }) =>
    [schedule, description, amount, details.map(([, value]) => value).join(' ')].join('|');
  expect(schedule.map(shown)).toEqual([
    'ST-100.5|AL 0181|72000|1 100 AL 0181 9000.00 30.00 720.00',
    'ST-100.5-ATT|12 ORCHARD LANE||1 Yes 12 ORCHARD LANE 100011234 42.50 40 11 12 13 14 15 16 100 200 300 400 Yes',
    'ST-100.10|Motor fuel and diesel||1 2 3 4 5 6 7 8 9',
    'ST-100.10 step 3|R0181||1 100 70 -81 R0181',
  ]);
});

const [earlier, tomorrow] = ['2026-12-14-18.30.00.000001', '2026-12-19-00.00.00.000000'];
const forms = (...types) => ({
  formTypes: types.map((paymentType) => ({ form: '100', paymentType })),
});
const lastFiling = (number) => ({
  13: { 21: dln(number) },
  14: { 19: dln(number) },
  15: { 21: dln(number) },
});

// prettier-ignore
const cases = [
  ['rejected, first-record 1',        { 1: null }],
  ['rejected, order 2',               { 1: [data[0], data[0]], 16: records(17) }],
  ['rejected, order 15',              { 16: null }],
  ['rejected, order 17',              { 16: [data[15], data[15]] }],
  ['rejected, record-type 5',         { 5: { 1: 'ZZZZZ' } }],
  ['rejected, record-length 7',       { 7: { 217: 'X' } }],
  ['rejected, control-field 1:54',    { 1: { 54: '2' } }],
  ['rejected, control-field 1:119',   { 1: { 119: blanks(12) } }],
  ['rejected, control-field 3:87',    { 3: { 87: money('-750.25') } }],
  ['rejected, control-field 3:87',    { 3: { 87: money('1000000000000.00') } }],
  ['rejected, control-field 3:150',   { 3: { 150: blanks(10) } }],
  ['rejected, control-field 2:86',    { 2: { 86: '2026-02-30' } }],
  ['rejected, control-field 5:21',    { 5: { 21: blanks(12) } }],
  ['rejected, file-type 1:6',         {}, { fileType: 'XY', fileName: 'any bank sales' }],
  ['rejected, future-date 1:28',      { 1: { 28: tomorrow, 55: tomorrow } }],
  ['rejected, future-date 3:150',     { 3: { 150: '2026-12-19' }, 12: { 150: '2026-12-19' }, 14: { 150: '2026-12-19' } }],
  ['rejected, cites-itself 1:81',     { 1: { 81: data[0].slice(27, 53) } }],
  ['rejected, cites-itself 1:81',     { 1: { 81: tomorrow } }],
  ['posts',                           { 1: { 81: earlier } }],
  ['rejected, total-amount 16:20',    { 16: { 20: money('950.26') } }],
  ['rejected, total-count 16:6',      { 16: { 6: '0000003' } }],
  ['rejected, total-count 16:13',     { 16: { 13: '0000002' } }],
  ['rejected, total-count 16:13',     { 16: { 13: '0000000' } }],
  ['posts',                           { 11: null, 12: { 75: blanks(12) }, 16: { 13: '0000000', ...records(15) } }],
  ['rejected, total-count 16:38',     { 16: records(14) }],
  ['rejected, total-count 16:49',     { 16: { 49: '0000000' } }],
  ['rejected, dln-sequence 13:21',    { 1: { 119: dln(5) }, ...lastFiling(5) }],
  ['rejected, dln-first 2:21',        { 1: { 107: dln(0) } }],
  ['rejected, dln-last 1:119',        { 1: { 119: dln(5) } }],
  ['rejected, dln-range 13:21',       lastFiling(9)],
  ['rejected, dln-letters 1:107',     {}, { dlnPrefix: 'SC' }],
  ['rejected, deposit-date 12:150',   { 12: { 150: '2026-12-16' } }],
  ['rejected, filing 2',              { 2: null, 16: records(15) }],
  ['rejected, filing 5',              { 4: [data[3], data[3]], 16: records(17) }],
  ['rejected, filing 13',             { 14: null, 16: { ...records(15), 49: '0000000' } }],
  ['rejected, filing 15',             { 15: [over(data[8], { 19: dln(4) })] }],
  ['rejected, remit-amount 14:73',    { 14: { 73: '01', 105: '01', 107: '00' } }],
  ['rejected, remit-amount 3:73',     { 3: { 73: '05', 105: '00', 107: '07' } }],
  ['rejected, no-remit-method 14:107', { 14: { 107: '00' } }],
  ['rejected, no-remit-type 14:105',  { 14: { 105: '01', 107: '00' } }],
  ['rejected, postmark 2:86',         { 2: { 86: '2026-12-15' } }],
  ['rejected, transaction-type 3:73', { 3: { 73: '02' } }],
  ['rejected, payment-type 3:105',    { 3: { 105: '04' } }],
  ['rejected, form-type 10:112',      { 10: { 112: '101' } }, forms('01', '02')],
  ['rejected, form-payment 12:105',   {}, forms('01')],
  ['rejected, method 3:107',          { 3: { 107: '08' } }],
  ['rejected, original-dln 11:73',    { 11: { 73: dln(3) }, 12: { 75: blanks(12) } }],
  ['rejected, original-dln 11:73',    { 11: { 19: blanks(12) } }],
  ['rejected, received-date 2:76',    { 2: { 76: '2026-12-16' } }],
  ['rejected, tax-type 9:15',         { 9: { 15: 'WT' } }],
  ['rejected, first-pass 1:55',       { 1: { 55: earlier } }],
  ['rejected, period 4:47',           { 4: { 47: '2026-09-30' } }],
  ['rejected, period 4:57',           { 4: { 57: '2026-13-30' } }],
  ['rejected, loose-check 12:170',    { 12: { 170: '1' } }],
  ['posts, taxpayer-id 2:6',          { 2: { 6: '000000000' } }, {}, 'suspense'],
  ['posts, keys-differ 3:6',          { 3: { 6: '070000009' } }, {}, 'suspense'],
  ['posts, keys-differ 7:56',         { 7: { 56: '2026-08-31' } }, {}, 'suspense'],
  ['posts, figure 4:93',              { 4: { 95: 'X' } }, {}, 'rejected accepted'],
  ['posts, figure 4:294',             { 4: { 294: money('-75.00') } }, {}, 'rejected accepted'],
  ['posts, no-form 2',                { 4: null, 16: records(15) }, {}, 'rejected accepted'],
  ['posts, too-long 4',               { 5: Array(1998).fill(data[4]), 16: records(2013) }, {}, 'rejected accepted'],
  ['posts, field 8:102',              { 8: { 102: 'X' } }],
  ['posts, field 3:160',              { 3: { 160: blanks(10) } }],
  ['posts, schedule 6:75',            { 5: [data[4], data[4]], 16: records(17) }],
  ['posts, schedule 5:78',            { 5: { 78: '101' } }],
  ['posts, schedule 5:106',           { 5: { 1: 'ST102' } }],
  ['posts, whole-dollars 4:75',       { 4: { 75: money('120.50') } }],
  ['posts, no-total 4:294',           { 4: { 294: blanks(18) } }],
  ['posts, cross-reference 11:75',    { 11: null, 16: records(15) }],
  ['posts, cross-reference 12:75',    { 11: { 73: dln(1) }, 12: { 75: dln(1) } }],
  ['posts, void 9:90',                { 9: { 90: blanks(10) } }],
];

test.each(cases.map(([outcome, edits, settings, items]) => ({ outcome, edits, settings, items })))(
  '$outcome',
  async ({ outcome, edits, settings, items = 'accepted' }) => {
    const result = await read(edits, settings);
    expect(outcomeOf(result)).toBe(outcome);
    if (result.rejected) return;
    const ofFirstDln = result.items.filter(({ line }) => line === 2);
    expect(ofFirstDln.map((item) => item.outcome).join(' ')).toBe(items);
    expect(ofFirstDln.at(-1).amount).toBe(75025n);
  },
);

test('every rule has a case', () => {
  const broken = cases.map(([outcome]) => outcome.split(' ')[1]);
  expect(Object.keys(rules).filter((name) => !broken.includes(name))).toEqual([]);
});

test("validation 7 has the guide's codes", async () => {
  const { findings } = await read({ 10: { 112: '101' } }, forms('03'));
  expect(findings.map(({ agencyCode }) => agencyCode)).toEqual(['03371', '01203']);
});

test.each([
  ['posts', {}],
  ['rejected, zero 2:87', { 2: { 87: money('1.00') } }],
  ['rejected, zero 2', { 2: null, 3: records(2) }],
  ['rejected, zero 3', { 2: [zero.data[1], zero.data[1]], 3: records(4) }],
  ['rejected, total-count 3:6', { 3: { 6: '0000003' } }],
])('a zero transmission: %s', async (outcome, edits) => {
  const result = await readAll(nySales, edited(zero.data, edits));
  expect([outcomeOf(result), result.items]).toEqual([outcome, []]);
});

test('an amendment replaces, and a suffix tells one account of a TIN', async () => {
  const { items } = await read({ 13: { 15: '02', 138: '1' }, 15: { 15: '02' } });
  expect(items[3]).toMatchObject({
    ...{ taxpayerId: '07000000302', tin: '070000003', outcome: 'accepted' },
    return: { filing: 'replaces' },
  });
});

test("the agency's codes are read, and the inspector masks with them or without", async () => {
  const theirs = (code) => `9${code.slice(1)}`;
  const file = lines(data.map(theirs));
  const recordCodes = Object.entries(dataFile.codes).map(([record, code]) => ({
    record,
    code: theirs(code),
  }));
  const [source, settings] = [bytesSource(file), { recordCodes }];
  expect((await readAll(nySales, file, { settings })).items).toEqual((await read()).items);
  expect([await nySales.recognises(source), await nySales.recognises(source, settings)]).toEqual([
    false,
    true,
  ]);

  const range = { from: 1, count: 99 };
  const names = (await nySales.inspect(bytesSource(lines(data)), range)).map(
    ({ record }) => record,
  );
  for (const given of [settings, undefined]) {
    const shown = await nySales.inspect(source, { ...range, settings: given });
    expect(shown.map(({ record }) => record)).toEqual(names);
    expect(shown.map(({ text }) => text).join()).not.toMatch(
      /07000000[1-3]|55500011122|PINS|P07654321/,
    );
  }
  expect(Buffer.from(nySales.fromJson(await nySales.toJson(source))).toString()).toBe(file);
});

test('any one changed digit of an amount or a DLN rejects the file', async () => {
  const column = fc.oneof(fc.integer({ min: 21, max: 30 }), fc.integer({ min: 87, max: 103 }));
  const property = async (line, at, step) => {
    const digit = (Number(data[line - 1][at - 1]) + step) % 10;
    expect((await read({ [line]: { [at]: `${digit}` } })).rejected).toBe(true);
  };
  const inputs = [fc.constantFrom(3, 12, 14), column, fc.integer({ min: 1, max: 9 })];
  await fc.assert(fc.asyncProperty(...inputs, property), { seed: 1, numRuns: 40 });
});
