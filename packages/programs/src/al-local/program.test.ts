import { bytesSource, formatMoney } from '@fisc/formats';
import fc from 'fast-check';
import { readAll } from '../fixtures/read.js';
import { apportion } from './apportion.js';
import { atIntake, november, october, row, tables } from './fixtures/returns.js';
import { alLocal } from './program.js';

const amountsOf = (parts, ...names) =>
  parts.map(({ amounts }) => names.map((name) => formatMoney(amounts[name])).join(' '));

test('a return that is on time has its discount, and is debited less its credit', async () => {
  const { items, parts, findings, totals } = await readAll(alLocal, november, atIntake());
  expect([findings, totals]).toEqual([[], { returns: 1, localityLines: 6, netTax: '441.14' }]);
  expect(amountsOf(parts, 'tax', 'discount', 'credit')).toEqual([
    '175.31 6.51 20.00',
    '175.00 6.18 0.00',
    '5.83 0.21 0.00',
    '15.00 0.53 0.00',
    '61.50 3.08 0.00',
    '25.01 0.00 0.00',
  ]);
  const bankAccount = {
    routingNumber: '123456780',
    accountNumber: '4400771234',
    accountType: 'checking',
    holderType: 'business',
  };
  expect(items).toMatchObject([
    {
      kind: 'return',
      taxpayerId: 'R000000001',
      periodEnd: '2026-11-30',
      return: { taxDue: 44114n },
    },
    {
      kind: 'debit_request',
      amount: 42114n,
      settlementDate: '2026-12-21',
      returnLine: 1,
      bankAccount,
    },
  ]);
});

test("a late one has each locality's penalties and interest, and S debits the city's part", async () => {
  const { items, parts, findings } = await readAll(alLocal, october, atIntake());
  expect(findings).toEqual([]);
  expect(
    amountsOf(parts, 'tax', 'discount', 'filingPenalty', 'paymentPenalty', 'interest'),
  ).toEqual([
    '200.00 0.00 50.00 20.00 0.76',
    '70.00 0.00 3.50 1.40 0.26',
    '15.00 0.00 0.75 0.30 0.06',
  ]);
  expect(items[0].return.lines.at(-1)).toMatchObject({ label: 'Amount to pay', amount: 36203n });
  expect(items[1]).toMatchObject({
    amount: 9127n,
    settlementDate: '2026-12-21',
    bankAccount: { accountType: 'savings', holderType: 'individual' },
  });
});

test.each([
  [
    'the rate of its period',
    { period: '20261231', method: 'A', net: '38.00', lines: ['9200,ST,GENER,1000,0,0,N,C1'] },
    '40.00 2.00',
  ],
  ['a fee for each vehicle', { net: '14.25', lines: ['9100,ST,WDFEE,0,0,3,N,'] }, '15.00 0.75'],
  [
    'a discount at its cap',
    { net: '39600.00', lines: ['9100,ST,GENER,1000000,0,0,N,'] },
    '40000.00 400.00',
  ],
])('a line has %s', async (_, changes, amounts) => {
  const { parts } = await readAll(alLocal, row(changes), atIntake());
  expect(amountsOf(parts, 'tax', 'discount')).toEqual([amounts]);
});

test('with no tables, the tax is as declared, and no line is given an amount', async () => {
  const { items, parts, findings } = await readAll(alLocal, november);
  expect([findings, items.map(({ amount, return: filed }) => amount ?? filed.taxDue)]).toEqual([
    [],
    [44114n, 42114n],
  ]);
  expect(parts.map(({ amounts, administrator }) => amounts ?? administrator)).toEqual(
    Array(6).fill(null),
  );
});

test('a bad return is rejected alone', async () => {
  const file = row({ lines: ['7001,STPJ,GENER,1000.00,0,0,N,'] }) + row();
  const { items, findings } = await readAll(alLocal, file, atIntake());
  expect(findings).toMatchObject([
    { code: 'csv.choice', line: 1, column: file.indexOf('STPJ') + 1 },
  ]);
  expect(items.map(({ line, outcome }) => `${line} ${outcome}`)).toEqual([
    '1 rejected',
    '2 accepted',
    '2 accepted',
  ]);
});

test("a routing number's zero is put back after a spreadsheet", async () => {
  const { items } = await readAll(alLocal, row({ routing: '61234569', net: '19' }));
  expect(items[1]).toMatchObject({ amount: 1900n, bankAccount: { routingNumber: '061234569' } });
});

test('a return of thousands of lines comes in bounded batches, with bounded findings', async () => {
  const lines = Array(2500).fill('7300,CU,GENER,100.00,0,0,N,D88');
  const source = bytesSource(row({ method: 'V', net: '2500.00', lines }));
  const sizes = { parts: [], findings: [] };
  for await (const batch of alLocal.read(source, { today: '2026-12-18', ...atIntake() }))
    for (const key in sizes) sizes[key].push(batch[key].length);
  expect(sizes).toEqual({ parts: [1000, 1000, 500], findings: [100, 0, 0] });
});

test('the bank account number is masked', async () => {
  const [{ text }] = await alLocal.inspect(bytesSource(november), { from: 1, count: 1 });
  expect(text).toContain(',••••••1234,B,7001');
});

test.each([
  [{ rate: '101' }, 'is a percentage'],
  [{ rate: '1.2345' }, 'up to three decimals'],
  [{ locality: '701' }, 'four digits'],
])('a rate of %j is refused', (change, message) => {
  expect(() => alLocal.settings.parse({ rates: [{ ...tables.rates[0], ...change }] })).toThrow(
    message,
  );
});

test('an amount is apportioned whole, each part within a cent of its proportion', () => {
  const cents = fc.bigInt({ min: 0n, max: 10n ** 12n });
  const weights = fc
    .array(cents, { minLength: 1, maxLength: 9 })
    .filter((all) => all.some(Boolean));
  const total = (list) => list.reduce((a, b) => a + b);
  const property = (amount, given) => {
    const parts = apportion(amount, given);
    expect(total(parts)).toBe(amount);
    for (const [at, part] of parts.entries()) {
      const error = part * total(given) - amount * given[at];
      expect(error < total(given) && -error < total(given)).toBe(true);
    }
  };
  fc.assert(fc.property(cents, weights, property), { seed: 1, numRuns: 200 });
});
