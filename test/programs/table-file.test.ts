import { bytesSource, choiceOf, codeLike, readTableFile, valueTypes } from '@fisc/programs';
import { workbook } from '../../packages/formats/src/delimited/fixtures/workbook.js';

const rates = {
  label: 'Rates',
  columns: {
    locality: { label: 'Locality code', type: codeLike(/^\d{4}$/, 'four digits') },
    from: { label: 'From', type: valueTypes.date },
    percent: { label: 'Rate', type: valueTypes.percent },
    cap: { label: 'Cap', type: valueTypes.dollars, isOptional: true },
    zone: { label: 'Zone', type: choiceOf('city', 'county'), isOptional: true },
  },
  key: ['locality', 'from'],
  check: ({ zone, cap }) => (zone === 'county' && cap ? 'A county has no cap.' : undefined),
};

const header = 'locality,from,percent,cap,zone';
const read = (content, part = rates) => readTableFile(bytesSource(content), part);
const lines = (...all) => all.join('\n');

const clean = [
  { locality: '0912', from: '2026-01-31', percent: '3.5', cap: '1250.50', zone: 'city' },
  { locality: '7001', from: '2026-10-01', percent: '0.375', cap: '', zone: '' },
];

// prettier-ignore
test.each([
  ['plainly', lines(header, '0912,2026-01-31,3.5,1250.50,city', '7001,2026-10-01,0.375,,')],
  ['by an American spreadsheet', `\uFEFFRates for 2026\r\n\r\nZone,Locality Code,From,Rate,Cap\r\nCity,912,1/31/2026,3.5%,"$1,250.50"\r\n,7001,10/1/2026,.375%,\r\n,,,,\r\n`],
  ['by a German spreadsheet', lines('LOCALITY;FROM;PERCENT;CAP;ZONE', '0912;31.01.2026;3,5;1.250,50;CITY', '7001;01.10.2026;0,375;;')],
  ['as UTF-16 with tabs', Buffer.from(`\uFEFF${lines(header, `="0912",31-Jan-26,3.5,1250.50,city`, '7001.0,1-Oct-26,0.375,,').replaceAll(',', '\t')}`, 'utf16le')],
  ['as a workbook', workbook({ Rates: [header.split(','), [912, { day: 46053 }, 3.5, '1250.50', 'city'], [7001, { day: 46296 }, 0.375]] })],
])('a table saved %s is read', async (_, content) => {
  expect(await read(content)).toMatchObject({ rows: clean, faults: [] });
});

// prettier-ignore
test.each([
  ['0912,2026-01-31,350,,',        'Line 3, column percent: "350" is not valid. Write a percentage from 0 to 100, as in 3.5.'],
  ['0912,2026-01-31,$3,,',         'Line 3, column percent: "$3" is not valid. Write a percentage from 0 to 100, as in 3.5.'],
  ['0912,2026-01-31,3,5%,',        'Line 3, column cap: "5%" is not valid. Write dollars, as in 50.00.'],
  ['0912,2026-01-31,3,1.005,',     'Line 3, column cap: "1.005" is not valid. Write dollars, as in 50.00.'],
  ['0912,2026-01-31,,,',           'Line 3, column percent: It is blank. Fill it in.'],
  ['0912,02/03/2026,3,,',          'Line 3, column from: "02/03/2026" is ambiguous: month first or day first? Write it as in 2026-01-31.'],
  ['91234,2026-01-31,3,,',         'Line 3, column locality: "91234" is not valid. Write four digits.'],
  ['0912,2026-01-31,3,,town',      'Line 3, column zone: "town" is not valid. Write city or county.'],
  ['7001,2026-10-01,3,,',          'Line 3: It repeats line 2. Keep one of them.'],
  ['0912,2026-01-31,3,9,county',   'Line 3: A county has no cap.'],
])('%s is refused at its line and column', async (row, fault) => {
  expect((await read(lines(header, '7001,2026-10-01,1,,', row))).faults).toEqual([fault]);
});

test('a mark that could part thousands or decimals is not guessed at', async () => {
  const fees = {
    label: 'Fees',
    columns: { from: rates.columns.from, fee: { label: 'Fee', type: valueTypes.rate } },
    key: ['from'],
  };
  const feesIn = async (...rows) => read(lines('from;fee', ...rows), fees);
  expect((await feesIn('2026-01-01;1,250')).faults).toEqual([expect.stringMatching(/ambiguous/)]);
  expect((await feesIn('2026-01-01;1,250', '2026-02-01;0,385')).rows[0].fee).toBe('1.250');
  expect((await feesIn('2026-01-01;1,250', '2026-02-01;0.385')).rows[0].fee).toBe('1250');
});

test('a workbook that may hold percentages as fractions is refused', async () => {
  const book = workbook({ Rates: [header.split(','), ['0912', '2026-01-31', 0.035]] });
  expect((await read(book)).faults).toEqual([
    expect.stringMatching(/^Line 2, column percent: Every percentage is under 1/),
  ]);
});

test('what is put right or passed over is told', async () => {
  expect((await read(lines('locality,from,percent,remark', '912,2026-01-31,3,x'))).notes).toEqual([
    'Line 1: Nothing is read from "remark".',
    'Puts back the leading zeros of locality on line 2.',
  ]);
});

test('a missing column is named', async () => {
  expect((await read(lines('locality,from,percnt', '0912,2026-01-31,3'))).faults).toEqual([
    'Line 1: The header lacks percent. Did you mean percent for "percnt"?',
  ]);
});

test('a table of one column is read', async () => {
  const list = { label: 'List', columns: { locality: rates.columns.locality }, key: ['locality'] };
  expect(await read(lines('locality', '0912', '7001'), list)).toMatchObject({
    rows: [{ locality: '0912' }, { locality: '7001' }],
    faults: [],
  });
});
