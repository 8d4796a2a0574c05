import * as fisc from '@fisc/ledger';
import { $, otherClerk, useOffices } from '../support/ledger.js';

const newOffice = useOffices();
const [january, february] = ['2026-01-31', '2026-02-28'];

/** January owes 100.00 and was paid with one check. */
async function paidWith(dollars) {
  const office = await newOffice();
  const id = await office.register('100');
  const { periodId } = await office.on('2026-02-10').fileReturn(id, january, '100.00');
  const { remittanceId } = await office.pay(id, january, dollars);
  const { id: paymentId } = await office.db.payment.findFirst();
  return { office: office.on('2026-06-01'), id, periodId, remittanceId, paymentId };
}

test('a dishonored check reopens the balance by an entry that names its author and reason', async () => {
  const { office, id, remittanceId } = await paidWith('100.00');
  await office.act(
    fisc.reverseRemittance,
    { remittanceId },
    { author: otherClerk, reason: 'Account frozen' },
  );
  expect(await office.period(id, january)).toMatchObject({
    balance: '100.00',
    entries: ['ORIGINAL_RETURN 100.00', 'PAYMENT 100.00', 'REVERSAL -100.00'],
    paid: [],
  });
  const { action } = await office.db.entry.findFirst({
    where: { type: 'REVERSAL' },
    include: { action: true },
  });
  expect(action).toMatchObject({ authorName: 'Second clerk', reason: 'Account frozen' });
  expect(await office.attempt(fisc.reverseRemittance, { remittanceId })).toMatchObject({
    code: 'ALREADY_DONE',
  });
});

test('a transfer keeps the date paid, and a later reversal follows the money', async () => {
  const { office, id, paymentId, remittanceId } = await paidWith('100.00');
  const accountId = await office.register('200');
  const home = { paymentId, accountId: id, periodEnd: '2026-01-15' };
  expect(await office.attempt(fisc.transferPayment, home)).toMatchObject({ code: 'NOT_ALLOWED' });
  await office.act(fisc.transferPayment, { paymentId, accountId, periodEnd: february });
  expect((await office.period(id, january)).balance).toBe('100.00');
  expect((await office.period(accountId, february)).rows).toMatchObject([
    { amount: 10000n, submittedDate: new Date('2026-02-10') },
  ]);
  await office.act(fisc.reverseRemittance, { remittanceId });
  expect((await office.period(id, january)).balance).toBe('100.00');
  expect((await office.period(accountId, february)).balance).toBe('0.00');
});

test('a split leaves the rest where it was', async () => {
  const { office, id, paymentId } = await paidWith('130.00');
  const split = (dollars) =>
    office.attempt(fisc.splitPayment, {
      paymentId,
      parts: [{ accountId: id, periodEnd: february, amount: $(dollars) }],
    });
  expect(await split('130.01')).toMatchObject({ code: 'AMOUNT_TOO_LARGE' });
  await split('30.00');
  expect(await office.period(id, january)).toMatchObject({
    balance: '0.00',
    paid: ['ORIGINAL_RETURN 100.00'],
  });
  expect((await office.period(id, february)).balance).toBe('-30.00');
  expect(await split('1.00')).toMatchObject({ code: 'ALREADY_DONE' });
});

test('a credit is carried forward from the day that it arose, and can be carried back', async () => {
  const { office, id, periodId } = await paidWith('130.00');
  const carry = (dollars) =>
    office.attempt(fisc.carryCreditForward, { periodId, amount: $(dollars) });
  expect(await carry('30.01')).toMatchObject({ code: 'AMOUNT_TOO_LARGE' });
  await carry('30.00');
  const [carried] = (await office.period(id, february)).rows;
  expect(carried).toMatchObject({
    type: 'CREDIT_IN',
    amount: 3000n,
    submittedDate: new Date('2026-02-10'),
  });
  await office.act(fisc.reverseEntry, { entryId: carried.id });
  expect((await office.period(id, january)).balance).toBe('-30.00');
  expect((await office.period(id, february)).balance).toBe('0.00');
});

test('a refund stays tied to the payment that it came from, until that is dishonored', async () => {
  const { office, id, periodId, remittanceId } = await paidWith('130.00');
  await office.act(fisc.refundCredit, { periodId, amount: $('30.00') });
  await office.fileReturn(id, january, '20.00', { kind: 'ADDITION' });
  expect(await office.period(id, january)).toMatchObject({
    balance: '20.00',
    paid: ['ORIGINAL_RETURN 100.00', 'REFUND 30.00'],
  });
  await office.act(fisc.reverseRemittance, { remittanceId });
  expect(await office.period(id, january)).toMatchObject({ balance: '150.00', paid: [] });
});

describe('a refund above the limit of 1,000.00', () => {
  test('waits for a second person, and is granted once', async () => {
    const { office, id, periodId } = await paidWith('5100.00');
    const { approvalId, awaitsApproval } = await office.act(fisc.refundCredit, {
      periodId,
      amount: $('1000.01'),
    });
    expect([awaitsApproval, (await office.period(id, january)).balance]).toEqual([
      true,
      '-5000.00',
    ]);
    expect(await office.attempt(fisc.approve, { approvalId })).toMatchObject({
      code: 'SAME_PERSON',
    });

    const results = await Promise.all(
      [1, 2].map(() => office.attempt(fisc.approve, { approvalId }, { author: otherClerk })),
    );
    expect(results.filter((result) => result.code === 'ALREADY_DONE')).toHaveLength(1);
    expect((await office.period(id, january)).balance).toBe('-3999.99');
  });

  test('cannot go through in pieces', async () => {
    const { office, periodId } = await paidWith('5100.00');
    const refund = (dollars) => office.act(fisc.refundCredit, { periodId, amount: $(dollars) });
    expect((await refund('1000.00')).awaitsApproval).toBeUndefined();
    expect((await refund('0.01')).awaitsApproval).toBe(true);
  });

  test('is not granted if the credit has gone meanwhile, and can be declined', async () => {
    const { office, periodId, remittanceId } = await paidWith('5100.00');
    const { approvalId } = await office.act(fisc.refundCredit, { periodId, amount: $('5000.00') });
    await office.act(fisc.reverseRemittance, { remittanceId });
    expect(
      await office.attempt(fisc.approve, { approvalId }, { author: otherClerk }),
    ).toMatchObject({ code: 'AMOUNT_TOO_LARGE' });
    await office.act(fisc.decline, { approvalId });
    expect(await office.db.approval.findFirst()).toMatchObject({ status: 'DECLINED' });
  });
});

test('an amendment replaces or adds, and a mistaken return is reversed last first', async () => {
  const { office, id } = await paidWith('100.00');
  await office.fileReturn(id, january, '70.00', { kind: 'REPLACEMENT' });
  expect(await office.period(id, january)).toMatchObject({
    status: 'FILED_ADJUSTED',
    balance: '-30.00',
    paid: ['AMENDED_RETURN 70.00'],
  });
  await office.fileReturn(id, january, '-5.00', { kind: 'ADDITION' });
  const { rows, liabilities } = await office.period(id, january);
  expect(liabilities).toBe('65.00');

  const [replacement, addition] = rows.filter(({ type }) => type === 'AMENDED_RETURN');
  expect(await office.attempt(fisc.reverseEntry, { entryId: replacement.id })).toMatchObject({
    code: 'NOT_ALLOWED',
  });
  for (const { id: entryId } of [addition, replacement])
    await office.act(fisc.reverseEntry, { entryId });
  expect(await office.period(id, january)).toMatchObject({
    status: 'NOT_FILED',
    liabilities: '0.00',
  });
});

test('a bill is for what is unpaid, and past the statute it needs the bypass', async () => {
  const { office, periodId } = await paidWith('100.00');
  const bill = (day) => office.on(day).attempt(fisc.issueBill, { periodId, payBy: '2029-06-01' });
  expect(await bill('2026-06-01')).toMatchObject({ code: 'NOT_ALLOWED' });
  await office.act(fisc.assessTax, { periodId, amount: $('45.00') });

  // Due on Saturday, February 28, 2026, and so on Monday, March 2. Three years run from then.
  expect(await bill('2029-03-02')).toMatchObject({ billId: expect.any(BigInt) });
  expect(await bill('2029-03-03')).toMatchObject({ code: 'OUT_OF_STATUTE' });
  await office.act(fisc.setStatuteBypass, { periodId, bypass: true });
  await bill('2029-03-03');
  const bills = await office.db.bill.findMany({ include: { lines: { include: { entry: true } } } });
  expect(bills).toMatchObject(
    Array(2).fill({ amount: 4500n, lines: [{ entry: { type: 'ASSESSMENT' } }] }),
  );
  expect(bills[0].number).not.toBe(bills[1].number);
});
