import { bytesSource } from '@fisc/formats';
import fc from 'fast-check';
import { readAll, today } from '../fixtures/read.js';
import { lines, over, places, sentAs } from '../mainframe/fixtures/records.js';
import { recognise } from '../recognise.js';
import { checkFile } from '../report/check-file.js';
import { filed, header } from './fixtures/records.js';
import { batchHeader, os114 } from './layouts.js';
import { ctOs114 } from './program.js';

const read = (records, settings) => readAll(ctOs114, lines(records), { settings });
const outcomes = ({ items }) => items.map(({ kind, outcome }) => `${kind} ${outcome}`).join(', ');

const secondBatch = [
  over(header, { 2: '202612150008', 67: '00000000000.00' }),
  over(filed, { 2: '202612150008', 137: ' '.repeat(13), 165: '666001234', 509: '0000000000.00' }),
];
const whole = [header, filed, ...secondBatch];

test('a return gives its lines and its money', async () => {
  const { items, findings, totals } = await read(whole);
  expect([batchHeader.length, os114.length, findings, totals]).toEqual([
    ...[4999, 4999, []],
    { batches: 2, returns: 2, remitted: '655.50' },
  ]);
  expect(items).toMatchObject([
    {
      ...{ kind: 'payment', taxpayerId: '1234567', periodEnd: '2026-10-31', amount: 65550n },
      ...{ dln: '2634900000011', method: 'check', submittedDate: '2026-12-12' },
      return: { form: 'OS-114', taxDue: 60000n, filing: 'original' },
    },
    { kind: 'return', outcome: 'accepted', taxpayerId: null, tin: '666001234' },
  ]);
  expect(items[0].return.lines.map(({ number, amount }) => `${number}: ${amount}`)).toEqual([
    ...['1: 900000', '2: 50000', '3: -10000', '7: 1100000', '8: 100000', '9: 1000000'],
    ...['10: 60000', '11: 0', '12: 60000', '13A: 550', '13B: 5000', '13: 65550'],
  ]);
  expect(items[0].return.facts).toContainEqual({ label: 'City', value: 'MYSTIC' });
});

test('tax paid on a prior return marks an amendment of that location’s', async () => {
  const amended = over(filed, { 150: 'ELF', 663: '0000000000.50' });
  expect((await read([header, amended])).items).toMatchObject([
    { method: 'ach-debit', return: { filing: 'latest', series: 'Location 002' } },
  ]);
});

test('no TIN is reported or shown', async () => {
  const source = bytesSource(lines(whole));
  const seen = [
    await checkFile(source, ctOs114, { today }),
    await ctOs114.inspect(source, { from: 1, count: 9 }),
  ];
  expect(JSON.stringify(seen)).not.toMatch(/666001234|070000013/);
});

test.each(Object.keys(sentAs))('reads alike as %s', async (form) => {
  const bytes = sentAs[form](whole);
  expect(await recognise(bytesSource(bytes))).toBe(ctOs114);
  expect(await readAll(ctOs114, bytes)).toEqual(await read(whole));
});

// prettier-ignore
test.each([
  ['header 1',            [filed]],
  ['record-type 3',       [header, filed, 'T']],
  ['record-length 2',     [header, `${filed}X`]],
  ['control-field 1:14',  [over(header, { 14: 'ONE' }), filed]],
  ['remit-amount 2:508',  [header, over(filed, { 519: '0' })]],
  ['remit-amount 2:508',  [header, over(filed, { 508: '-' })]],
  ['batch-count 1:14',    [over(header, { 14: '002' }), filed, ...secondBatch]],
  ['batch-amount 1:66',   [over(header, { 80: '1' }), filed]],
  ['batch-number 2:2',    [header, over(filed, { 13: '8' })]],
  ['batch-number 2:53',   [header, over(filed, { 62: '1' })]],
  ['batch-repeated 3:2',  [header, filed, header, filed]],
])('%s rejects the file', async (place, records) => {
  const result = await read(records);
  expect([result.rejected, places(result)]).toEqual([true, [`os114.${place}`]]);
});

const [posts, waits] = ['payment accepted', 'payment suspense'];

// prettier-ignore
test.each([
  ['form 2:25',         { 25: 'OS-115' },          `return rejected, ${waits}`],
  ['taxpayer-id 2:165', { 165: '       ' },        waits],
  ['taxpayer-id 2:259', { 259: 'A' },              waits],
  ['period 2:17',       { 17: '20261131' },        waits],
  ['period 2:111',      { 111: '09/30/2026' },     waits],
  ['period 2:101',      { 101: '11/01/2026' },     waits],
  ['figure 2:648',      { 649: '0000000060000' },  `return rejected, ${posts}`],
  ['field 2:150',       { 150: 'FAX' },            posts],
  ['received 2:127',    { 127: '12/19/2026' },     posts],
  ['no-pln 2:137',      { 137: ' '.repeat(13) },   posts],
  ['sequence 2:63',     { 63: '002' },             posts],
  ['arithmetic 2:606',  { 523: '0000012000.00' },  posts],
  ['arithmetic 2:634',  { 621: '0000001001.01' },  posts],
  ['arithmetic 2:676',  { 663: '0000000100.00' },  posts],
  ['arithmetic 2:718',  { 705: '0000000000.00' },  posts],
])('%s', async (place, texts, outcome) => {
  const result = await read([header, over(filed, texts)]);
  expect([result.rejected, places(result), outcomes(result)]).toEqual([false, [`os114.${place}`], outcome]);
});

test('a PLN with no money draws a warning', async () => {
  const [empty, unpaid] = secondBatch;
  expect(places(await read([empty, over(unpaid, { 137: '77' })]))).toEqual([
    'os114.idle-pln 2:137',
  ]);
});

test("the tax is checked at the period's rate", async () => {
  const rates = (from) => ({
    rates: [
      { from: '2000-01-01', percent: '6' },
      { from, percent: '6.35' },
    ],
  });
  expect(places(await read([header, filed], rates('2026-11-01')))).toEqual([]);
  expect(places(await read([header, filed], rates('2026-10-01')))).toEqual(['os114.rate 2:648']);
});

test('whatever else is mistyped on a return, its money is kept', () => {
  const column = fc.oneof(fc.integer({ min: 63, max: 507 }), fc.integer({ min: 522, max: 731 }));
  return fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(column, fc.stringMatching(/^[ -~]$/))), async (slips) => {
      const { rejected, items } = await read([header, over(filed, Object.fromEntries(slips))]);
      const paid = items.filter(
        ({ kind, outcome }) => kind === 'payment' && outcome !== 'rejected',
      );
      expect([rejected, paid.map(({ amount }) => amount)]).toEqual([false, [65550n]]);
    }),
    { seed: 1, numRuns: 60 },
  );
});
