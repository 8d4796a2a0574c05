import fc from 'fast-check';
import { acknowledgmentsOf, readAll } from '../fixtures/read.js';
import { changed, without } from '../tax-813/fixtures/typed.js';
import * as typed from './fixtures/filings.js';
import { vaFuel813 } from './program.js';

const { amendment, carrier, fileOf, idle, importer, paying, supplier, terminal, wholesaler } =
  typed;
const read = (sets, context) => readAll(vaFuel813, fileOf(sets), context);
const linesOf = ({ lines }) => lines.map(({ label, amount }) => [label, amount]);
const loadsIn = (parts) => parts.filter(({ kind }) => kind === 'fuel_load');
const from = '2026-01-01';

test('each report is a return in its own series, with its loads', async () => {
  const { items, parts, findings } = await read([
    terminal,
    supplier,
    carrier,
    importer,
    wholesaler,
    idle,
  ]);
  expect(findings).toEqual([]);
  expect(
    items.map(({ line, outcome, taxTypeCode, return: { form, series } }) => [
      ...[outcome, taxTypeCode, form, series],
      loadsIn(parts).filter(({ returnLine }) => returnLine === line).length,
    ]),
  ).toEqual([
    ['accepted', 'TO', 'TOR', 'TOR for T54VA9001', 3],
    ['accepted', 'SP', 'SDR', undefined, 3],
    ['accepted', 'TR', 'CCR', 'CCR', 1],
    ['accepted', 'BI', 'SUM-BI', 'SUM-BI', 1],
    ['accepted', 'WH', 'WHR', 'WHR', 2],
    ['accepted', 'DS', 'SUM-DS', 'SUM-DS', 0],
  ]);
  expect(items[1]).toMatchObject({
    ...{ taxpayerId: '08111222200', tin: '081112222', taxType: 'motor-fuel' },
    periodEnd: '2026-11-30',
    return: { filing: 'original', taxDue: 0n, declaresNoTax: true },
  });
  expect(items[5].return.facts).toContainEqual({ label: 'Activity', value: 'None' });
});

test("a load has its schedule's parties and places, and inventories are lines", async () => {
  const { items, parts } = await read(supplier);
  expect(parts[0]).toMatchObject({
    ...{
      schedule: '2',
      direction: 'receipt',
      product: '160',
      mode: 'Rail',
      reportedAs: 'supplier',
    },
    ...{ origin: 'Bristol, TN', destination: 'Richmond, VA', originTerminal: null },
    ...{ billOfLading: 'R900', date: '2026-11-03', line: 33 },
    ...{ netGallons: 2000000n, grossGallons: 2010000n, billedGallons: 2000000n },
    seller: { name: 'Ridge Refining', tin: '086660000' },
    carrier: { name: 'Valley Rail', tin: null },
  });
  expect(linesOf(items[0].return)).toEqual([
    ['Received, tax unpaid: Diesel, undyed', 2000000n],
    ['Delivered, tax collected: Gasoline', 1500400n],
    ['Ending inventory, net: Gasoline, at T54VA9001', 4400000n],
    ['Ending inventory, gross: Gasoline, at T54VA9001', 4354000n],
    ['Ending inventory, net: Diesel, undyed, at Mill Road Plant, Richmond, VA', 120000n],
    ['Ending inventory, gross: Diesel, undyed, at Mill Road Plant, Richmond, VA', 121000n],
  ]);
});

test('a load is taxed at the rate of its day, and an amendment adds the difference', async () => {
  const rates = [
    { from, schedule: '5', rate: '0.20' },
    { from: '2026-11-15', schedule: '5', rate: '0.25' },
    { from, schedule: '3', form: 'SUM-BI', rate: '0.10' },
  ];
  const { items } = await read([supplier, amendment, importer, wholesaler], {
    settings: { rates },
  });
  expect(items.map(({ return: { filing, taxDue } }) => [filing, taxDue])).toEqual([
    // 8,001 at 20 cents and 7,003 at 25.
    ['original', 160020n + 175075n],
    ['adds', 12500n],
    ['original', 300000n],
    ['original', 0n],
  ]);
});

test('the wholesale tax is by the gallon, by the price in each locality, or both', async () => {
  const settings = {
    rates: [{ from, schedule: '5', form: 'WHR', rate: '0.05' }],
    priceRates: [
      { from, schedule: '5', percent: '1' },
      { from: '2026-11-20', schedule: '5', locality: '51610', percent: '2.5' },
    ],
    localities: [{ code: '51610', name: 'City of Falls Church' }],
  };
  const { items, parts } = await read(wholesaler, { settings });
  expect(linesOf(items[0].return).slice(2)).toEqual([
    ['Sales in City of Falls Church', 3757695n],
    ['Tax at 1% of sales in City of Falls Church', 33577n],
    ['Tax at 2.5% of sales in City of Falls Church', 10000n],
  ]);
  expect(items[0].return.taxDue).toBe(45000n + 33577n + 10000n);
  expect(parts.find(({ kind }) => kind === 'schedule_line')).toMatchObject({
    description: 'Sale to Corner Fuel Stop in City of Falls Church',
    ...{ reference: 'W1', amount: 3357695n, date: '2026-11-05' },
  });
  const byPrice = await read(wholesaler, { settings: { priceRates: settings.priceRates } });
  expect(byPrice.items[0].return.facts).toEqual([
    { label: 'License type', value: 'Wholesale sales tax' },
  ]);
});

test("the agency's schedules name the loads and give their direction", async () => {
  const schedules = [
    { code: '3', name: 'Any import', direction: 'disbursement' },
    { code: '3', report: 'SUM', name: 'Imported by barge', direction: 'receipt' },
  ];
  const { parts, findings } = await read(importer, { settings: { schedules } });
  expect([findings, parts[0]]).toMatchObject([
    [],
    { scheduleName: 'Imported by barge', direction: 'receipt' },
  ]);
});

test('a BPR is a debit request that stands or falls with its return', async () => {
  const [paid, debit] = (await read(paying(supplier))).items;
  expect(debit).toMatchObject({
    ...{ kind: 'debit_request', outcome: 'accepted', amount: 300080n, returnLine: paid.line },
    ...{ settlementDate: '2026-12-28', periodEnd: '2026-11-30' },
    bankAccount: { routingNumber: '111000025', accountNumber: '4455667', accountType: 'savings' },
  });
  const enrolled = (await read(paying(supplier, 'BPR~C~10~D~ACH'))).items[1];
  expect([enrolled.outcome, enrolled.bankAccount]).toEqual(['accepted', undefined]);
  const { items } = await read([paying(without(supplier, 'TIA~5007')), carrier]);
  expect(items.map(({ outcome }) => outcome)).toEqual(['rejected', 'rejected', 'accepted']);
});

test.each([
  ['no license', ['~49~08111222200', '~~'], null, '081112222'],
  ['its FEIN as its license', ['08111222200', '081112222'], null, '081112222'],
  [
    "the state's number in place of an FEIN",
    ['081112222~49~08111222200', '70000000001~~'],
    '70000000001',
    null,
  ],
])('a filer with %s', async (_, edit, taxpayerId, tin) => {
  const { items, findings } = await read(changed(idle, edit));
  expect([findings, items]).toMatchObject([[], [{ taxpayerId, tin }]]);
});

test('the 997 accepts a set that breaks a business rule, and not one of bad syntax', async () => {
  const sets = [without(carrier, 'N1~CI'), changed(importer, ['20261111', '20261131'])];
  const answers = (await acknowledgmentsOf(vaFuel813, fileOf(sets))).join('');
  expect(answers.match(/AK5~\w/g)).toEqual(['AK5~A', 'AK5~R']);
  expect(answers).toContain('The schedule names no consignor.');
});

test('a summary makes no parts, and ISA15 marks a test', async () => {
  const file = fileOf([supplier, wholesaler], { usage: 'T' });
  expect(await readAll(vaFuel813, file, { summary: true })).toMatchObject({
    parts: [],
    isTest: true,
  });
});

test('a load and its reversal leave no gallons and no tax', async () => {
  const property = async (gallons, tenths) => {
    const same = amendment.replace(/~(-?)7\d{3}~GA/g, `~$1${gallons}~GA`);
    const rates = [{ from, schedule: '5', rate: `0.${tenths}` }];
    const [{ return: declared }] = (await read(same, { settings: { rates } })).items;
    expect([declared.taxDue, ...declared.lines.map(({ amount }) => amount)]).toEqual([0n, 0n, 0n]);
  };
  const inputs = [fc.integer({ min: 1, max: 1e9 }), fc.integer({ min: 1, max: 999 })];
  await fc.assert(fc.asyncProperty(...inputs, property), { seed: 1, numRuns: 20 });
});
