import { showQuantity } from './quantity';

test.each([
  ['1200.00', null, '$1,200.00'],
  ['1200.00', 'gallons', '1,200 gallons'],
  ['-8000.50', 'ounces', '-8,000.50 ounces'],
])('%s with the unit %s shows as %s', (amount, unit, shown) => {
  expect(showQuantity(amount, unit)).toBe(shown);
});
