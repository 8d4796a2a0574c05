import * as fisc from '@fisc/ledger';
import { $, otherClerk, useOffices } from '../support/ledger.js';

const newOffice = useOffices();
const march = '2026-03-31';
const fivePercent = {
  method: 'PERCENT_PER_MONTH',
  failure: 'LATE_PAYMENT',
  percent: '5',
  capPercent: '25',
};

/** 10,000.00 due on April 30, at 5% a month, and at 7.3% a year, which is 2.00 a day. */
async function owing() {
  const office = await newOffice();
  const id = await office.register('100');
  await office.set('penalties', 'sales', { rules: [fivePercent] });
  await office.set('interest', 'sales', { method: 'SIMPLE', annualPercent: '7.3' });
  const { periodId } = await office.on('2026-04-20').fileReturn(id, march, '10000.00');
  const assess = (day) => office.on(day).act(fisc.assessPenalties, { periodId });
  return { office, id, periodId, assess, period: () => office.period(id, march) };
}

// June 9 is 40 days late, in the second month: a penalty of 1,000.00 and interest of 80.00.

test('assessing twice changes nothing, and a later day adds only the difference', async () => {
  const { assess, period } = await owing();
  await assess('2026-06-09');
  expect((await assess('2026-06-09')).effects).toEqual([]);
  await assess('2026-06-19');
  expect((await period()).entries).toEqual([
    'ORIGINAL_RETURN 10000.00',
    'PENALTY 1000.00',
    'INTEREST 80.00',
    'INTEREST 20.00',
  ]);
});

test('a back-dated payment, and then its reversal, each compute again by new entries', async () => {
  const { office, id, assess, period } = await owing();
  await assess('2026-06-09');
  const { remittanceId } = await office.pay(id, march, '10000.00', { deliveryDate: '2026-05-10' });
  // Ten days late: one month's 500.00, and 20.00.
  expect((await period()).entries.slice(3)).toEqual([
    'PAYMENT 10000.00',
    'PENALTY -500.00',
    'INTEREST -60.00',
  ]);
  expect((await period()).balance).toBe('520.00');
  await office.act(fisc.reverseRemittance, { remittanceId });
  expect((await period()).balance).toBe('11080.00');
});

test('a payoff quote clears the period to the cent', async () => {
  const { office, id, periodId, assess, period } = await owing();
  const quote = await fisc.payoffQuote(office.ledger, periodId, '2026-06-09');
  expect(quote).toMatchObject({
    tax: 1000000n,
    penalty: 100000n,
    interest: 8000n,
    paid: 0n,
    total: 1108000n,
  });
  expect(quote.working.map(({ description }) => description)).toEqual([
    'Late payment: 5% of $10,000.00 for 2 months',
    '7.3% a year, simple, on $10,000.00 for 40 days',
  ]);
  await office.on('2026-06-09').pay(id, march, '11080.00');
  await assess('2026-12-01');
  expect((await period()).balance).toBe('0.00');
});

test.each([
  [
    ['TAX', 'PENALTY', 'INTEREST'],
    ['ORIGINAL_RETURN 10000.00', 'PENALTY 50.00'],
  ],
  [
    ['INTEREST', 'PENALTY', 'TAX'],
    ['ORIGINAL_RETURN 8970.00', 'PENALTY 1000.00', 'INTEREST 80.00'],
  ],
])('a payment is applied in the order %p', async (order, paid) => {
  const { office, id, assess, period } = await owing();
  await office.set('applicationOrder', null, { order });
  await office.on('2026-06-09').pay(id, march, '10050.00');
  await assess('2026-06-09');
  expect((await period()).paid).toEqual(paid);
});

test('a waiver holds through later assessments, and never turns into a credit', async () => {
  const { office, id, periodId, assess, period } = await owing();
  await assess('2026-06-09');
  const waive = (dollars) =>
    office.attempt(fisc.waive, { periodId, waives: 'PENALTY', amount: $(dollars) });
  expect(await waive('1000.01')).toMatchObject({ code: 'AMOUNT_TOO_LARGE' });
  const { approvalId } = await waive('1000.00');
  await office.act(fisc.approve, { approvalId }, { author: otherClerk });
  await assess('2026-06-09');
  expect((await period()).balance).toBe('10080.00');
  await office.pay(id, march, '10000.00', { deliveryDate: '2026-04-30' });
  expect((await period()).balance).toBe('0.00');
});

test('an extension moves the penalty and not the interest', async () => {
  const { office, id, assess, period } = await owing();
  await assess('2026-06-09');
  await office.act(fisc.grantExtension, {
    accountId: id,
    periodEnd: march,
    extendedDueDate: '2026-06-30',
  });
  expect((await period()).balance).toBe('10080.00');
});

test('an earlier date cannot undo an assessment', async () => {
  const { office, periodId, assess } = await owing();
  await assess('2026-06-09');
  expect(
    await office.attempt(fisc.assessPenalties, { periodId, through: '2026-05-01' }),
  ).toMatchObject({ code: 'NOT_ALLOWED' });
});

test('with no rate set, Fisc says so and does not guess', async () => {
  const office = await newOffice();
  const { periodId } = await office.fileReturn(await office.register('100'), march, '10.00');
  const missing = {
    code: 'SETTING_MISSING',
    message: expect.stringContaining('penalty rule for sales'),
  };
  expect(await office.attempt(fisc.assessPenalties, { periodId })).toMatchObject(missing);
  expect(await fisc.payoffQuote(office.ledger, periodId, '2026-12-18')).toMatchObject(missing);
});
