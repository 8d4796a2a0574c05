import { readAll } from '../../fixtures/read.js';
import { changed, expectOnly, registerWith, rows } from '../fixtures/rows.js';
import { iaReturn } from './program.js';

const row = (changes) => changed(rows.return, changes);
const read = (text, context) => readAll(iaReturn, text, context);

test('a return declares its withholding less credits, and brings its debit', async () => {
  const register = registerWith({});
  const { items, findings } = await read(row(), { register });
  expect(findings).toEqual([]);
  expect(items).toMatchObject([
    {
      ...{ kind: 'return', periodEnd: '2026-09-30', coversFrom: '2026-07-01' },
      return: {
        filing: 'original',
        taxDue: 420_000n,
        schedule: [
          { reference: '123456789012', description: 'Credit program 260E', amount: 20_000n },
          { reference: '123456789013', description: 'Credit program 10001', amount: 10_000n },
        ],
      },
    },
    {
      kind: 'debit_request',
      returnLine: 1,
      amount: 120_000n,
      bankAccount: { accountType: 'savings' },
    },
  ]);
  expect(register.enquiries[0].credentials).toEqual([
    { kind: 'ben', value: '61234567' },
    { kind: 'credit-certificate', value: '123456789012' },
    { kind: 'credit-certificate', value: '123456789013' },
  ]);
});

test('at a fixed width it has 150 characters, and 29 for each certificate', async () => {
  const fixed =
    '61234567421234567001' +
    '09/30/2026O' +
    '     4500     3000       300      1200' +
    '         0         0        1200       1200' +
    '12/18/2026ES073000228' +
    '5501234          ' +
    'CC123456789012260E 0000000200' +
    'CC123456789013100010000000100';
  expect(fixed).toHaveLength(150 + 2 * 29);
  expect(await read(fixed)).toEqual(await read(row()));
});

// prettier-ignore
test.each([
  ['ia.period-end',               'Period End',          { 3: '08/31/2026' }],
  ['ia.period-frequency',         'Period End',          {}, { filingFrequency: 'annual' }],
  ['csv.choice',                  'Return Type',         { 4: 'X' }],
  ['ia.balance',                  'Balance Due',         { 6: '3300' }],
  ['ia.total',                    'Total Amount Due',    { 9: '5' }],
  ['ia.certificate',              'Certificate/Credits', { 18: 'CC123456789012260E0000000200' }],
  ['ia.certificate',              'Certificate/Credits', { 18: 'CC123456789012260E 1000000200' }],
  ['ia.certificate-repeated',     'Certificate/Credits', { 19: 'CC123456789012260E 0000000100' }],
  ['ia.certificate-total',        'Less Credits',        { 19: 'CC123456789013100010000000101' }],
  ['ia.credits-uncertified',      'Less Credits',        { 19: '' }],
  ['ia.certificate-unknown',      'Certificate/Credits', {}, { answers: ['matches', 'matches', 'differs'] }],
  ['ia.certificate-unregistered', 'Certificate/Credits', {}, { answers: ['matches', 'unregistered', 'unregistered'] }],
  ['ia.deposits-unpaid',          'Less Deposits',       {}, { paid: 299_900n }],
  ['ia.months-filed',             'Withholding This Period', {}, { taxFiled: 100n }],
])('%s in %s: %j', (code, field, changes, standing = undefined) =>
  expectOnly(iaReturn, row(changes), standing, code, field));

test.each(['-800', '0'])('where deposits overpay, the balance may be %s', async (balance) => {
  const { findings, items } = await read(row({ 6: '5000', 8: balance, 11: balance, 14: 'Z' }));
  expect([findings, items.length, items[0].return.taxDue]).toEqual([[], 1, 420_000n]);
});

test('a file holds one original for a period, which a rejected row does not use up', async () => {
  const { items, findings } = await read(row({ 9: '5' }) + row() + row() + row({ 4: 'A' }));
  expect(findings.map(({ line, code }) => [line, code])).toEqual([
    [1, 'ia.total'],
    [3, 'ia.second-original'],
  ]);
  const returns = items.filter(({ kind }) => kind === 'return');
  expect(returns.map((item) => item.return?.filing)).toEqual([
    undefined,
    'original',
    undefined,
    'replaces',
  ]);
});
