import fc from 'fast-check';
import { zipSync } from 'fflate';
import { bytesSource } from '../text/source.js';
import { identifier, words } from './cell-type.js';
import { date } from './date-cell.js';
import { workbook } from './fixtures/workbook.js';
import { inspectTable } from './inspect.js';
import { tableFromJson, tableToJson } from './json.js';
import { money } from './money-cell.js';
import { openTable } from './reader.js';
import { column, table } from './table.js';

const fees = table('Fee', {
  permit: column('permit_number', identifier, 'required', [], 'sensitive'),
  due: column('due', date, 'required', ['due date']),
  fee: column('fee', money, 'required'),
  note: column('note', words(40), 'optional'),
});

async function read(file) {
  const opened = await openTable(bytesSource(file), fees);
  const rows = [];
  for await (const batch of opened.rows?.() ?? []) rows.push(...batch);
  const findings = [...opened.findings, ...rows.flatMap(({ faults }) => faults)];
  return { rows, values: rows.map(({ values }) => values), findings, rejected: !opened.rows };
}

const header = 'permit_number,due,fee,note\n';
const clean = [
  { permit: '101', due: '2026-01-31', fee: 125050n, note: 'a, "b"' },
  { permit: '102', due: '2026-02-03', fee: 30n, note: null },
];

test.each([
  ['plain', `${header}101,2026-01-31,1250.50,"a, ""b"""\n102,2026-02-03,0.30,`],
  [
    'other headings and order',
    'Note,Fee ($),Due Date,Permit #\n"a, ""b""","$1,250.50",1/31/26,101\n,.3,2/3/26,102',
  ],
  [
    'European',
    'sep=;\npermit no;due;fee;note\n101;31.01.2026;1.250,50;a, "b"\n102;03.02.2026;0,30',
  ],
  [
    'tabs',
    'permit_number\tdue\tfee\tnote\n 101 \t2026-01-31\t1250.5\ta, "b"\n102\t2026-02-03\t0.3\t',
  ],
  [
    'a title, empty rows and a repeated header',
    `Fees, 2026\n\n${header},,,\n101,2026-01-31,1250.50,"a,\n""b"""\n\n${header}102,2026-02-03,0.30,,,\n`,
  ],
  [
    'a workbook',
    workbook({
      Fees: [
        ['Fees'],
        [],
        ['Permit number', 'Due', 'Fee', 'Note'],
        [101, { day: 46053 }, 1250.5, 'a, "b"'],
        ['102', { day: 46056 }, 0.1 + 0.2],
      ],
    }),
  ],
])('%s', async (_, file) => {
  expect(await read(file)).toMatchObject({ values: clean, findings: [] });
});

test.each([
  ['file.empty', ' \n'],
  ['file.binary', Buffer.from('1f8b0800', 'hex')],
  ['file.workbook', zipSync({ 'fees.csv': Buffer.from(header) })],
  ['file.workbook', zipSync({ 'xl/workbook.xml': new Uint8Array(61 * 1024 * 1024) }, { level: 1 })],
  ['file.workbook', workbook({ Fees: [['permit_number', 'due', 'fee', { at: 'XFD1048576' }]] })],
  ['csv.no-header', '101,2026-01-31,1.00\n'],
  ['csv.missing-column', 'permit_number,due,fees\n101,2026-01-31,1.00'],
  ['csv.repeated-column', 'permit_number,due,fee,Fee\n101,2026-01-31,1.00,2.00'],
  ['csv.no-rows', header],
  ['csv.too-many-rows', header + '1\n'.repeat(1_000_001)],
])(
  '%s rejects the file with one finding',
  async (code, file) => {
    expect(await read(file)).toMatchObject({ rejected: true, findings: [{ code }] });
  },
  60_000,
);

test.each([
  ['csv.blank', 16, '101,2026-01-31,,x'],
  ['csv.ambiguous-date', 5, '101,02/03/2026,1.00'],
  ['csv.extra-cells', 25, '101,2026-01-31,1,250.00,x'],
  ['csv.open-quote', 21, '101,2026-01-31,1.00,"open'],
  ['csv.lone-cell', null, 'End of report'],
])('%s spoils its own row only', async (code, column, row) => {
  const { findings, rows } = await read(`${header}${row}\n102,2026-02-03,0.30,"quoted"\n`);
  expect(findings).toMatchObject([{ code, line: 2, column }]);
  expect(rows[1]).toMatchObject({ line: 3, values: { fee: 30n, note: 'quoted' } });
});

test('says what it does not read', async () => {
  const rows = [['permit_number', 'due', 'fee', 'notes'], [], [101, '2026-01-31', 1, 'x']];
  const result = await read(workbook({ Cover: [['About']], Fees: rows }));
  expect(result.rows[0].line).toBe(3);
  expect(result.findings).toMatchObject([
    { code: 'csv.other-sheets', message: expect.stringContaining('"Cover"') },
    { code: 'csv.unknown-column', message: expect.stringContaining('Did you mean note') },
  ]);
});

test('a long number in a workbook has lost digits', async () => {
  const file = workbook({
    Fees: [
      ['permit_number', 'due', 'fee'],
      [1234567890123450000, '2026-01-31', 1],
    ],
  });
  expect((await read(file)).findings).toMatchObject([{ code: 'csv.damaged-identifier' }]);
});

test('the inspector masks a sensitive column, and long numbers in a row that has slipped', async () => {
  const source = bytesSource(`${header}12345,2026-01-31,1.00,\nx,070000009,2026-01-31,1.00,`);
  expect(await inspectTable(source, fees, { from: 2, count: 5 })).toMatchObject([
    { text: '•••••,2026-01-31,1.00,', record: 'Fee' },
    { text: 'x,•••••0009,2026-01-31,1.00,', record: null },
  ]);
});

test('any cells survive being written and read', async () => {
  const note = fc.string({ unit: fc.constantFrom('a', 'ñ', ',', '"', '\n', ' ', ';') });
  await fc.assert(
    fc.asyncProperty(fc.array(note), async (notes) => {
      const rows = notes.map((each) => ({ permit_number: '1', due: '', fee: '2', note: each }));
      const json = { columns: ['permit_number', 'due', 'fee', 'note'], rows };
      expect(await tableToJson(bytesSource(tableFromJson(json)), fees)).toEqual(json);
    }),
    { seed: 1 },
  );
});
