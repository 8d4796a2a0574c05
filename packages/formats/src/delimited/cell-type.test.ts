import fc from 'fast-check';
import { formatMoney } from '../values/numbers.js';
import { identifier, Misread, oneOf, words } from './cell-type.js';
import { date } from './date-cell.js';
import { money } from './money-cell.js';

const noHabits = { dateOrder: null, decimalMark: null };

function read(type, text, habits = {}) {
  const value = type.read(text, { ...noHabits, ...habits });
  return value instanceof Misread ? value.code : value;
}

// prettier-ignore
test.each([
  '2026-01-31', '2026/1/31', '20260131', '1/31/2026', '01-31-26', '31.01.2026', '31-Jan-26',
  'Jan 31, 2026', 'January 31st 2026', 'Saturday, January 31, 2026', '2026-01-31T00:00:00Z', '1/31/2026 12:00:00 AM',
])('%s is the last of January', (text) => expect(read(date, text)).toBe('2026-01-31'));

test.each([
  ['02/03/2026', null, 'csv.ambiguous-date'],
  ['02/03/2026', 'month-first', '2026-02-03'],
  ['02/03/2026', 'day-first', '2026-03-02'],
  ['03/03/2026', null, '2026-03-03'],
  ['2026-02-30', null, 'csv.date'],
  ['9999-12-31', null, 'csv.date'],
  ['31 Foo 2026', null, 'csv.date'],
  ['46053', null, 'csv.date'],
])('date %s in a file that is %s', (text, dateOrder, result) =>
  expect(read(date, text, { dateOrder })).toBe(result),
);

// prettier-ignore
test.each(['1250.50', '1250.5', '$1,250.50', '1 250,50', '1.250,50', 'USD 1250.500', '+1250.50'])(
  '%s is 125,050 cents', (text) => expect(read(money, text)).toBe(125050n),
);

test.each([
  ['($12.00)', null, -1200n],
  ['-$12', null, -1200n],
  ['1,250', '.', 125000n],
  ['1.250', ',', 125000n],
  ['1,250', null, 'csv.ambiguous-money'],
  ['1.250', '.', 'csv.ambiguous-money'],
  ['1250.505', '.', 'csv.money'],
  ['12,50,00', '.', 'csv.money'],
  ['1.2E+3', '.', 'csv.money'],
  ['$', '.', 'csv.money'],
  ['1000000000000.00', '.', 'csv.money'],
])('money %s where the decimal mark is %s', (text, decimalMark, result) =>
  expect(read(money, text, { decimalMark })).toBe(result),
);

test('any amount survives being written and read', () => {
  const cents = fc.bigInt(-99_999_999_999_999n, 99_999_999_999_999n);
  fc.assert(
    fc.property(cents, (value) => read(money, formatMoney(value)) === value),
    { seed: 1 },
  );
});

test.each([
  ['00123', '00123'],
  ['="00123"', '00123'],
  ["'00123", '00123'],
  ['123.0', '123'],
  ['12E45', '12E45'],
  ['1.23E+11', 'csv.damaged-identifier'],
  ['20,000,004', 'csv.damaged-identifier'],
  ['20.000.004', 'csv.damaged-identifier'],
  ['n/a', 'csv.identifier'],
  ['1'.repeat(41), 'csv.identifier'],
])('identifier %s is %s', (text, result) => expect(read(identifier, text)).toBe(result));

test.each([
  ['SÃO JOSÉ', 'SÃO JOSÉ'],
  ['PeÃ±a', 'csv.encoding'],
  ['Ðîìè', 'csv.encoding'],
  ['a\0b', 'csv.characters'],
  ['a\ud800', 'csv.characters'],
  ['eleven long', 'csv.too-long'],
])('words %j are %s', (text, result) => expect(read(words(10), text)).toBe(result));

test('a choice ignores case and blanks, and suggests the near miss', () => {
  const method = oneOf(['money-order', 'wire']);
  expect(read(method, 'Money Order')).toBe('money-order');
  expect(method.read('wyre', noHabits).complaint).toContain('Did you mean wire?');
});
