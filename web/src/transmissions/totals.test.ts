import { totalOf } from './totals';

test.each([
  ['scheduleLines', '100000', ['Schedule Lines', '100,000']],
  ['credit', '12598.00', ['Total Credit', '$12,598.00']],
  ['netGallons', '8000.00', ['Total Net Gallons', '8,000 gallons']],
])('the total %s of %s shows as %j', (name, value, shown) => {
  expect(totalOf({ name, value })).toEqual(shown);
});
