import { bytesSource } from '@fisc/formats';
import { readAll } from '../../fixtures/read.js';
import { lines, sentAs } from '../../mainframe/fixtures/records.js';
import { adjustmentFile } from '../../ny-sales-adjustments/layouts.js';
import { adviceFile } from '../../ny-sales-advice/layout.js';
import { recapFile } from '../../ny-sales-recap/layouts.js';
import { judgePair } from '../../pairing/pairing.js';
import { recognise } from '../../recognise.js';
import { findProgram } from '../../registry.js';
import {
  adjustments,
  advice,
  data,
  dln,
  edited,
  money,
  outcomeOf,
  recap,
  zero,
} from '../fixtures/records.js';

const files = { data, advice, adjustments, recap };
const programOf = (name) => findProgram(name === 'data' ? 'ny-sales' : `ny-sales-${name}`);
const read = (name, edits, records = files) =>
  readAll(programOf(name), edited(records[name], edits));
const blanks = (count) => ' '.repeat(count);
const count = (number) => String(number).padStart(10, '0');

test('each record has its length', () => {
  const lengths = (file) => file.layouts().map(({ length }) => length);
  expect([adviceFile, adjustmentFile, recapFile].map(lengths)).toEqual([
    [160],
    [100, 122, 49],
    [100, 127, 133],
  ]);
});

describe.each(Object.keys(files))('the %s', (name) => {
  test.each(Object.keys(sentAs))('reads alike as %s', async (way) => {
    for (const records of [files[name], zero[name]]) {
      const [program, sent] = [programOf(name), sentAs[way](records)];
      const plain = await readAll(program, lines(records));
      expect(outcomeOf(plain)).toBe('posts');
      expect(await readAll(program, sent)).toEqual(plain);
      expect(await recognise(bytesSource(sent))).toBe(program);
    }
  });
});

test('adjustments name their payment, kind and post date', async () => {
  const { items, totals } = await read('adjustments');
  expect(totals).toEqual({ adjustments: 3, amount: '250.75' });
  expect(
    items.map(({ kind, amount, submittedDate, adjusts }) => [kind, amount, submittedDate, adjusts]),
  ).toEqual([
    [
      'reversal',
      20000n,
      '2026-12-16',
      { kind: 'dishonored', dln: dln(3), reference: 'AJ0000000001' },
    ],
    [
      'reversal',
      5000n,
      '2026-12-17',
      { kind: 'debit-memo', dln: dln(1), reference: 'AJ0000000002' },
    ],
    ['payment', 75n, '2026-12-17', { kind: 'credit-memo', dln: dln(1), reference: 'AJ0000000003' }],
  ]);
});

// prettier-ignore
test.each([
  ['advice',      'rejected, order 2',                { 1: [advice[0], advice[0]] }],
  ['advice',      'rejected, first-record 1',         { 1: [data[0]] }],
  ['advice',      'rejected, control-field 1:61',     { 1: { 61: money('-950.25') } }],
  ['advice',      'rejected, control-field 1:79',     { 1: { 79: blanks(10) } }],
  ['advice',      'rejected, control-field 1:89',     { 1: { 100: '24' } }],
  ['advice',      'rejected, future-date 1:151',      { 1: { 151: '2026-12-19' } }],
  ['advice',      'rejected, tax-type 1:32',          { 1: { 32: 'WT' } }],
  ['advice',      'rejected, cites-itself 1:115',     { 1: { 115: advice[0].slice(88, 114) } }],
  ['advice',      'posts, deposit-differs 1:43',      { 1: { 43: money('950.00') } }],
  ['advice',      'rejected, zero 1:34',              { 1: { 34: '000000000' } }, zero],
  ['advice',      'rejected, zero 1:79',              { 1: { 79: '2026-12-15' } }, zero],
  ['adjustments', 'rejected, first-record 1',         { 1: null }],
  ['adjustments', 'rejected, order 4',                { 5: null }],
  ['adjustments', 'rejected, cites-itself 1:75',      { 1: { 75: adjustments[0].slice(21, 47) } }],
  ['adjustments', 'rejected, total-count 5:22',       { 5: { 22: count(4) } }],
  ['adjustments', 'rejected, total-amount 5:32',      { 5: { 32: money('249.25') } }],
  ['adjustments', 'rejected, transaction-type 2:6',   { 2: { 6: '01' } }],
  ['adjustments', 'rejected, control-field 2:55',     { 2: { 55: money('-200.00') } }],
  ['adjustments', 'rejected, adjustment-amount 4:55', { 4: { 55: money('0.00') }, 5: { 32: money('250.00') } }],
  ['adjustments', 'posts, adjustment-dln 2:10',       { 2: { 21: 'X' } }],
  ['adjustments', 'posts, post-date 2:45',            { 2: { 45: '2026-12-19' } }],
  ['adjustments', 'posts, post-date 2:45',            { 2: { 45: '12/16/2026' } }],
  ['adjustments', 'posts, field 2:73',                { 2: { 73: blanks(20) } }],
  ['adjustments', 'posts, tracking-sequence 4:73',    { 4: { 84: '5' } }],
  ['adjustments', 'rejected, zero 2:55',              { 2: { 55: money('1.00') } }, zero],
  ['adjustments', 'rejected, zero 2',                 { 2: null }, zero],
  ['adjustments', 'rejected, zero 3',                 { 2: [zero.adjustments[1], adjustments[1]] }],
  ['recap',       'rejected, order 5',                { 4: [recap[3], recap[3]] }],
  ['recap',       'rejected, cites-itself 1:75',      { 1: { 75: recap[0].slice(21, 47) } }],
  ['recap',       'rejected, future-date 2:6',        { 2: { 6: '2026-12-19' } }],
  ['recap',       'rejected, control-field 2:44',     { 2: { 44: blanks(10) } }],
  ['recap',       'rejected, day-count 2:16',         { 2: { 16: count(2) }, 4: { 22: count(4) } }],
  ['recap',       'rejected, day-amount 2:26',        { 2: { 26: money('201.00') }, 4: { 32: money('251.75') } }],
  ['recap',       'rejected, total-count 4:22',       { 4: { 22: count(4) } }],
  ['recap',       'rejected, total-amount 4:32',      { 4: { 32: money('250.76') } }],
  ['recap',       'rejected, total-amount 4:116',     { 4: { 116: money('0.76') } }],
  ['recap',       'rejected, zero 3',                 { 2: [zero.recap[1], zero.recap[1]] }, zero],
  ['recap',       'rejected, zero 2',                 { 2: null }, zero],
].map(([name, outcome, edits, records]) => ({ name, outcome, edits, records })))(
  'the $name: $outcome',
  async ({ name, outcome, edits, records }) => {
    const result = await read(name, edits, records);
    expect(outcomeOf(result)).toBe(outcome);
    const held = result.items.filter((item) => item.outcome === 'suspense');
    expect(held).toHaveLength(/adjustment-dln|post-date/.test(outcome) ? 1 : 0);
  },
);

const partners = { advice: 'data', recap: 'adjustments' };
const moreMoney = {
  3: { 26: money('51.00'), 110: money('1.00') },
  4: { 32: money('251.00'), 116: money('1.00') },
};

// prettier-ignore
test.each([
  ['advice', '',                          {}],
  ['advice', '',                          {}, zero],
  ['advice', 'pair-timestamp 1:28 1:89',  { 1: { 114: '2' } }],
  ['advice', 'pair-count 16:6 1:34',      { 1: { 34: '000000003' } }],
  ['advice', 'pair-amount 16:20 1:61',    { 1: { 43: money('950.00'), 61: money('950.00') } }],
  ['advice', 'pair-date 3:150 1:79',      { 1: { 79: '2026-12-14' } }],
  ['recap',  '',                          {}],
  ['recap',  '',                          {}, zero],
  ['recap',  'pair-timestamp 1:22 1:22',  { 1: { 47: '2' } }],
  ['recap',  'pair-count 5:22 4:22',      { 2: { 16: count(2), 44: count(2) }, 4: { 22: count(4), 50: count(2) } }],
  ['recap',  'pair-amount 5:32 4:32',     moreMoney],
  ['recap',  'pair-days',                 { 2: { 6: '2026-12-15' } }],
  ['recap',  'pair-days',                 { 2: { 6: '2026-12-15' } }, zero],
].map(([name, expected, edits, records]) => ({ name, expected, edits, records })))(
  'the $name against its partner: $expected',
  async ({ name, expected, edits, records }) => {
    const [first, second] = [await read(partners[name], {}, records), await read(name, edits, records)];
    expect([first.findings, second.findings]).toEqual([[], []]);
    const judged = (program, own, partner) =>
      judgePair(program.pairing, program.id, { own: own.pair.figures, partner: partner.pair.figures });
    const findings = [
      ...judged(programOf(partners[name]), first, second),
      ...judged(programOf(name), second, first),
    ];
    const codes = new Set(findings.map(({ code }) => code.replace('sales.', '')));
    const places = findings.flatMap(({ line, column }) => (line ? `${line}:${column}` : []));
    expect([...codes, ...places].join(' ')).toBe(expected);
  },
);

test('the samples of an empty day are zero transmissions', async () => {
  for (const name of Object.keys(files)) {
    const program = programOf(name);
    const { findings, pair } = await readAll(
      program,
      [...program.sample({ count: 0, seed: 1 })].join(''),
    );
    expect([findings, pair.figures]).toMatchObject([
      [],
      { count: 0, amount: '0.00', series: null },
    ]);
  }
});
