import fc from 'fast-check';
import { largestAmount, parseDollars, showMoney, toDollars } from './cents.js';

test.each([
  [0n, '0.00', '$0.00'],
  [-5n, '-0.05', '-$0.05'],
  [120050n, '1200.50', '$1,200.50'],
  [-123456789n, '-1234567.89', '-$1,234,567.89'],
])('%p cents', (cents, dollars, shown) => {
  expect([toDollars(cents), showMoney(cents), parseDollars(dollars)]).toEqual([
    dollars,
    shown,
    cents,
  ]);
});

test.each(['', '1.234', '1e3', '1,200.00', '.5', '1234567890123'])('%p is not dollars', (text) => {
  expect(parseDollars(text)).toBeNull();
});

test('any amount survives being written and read', () => {
  const amounts = fc.bigInt({ min: -largestAmount, max: largestAmount });
  fc.assert(
    fc.property(amounts, (cents) => parseDollars(toDollars(cents)) === cents),
    { seed: 1 },
  );
});
