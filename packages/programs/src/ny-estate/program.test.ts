import { bytesSource } from '@fisc/formats';
import fc from 'fast-check';
import { readAll, today } from '../fixtures/read.js';
import { lines, over, places, sentAs } from '../mainframe/fixtures/records.js';
import { recognise } from '../recognise.js';
import { checkFile } from '../report/check-file.js';
import { estateFile } from './file.js';
import { bankFile, forms } from './fixtures/records.js';
import { nyEstate } from './program.js';

const read = (records, context) => readAll(nyEstate, lines(records), context);
const whole = bankFile(Object.values(forms));
const outcomes = ({ items }) => items.map(({ kind, outcome }) => `${kind} ${outcome}`).join(', ');

test('each record has its length, and is told by its code', async () => {
  const shown = await nyEstate.inspect(bytesSource(lines(whole)), { from: 1, count: 99 });
  const lengthOf = (record) => estateFile().layouts.find(({ name }) => name === record).length;
  expect(shown.map(({ record }) => [record, lengthOf(record)])).toEqual([
    ['Header', 80],
    ...Object.keys(forms).map((name) => [name, 1100]),
    ['Hash total', 935],
    ['Trailer', 80],
  ]);
});

test('each form gives its money, its date and its tax', async () => {
  const { items, findings, totals } = await read(whole);
  expect([findings, totals]).toEqual([[], { records: 9, amount: '74599.56' }]);
  const facts = (item) => [item.kind, item.amount, item.paymentType, item.submittedDate];
  // prettier-ignore
  expect(items.map((item) => [...facts(item), item.periodEnd, item.return?.taxDue])).toEqual([
    ['payment',  4000000n,  'return',    '2026-12-10', '2026-05-31', 6440000n],
    ['payment',  123456n,   'return',    '2026-12-10', '1999-01-15', 223456n],
    ['document', null,      undefined,   undefined,    undefined,    undefined],
    ['payment',  50000n,    'estimated', '2026-12-08', '2026-05-31', undefined],
    ['payment',  2440000n,  'estimated', '2026-12-07', '2026-05-31', undefined],
    ['payment',  10000n,    'estimated', '2026-12-06', '2026-05-31', undefined],
    ['payment',  20000n,    'return',    '2026-12-05', '2026-05-31', undefined],
    ['payment',  816500n,   'return',    '2026-04-10', '2025-12-31', 916575n],
    ['return',   undefined, undefined,   '2026-04-13', '2025-12-31', 550000n],
  ]);
  expect([items[0], items[7], items[8]]).toMatchObject([
    { taxpayerId: null, tin: '666001234', dln: 'E2600000001', depositDate: '2026-12-15' },
    {
      taxpayerId: 'TF0000042',
      taxType: 'generation-skipping',
      payerName: 'NORA QUILL',
      return: { series: 'Trust with an EIN ending in 0012' },
    },
    { tin: '070000012', return: { form: 'ET-501', filing: 'latest' } },
  ]);
  const keyed = items[1].return.lines.filter(({ amount }) => amount !== 0n);
  expect(Object.fromEntries(keyed.map(({ number, amount }) => [number, amount]))).toEqual({
    ...{ 'Federal 1': 900000000n, 1: 800000000n, '15b': 50000n, 20: 100000n, 21: 123456n },
    ...{ A: 10n, I: 90n, 33: -25000n, L: 120n, 50: 25000000n },
  });
  expect(items[0].return.facts).toEqual(
    expect.arrayContaining([
      { label: 'Executor last name', value: 'DELL' },
      { label: 'Litigation pending', value: 'Yes' },
      { label: 'Postmark date', value: '12/10/2026' },
    ]),
  );
});

test('no TIN is reported, kept as a fact or shown, even on a line that has slipped', async () => {
  const slipped = forms['ET-706'].replace('MARA', 'MAR');
  const source = bytesSource(lines(bankFile([...Object.values(forms), slipped])));
  const { items } = await readAll(nyEstate, source);
  const seen = JSON.stringify([
    await checkFile(source, nyEstate, { today }),
    await nyEstate.inspect(source, { from: 1, count: 99 }),
    items.map((item) => item.return?.facts),
  ]);
  expect(seen).not.toMatch(/666001234|666005678|07000001[12]/);
});

test.each(Object.keys(sentAs))('reads alike as %s', async (form) => {
  const bytes = sentAs[form](whole);
  expect(await recognise(bytesSource(bytes))).toBe(nyEstate);
  expect(await readAll(nyEstate, bytes)).toEqual(await read(whole));
});

test('a day with no forms is a clean file', async () => {
  expect(await read(bankFile([]))).toMatchObject({ rejected: false, findings: [], items: [] });
});

describe('rejects the file for', () => {
  const [header, data, hash, trailer] = bankFile([forms['ET-130']]);
  // prettier-ignore
  test.each([
    ['estate.header 1',           [data, hash, trailer]],
    ['estate.header 1',           [over(header, { 21: 'BT02BANK' }), data, hash, trailer]],
    ['estate.record-type 3',      [header, data, 'NOTE', hash, trailer]],
    ['estate.record-length 2',    [header, `${data}X`, hash, trailer]],
    ['estate.order 2',            [header, header, data, hash, trailer]],
    ['estate.order 3',            [header, data, trailer]],
    ['estate.order 3',            [header, data, hash]],
    ['estate.order 5',            [header, data, hash, trailer, data]],
    ['estate.control-field 1:41', [over(header, { 41: '261316' }), data, hash, trailer]],
    ['estate.amount 2:8',         [header, over(data, { 8: '00024400.00' }), hash, trailer]],
    ['estate.hash-amount 3:13',   [header, data, over(hash, { 25: '}' }), trailer]],
    ['estate.hash-count 3:28',    [header, data, over(hash, { 28: '000002' }), trailer]],
    ['estate.trailer-count 4:11', [header, data, hash, over(trailer, { 11: '0000000001' })]],
  ])('%s', async (place, records) => {
    const result = await read(records);
    expect([result.rejected, places(result)]).toEqual([true, [place]]);
  });
});

test('warns of another bank, and of a date ahead', async () => {
  const [header, ...rest] = bankFile([]);
  const result = await read([over(header, { 41: '261219', 49: 'ONE BANK' }), ...rest], {
    settings: { bankName: 'Any Bank' },
  });
  expect([result.rejected, places(result)]).toEqual([
    false,
    ['estate.creation-date 1:41', 'estate.bank-name 1:49', 'estate.bank-name 3:49'],
  ]);
});

const settings = { counties: [{ code: 'RENS' }], countries: [{ code: 'US' }] };
const [posts, waits] = ['payment accepted', 'payment suspense'];

// prettier-ignore
test.each([
  ['document-type 2:1',     'ET-706', { 1: '707' },          waits],
  ['void 2:8',              'ET-706', { 4: 'VOID' },         waits],
  ['negative-amount 2:8',   'ET-706', { 18: '}' },           'reversal suspense'],
  ['ftn 2:19',              'ET-706', { 19: 'X' },           waits],
  ['ftn-year 2:19',         'ET-706', { 20: '24' },          posts],
  ['taxpayer-id 2:167',     'ET-706', { 167: '66600123 ' },  waits],
  ['taxpayer-id 2:167',     'ET-706', { 167: 'ES0000000' },  waits],
  ['taxpayer-id 2:377',     'ET-501', { 377: '000000000' },  'return rejected'],
  ['taxpayer-id 2:167',     'ET-30',  { 167: '         ' },  'document rejected'],
  ['period 2:178',          'ET-706', { 178: '023026' },     waits],
  ['period 2:178',          'ET-706', { 178: '121926' },     waits],
  ['period 2:178',          'ET-706', { 178: '013100' },     waits],
  ['period 2:178',          'ET-90',  { 178: '052590' },     waits],
  ['period 2:240',          'ET-500', { 240: '2027' },       waits],
  ['figure 2:646',          'ET-706', { 650: '?' },          `return rejected, ${posts}`],
  ['figure 2:739',          'ET-90',  { 739: '0009000000{' }, `return rejected, ${posts}`],
  ['field 2:184',           'ET-706', { 184: '?' },          posts],
  ['field 2:569',           'ET-85',  { 569: '011' },        posts],
  ['field 2:569',           'ET-130', { 569: '      ' },     posts],
  ['field 2:570',           'ET-300', { 570: '   ' },        posts],
  ['field 2:573',           'ET-300', { 573: '1' },          posts],
  ['name 2:30',             'ET-706', { 30: '      ' },      posts],
  ['name 2:30',             'ET-500', { 30: '4' },           posts],
  ['print-date 2:4',        'ET-706', { 4: '0127' },         posts],
  ['postmark 2:596',        'ET-706', { 596: '121926' },     posts],
  ['postmark 2:596',        'ET-706', { 596: '053026' },     posts],
  ['bank-date 2:1009',      'ET-706', { 1009: '20261219' },  posts],
  ['gifts 2:573',           'ET-85',  { 583: '{' },          posts],
  ['county 2:690',          'ET-706', { 690: 'NOWH' },       posts],
  ['country 2:546',         'ET-706', { 546: 'ZZ' },         posts],
  ['arithmetic 2:668',      'ET-706', { 668: '0000400010A' }, posts],
  ['arithmetic 2:312',      'ET-500', { 279: '0003334000{' }, posts],
  ['old-form 2:178',        'ET-90',  { 178: '020100' },     posts],
  ['business-credit 2:684', 'ET-90',  { 4: '0694' },         posts],
  ['extension 2:570',       'ET-133', { 570: 'X' },          posts],
])('%s on %s', async (place, form, texts, outcome) => {
  const result = await read(bankFile([over(forms[form], texts)]), { settings });
  expect([result.rejected, places(result), outcomes(result)]).toEqual([false, [`estate.${place}`], outcome]);
});

test('a void with no money is only kept', async () => {
  const result = await read(bankFile(['706VOID'.padEnd(1100)]));
  expect([result.findings, outcomes(result)]).toEqual([[], 'document accepted']);
});

test('a repeated tracking number is not taken for part of the first check', async () => {
  const result = await read(bankFile([forms['ET-706'], forms['ET-706']]));
  expect(places(result)).toEqual(['estate.ftn-repeated 3:19']);
  expect(result.items[1]).toMatchObject({
    outcome: 'suspense',
    dln: null,
    return: { form: 'ET-706' },
  });
});

test('without a sound postmark, the date of receipt is used', async () => {
  const { items } = await read(bankFile([over(forms['ET-706'], { 596: '053026' })]));
  expect(items[0].submittedDate).toBe('2026-12-14');
});

test('whatever else is mistyped on a form, its money is kept', () => {
  const slip = fc.tuple(fc.integer({ min: 19, max: 1100 }), fc.stringMatching(/^[ -~]$/));
  return fc.assert(
    fc.asyncProperty(fc.array(slip, { size: 'medium' }), async (slips) => {
      const record = over(forms['ET-706'], Object.fromEntries(slips));
      const { rejected, items } = await read(bankFile([record]));
      const paid = items.filter(
        ({ kind, outcome }) => kind === 'payment' && outcome !== 'rejected',
      );
      expect([rejected, paid.map(({ amount }) => amount)]).toEqual([false, [4000000n]]);
    }),
    { seed: 1, numRuns: 60 },
  );
});
