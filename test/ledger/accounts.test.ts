import * as fisc from '@fisc/ledger';
import { missouriFile, useOffices } from '../support/ledger.js';

const newOffice = useOffices();

test('a number names one account of a tax type, as its number or as an identifier', async () => {
  const office = await newOffice();
  const accountId = await office.register('100');
  await office.act(fisc.addIdentifier, { accountId, label: 'Permit', value: '200' });
  for (const number of ['100', '200'])
    await expect(office.register(number)).rejects.toMatchObject({ code: 'ALREADY_EXISTS' });
  await office.register('100', { taxType: 'tobacco' });
  const tin = { accountId, label: 'FEIN', value: '07-1000000' };
  expect(await office.attempt(fisc.addIdentifier, tin)).toMatchObject({ code: 'NOT_ALLOWED' });

  const { id: identifierId } = await office.db.accountIdentifier.findFirst();
  await office.act(fisc.removeIdentifier, { identifierId });
  await office.register('200');
  expect(await office.db.account.count()).toBe(3);
});

test('a new identifier posts what was paid under it', async () => {
  const office = await newOffice();
  const accountId = await office.register('100', { taxType: 'withholding' });
  await office.send(missouriFile([{ amount: 900n }]));
  const { summary } = await office.act(fisc.addIdentifier, {
    accountId,
    label: 'Old number',
    value: '55501234',
  });
  expect(summary[1]).toBe('Posts 1 suspense item that waited for this account.');
  expect((await office.period(accountId, '2013-01-31')).balance).toBe('-9.00');
});

test('registering an account while its money arrives leaves nothing in suspense', async () => {
  const office = await newOffice();
  const numbers = ['55500001', '55500002', '55500003', '55500004'];
  await Promise.all(
    numbers.flatMap((taxpayerId, at) => [
      office.send(missouriFile([{ taxpayerId, amount: 100n }], { modifier: 'ABCD'[at] })),
      office.register(taxpayerId, { taxType: 'withholding' }),
    ]),
  );
  expect([await office.suspense(), await office.db.payment.count()]).toEqual([[], 4]);
});

test('a changed TIN moves the one account to another customer', async () => {
  const office = await newOffice();
  const accountId = await office.register('100', { tin: '070000001' });
  await office.register('100', { tin: '070000001', taxType: 'tobacco' });
  await office.act(fisc.editAccount, { accountId, name: 'Elm LLC', tin: '07-0000002' });
  const accounts = await office.db.account.findMany({
    include: { customer: true },
    orderBy: { id: 'asc' },
  });
  expect(
    accounts.map(({ name, customer }) => [name, fisc.revealTin(office.ledger.vault, customer)]),
  ).toEqual([
    ['Elm LLC', '070000002'],
    ['Taxpayer 100', '070000001'],
  ]);
});

test('a joint holder is added once, and removed', async () => {
  const office = await newOffice();
  const accountId = await office.register('100', { tin: '070000001' });
  const add = (tin) => office.attempt(fisc.addJointHolder, { accountId, name: 'Sam', tin });
  await add('070000002');
  for (const tin of ['070000001', '070000002'])
    expect(await add(tin)).toMatchObject({ code: 'ALREADY_EXISTS' });
  const { customerId } = await office.db.jointHolder.findFirstOrThrow();
  await office.act(fisc.removeJointHolder, { accountId, customerId });
  expect(await office.db.jointHolder.count()).toBe(0);
});

test('an undeliverable address stays in the history when a new one is given', async () => {
  const office = await newOffice();
  const address = { street: '1 Elm St', city: 'Ashford', state: 'MO', zip: '63001' };
  const accountId = await office.register('100', { address });
  await office.act(fisc.markAddress, { accountId, undeliverable: true });
  await office.act(fisc.changeAddress, { accountId, address: { ...address, street: '9 Oak Ave' } });
  expect(await office.db.address.findMany({ orderBy: { id: 'asc' } })).toMatchObject([
    { street: '1 Elm St', undeliverable: true },
    { street: '9 Oak Ave', undeliverable: false },
  ]);
});

test('each day is in a period of the frequency that held on it', async () => {
  const office = await newOffice();
  const accountId = await office.register('100', { filingFrequency: 'QUARTERLY' });
  await office.pay(accountId, '2026-01-31', '1.00');
  const change = (filingFrequency, effectiveFrom) =>
    office.attempt(fisc.changeFilingFrequency, { accountId, filingFrequency, effectiveFrom });
  expect((await change('MONTHLY', '2026-03-01')).message).toContain('04/01/2026');
  await change('ANNUAL', '2026-12-01');
  await change('MONTHLY', '2026-06-01');
  await change('ANNUAL', '2026-09-01');
  for (const day of ['2025-11-30', '2026-04-30', '2026-07-31', '2026-10-31'])
    await office.pay(accountId, day, '1.00');

  const periods = await office.db.period.findMany({ orderBy: { endDate: 'asc' } });
  expect(
    periods.map((period) =>
      [period.startDate, period.endDate].map((day) => day.toISOString().slice(0, 10)),
    ),
  ).toEqual([
    ['2025-10-01', '2025-12-31'],
    ['2026-01-01', '2026-03-31'],
    ['2026-04-01', '2026-05-31'],
    ['2026-07-01', '2026-07-31'],
    ['2026-09-01', '2026-12-31'],
  ]);
});

test('a due date follows the rule of its day, and rolls past weekends and both kinds of holiday', async () => {
  const office = await newOffice();
  const id = await office.register('100');
  const day = { monthsAfter: 1, day: 26 };
  await office.set(
    'dueDates',
    'sales',
    { monthly: day, quarterly: day, annual: day },
    '2026-10-01',
  );
  await office.set('stateHolidays', null, {
    days: [{ date: '2026-11-27', name: 'Day after Thanksgiving' }],
  });
  for (const end of ['2026-09-30', '2026-10-31']) await office.pay(id, end, '1.00');
  // October 31 is a Saturday. November 26 is Thanksgiving.
  expect((await office.period(id, '2026-09-30')).dueDate).toBe('2026-11-02');
  expect((await office.period(id, '2026-10-31')).dueDate).toBe('2026-11-30');
});
