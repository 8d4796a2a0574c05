import { negate, parseMoney, showMoney, sum } from './money.js';

test.each([
  ['0.00', '$0.00'],
  ['999.99', '$999.99'],
  ['1200.00', '$1,200.00'],
  ['-12500.00', '-$12,500.00'],
  ['-125.00', '-$125.00'],
  ['90071992547409.93', '$90,071,992,547,409.93'],
])('shows %s as %s', (amount, shown) => {
  expect(showMoney(amount)).toBe(shown);
});

test.each([
  ['300', '300.00'],
  [' $1,200.5 ', '1200.50'],
  ['.07', '0.07'],
  ['12.', '12.00'],
  ['-$0.40', '-0.40'],
  ['', null],
  ['.', null],
  ['1.005', null],
  ['1,20', null],
  ['1e3', null],
])('reads "%s" as %s', (typed, amount) => {
  expect(parseMoney(typed)).toBe(amount);
});

test('adds without losing a cent', () => {
  expect(sum(['90071992547409.92', '0.01', '0.10', '-0.10'])).toBe('90071992547409.93');
  expect(negate('0.05')).toBe('-0.05');
});
