import { bytesSource } from '@fisc/formats';
import fc from 'fast-check';
import { readAll } from '../../fixtures/read.js';
import { changed, expectOnly, registerWith, rows } from '../fixtures/rows.js';
import { iaDeposit } from './program.js';

const row = (changes) => changed(rows.deposit, changes);
const read = (text, context) => readAll(iaDeposit, text, context);
const codesOf = async (text, context) =>
  (await read(text, context)).findings.map(({ code }) => code);

test('a deposit is kept for its own period, and its debit pays the quarter', async () => {
  const { items, findings, totals } = await read(row());
  expect(findings).toEqual([]);
  expect(totals).toEqual({ rows: 1, withholding: '1500.00', debits: '1315.75' });
  expect(items).toMatchObject([
    { kind: 'return', periodEnd: '2026-11-30', information: { amount: 130_000n } },
    {
      ...{ kind: 'debit_request', taxpayerId: '421234567001', taxType: 'withholding' },
      ...{ periodEnd: '2026-12-31', amount: 131_575n, settlementDate: '2026-12-21' },
      bankAccount: {
        routingNumber: '073000228',
        accountNumber: '5501234',
        accountType: 'checking',
      },
    },
  ]);
  expect(items[0].return.lines.map(({ amount }) => amount)).toEqual([
    150_000n,
    20_000n,
    130_000n,
    1250n,
    325n,
    131_575n,
  ]);
});

test('at a fixed width it has 140 characters, and reads alike', async () => {
  const fixed =
    '61234567421234567001' +
    '11/30/2026' +
    '000001500' +
    '0000000200' +
    '0000001300' +
    '0000012.50' +
    '0000003.25' +
    '000001315.75' +
    '00001315.75' +
    '12/21/2026' +
    'EC073000228' +
    '5501234          ';
  expect(fixed).toHaveLength(140);
  expect(await read(fixed)).toEqual(await read(row()));
});

// prettier-ignore
test.each([
  ['ia.permit-suffix',            'Client Permit Number', { 2: '421234567000' }],
  ['csv.damaged-identifier',      'Client Permit Number', { 2: '71234567001' }],
  ['csv.damaged-identifier',      'Client Permit Number', { 2: '4.21235E+11' }],
  ['csv.damaged-identifier',      'Client BEN',           { 1: '1234567' }],
  ['ia.ben',                      'Client BEN',           {}, { answers: ['differs'] }],
  ['ia.ben-unregistered',         'Client BEN',           {}, { answers: ['unregistered'] }],
  ['ia.period-end',               'Period End',           { 3: '11/29/2026' }],
  ['ia.period-frequency',         'Period End',           { 3: '11/15/2026' }, {}],
  ['ia.period-frequency',         'Period End',           {}, { filingFrequency: 'quarterly' }],
  ['ia.period-too-old',           'Period End',           { 3: '12/15/2023' }],
  ['ia.period-not-begun',         'Period End',           { 3: '01/15/2027' }],
  ['ia.period-not-ended',         'Period End',           { 3: '12/31/2026' }],
  ['csv.money',                   'Withholding This Period', { 4: '1500.50' }],
  ['csv.negative',                'Less Credits',         { 5: '-200' }],
  ['csv.blank',                   'Penalty',              { 7: '' }],
  ['ia.credits-over-withholding', 'Less Credits',         { 5: '1501' }],
  ['ia.balance',                  'Balance Due',          { 4: '1501' }],
  ['ia.total',                    'Total Amount Due',     { 9: '1315.76' }],
  ['ia.zero-filer',               'Payment Method',       { 12: 'Z' }],
  ['ia.debit-details',            'Bank Account Type',    { 13: '' }],
  ['ia.payment-minimum',          'Payment Amount',       { 10: '0.99' }],
  ['ia.payment-over-total',       'Payment Amount',       { 10: '1315.76' }],
  ['ia.routing-number',           'Bank Routing Number',  { 14: '073000229' }],
  ['ia.routing-number',           'Bank Routing Number',  { 14: '000000000' }],
  ['ia.bank-account',             'Bank Account Number',  { 15: '12' }],
  ['ia.payment-too-soon',         'Payment Date',         { 11: '12/17/2026' }],
  ['ia.payment-after-due-date',   'Payment Date',         {}, { dueDate: '2026-12-20' }],
  ['ia.late-payment-date',        'Payment Date',         {}, { dueDate: '2026-12-17' }],
])('%s in %s: %j', (code, field, changes, standing = undefined) =>
  expectOnly(iaDeposit, row(changes), standing, code, field));

// prettier-ignore
test.each([
  ['the oldest period', { 3: '12/31/2023' }],
  ['the least debit', { 10: '1.00', 15: '123' }],
  ['a routing number that lost its zero', { 14: '73000228' }],
  ['a check, whatever its bank columns hold', { 12: 'M', 11: 'n/a', 14: 'none', 15: '0' }],
  ['a zero filer', { 4: '0', 5: '0', 6: '0', 7: '0', 8: '0', 9: '0', 12: 'Z' }],
])('%s passes', async (_, changes) => expect(await codesOf(row(changes))).toEqual([]));

describe('the payment date', () => {
  // prettier-ignore
  test.each([
    // Central time is six hours behind in December, and five in July.
    ['2026-12-18T21:59:59Z', '2026-12-31', '12/18/2026', '2026-12-18'],
    ['2026-12-18T22:00:00Z', '2026-12-31', '12/18/2026', 'ia.payment-too-soon'],
    ['2026-12-18T22:00:00Z', '2026-12-31', '12/19/2026', '2026-12-19'],
    ['2026-12-19T06:00:00Z', '2026-12-31', '12/19/2026', '2026-12-19'],
    ['2027-07-01T20:59:00Z', '2027-07-31', '07/01/2027', '2027-07-01'],
    ['2027-07-01T21:00:00Z', '2027-07-31', '07/01/2027', 'ia.payment-too-soon'],
    ['2026-12-18T15:00:00Z', '2026-12-31', '12/31/2026', '2026-12-31'],
    ['2026-12-18T15:00:00Z', '2026-12-10', '12/18/2026', '2026-12-18'],
    ['2026-12-18T15:00:00Z', '2026-12-10', '12/19/2026', 'ia.late-payment-date'],
    ['2026-12-18T22:00:00Z', '2026-12-10', '12/18/2026', '2026-12-19'],
    ['2026-12-18T22:00:00Z', '2026-12-18', '12/18/2026', 'ia.payment-too-soon'],
    ['2026-12-18T22:00:00Z', '2026-12-18', '12/19/2026', '2026-12-19'],
  ])('received %s, due %s, asking %s: %s', async (at, dueDate, asked, result) => {
    const context = { receivedAt: new Date(at), register: registerWith({ dueDate }) };
    const { findings, items } = await read(row({ 11: asked }), context);
    expect(findings[0]?.code ?? items[1].settlementDate).toBe(result);
  });

  test("is held to the agency's calendar of deposits", async () => {
    const listed = { frequency: 'monthly', periodEnd: '2026-11-30', dueDate: '2026-12-15' };
    const context = { register: registerWith({}), settings: { dueDates: [listed] } };
    expect(await codesOf(row(), context)).toEqual(['ia.late-payment-date']);
  });
});

describe("a filer's saved configuration", () => {
  const saved = {
    filer: 'Payco',
    fields: '2 4 3 1 5 8 9 12',
    delimiter: 'tab',
    impliedDecimals: 'yes',
  };
  const settings = { configurations: [saved] };
  const file = '421234567001\t1233\t11/30/2026\t61234567\t0\t372\t123672\tM\n';

  test('orders the columns, leaves some out, and implies decimals', async () => {
    const { items, findings } = await read(file, { settings, filer: 'payco' });
    expect(findings).toEqual([]);
    expect(items[0].return.lines.map(({ label, amount }) => [label, amount])).toEqual([
      ['Withholding This Period', 123_300n],
      ['Less Credits', 0n],
      ['Interest', 372n],
      ['Total Amount Due', 123_672n],
    ]);
    expect(await iaDeposit.recognises(bytesSource(file), settings)).toBe(true);
  });

  test('keeps the BEN and the permit masked wherever they stand', async () => {
    const range = { from: 1, count: 1 };
    const [own] = await iaDeposit.inspect(bytesSource(file), {
      ...range,
      settings,
      filer: 'Payco',
    });
    expect(own.text).toMatch(/^•{8}7001.1233.11\/30\/2026.•{8}.0.372.123672.M$/);
    const [unknown] = await iaDeposit.inspect(bytesSource(file), range);
    expect(unknown.text).not.toMatch(/1234567/);
  });

  test('is missed with a warning, but only where others have one', async () => {
    expect(await codesOf(row(), { settings, filer: 'Paycoo' })).toEqual(['ia.no-configuration']);
    expect(await codesOf(row(), { filer: 'Paycoo' })).toEqual([]);
  });

  test('is suggested when the total is a hundred times too large', async () => {
    const { findings } = await read(row({ 7: '0', 8: '0', 9: '130000', 12: 'M' }));
    expect(findings).toMatchObject([{ message: expect.stringContaining('implies decimals') }]);
  });

  test.each([
    ['1 2 3 4 5 8 9', 'Field 12, Payment Method, cannot be left out'],
    ['1 2 3 4 5 8 9 12 2', 'Field 2 is listed twice'],
    ['1 2 3 4 5 8 9 12 16', 'Use the numbers 1 to 15'],
  ])('may not be %s', (fields, complaint) => {
    const parse = () => iaDeposit.settings.parse({ configurations: [{ ...saved, fields }] });
    expect(parse).toThrow(complaint);
  });

  test('gives the same items and identity in any order', async () => {
    const expected = await read(row());
    const numbers = rows.deposit.map((_, index) => index + 1);
    const property = async (order) => {
      const configurations = [{ filer: 'P', fields: order.join(' ') }];
      const text = order.map((number) => rows.deposit[number - 1]).join(',');
      expect(await read(text, { settings: { configurations }, filer: 'P' })).toEqual(expected);
    };
    const orders = fc.shuffledSubarray(numbers, { minLength: numbers.length });
    await fc.assert(fc.asyncProperty(orders, property), { seed: 5, numRuns: 30 });
  });
});
