import { bytesSource } from '@fisc/formats';
import { readAll } from '../fixtures/read.js';
import { lines, over, places, sentAs } from '../mainframe/fixtures/records.js';
import { adjustment, bankFile } from '../ny-estate/fixtures/records.js';
import { recognise } from '../recognise.js';
import { adjustment as layout } from './file.js';
import { nyEstateAdjustments as program } from './program.js';

const fileOf = (records) => bankFile(records, { name: 'BT02BANK' });
const read = (records, settings) => readAll(program, lines(fileOf(records)), { settings });
const one = (code, amount) => adjustment(code, 'E2600000001', amount);
const said = ({ items }) =>
  items.map(
    ({ kind, outcome, adjusts, amount }) => `${kind} ${outcome} ${adjusts?.kind} ${amount}`,
  );

const settings = {
  transactionCodes: [
    { code: '0010', meaning: 'Dishonored check' },
    { code: '0020', meaning: 'Debit memo' },
    { code: '0030', meaning: 'Credit memo' },
  ],
};

test('an adjustment names its check, and the day of its file', async () => {
  const { items, findings, totals } = await read([one('0010', '0000001250N')]);
  expect([layout.length, findings, totals]).toEqual([80, [], { records: 1, amount: '-125.05' }]);
  expect(items).toMatchObject([
    {
      ...{ kind: 'reversal', amount: 12505n, submittedDate: '2026-12-16', taxpayerId: null },
      adjusts: { kind: 'debit-memo', dln: 'E2600000001' },
    },
  ]);
});

test("the agency's codes say which way money moves, signed or not", async () => {
  const records = [
    one('0010', '0000000100{'),
    one('0020', '0000000020}'),
    one('0030', '0000000003{'),
  ];
  expect(said(await read(records, settings))).toEqual([
    'reversal accepted dishonored 1000',
    'reversal accepted debit-memo 200',
    'payment accepted credit-memo 30',
  ]);
});

const debit = one('0020', '0000000020}');

// prettier-ignore
test.each([
  ['ftn 2:16',        over(debit, { 26: ' ' }),   settings, 'reversal suspense debit-memo 200'],
  ['code 2:1',        over(debit, { 1: '0099' }), settings, 'reversal suspense debit-memo 200'],
  ['code 2:1',        over(debit, { 1: '  20' }), {},       'reversal suspense debit-memo 200'],
  ['sign 2:27',       over(debit, { 1: '0030' }), settings, 'reversal suspense debit-memo 200'],
  ['unset-code 2:1',  over(debit, { 37: '{' }),   {},       'payment accepted credit-memo 200'],
  ['taxpayer-id 2:5', over(debit, { 5: '?' }),    settings, 'reversal accepted debit-memo 200'],
  ['zero 2:27',       one('0020', '0000000000{'), settings, 'document accepted undefined 0'],
])('%s', async (place, record, given, item) => {
  const result = await read([record], given);
  expect([places(result), said(result)]).toEqual([[`estate-adjustment.${place}`], [item]]);
});

test('the hash amount keeps its sign', async () => {
  const [header, data, hash, trailer] = fileOf([debit]);
  const result = await readAll(program, lines([header, data, over(hash, { 25: '{' }), trailer]));
  expect([result.rejected, places(result)]).toEqual([true, ['estate.hash-amount 3:13']]);
});

test.each(Object.keys(sentAs))('reads alike as %s', async (form) => {
  const records = [debit, one('0010', '0000001250N')];
  const bytes = sentAs[form](fileOf(records));
  expect(await recognise(bytesSource(bytes))).toBe(program);
  expect(await readAll(program, bytes)).toEqual(await read(records));
});
