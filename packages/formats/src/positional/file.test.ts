import fc from 'fast-check';
import { workbook } from '../delimited/fixtures/workbook.js';
import { bytesSource } from '../text/source.js';
import { cell, position, positionalFile, rowLayout } from './index.js';

// prettier-ignore
const sale = rowLayout('Sale', {
  pin:    position('PIN',        6, cell.fixedDigits(),  'required', 'secret'),
  permit: position('Permit',     9, cell.fixedDigits(2), 'required', 'sensitive'),
  period: position('Period end', 10, cell.date('MM/DD/CCYY')),
  kind:   position('Kind',       1, cell.code(['O', 'A'])),
  tax:    position('Tax',        8, cell.dollars()),
  name:   position('Name',      12, cell.text, 'optional'),
}, { name: 'locality', usage: 'optional', columns: {
  code:   position('Locality',   3, cell.code(['065', 'E70'])),
  units:  position('Units',      5, cell.wholeNumber('signed')),
} });
const separators = [',', '\t', ';', '|', '*', 'fixed'] as const;
const sales = positionalFile({ layouts: [sale], separators });

const clean = '123456,070000009,01/31/2026,O,1236.72,Acme,065,1200,E70,-3\n';
const values = {
  pin: '123456',
  permit: '070000009',
  period: '2026-01-31',
  kind: 'O',
  tax: 123672n,
  name: 'Acme',
};
const repeats = [
  { code: '065', units: 1200 },
  { code: 'E70', units: -3 },
];

async function read(bytes, arrangement = {}, file = sales) {
  const opened = await file.open(bytesSource(bytes), arrangement);
  const rows = [];
  for await (const batch of opened.rows?.() ?? []) rows.push(...batch);
  const findings = [...opened.findings, ...rows.flatMap((row) => row.faults)];
  return { rows, findings, codes: findings.map(({ code }) => code), identity: opened.identity() };
}

const inspect = (text, reveal = false) =>
  sales.inspect(bytesSource(text), { from: 1, count: 9, reveal });

describe('a file whose columns are known by position', () => {
  // prettier-ignore
  it.each([
    ['commas', clean],
    ['tabs', clean.replaceAll(',', '\t')],
    ['bars', clean.replaceAll(',', '|')],
    ['asterisks', clean.replaceAll(',', '*')],
    ['semicolons and decimal commas', '123456;070000009;31.01.2026;O;1.236,72;Acme;065;1.200;E70;-3'],
    ['fixed width', '12345607000000901/31/2026O01236.72Acme        06501200E70-0003\r\n'],
    ['quotes, padding and empty cells', '\n,,\n"123456", 070000009 ,"01/31/2026",o,1236.72,Acme,065,1200,e70,-3,,,\n\n'],
    ['a spreadsheet’s spelling', '123456,70000009,1/31/26,O,"$1,236.72",Acme,65,"1,200",E70,(3)'],
    ['UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['a workbook', workbook({ Sales: [[123456, 70000009, { day: 46053 }, 'O', 1236.72, 'Acme', 65, 1200, 'E70', -3]] })],
    ['another order', '070000009,123456,O,01/31/2026,Acme,123672,065,1200,E70,-3',
      { order: ['permit', 'pin', 'kind', 'period', 'name', 'tax'], hasImpliedDecimals: true }],
    ['other widths', '12345607000000901/31/2026O01236.72Acme06501200E70-0003', { lengths: { name: 4 } }],
  ])('reads %s alike', async (_, bytes, arrangement = undefined) => {
    const { rows, findings, identity } = await read(bytes, arrangement);
    expect(findings).toEqual([]);
    expect(rows.map((row) => row.values)).toEqual([values]);
    expect(rows[0].repeats.map((repeat) => repeat.values)).toEqual(repeats);
    expect(identity).toBe((await read(clean)).identity);
  });

  it('has another identity when a value differs', async () => {
    expect((await read(clean.replace('-3', '-4'))).identity).not.toBe((await read(clean)).identity);
  });

  // prettier-ignore
  it.each([
    ['123456', '23456', 'csv.damaged-identifier', 'PIN', 1],
    ['070000009', '7.00E+07', 'csv.damaged-identifier', 'Permit', 8],
    ['070000009', '07000000X', 'csv.identifier', 'Permit', 8],
    ['01/31/2026', '46053', 'csv.date', 'Period end', 18],
    [',O,', ',X,', 'csv.choice', 'Kind', 29],
    [',O,', ',,', 'csv.blank', 'Kind', 29],
    ['1236.72', '-1', 'csv.negative', 'Tax', 31],
    ['1236.72', '123456.78', 'csv.too-long', 'Tax', 31],
    ['1236.72', '1.236', 'csv.ambiguous-money', 'Tax', 31],
    ['Acme', 'Acme of Des Moines', 'csv.too-long', 'Name', 39],
    ['Acme', '"Acme', 'csv.open-quote', null, 39],
    ['-3', '1.5', 'csv.number', 'Units', 57],
    [',-3', '', 'csv.blank', 'Units', null],
    [clean, 'Checked\n', 'csv.lone-cell', null, null],
  ])('places the fault when %j becomes %j', async (good, bad, code, field, column) => {
    const { findings, rows } = await read(clean + clean.replace(good, bad) + clean);
    expect(findings).toMatchObject([{ code, field, line: 2, column }]);
    expect(rows).toHaveLength(3);
  });

  it('names a point where decimals are implied', async () => {
    expect((await read(clean, { hasImpliedDecimals: true })).codes).toEqual(['csv.money']);
  });

  it('reads 02/03 month first, unless the file proves otherwise', async () => {
    const unsure = clean.replace('01/31', '02/03');
    expect((await read(unsure)).rows[0].values.period).toBe('2026-02-03');
    const dayFirst = await read(unsure + clean.replace('01/31', '31/01'));
    expect(dayFirst.rows[0].values.period).toBe('2026-03-02');
  });

  it('passes over a title and headers, with warnings', async () => {
    const header = 'PIN,Permit,Period End,Kind,Tax,Name,Locality,Units\n';
    const { rows, findings } = await read(`Sales to 1/31/2026,,\n${header}${clean}${header}`);
    expect(rows.map(({ line }) => line)).toEqual([3]);
    expect(findings).toMatchObject([1, 2, 4].map((line) => ({ code: 'csv.title-row', line })));
  });

  it('never takes a broken first record for a title', async () => {
    const { codes } = await read(clean.replaceAll(',', ' ') + clean);
    expect(codes).toEqual(['csv.lone-cell']);
  });

  it('warns when the separator is not the one named', async () => {
    expect((await read(clean, { separator: '\t' })).codes).toEqual(['csv.separator']);
  });

  it.each([
    ['file.empty', '\n'],
    ['csv.no-rows', 'PIN,Permit,Period end\n'],
    ['csv.other-layout', '1,2,3,4\n'],
    ['csv.header-order', `Permit,PIN,Period end\n${clean}`],
    ['csv.row-too-long', clean + '9'.repeat(1_000_001)],
  ])('is rejected with %s', async (code, text) => {
    expect(await read(text)).toMatchObject({ codes: [code], rows: [], identity: null });
  });

  it('reads a row far longer than a line', async () => {
    const { rows, findings } = await read(`${clean.trim()}${',065,1200'.repeat(9000)}\n${clean}`);
    expect(findings).toEqual([]);
    expect(rows.map((row) => [row.line, row.repeats.length])).toEqual([
      [1, 9002],
      [2, 2],
    ]);
  });

  it('masks private columns, and the numbers of a row that slipped', async () => {
    const [good, slipped] = await inspect(`${clean}x,${clean}`);
    expect(good.text).toBe('••••••,•••••0009,01/31/2026,O,1236.72,Acme,065,1200,E70,-3');
    expect(good.fields.at(-1)).toEqual({ name: 'Units', column: 57, length: 2 });
    expect(slipped).toMatchObject({ record: null, text: expect.stringMatching(/^x,•{6},•{9},/) });
    expect((await inspect(clean, true))[0].text).toBe(clean.trim());
    const { findings } = await read(`${clean}x,${clean}`);
    expect(findings.map(({ message }) => message).join()).not.toMatch(/123456|0000009/);
  });

  it('masks a secret that has changed places with an amount', async () => {
    const [swapped] = await inspect(`1236.72,070000009,01/31/2026,O,123456\n${clean}`);
    expect(swapped.text).toBe('•••••••,•••••0009,01/31/2026,O,••••••');
  });

  it('writes a row, and refuses a value that does not fit', () => {
    expect(sales.write(sale, values, repeats)).toBe(clean);
    expect(() => sales.write(sale, { ...values, tax: 12345678n })).toThrow('Tax is too large');
    expect(() => sales.write(sale, { ...values, kind: null })).toThrow('Kind is blank');
  });

  it('reads back what it writes, also by way of JSON', async () => {
    const arbitrary = fc.record({
      separator: fc.constantFrom(...separators),
      tax: fc.bigInt(0n, 9_999_999n),
      name: fc.stringMatching(/^[A-Z",;|*]{1,12}$/),
    });
    const property = fc.asyncProperty(arbitrary, async ({ separator, ...own }) => {
      const text = sales.write(sale, { ...values, ...own }, repeats, { separator });
      expect((await read(text)).rows[0].values).toEqual({ ...values, ...own });
      const json = await sales.toJson(bytesSource(text));
      expect(Buffer.from(sales.fromJson(json)).toString()).toBe(text);
    });
    await fc.assert(property, { seed: 11, numRuns: 60 });
  });
});

describe('a file of several record types', () => {
  const head = rowLayout('Header', {
    type: position('Type', 1, cell.code(['H'])),
    sent: position('Sent', 14, cell.timestamp),
  });
  const detail = rowLayout('Detail', {
    type: position('Type', 1, cell.code(['D'])),
    day: position('Day', 8, cell.date('MMDDCCYY')),
    amount: position('Amount', 6, cell.impliedCents()),
  });
  const file = positionalFile({
    layouts: [head, detail],
    separators: ['*', 'fixed'],
    pick: (text) => ({ H: head, D: detail })[text(0)],
  });

  it.each(['H*20260131120016\nd*1312026*1250', 'H20260131120016\nD01312026001250'])(
    'reads each row by its own layout: %j',
    async (text) => {
      const { rows } = await read(text, {}, file);
      expect(rows.map((row) => [row.is(detail), row.values])).toEqual([
        [false, { type: 'H', sent: '2026-01-31T12:00:16' }],
        [true, { type: 'D', day: '2026-01-31', amount: 1250n }],
      ]);
    },
  );

  it('names an unknown record and a row that goes on', async () => {
    const { codes } = await read('H*20260131120016\nX*1*2\nD*01312026*1250*7', {}, file);
    expect(codes).toEqual(['csv.record-type', 'csv.extra-cells']);
  });
});
