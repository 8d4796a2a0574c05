import { declareSettings } from '../settings/declared.js';
import { billKey, FuelReport, fuelSettingParts, productGroup, productName } from './index.js';
import { sampleFuelReports, terminalNumber } from './index.js';

const settings = (given) => declareSettings(fuelSettingParts).parse(given);
const heading = { line: 1, form: 'SR', role: 'supplier', periodEnd: '2026-07-31' };
const load = (schedule, product, billed, more) => ({
  ...{ line: 2, schedule, product, mode: 'J ', billOfLading: '1', date: '2026-07-10' },
  ...{ originTerminal: null, destinationTerminal: null, origin: null, destination: null },
  ...{ netGallons: null, grossGallons: null, billedGallons: BigInt(billed * 100), ...more },
});

function declare(loads, given, ending) {
  const report = new FuelReport(heading, settings(given));
  loads.forEach((each) => report.add(each));
  return report.close({ filing: 'original', ...ending }).declared;
}

const rates = [
  { from: '2026-01-01', schedule: '5', rate: '0.19' },
  { from: '2026-07-01', schedule: '5', rate: '0.263' },
  { from: '2026-01-01', schedule: '5', product: '160', rate: '0.15' },
  { from: '2026-01-01', schedule: '5', product: '161', rate: '0.10' },
  { from: '2026-01-01', schedule: '5', product: '161', form: 'Other', rate: '9' },
  { from: '2026-01-01', schedule: '11B', rate: '0.263', effect: 'credit' },
];

test('gallons are taxed at the most specific rate of their day, rounded once a line', () => {
  const { lines, taxDue, declaresNoTax } = declare(
    [
      load('11B', '065', 100),
      load('5', '065', 1001),
      load('5', '065', 1001),
      load('5', '065', -500, { date: '2026-06-30' }),
      load('5', '167', 200),
      load('5', '161', 300),
      load('8', '065', 700),
    ],
    { rates },
  );
  expect(lines.map(({ number, amount, unit }) => [number, amount, unit])).toEqual([
    ['5/065', 1502_00n, 'gallons'],
    ['5/161', 300_00n, 'gallons'],
    ['5/167', 200_00n, 'gallons'],
    ['8/065', 700_00n, 'gallons'],
    ['11B/065', 100_00n, 'gallons'],
    // 2,002 × 0.263 is 526.526, where each load rounded would give 526.52.
    ['5/065', 526_53n, undefined],
    ['5/065', -95_00n, undefined],
    ['5/161', 30_00n, undefined],
    ['5/167', 30_00n, undefined],
    ['11B/065', -26_30n, undefined],
  ]);
  expect([taxDue, declaresNoTax]).toEqual([465_23n, true]);
});

test.each([
  ['billed', { netGallons: 990_00n, grossGallons: 1010_00n }, 1000_00n],
  ['net', { netGallons: 990_00n, grossGallons: 1010_00n }, 990_00n],
  ['gross', { netGallons: 990_00n, grossGallons: 1010_00n }, 1010_00n],
  ['billed', { netGallons: 990_00n, billedGallons: 0n }, 990_00n],
  ['net', { grossGallons: 1010_00n }, 1000_00n],
])('where %s gallons are taxed, %p counts as %p', (taxedGallons, more, amount) => {
  expect(declare([load('5', '065', 1000, more)], { taxedGallons }).lines[0].amount).toBe(amount);
});

test('with no rate there is no tax, and the return says why', () => {
  const { taxDue, facts } = declare([load('5', '065', 1000)], {});
  expect([taxDue, facts]).toEqual([
    0n,
    [{ label: 'Tax', value: expect.stringMatching('no rate') }],
  ]);
});

test('a tax that the filer states is used in place of the rates', () => {
  expect(declare([load('5', '065', 1000)], { rates }, { statedTax: 5n })).toMatchObject({
    ...{ taxDue: 5n, declaresNoTax: false },
    lines: [{ unit: 'gallons' }],
  });
});

test("a terminal's report has its own series, and is one end of each of its loads", () => {
  const report = new FuelReport(
    { ...heading, form: 'TOR', role: 'terminal', terminal: 't-38-mi-300100' },
    settings({ rates: [{ from: '2026-01-01', schedule: '15B', rate: '1' }] }),
  );
  expect([report.add(load('15B', '065', 1)), report.add(load('15A', '065', 1))]).toMatchObject([
    { reportedAs: 'terminal', originTerminal: 'T38MI3001', destinationTerminal: null },
    { mode: 'Truck', originTerminal: null, destinationTerminal: 'T38MI3001' },
  ]);
  expect(report.close({ filing: 'original' })).toMatchObject({
    declared: { series: 'TOR for T38MI3001', taxDue: 0n },
    part: { kind: 'fuel_report', reportedAs: 'terminal', terminal: 'T38MI3001' },
  });
});

test.each([
  load('11A', '065', 1),
  load('13F', '065', 1),
  load('5', '065', 1, { mode: 'BA' }),
  load('5', '065', 1, { billOfLading: 'VARIOUS' }),
  load('5', '065', 1, { billOfLading: '000' }),
])('a line that no other party would report is not cross-checked: %#', (entry) => {
  expect(new FuelReport(heading, settings({})).add(entry).reportedAs).toBe('other');
});

test('codes and numbers', () => {
  expect(['000123', ' 1-23 ', 'bol#00123', '100', '12-001', '0'].map(billKey)).toEqual([
    ...['123', '123', 'BOL123', '100', '12001', '0'],
  ]);
  expect(['T38MI3001', 'T38MI300100', 'T38MI300', '123456789'].map(terminalNumber)).toEqual([
    ...['T38MI3001', 'T38MI3001', null, null],
  ]);
  expect(
    ['167', 'E10', 'E00', '999'].map((code) => [productName(code), productGroup(code)]),
  ).toEqual([
    ['No. 2 low sulfur diesel, undyed', '160'],
    ['Ethanol, 10%', '124'],
    ['Ethanol, 100%', '123'],
    [null, '999'],
  ]);
});

test('samples of different reports have the same loads for one seed, and others for another', () => {
  const loadsOf = (role, seed) =>
    [...sampleFuelReports({ count: 2, seed }, { state: 'MI', roles: [role] })].map((report) => [
      report.terminal,
      ...report.loads(),
    ]);
  expect(loadsOf('carrier', 1)).toEqual(loadsOf('terminal', 1));
  expect(loadsOf('carrier', 2)).not.toEqual(loadsOf('terminal', 1));
});
