import { datePattern } from '../fixed/date-types.js';
import { hundredthsOf, times } from './decimals.js';

test.each([
  [400_000n, '36', 100n, 144_000n],
  [150n, '0.01', 1n, 2n],
  [149n, '0.01', 1n, 1n],
  [-150n, '0.01', 1n, -2n],
  [99_999_999_999_999n, '0.385', 1n, 38_500_000_000_000n],
])('%p times %s per %p is %p', (amount, decimal, per, product) => {
  expect(times(amount, decimal, per)).toBe(product);
});

test('hundredths are read from plain numbers alone', () => {
  const texts = ['12.5', '-0.05', '7', '.5', '', '-', '1.234', '1,000', '1e3'];
  expect(texts.map(hundredthsOf)).toEqual([1250n, -5n, 700n, 50n, null, null, null, null, null]);
});

test.each([
  ['MMDDCCYY', '02292024', '2024-02-29'],
  ['CCYYMM', '202602', '2026-02-28'],
  ['MMDDYY', '123199', '1999-12-31'],
])('%s reads and writes %s', (pattern, text, date) => {
  const { read, write } = datePattern(pattern);
  expect([read(text), write(date), read('9'.repeat(8)), read('')]).toEqual([
    date,
    text,
    null,
    null,
  ]);
});
