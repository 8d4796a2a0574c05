import * as fisc from '@fisc/ledger';
import { $, useOffices } from '../support/ledger.js';

const newOffice = useOffices();

test("the guide's example: four local estimates, and then the return that they pay", async () => {
  const office = await newOffice();
  const accountId = await office.register('100', {
    taxType: 'individual-income',
    filingFrequency: 'ANNUAL',
  });
  const payments = [{ accountId, periodEnd: '2004-12-31', amount: $('300.00'), type: 'ESTIMATED' }];
  for (const voucherDueDate of ['2004-05-01', '2004-06-15', '2004-09-15', '2005-01-15']) {
    const local = { method: 'LOCAL', delivery: 'LOCAL_ESTIMATE', voucherDueDate };
    await office
      .on(voucherDueDate)
      .act(fisc.keyRemittance, { ...local, amount: $('300.00'), payments });
  }
  expect(await office.db.application.count()).toBe(0);
  await office.on('2005-04-30').fileReturn(accountId, '2004-12-31', '1200.00');

  const period = await office.period(accountId, '2004-12-31');
  expect(period).toMatchObject({
    liabilities: '1200.00',
    resources: '1200.00',
    balance: '0.00',
    status: 'FILED',
  });
  const applications = await office.db.application.findMany({ orderBy: { id: 'asc' } });
  expect(
    applications.map(({ creditId, chargeId, amount }) => [creditId, chargeId, amount]),
  ).toEqual(period.rows.slice(0, 4).map((payment) => [payment.id, period.rows[4].id, 30000n]));

  const asOf = async (date) => {
    const { balance, filingStatus } = await fisc.periodAsOf(office.ledger, period.id, date);
    return [fisc.toDollars(balance), filingStatus];
  };
  expect(await asOf('2004-04-30')).toEqual(['0.00', 'NOT_FILED']);
  expect(await asOf('2004-06-15')).toEqual(['-600.00', 'NOT_FILED']);
  expect(await asOf('2005-04-30')).toEqual(['0.00', 'FILED']);
});

test('as of a date, a payment that was back-dated later is not yet known', async () => {
  const office = await newOffice();
  const id = await office.register('100');
  const { periodId } = await office.on('2026-02-10').fileReturn(id, '2026-01-31', '80.00');
  await office
    .on('2026-03-01T23:30')
    .pay(id, '2026-01-31', '80.00', { deliveryDate: '2026-02-10' });
  expect((await fisc.periodAsOf(office.ledger, periodId, '2026-02-28')).balance).toBe(8000n);
  expect((await fisc.periodAsOf(office.ledger, periodId, '2026-03-01')).balance).toBe(0n);
});

test.each([
  ['with a local return', { delivery: 'LOCAL_RETURN', deliveryDate: '2026-06-01' }, '2026-06-01'],
  [
    'a local estimate, on time',
    { delivery: 'LOCAL_ESTIMATE', deliveryDate: '2026-06-02', voucherDueDate: '2026-06-15' },
    '2026-06-15',
  ],
  [
    'a local estimate, late',
    { delivery: 'LOCAL_ESTIMATE', deliveryDate: '2026-06-20', voucherDueDate: '2026-06-15' },
    '2026-06-20',
  ],
  ['electronic', { delivery: 'ELECTRONIC', deliveryDate: '2026-06-03' }, '2026-06-03'],
  ['by mail', { delivery: 'MAIL', deliveryDate: '2026-06-04' }, '2026-06-04'],
  ['in person', { delivery: 'IN_PERSON', deliveryDate: '2026-06-05' }, '2026-06-05'],
])('the submitted date: %s', async (_, facts, submitted) => {
  const office = await newOffice();
  await office.pay(await office.register('100'), '2026-05-31', '1.00', facts);
  expect((await office.db.entry.findFirst()).submittedDate).toEqual(new Date(submitted));
});

describe('keying a check', () => {
  let office, check;
  beforeEach(async () => {
    office = await newOffice();
    const [first, second] = [await office.register('100'), await office.register('200')];
    const payments = [
      { accountId: first, periodEnd: '2026-01-31', amount: $('60.00'), type: 'RETURN' },
      { accountId: second, periodEnd: '2026-01-31', amount: $('40.00'), type: 'RETURN' },
    ];
    check = {
      amount: $('100.00'),
      method: 'CHECK',
      delivery: 'MAIL',
      deliveryDate: '2026-12-15',
      payments,
    };
  });

  test('splits it into payments, and keeps its bank account sealed', async () => {
    await office.act(fisc.keyRemittance, {
      ...check,
      routingNumber: '086500634',
      bankAccountNumber: '4400-123456',
    });
    const [remittance, ...others] = await office.db.remittance.findMany({
      include: { payments: true, detail: true },
    });
    expect([remittance.amount, remittance.payments.length, others]).toEqual([10000n, 2, []]);
    expect(fisc.maskedBankAccount(remittance.detail)).toBe('****3456');
    expect(fisc.revealBankAccount(office.ledger.vault, remittance.detail)).toBe('4400123456');
  });

  test('sends what is left over to suspense only when told to', async () => {
    const over = { ...check, amount: $('125.00') };
    expect(await office.attempt(fisc.keyRemittance, over)).toMatchObject({ field: 'payments' });
    await office.act(fisc.keyRemittance, { ...over, restToSuspense: true });
    expect(await office.suspense()).toMatchObject([{ amount: 2500n, reason: 'UNIDENTIFIED' }]);
  });

  test.each([
    [{ amount: 9999n }, 'AMOUNT_TOO_LARGE', 'payments'],
    [{ amount: 0n }, 'INVALID_INPUT', 'amount'],
    [{ routingNumber: '086500635' }, 'INVALID_INPUT', 'routingNumber'],
    [{ deliveryDate: null }, 'INVALID_INPUT', 'deliveryDate'],
    [{ deliveryDate: '2026-12-19' }, 'INVALID_INPUT', 'deliveryDate'],
    [{ receivedDate: '2026-12-19' }, 'INVALID_INPUT', 'receivedDate'],
    [{ payerName: 'A\0B' }, 'INVALID_INPUT', 'payerName'],
    [{ dln: 'F263520000000999' }, 'ALREADY_EXISTS', 'dln'],
  ])('refuses %p', async (change, code, field) => {
    expect(await office.attempt(fisc.keyRemittance, { ...check, ...change })).toMatchObject({
      code,
      field,
    });
    expect(await office.db.remittance.count()).toBe(0);
  });

  test("refuses another agency's account", async () => {
    const other = await newOffice();
    expect(await other.attempt(fisc.keyRemittance, check)).toMatchObject({ code: 'NOT_FOUND' });
  });

  test('a preview shows the effect and keeps nothing', async () => {
    const { effects } = await office.act(fisc.keyRemittance, check, { preview: true });
    expect(effects).toMatchObject([
      {
        accountNumber: '100',
        balanceBefore: 0n,
        balanceAfter: -6000n,
        entries: [{ type: 'PAYMENT' }],
      },
      { accountNumber: '200', balanceBefore: 0n, balanceAfter: -4000n },
    ]);
    expect([await office.db.remittance.count(), await office.db.period.count()]).toEqual([0, 0]);
  });

  test('sent three times at once under one key, it posts once and each gets the same answer', async () => {
    const request = { idempotencyKey: 'check 17' };
    const receipts = await Promise.all(
      [1, 2, 3].map(() => office.act(fisc.keyRemittance, check, request)),
    );
    expect(receipts.filter(({ replayed }) => !replayed)).toHaveLength(1);
    for (const receipt of receipts)
      expect({ ...receipt, replayed: 0 }).toEqual({ ...receipts[0], replayed: 0 });
    expect(await office.db.remittance.count()).toBe(1);
    const other = { ...check, payerName: 'Someone else' };
    expect(await office.attempt(fisc.keyRemittance, other, request)).toMatchObject({
      code: 'KEY_REUSED',
    });
  });

  test('needs a reason', async () => {
    expect(await office.attempt(fisc.keyRemittance, check, { reason: ' ' })).toMatchObject({
      field: 'reason',
    });
  });
});

test('a day reconciles by tax type and method, down to its remittances', async () => {
  const office = await newOffice();
  const [sales, withholding] = [
    await office.register('100'),
    await office.register('200', { taxType: 'withholding' }),
  ];
  office.on('2026-03-02');
  const { remittanceId } = await office.pay(sales, '2026-01-31', '10.00', {
    amount: $('13.00'),
    restToSuspense: true,
  });
  const bounced = await office.pay(sales, '2026-01-31', '20.00');
  await office.pay(withholding, '2026-01-31', '40.00', { method: 'CASH' });
  await office.on('2026-03-09').act(fisc.reverseRemittance, { remittanceId: bounced.remittanceId });

  const rows = await fisc.reconcile(office.ledger, { from: '2026-03-01', to: '2026-03-31' });
  const figures = (row) => [row.received, row.posted, row.suspense, row.returned, row.difference];
  expect(
    rows.map((row) => [row.depositDate, row.taxTypeName, row.method, ...figures(row)]),
  ).toEqual([
    ['2026-03-02', 'Sales', 'CHECK', 3000n, 1000n, 0n, 2000n, 0n],
    ['2026-03-02', 'Withholding', 'CASH', 4000n, 4000n, 0n, 0n, 0n],
    ['2026-03-02', null, 'CHECK', 300n, 0n, 300n, 0n, 0n],
  ]);
  expect(await fisc.reconciledRemittances(office.ledger, rows[0], { limit: 10 })).toMatchObject([
    { remittanceId, posted: 1000n },
    { remittanceId: bounced.remittanceId, returned: 2000n },
  ]);
});
