import fc from 'fast-check';
import { sharePeriod } from './share-period.js';

const linesOf = (paymentMethod, owed, returnId = 1n) =>
  owed.map((cents, at) => ({
    ...{ id: returnId * 10n + BigInt(at), returnId, paymentMethod },
    ...{ owed: BigInt(cents), isForLocality: at > 0 },
  }));

const filed = (returnId = 1n) => ({ returnId, amount: 0 });
const paid = (paymentId, amount, method = 'ACH_DEBIT') => ({
  paymentId: BigInt(paymentId),
  amount,
  method,
});

function movementsOf(given) {
  const none = { returnId: null, paymentId: null, method: null, isNew: true };
  return given.map((each, at) => ({
    ...none,
    ...each,
    id: BigInt(at),
    amount: BigInt(each.amount),
  }));
}

/** Each share as `line:cents`. The first line of a return, 10 or 20, is the state's. */
const shared = (lines, ...movements) =>
  sharePeriod({ lines, movements: movementsOf(movements), shares: [] })
    .map(({ lineId, amount }) => `${lineId}:${amount}`)
    .join(' ');

// prettier-ignore
test.each([
  ['a part payment is divided by what is owed', 'E', [filed(), paid(1, 100)],               '10:50 11:33 12:17'],
  ['what is over is shared with nobody',        'E', [filed(), paid(1, 700)],               '10:300 11:200 12:100'],
  ['money that came first waits for the return', 'E', [paid(1, 6), filed()],                '10:3 11:2 12:1'],
  ['under S, a debit pays the localities',      'S', [filed(), paid(1, 301)],               '11:200 12:100 10:1'],
  ['under S, a check pays the state',           'S', [filed(), paid(1, 303, 'CHECK')],      '10:300 11:2 12:1'],
  ['under T, a credit pays the localities',     'T', [filed(), paid(1, 300, 'ACH_CREDIT')], '11:200 12:100'],
  ['a returned payment is taken back',          'E', [filed(), paid(1, 6), paid(1, -6)],    '10:3 11:2 12:1 10:-3 11:-2 12:-1'],
  ['a spare payment takes its place',           'E', [filed(), paid(1, 600), paid(2, 6), paid(1, -600)],
    '10:300 11:200 12:100 10:-300 11:-200 12:-100 10:3 11:2 12:1'],
  ['unless it has been refunded',               'E', [filed(), paid(1, 600), paid(2, 6), { amount: -6 }, paid(1, -600)],
    '10:300 11:200 12:100 10:-300 11:-200 12:-100'],
])('%s', (_, method, movements, shares) => {
  expect(shared(linesOf(method, [300, 200, 100]), ...movements)).toBe(shares);
});

test('a return that is filed again takes over the money of the first', () => {
  const lines = [...linesOf('E', [0, 50]), ...linesOf('E', [10, 30], 2n)];
  expect(shared(lines, filed(), paid(1, 50), filed(2n))).toBe('11:50 11:-50 20:10 21:30');
});

test('all that stands is shared up to what is owed, the same in one run or in two', () => {
  const cents = fc.integer({ min: 1, max: 5000 });
  const payments = fc.array(fc.tuple(cents, fc.constantFrom('CHECK', 'ACH_DEBIT'), fc.boolean()), {
    maxLength: 5,
  });
  const total = (amounts) => amounts.reduce((sum, amount) => sum + Number(amount), 0);
  const property = (method, owed, given, cut) => {
    const lines = linesOf(method, owed);
    const movements = movementsOf([
      filed(),
      ...given.map(([amount, how], id) => paid(id, amount, how)),
      ...given.flatMap(([amount, how, isReturned], id) =>
        isReturned ? [paid(id, -amount, how)] : [],
      ),
    ]);
    const atOnce = sharePeriod({ lines, movements, shares: [] });
    const first = sharePeriod({ lines, movements: movements.slice(0, cut), shares: [] });
    const later = movements.map((each, at) => ({ ...each, isNew: at >= cut }));
    expect([...first, ...sharePeriod({ lines, movements: later, shares: first })]).toEqual(atOnce);
    expect(total(atOnce.map(({ amount }) => amount))).toBe(
      Math.min(total(owed), total(movements.map(({ amount }) => amount))),
    );
    for (const line of lines) {
      const got = total(
        atOnce.filter(({ lineId }) => lineId === line.id).map(({ amount }) => amount),
      );
      expect(got >= 0 && got <= line.owed).toBe(true);
    }
  };
  const owed = fc.array(cents, { minLength: 1, maxLength: 5 });
  fc.assert(fc.property(fc.constantFrom('E', 'S'), owed, payments, fc.nat(10), property), {
    seed: 1,
    numRuns: 200,
  });
});
