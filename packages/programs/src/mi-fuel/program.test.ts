import fc from 'fast-check';
import { readAll } from '../fixtures/read.js';
import { fuelFile } from './layouts.js';
import { miFuel } from './program.js';
import { rules } from './rules.js';

// Typed from the guide's tables.
const sale =
  'MI*A*O*SU*07312026*5*065**07100000100*4000001*Gull Fuel Stop*072000002*Heron Tank Lines*073000003*00451*07212026*J_*T38MI3001**********Lansing*MI***7950*8000*7950*20260810120016';
const removal =
  'MI*A*O*TO*07312026*4A*167**074000004*T38MI300100*Drift Petroleum*071000001*Heron Tank Lines*073000003*451*07212026*J_***********Lansing*MI***7950*8000**20260811090000';
const recovered =
  'MI*A*O*SU*07312026*TIA*065**07100000100*4000001*S02A*5003**91.11*********************20260810120016';
const opening =
  'MI*A*O*TO*07312026*TIA*167**074000004*T38MI300100**5002*BI*54923*********************20260811090000';
const zero =
  'MI*A*O*SU*07312026**000**07100000100*4000001**********************0*0*0*20260810120016';

/** A record with other values in some columns, which count from 1. */
const put = (record, changes) =>
  record
    .split('*')
    .map((text, index) => changes[index + 1] ?? text)
    .join('*');
const closing = put(opening, { 13: 'EI', 14: '46973' });
const terminal = (changes) => [put(removal, changes), opening, closing];
const read = (records, settings) => readAll(miFuel, `${records.join('\r\n')}\r\n`, { settings });
const outcomes = ({ items }) =>
  items.map(({ line, lastLine, outcome }) => [line, lastLine, outcome]);

test('every record has 35 columns', () => {
  const typed = [sale, removal, recovered, opening, zero].map((each) => each.split('*').length);
  const defined = fuelFile.definition.layouts.map(({ columns }) => Object.keys(columns).length);
  expect([...typed, ...defined]).toEqual(Array(9).fill(35));
});

test('records that are mixed together are sorted into their filings', async () => {
  const { items, parts, findings, totals } = await read([
    sale,
    opening,
    removal,
    recovered,
    closing,
  ]);
  expect([findings, totals]).toEqual([[], { returns: 2, records: 5, loads: 2 }]);
  expect(items).toMatchObject([
    {
      ...{ line: 1, lastLine: 4, taxpayerId: '4000001', tin: '071000001', taxType: 'motor-fuel' },
      ...{ taxTypeCode: 'SU', periodEnd: '2026-07-31', submittedDate: null },
      return: {
        ...{ form: '3978', filing: 'original', series: undefined, taxDue: 0n, declaresNoTax: true },
        lines: [
          { number: '5/065', amount: 7950_00n, unit: 'gallons' },
          { number: 'Line 21/065', amount: 91_11n },
        ],
      },
    },
    {
      ...{ line: 2, lastLine: 5, taxpayerId: 'T38MI300100', tin: '074000004' },
      return: {
        series: '3716 for T38MI3001',
        lines: [{ amount: 7950_00n }, { amount: 54923_00n }, { amount: 46973_00n }],
      },
    },
  ]);
  expect(parts).toMatchObject([
    {
      ...{ returnLine: 1, line: 1, reportedAs: 'supplier', billOfLading: '00451', mode: 'Truck' },
      ...{ date: '2026-07-21', originTerminal: 'T38MI3001', destination: 'Lansing, MI' },
      ...{ netGallons: 7950_00n, grossGallons: 8000_00n, billedGallons: 7950_00n },
      buyer: { name: 'Gull Fuel Stop', tin: '072000002' },
      carrier: { name: 'Heron Tank Lines', tin: '073000003' },
    },
    { returnLine: 2, line: 3, originTerminal: 'T38MI3001', positionHolder: { tin: '071000001' } },
    { kind: 'fuel_report', returnLine: 1, reportedAs: 'supplier' },
    { kind: 'fuel_report', returnLine: 2, terminal: 'T38MI3001' },
  ]);
});

test('the tax is that of the rates, with the TIA values', async () => {
  const from = '2026-01-01';
  const rates = [
    { from, schedule: '5', rate: '0.31' },
    { from, schedule: '11B', rate: '0.31', effect: 'credit' },
    { from, schedule: '47', rate: '0.31' },
  ];
  const { items, findings } = await read(
    [
      sale,
      put(sale, { 6: '11B', 28: '', 29: 'OH', 32: '', 33: '', 34: '1000' }),
      recovered,
      put(recovered, { 7: '130', 11: 'S03A', 14: '15' }),
      put(recovered, { 11: 'S03A', 12: '5006', 14: '100' }),
    ],
    { rates },
  );
  // 2,464.50 − 310.00 + 91.11 − 15.00 − 31.00
  expect([findings, items[0].return.taxDue]).toEqual([[], 2199_61n]);
});

test('zero activity is a return, and an amendment adds under its own postmark', async () => {
  const amendment = put(sale, { 3: 'A', 32: '-50', 33: '-50', 34: '-50', 35: '20260901080000' });
  const { items, findings } = await read([zero, amendment]);
  expect([findings, items.map((item) => item.return)]).toMatchObject([
    [],
    [
      { filing: 'original', lines: [], facts: [{}, {}, { label: 'Activity', value: 'None' }] },
      { filing: 'adds', stamp: '2026-09-01T08:00:00', lines: [{ amount: -50_00n }] },
    ],
  ]);
});

// The rule, the file, and the line and field that it points at.
// prettier-ignore
const breaches = [
  ['short-record',       [sale, recovered.replace('*****', '*')], 2, null],
  ['period-end',         [put(sale, { 5: '07302026' })], 1, 'Period End Date'],
  ['terminal-license',   terminal({ 10: '4000002' }), 1, 'Filer License Number'],
  ['repeated-original',  [sale, put(sale, { 35: '20260810120017' })], 2, 'Post Mark Date'],
  ['product',            [put(sale, { 7: '000' })], 1, 'Product Type'],
  ['product',            [sale], 1, 'Product Type', { products: [{ code: '160' }] }],
  ['export-state',       [put(sale, { 6: '7A' })], 1, 'Export State'],
  ['export-state',       [put(sale, { 6: '6P', 8: 'MI' })], 1, 'Export State'],
  ['position-holder',    terminal({ 12: '' }), 1, "Position Holder's FEIN"],
  ['origin',             [put(sale, { 18: '', 20: 'Toledo' })], 1, 'Pt Origin State'],
  ['destination',        [put(sale, { 28: '' })], 1, 'Pt Destination City'],
  ['diversion-state',    [put(sale, { 6: '11A' })], 1, 'Pt Destination State'],
  ['gallons',            [put(sale, { 32: '', 33: '', 34: '' })], 1, 'Net Gallons'],
  ['gross-gallons',      terminal({ 33: '' }), 1, 'Gross Gallons'],
  ['tia-code',           [put(recovered, { 11: '', 12: '5002', 13: 'BI' })], 1, 'TIA Code'],
  ['tia-gallons',        [removal, opening, put(closing, { 14: '1.50' })], 3, 'TIA Value'],
  ['zero-gallons',       [put(zero, { 33: '5' })], 1, 'Gross Gallons'],
  ['zero-amendment',     [put(zero, { 3: 'A' })], 1, 'Return Type'],
  ['zero-with-activity', [sale, zero], 2, null],
  ['zero-with-activity', [zero, recovered], 1, null],
  ['period-open',        [put(sale, { 5: '12312026' })], 1, 'Period End Date'],
  ['shared-postmark',    [sale, put(sale, { 4: 'PS', 10: '4000009' })], 2, 'Post Mark Date'],
  ['unknown-product',    [put(sale, { 7: '999' })], 1, 'Product Type'],
  ['unsuited-product',   [put(sale, { 6: '5C' })], 1, 'Product Type'],
  ['storage-site',       [put(sale, { 26: 'MID123456' })], 1, 'Pt Destination Terminal Code'],
  ['carrier',            [put(sale, { 14: '' })], 1, "Carrier's FEIN"],
  ['receipt-holder',     terminal({ 6: '2A' }), 1, "Position Holder's FEIN"],
  ['late-load',          [put(sale, { 16: '08012026' })], 1, 'Date Received/Shipped'],
  ['unused-column',      [put(recovered, { 15: '451' })], 1, 'Document Number'],
  ['tia-unexplained',    [put(recovered, { 11: 'S04A' })], 1, 'TFS02 Code'],
  ['tia-repeated',       [recovered, recovered], 2, 'TIA Value'],
  ['inventory',          [removal], 1, null],
  ['inventory',          [removal, closing], 2, null],
  ['no-activity',        [opening, closing], 1, null],
];

test.each(breaches)('%s (%#)', async (...[name, records, line, field, settings]) => {
  const { findings, items } = await read(records, settings);
  expect(findings).toMatchObject([{ code: `mi-fuel.${name}`, line, field }]);
  expect(items.at(-1).outcome).toBe(rules[name].level === 'warning' ? 'accepted' : 'rejected');
});

test('each rule is broken above, but for the limit on filings', () => {
  const broken = breaches.map(([name]) => name);
  expect(Object.keys(rules).filter((name) => !broken.includes(name))).toEqual(['too-many-filings']);
});

test.each([
  [1, 'OH', 'csv.choice'],
  [2, 'X', 'csv.choice'],
  [6, '4A', 'csv.choice'],
  [12, '72000002', 'csv.damaged-identifier'],
  [15, '', 'csv.blank'],
  [16, '02302026', 'csv.date'],
  [17, 'CE', 'csv.choice'],
  [18, 'T38MI301', 'csv.identifier'],
  [29, 'ZZ', 'csv.choice'],
  [32, '7950.5', 'csv.number'],
  [35, '2.02608E+13', 'csv.damaged-identifier'],
])('column %i as %p rejects its filing alone', async (column, text, code) => {
  const result = await read([sale, put(sale, { [column]: text }), ...terminal({})]);
  const start = sale.split('*', column - 1).join('*').length + (column > 1 ? 2 : 1);
  expect(result.findings).toMatchObject([{ code, line: 2, column: start }]);
  expect(outcomes(result)).toEqual([
    [1, 2, 'rejected'],
    [3, 5, 'accepted'],
  ]);
});

test('an asterisk in a name rejects the filing, which would otherwise post a load short', async () => {
  const result = await read([put(sale, { 11: 'Gull*Stop' }), sale, ...terminal({})]);
  expect(outcomes(result)).toEqual([
    [1, 2, 'rejected'],
    [3, 5, 'accepted'],
  ]);
});

test('a record as people save it reads like the clean one', async () => {
  const loose = put(sale, {
    ...{ 1: 'mi', 5: '7312026', 7: '65', 9: '07-1000001', 16: '7/21/2026', 17: 'j' },
    ...{ 18: 't-38-mi-3001', 32: ' 7950 ' },
  });
  expect(await read([loose.replaceAll('*', ',')])).toEqual(await read([sale]));
});

test('the lines add up to the loads, in whatever order they come', async () => {
  const load = fc.tuple(fc.constantFrom('065', '167'), fc.integer({ min: -9999, max: 9999 }));
  const property = async (loads) => {
    const records = loads.map(([code, gallons]) =>
      put(sale, { 7: code, 32: '', 33: '', 34: `${gallons}` }),
    );
    const [{ return: declared }] = (await read(records)).items;
    expect(declared.lines.reduce((sum, { amount }) => sum + Number(amount), 0)).toBe(
      loads.reduce((sum, [, gallons]) => sum + gallons * 100, 0),
    );
  };
  await fc.assert(fc.asyncProperty(fc.array(load, { minLength: 1 }), property), {
    seed: 1,
    numRuns: 20,
  });
});
