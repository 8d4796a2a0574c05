import { strFromU8, unzipSync } from 'fflate';
import { readSheet } from 'read-excel-file/node';
import { writeExport } from './write-export.js';

const text = (value) => ({ kind: 'text', value });

async function exported(format, pages, more = {}) {
  const file = await writeExport({
    format,
    headers: ['Value'],
    list: { count: pages.flat().length, pages: () => pages },
    read: async (cells) => cells.map((cell) => [cell]),
    onProgress() {},
    signal: new AbortController().signal,
    ...more,
  });
  return Buffer.from(await file.arrayBuffer());
}

const formulas = ['=1+1', '+1', '-2+3', '@SUM(A1)', '\t=1', '\r=1', ' =1'];

test.each([
  [text('<b>A</b> & =1+1'), '<b>A</b> & =1+1'],
  [text('Café "Zoë", Inc'), '"Café ""Zoë"", Inc"'],
  [text('00120'), '00120'],
  [text('=1+1'), "'=1+1"],
  [text('+1'), "'+1"],
  [text('-12.50'), "'-12.50"],
  [text(' @SUM(A1)'), "' @SUM(A1)"],
  [text('\t=1'), `"'\t=1"`],
  [text('\r=1'), `"'\r=1"`],
  [{ kind: 'money', value: '-12.50' }, '-12.50'],
])('a CSV holds %j as %j', async (cell, field) => {
  expect((await exported('csv', [[cell]])).toString()).toBe(`\uFEFFValue\r\n${field}\r\n`);
});

test('a workbook holds text as it was typed, and no formula', async () => {
  const typed = [...formulas, '<b>A</b> & =1+1', '00120', 'constructor', 'Zoë 🦊', 'a\nb', ']]>'];
  const file = await exported('xlsx', [typed.slice(0, 3).map(text), typed.slice(3).map(text)]);
  expect((await readSheet(file, { trim: false })).flat()).toEqual(['Value', ...typed]);
  expect(strFromU8(unzipSync(file)['xl/worksheets/sheet1.xml'])).not.toMatch(/<f[ >]/);
});

test('a workbook holds money and dates as such, where a spreadsheet can', async () => {
  const cells = [
    [{ kind: 'money', value: '-1200.05' }, -1200.05],
    [{ kind: 'money', value: '99999999999999.99' }, '99999999999999.99'],
    [{ kind: 'number', value: '7950' }, 7950],
    [{ kind: 'date', value: '2026-01-31' }, new Date('2026-01-31T00:00:00Z')],
    [{ kind: 'date', value: '1900-01-01' }, '1900-01-01'],
    [{ kind: 'time', value: '2026-07-04 18:00:00' }, new Date('2026-07-04T18:00:00Z')],
  ];
  const rows = await readSheet(await exported('xlsx', [cells.map(([cell]) => cell)]));
  expect(rows.slice(1).flat()).toEqual(cells.map(([, read]) => read));
});

test('a list past the limit is refused before it is read, and so is one that grows past it', async () => {
  const refusal = 'An export holds up to 100,000 rows, and this list has more. Narrow it';
  await expect(exported('csv', [], { list: { count: 100_001 } })).rejects.toThrow(refusal);
  const grown = { count: 1, pages: () => [Array(100_001)] };
  await expect(exported('csv', [], { list: grown })).rejects.toThrow(refusal);
});

test('an export that is canceled gives no file, and takes no further page', async () => {
  const controller = new AbortController();
  const counts = [];
  const onProgress = (done) => controller.abort(counts.push(done) && new Error('Canceled'));
  const pages = [[text('a')], [text('b')]];
  await expect(exported('csv', pages, { signal: controller.signal, onProgress })).rejects.toThrow(
    'Canceled',
  );
  expect(counts).toEqual([1]);
});
