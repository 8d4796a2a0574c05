import * as exchange from '@fisc/exchange';
import { closeAccount } from '@fisc/ledger';
import { activeAccount, useDesks } from './desk.js';

const openDesk = useDesks();

async function enrolled(options, more) {
  const desk = await openDesk(options);
  const { accountId, pin } = await activeAccount(desk, '1001', more);
  const ask = (date, other) =>
    desk.attempt(exchange.scheduleDebit, desk.request(accountId, '50.00', date, other));
  return { desk, accountId, pin, ask };
}

test('the cut-off is 8 pm Eastern on the banking day before', async () => {
  const { desk, ask } = await enrolled();
  desk.on('2026-09-04T18:59');
  expect(await ask('2026-09-08')).toHaveProperty('debitId');
  expect(await ask('2026-09-04')).toMatchObject({ code: 'NOT_ALLOWED', field: 'settlementDate' });
  for (const time of ['2026-09-04T19:00', '2026-09-07']) {
    desk.on(time);
    expect((await ask('2026-09-08', { amount: 1n })).message).toBe(
      'It is too late to schedule a debit for 09/08/2026. The earliest date is 09/09/2026.',
    );
  }
  expect(await ask('2026-09-09')).toHaveProperty('debitId');
});

test.each([
  ['us-eftps', 'BUSINESS', '2026-09-30', '2026-10-01', 30],
  ['us-eftps', 'INDIVIDUAL', '2026-12-14', '2026-12-15', 105],
  ['il-ui-txp', 'BUSINESS', '2027-02-27', '2027-02-28', 180],
  ['il-ui-txp', 'INDIVIDUAL', '2027-02-27', '2027-02-28', 180],
])(
  'under %s a holder of type %s schedules up to %s',
  async (program, holderType, last, beyond, days) => {
    const { ask } = await enrolled({ programs: [program] }, { holderType });
    expect(await ask(last)).toHaveProperty('debitId');
    expect((await ask(beyond)).message).toContain(`up to ${days} days ahead`);
  },
);

test('the rules are dated settings', async () => {
  const { desk, ask } = await enrolled();
  const rules = {
    cutOffTime: '13:00',
    cutOffZone: 'America/Chicago',
    daysAheadForBusinesses: 5,
    daysAheadForIndividuals: 5,
    prenoteWait: 6,
  };
  await desk.set('debitRules', null, rules, '2026-09-01');
  desk.on('2026-08-31T13:00');
  expect(await ask('2026-09-01')).toHaveProperty('debitId');
  desk.on('2026-09-01T13:00');
  expect((await ask('2026-09-02')).message).toContain('too late');
  expect((await ask('2026-09-08')).message).toContain('up to 5 days');
  await expect(desk.set('debitRules', null, { ...rules, cutOffTime: '8 pm' })).rejects.toThrow(
    'such as 20:00',
  );
  await expect(desk.set('debitRules', null, { ...rules, cutOffZone: 'Eastern' })).rejects.toThrow(
    'time zone',
  );
});

test('a debit waits three banking days from the prenote', async () => {
  const desk = await openDesk();
  const { accountId } = await desk.on('2026-09-02').enrol('1');
  await expect(desk.schedule(accountId, '1.00', '2026-09-08')).rejects.toThrow(
    'The bank needs time to answer the prenote. The earliest date is 09/09/2026.',
  );
  await desk.schedule(accountId, '1.00', '2026-09-09');
});

test('each other refusal names its cause, and keeps nothing', async () => {
  const { desk, accountId, ask } = await enrolled();
  const refusal = async (more) => {
    const { field, message } = await ask('2026-09-02', more);
    return `${field}: ${message}`;
  };
  expect(await refusal({ amount: 0n })).toBe('amount: The amount must be more than zero.');
  expect(await refusal({ amount: 10_000_000_000n })).toBe(
    'amount: A debit is from $0.01 to $99,999,999.99.',
  );
  expect(await refusal({ periodEnd: '2026-07-30' })).toBe(
    'periodEnd: A period ends on the last day of a month.',
  );
  expect(await refusal({ periodEnd: '2026-02-30' })).toBe('periodEnd: Give a real date.');
  expect(await refusal({ taxTypeCode: '01*5' })).toMatch(/^taxTypeCode:/);
  expect(await refusal({ accountId: 987654n })).toBe('accountId: There is no such account.');
  expect(await refusal({ accountId: await desk.register('2') })).toBe(
    'accountId: The account is not enrolled for ACH debit.',
  );
  expect(await refusal({ settlementDate: '2026-08-03' })).toMatch(/too late/);
  await desk.act(closeAccount, { accountId });
  expect(await refusal()).toBe('accountId: The account is closed.');
  expect([await desk.db.debit.count(), await desk.db.period.count()]).toEqual([0, 0]);
});

test('an exact duplicate is refused, even at the same moment, until the first is canceled', async () => {
  const { desk, ask } = await enrolled();
  const results = await Promise.all(
    ['2026-09-05', '2026-09-07', '2026-09-08', '2026-09-08'].map((date) => ask(date)),
  );
  const [{ debitId }, ...others] = results.toSorted(
    (a, b) => Number('code' in a) - Number('code' in b),
  );
  const { confirmationNumber } = await desk.debit(debitId);
  const refused = { code: 'ALREADY_EXISTS', message: expect.stringContaining(confirmationNumber) };
  expect(others).toMatchObject([refused, refused, refused]);

  for (const more of [
    { amount: 5001n },
    { periodEnd: '2026-06-30' },
    { settlementDate: '2026-09-09' },
    { paymentType: 'ESTIMATED' },
  ]) {
    expect(await ask('2026-09-08', more)).toHaveProperty('debitId');
  }
  await desk.act(exchange.cancelDebit, { debitId });
  expect(await ask('2026-09-08')).toHaveProperty('debitId');
});

test('a debit can be canceled until it is released, by staff or with its own PIN', async () => {
  const desk = await openDesk();
  const stranger = await desk.enrol('2');
  const own = await activeAccount(desk);
  for (const taxpayer of [stranger, own])
    await desk.act(exchange.changePin, { ...taxpayer, newPin: '0420' });
  const [first, second] = [
    await desk.schedule(own.accountId, '1.00', '2026-09-01'),
    await desk.schedule(own.accountId, '2.00', '2026-09-01'),
  ];
  const { confirmationNumber } = await desk.debit(first);
  const withdraw = ({ accountId }, pin) =>
    desk.attempt(exchange.withdrawDebit, { accountId, pin, confirmationNumber });

  expect(await withdraw(stranger, '0420')).toMatchObject({ code: 'NOT_FOUND' });
  expect(await withdraw(own, '1111')).toMatchObject({ code: 'WRONG_PIN' });
  expect(await withdraw(own, '0420')).toMatchObject({ debitId: first });
  expect(await withdraw(own, '0420')).toMatchObject({ code: 'ALREADY_DONE' });
  expect(await desk.runOn('2026-08-31T19:00')).toEqual([
    expect.stringContaining('1 debit of $2.00'),
  ]);
  expect(await desk.attempt(exchange.cancelDebit, { debitId: second })).toMatchObject({
    code: 'NOT_ALLOWED',
  });
});
