import { bytesSource } from '@fisc/formats';
import { readAll } from '../fixtures/read.js';
import { fuelFile, fuelProgram, recounted } from './fixtures/guide.js';
import { anyX12 } from './program.js';

const program = fuelProgram();
const unbroken = fuelFile.replaceAll('\n', '');
const wrapped = (text, width) => text.replace(new RegExp(`.{${width}}`, 'g'), '$&\r\n');
const next = fuelFile.replaceAll('000000042', '000000043').replace(/~7(?=~X|\\)/g, '~8');
const asTest = (file) => file.replace('~0~P~', '~0~T~');

test('a clean file gives its set, and each load with what came before it', async () => {
  expect(await readAll(program, fuelFile)).toMatchObject({
    rejected: false,
    isTest: false,
    totals: { interchanges: 1, groups: 1, sets: 1, segments: 18 },
    findings: [],
    items: [{ kind: 'document', line: 3, lastLine: 16, outcome: 'accepted' }],
    parts: [{ line: 14, amount: 800_050n, description: 'Delta Supply' }],
  });
});

test.each([
  ['no line breaks', unbroken],
  ['CRLF', fuelFile.replaceAll('\n', '\r\n')],
  ['LF as the terminator', fuelFile.replaceAll('\\', '')],
  ['CR as the terminator', fuelFile.replaceAll('\\\n', '\r')],
  ['CRLF as the terminator', fuelFile.replaceAll('\\\n', '\r\n')],
  ['blank and padded lines', `\n\n${fuelFile.replaceAll('\n', '   \n\n')}\x1a`],
  ['no last terminator', fuelFile.slice(0, -2)],
  ['a terminator of several bytes', fuelFile.replaceAll('\\', '…')],
  ['a terminator of several characters', fuelFile.replaceAll('\\', '!!')],
  ['a BOM', `\ufeff${fuelFile}`],
  ['UTF-16', Buffer.from(`\ufeff${fuelFile}`, 'utf16le')],
  ...[1, 80, 104, 105, 106].map((width) => [`lines of ${width}`, wrapped(unbroken, width)]),
])('a file with %s is the same file', async (_, file) => {
  const clean = await readAll(program, fuelFile);
  expect(await readAll(program, file)).toEqual(clean);
  expect(await program.recognises(bytesSource(file))).toBe(true);
});

test('an unpadded ISA is read, with a warning', async () => {
  const { identity } = await readAll(program, fuelFile);
  expect(await readAll(program, fuelFile.replace(/ +~/g, '~'))).toMatchObject({
    identity,
    findings: [{ code: 'x12.header-padding', severity: 'warning', line: 1, column: 36 }],
  });
});

test('each interchange has its own delimiters', async () => {
  const other = next.replaceAll('~', '*').replaceAll('\\\n', '~').replaceAll('^', ':');
  expect(await readAll(program, fuelFile + other)).toMatchObject({
    findings: [],
    totals: { interchanges: 2, groups: 2, sets: 2, segments: 36 },
  });
});

test.each([
  ['BIN~9~a~b\\\nISA~\\', []],
  ['BIN~5~é\\é\\', []],
  ['BIN~4~abc\\', ['x12.element-short']],
])('binary data %j is cut by its length', async (segment, codes) => {
  const file = fuelFile.replace('N4~Austin~TX\\', segment);
  const { findings, totals } = await readAll(anyX12, file);
  expect([findings.map(({ code }) => code), totals.segments]).toEqual([codes, 18]);
});

test.each([
  ['x12.no-header', fuelFile.slice(107)],
  ['x12.no-header', fuelFile.slice(0, 60)],
  ['x12.segment-length', fuelFile.replace('Austin', 'x'.repeat(100_001))],
  ['x12.misplaced', `${fuelFile}Sent from my desk`],
  ['file.empty', ' \n'],
])('%s rejects the file', async (code, file) => {
  const { rejected, findings } = await readAll(anyX12, file);
  expect([rejected, findings.map((finding) => finding.code)]).toEqual([
    true,
    expect.arrayContaining([code]),
  ]);
});

test('a finding names the element, and says how to mend it', async () => {
  const { findings } = await readAll(
    fuelProgram({ agencyCodes: { 'element-code': '9' } }),
    fuelFile.replace('~GA', '~LT'),
  );
  expect(findings).toEqual([
    {
      severity: 'error',
      code: 'x12.element-code',
      agencyCode: '9',
      line: 15,
      column: 19,
      length: 2,
      field: 'Unit (TIA05)',
      message: 'TIA05, "LT", is not a valid code. Use GA.',
    },
  ]);
});

test("a guide's own rule stands in for the general one", async () => {
  expect(await readAll(program, recounted(fuelFile.replace(/PER.*\n/, '')))).toMatchObject({
    findings: [{ severity: 'warning', code: 'fuel.contact', agencyCode: '78', line: 7 }],
    items: [{ outcome: 'accepted' }],
  });
});

test.each([
  ['a test', asTest(fuelFile), true, ['accepted']],
  ['a test, then production', asTest(fuelFile) + next, false, ['rejected', 'accepted']],
  ['production, then a test', fuelFile + asTest(next), false, ['accepted', 'rejected']],
])('%s', async (_, file, isTest, outcomes) => {
  const read = await readAll(program, file);
  expect([read.isTest, read.items.map(({ outcome }) => outcome)]).toEqual([isTest, outcomes]);
});

test('loads come out while their set is still being read', async () => {
  const file = recounted(fuelFile.replace(/FGS.*\n.*\n/, (load) => load.repeat(3000)));
  const { value } = await program.read(bytesSource(file), {}).next();
  expect(value.items).toEqual([]);
  expect(value.parts.length).toBeGreaterThan(999);
});

describe('inspecting', () => {
  const textOf = async (file, reveal) =>
    (await program.inspect(bytesSource(file), { from: 1, count: 99, reveal }))
      .map(({ text }) => text)
      .join('\n');

  test('names the elements, and masks TINs and accounts until they are revealed', async () => {
    const [line] = await program.inspect(bytesSource(fuelFile), { from: 4, count: 1 });
    expect(line.text).toBe('BTI~T6~050~47~ZZ~20261015~~24~•••••0001');
    expect(line.fields.at(-1)).toEqual({ name: 'FEIN (BTI08)', column: 31, length: 9 });
    expect(await textOf(fuelFile, false)).not.toMatch(/070000001|61552225/);
    expect(await textOf(fuelFile, true)).toMatch(/070000001.*61552225.*VISA ISAAC OIL/s);
  });

  test.each([
    ['whole', fuelFile],
    ['cut short', fuelFile.slice(0, 60)],
    ['missing a separator', fuelFile.replace('ZED~01', 'ZED01')],
    ['behind other text', `Dear agency\n${fuelFile}`],
    ['joined to a segment', fuelFile.slice(0, -2) + next],
  ])('never shows a password in an ISA that is %s', async (_, file) => {
    const { findings } = await readAll(program, file);
    expect((await textOf(file, true)) + JSON.stringify(findings)).not.toMatch(/SESAME|AUTHORIZED/);
  });
});
