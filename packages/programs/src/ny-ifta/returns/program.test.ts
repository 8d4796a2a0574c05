import { bytesSource } from '@fisc/formats';
import { readAll } from '../../fixtures/read.js';
import { lines, over, places } from '../../mainframe/fixtures/records.js';
import { changed, returns, six, throughout, transmittal } from '../fixtures/keyed.js';
import { testFile } from '../fixtures/rule-tests.js';
import { nyIfta } from './program.js';

const sound = changed(returns);
const read = (changes, context) => readAll(nyIfta, lines(changed(returns, changes)), context);

const posts = 'payment accepted, document accepted';
const waits = 'payment suspense, document accepted';
const moneyAlone = 'return rejected, payment accepted, document accepted';

const emptyTrailer = over(returns.batchTrailer, { 3: '0'.repeat(30), 51: '0'.repeat(26) });
const withBatch = (number) => [
  ...sound.slice(0, -1),
  ...[over(returns.batchHeader, { 88: number }), emptyTrailer],
  over(returns.fileTrailer, { 3: six(2) }),
];
const withMore = (records, counts) =>
  changed(returns, { batchTrailer: { 3: six(7 + records.length), ...counts } }).toSpliced(
    8,
    0,
    ...records,
  );
const lateCheck = changed(returns, { batchHeader: { 72: '26300000001' } });

testFile(nyIfta, {
  records: returns,
  length: 270,
  layouts: [
    ...['File header', 'Batch header', 'Fuel summary', 'Schedule detail', 'Schedule detail'],
    ...['Return summary', 'Payment', 'Preparer', 'Void', 'Batch trailer', 'File trailer'],
  ],
  // prettier-ignore
  cases: [
    [{ fileHeader: null },                       ['header 1'],            'rejected'],
    [changed(transmittal),                       ['header 1'],            'rejected'],
    [sound.toSpliced(8, 0, 'RX'),                ['record-type 9'],       'rejected'],
    [{ voided: { 271: 'X' } },                   ['record-length 9'],     'rejected'],
    [{ fileTrailer: null },                      ['order 10'],            'rejected'],
    [{ batchTrailer: null },                     ['order 10'],            'rejected'],
    [[...sound, returns.voided],                 ['order 12'],            'rejected'],
    [{ batchHeader: { 18: '13' } },              ['control-field 2:18'],  'rejected'],
    ...[3, 9, 15, 21, 27, 51, 57].map((column) =>
      [{ batchTrailer: { [column]: six(9) } },   [`count 10:${column}`],  'rejected']),
    [{ fileTrailer: { 3: six(2) } },             ['count 11:3'],          'rejected'],
    [{ batchTrailer: { 76: '1' } },              ['total 10:63'],         'rejected'],
    [{ payment: { 55: 'X' }, summary: { 50: '+0000000000' } }, ['amount 7:50', 'summary 8', 'tracking-repeated 8:3'], 'rejected'],
    [withBatch('7       '),                      ['batch-repeated 11:88'], 'rejected'],
    [withBatch('00000009'),                      ['batch-sequence 11:88'], posts],
    [withBatch('00000008'),                      [],                       posts],
    [{ fileHeader: { 18: '1219' } },             ['creation-date 1:18'],   posts],
    [{ batchHeader: { 56: '1' } },               ['tracking-range 10'],    posts],
    [{ batchHeader: { 72: '1' } },               ['tracking-range 11'],    posts],
    [{ ...throughout({ 3: '?' }), batchHeader: { 56: '?' } }, ['tracking-number 6:3', 'tracking-number 7:3'], waits],
    [lateCheck.toSpliced(6, 3, sound[7], sound[8], sound[6]), ['remitted 6:50', 'tracking-repeated 9:3'], 'return accepted, document accepted, payment suspense'],
    [{ voided: { 13: '1' }, batchHeader: { 82: '1' } }, ['tracking-repeated 9:3'], 'payment accepted, document rejected'],
    [throughout({ 18: 'NY99999999999' }),        ['taxpayer-id 6:18', 'taxpayer-id 7:18'], waits],
    [throughout({ 31: '7' }),                    ['check-digit 6:31', 'check-digit 7:31'], waits],
    [{ summary: { 31: '7' } },                   ['check-digit 6:31'],     moneyAlone],
    [{ payment: { 31: '7' } },                   ['check-digit 7:31'],     `return accepted, ${waits}`],
    [{ summary: { 31: ' ' } },                   ['no-check-digit 6:31'],  posts],
    [throughout({ 37: '5' }),                    ['period 6:37', 'period 7:37'], waits],
    [throughout({ 37: '12027' }),                ['period 6:37', 'period 7:37'], waits],
    [throughout({ 37: '42026' }),                [],                       posts],
    [{ summary: null, batchTrailer: { 3: six(6), 9: six(0) } }, ['summary 3'], moneyAlone],
    [withMore([returns.summary], { 9: six(2) }), ['summary 9'],            moneyAlone],
    [withMore(Array(2000).fill(returns.newYork), { 21: six(2002) }), ['too-long 3'], moneyAlone],
    [{ newYork: { 37: '2' } },                   ['disagrees 4:37'],       moneyAlone],
    [{ summary: { 180: 'X' } },                  ['figure 6:176'],         moneyAlone],
    [{ summary: { 254: 'X' } },                  ['figure 6:254'],         moneyAlone],
    [{ newYork: { 60: 'X' } },                   ['field 4:55'],           posts],
    [{ payment: { 61: 'X' } },                   ['field 7:61'],           posts],
    [{ payment: { 42: '1219' } },                ['received-date 7:42'],   `return accepted, ${posts}`],
    [{ payment: { 62: '1219' } },                ['deposit-date 7:62'],    posts],
    [{ payment: { 3: '9' }, preparer: null, batchTrailer: { 3: six(6), 51: six(0) } }, [], posts],
    [{ summary: { 60: '1' } },                   ['remitted 6:50'],        posts],
    [{ summary: { 50: '+0000000000' }, payment: { 50: '+0000000000' }, batchTrailer: { 72: '00000' } }, ['zero-payment 7:50'], 'return accepted, document accepted'],
    [withMore([over(returns.payment, { 3: '9', 50: '-0000000100', 61: 'Q' })], { 27: six(2), 72: '15000' }), ['negative-payment 9:50'], 'payment accepted, reversal suspense, document accepted'],
    [{ summary: { 256: 'Y' } },                  ['no-operation 6:256'],   posts],
    ...[253, 255, 257, 258].map((column) =>
      [{ summary: { [column]: 'Y' } },           [`for-staff 6:${column}`], posts]),
    [{ summary: { 252: '1' } },                  ['for-staff 6:242'],      posts],
    [{ fuel: { 67: '1' } },                      ['arithmetic 3:68'],      posts],
    [{ fuel: { 86: '0602' } },                   ['arithmetic 3:86'],      posts],
    [{ newYork: { 64: '+00004300' } },           ['arithmetic 4:77'],      posts],
    [{ newYork: { 94: '1' } },                   ['arithmetic 4:95'],      posts],
    [{ newYork: { 104: '004100' } },             ['arithmetic 4:110'],     posts],
    [{ newYork: { 131: '1' } },                  ['arithmetic 4:132'],     posts],
    [{ newYork: { 131: '1', 142: '1' } },        ['arithmetic 3:90'],      posts],
    [{ summary: { 61: '+0000000000', 72: '+0000011100' } }, ['arithmetic 6:61', 'arithmetic 6:72'], posts],
    [{ summary: { 186: '1', 208: '1', 230: '1' } }, ['arithmetic 6:176'],  posts],
    [{ summary: { 230: '1' } },                  ['arithmetic 6:220'],     posts],
    [{ summary: { 208: '1' } },                  ['arithmetic 6:198'],     posts],
    [{ summary: { 198: '+0000010100', 220: '+0000015100' } }, [],          posts],
  ],
});

test('a return travels with its check, and its jurisdictions are its schedule', async () => {
  const { items, totals } = await read();
  expect(totals).toEqual({ records: 7, amount: '151.00' });
  expect(items[0]).toMatchObject({
    ...{
      line: 3,
      lastLine: 8,
      taxpayerId: 'NY3334455556',
      taxType: 'ifta',
      periodEnd: '2026-09-30',
    },
    ...{ amount: 15100n, dln: '26300000001', method: 'check' },
    ...{ submittedDate: '2026-10-28', depositDate: '2026-10-30' },
    return: { form: 'IFTA-100', taxDue: 11100n, filing: 'original' },
  });
  const { lines: figures, schedule, facts } = items[0].return;
  expect(Object.fromEntries(figures.map(({ number, amount }) => [number, amount]))).toEqual({
    ...{
      1: 11100n,
      2: 0n,
      3: 0n,
      4: 0n,
      5: 0n,
      6: 11100n,
      7: 5000n,
      8: 16100n,
      9: 1000n,
      10: 15100n,
      11: 0n,
    },
    ...{ 'D-A': 540000n, 'D-B': 60000n, 'D-C': 600000n, 'D-D': 100000n, 'D-E': 600n },
  });
  expect(schedule).toMatchObject([
    { line: 4, description: 'Diesel in NY', reference: '056', amount: 16100n },
    { line: 5, description: 'Diesel in NJ', reference: null, amount: -5000n },
  ]);
  expect(Object.fromEntries(schedule[1].details)).toMatchObject({
    'Net taxable gallons': '-100',
    'Tax rate': '0.5000',
  });
  expect(facts).toContainEqual({ label: 'Preparer name', value: 'LEDGER AND SONS' });
  expect(JSON.stringify(facts)).not.toContain('070000009');
});

test('an amended return replaces, and a payment of type A came by ACH', async () => {
  const { items } = await read({ summary: { 254: 'Y' }, payment: { 70: 'A' } });
  expect(items[0]).toMatchObject({ method: 'ach-credit', return: { filing: 'replaces' } });
});

test.each([
  ['Acme Haulage', []],
  ['Dana Acmeson', []],
  ['A.C.M.E. Lines', []],
  ['Zenith Freight', ['ifta.name-check 6:32']],
])('the name check against %s', async (name, found) => {
  const register = { standings: async (asked) => asked.map(() => ({ name })) };
  expect(places(await read({}, { register }))).toEqual(found);
});

test("the inspector masks the license and the preparer's EIN", async () => {
  const shown = await nyIfta.inspect(bytesSource(lines(sound)), { from: 1, count: 11 });
  expect(shown.map(({ text }) => text).join()).not.toMatch(/333445|070000009/);
});
