import * as fisc from '@fisc/ledger';
import { $, missouriFile, otherClerk, useOffices } from '../support/ledger.js';

const newOffice = useOffices();
const withholding = { taxType: 'withholding' };

async function withItems(...payments) {
  const office = await newOffice();
  const accountId = await office.register('55501234', {
    ...withholding,
    name: 'Pine Ridge Tools LLC',
    tin: '074400001',
  });
  await office.register('61117777', { ...withholding, name: 'Harbor Dental' });
  await office.send(
    missouriFile(payments.map((each) => ({ name: 'PAYROLL', amount: 7000n, ...each }))),
  );
  return { office, accountId, items: await office.suspense() };
}

test.each([
  ['ONE_DIGIT_OFF', { taxpayerId: '55501834' }],
  ['TWO_SWAPPED', { taxpayerId: '55501324' }],
  ['DIGIT_MISSING_OR_EXTRA', { taxpayerId: '5550124' }],
  ['TIN_FOR_NUMBER', { taxpayerId: '074400001' }],
  ['SIMILAR_NAME', { taxpayerId: '99999999', name: 'PINE RIDGE TOOL' }],
  ['SAME_NUMBER', { addenda: 'TXP*55501234*0115P*130131*T*1*T\\' }],
])('the first suggestion gives its reason: %s', async (code, payment) => {
  const { office, accountId, items } = await withItems(payment);
  const [first] = await fisc.suggestionsFor(office.ledger, items[0]);
  expect(first).toMatchObject({ accountId, periodEnd: '2013-01-31', reasons: [{ code }] });
});

test('of two near numbers, the one that owes the amount comes first', async () => {
  const { office, accountId, items } = await withItems({ taxpayerId: '55501239' });
  const owing = await office.register('55501238', withholding);
  await office.fileReturn(owing, '2013-01-31', '70.00');
  expect(await fisc.suggestionsFor(office.ledger, items[0])).toMatchObject([
    { accountId: owing, reasons: [{ code: 'ONE_DIGIT_OFF' }, { code: 'SAME_AMOUNT_DUE' }] },
    { accountId },
  ]);
});

test('a split leaves the rest in the queue, no younger than it was', async () => {
  const { office, accountId, items } = await withItems({ taxpayerId: '99999999' });
  const parts = [
    { accountId, amount: $('10.00') },
    { accountId, periodEnd: '2013-02-28', amount: $('20.00') },
  ];
  await office.on('2027-01-10').act(fisc.postSuspense, { items: [{ itemId: items[0].id, parts }] });
  expect((await office.period(accountId, '2013-01-31')).resources).toBe('10.00');
  expect((await office.period(accountId, '2013-02-28')).resources).toBe('20.00');

  const [rest] = await office.suspense();
  expect(rest).toMatchObject({
    amount: 4000n,
    reason: 'UNKNOWN_ACCOUNT',
    line: 3,
    taxTypeId: items[0].taxTypeId,
  });
  expect(fisc.suspenseAge(rest, '2027-01-17')).toEqual({ days: 30, isFlagged: false });
  expect(fisc.suspenseAge(rest, '2027-01-18')).toEqual({ days: 31, isFlagged: true });
});

test('a bulk action is whole or not at all, and a mark for return can be taken off', async () => {
  const { office, accountId, items } = await withItems(
    { taxpayerId: '99999991' },
    { taxpayerId: '99999992' },
  );
  const all = { items: items.map(({ id }) => ({ itemId: id, parts: [{ accountId }] })) };
  await office.act(fisc.markForReturn, { itemIds: [items[1].id] });
  expect(await office.attempt(fisc.postSuspense, all)).toMatchObject({ code: 'ALREADY_DONE' });
  expect(await office.db.payment.count()).toBe(0);
  await office.act(fisc.reopenSuspense, { itemIds: [items[1].id] });
  await office.act(fisc.postSuspense, all);
  expect((await office.period(accountId, '2013-01-31')).resources).toBe('140.00');
});

test('two clerks cannot resolve one item twice', async () => {
  const { office, accountId, items } = await withItems({ taxpayerId: '99999999' });
  const input = { items: [{ itemId: items[0].id, parts: [{ accountId }] }] };
  const results = await Promise.all([
    office.attempt(fisc.postSuspense, input),
    office.attempt(fisc.postSuspense, input, { author: otherClerk }),
  ]);
  expect(results.filter((result) => result instanceof fisc.Refusal)).toMatchObject([
    { message: expect.stringMatching(/already posted, by \w+ clerk/) },
  ]);
  expect(await office.db.payment.count()).toBe(1);
});
