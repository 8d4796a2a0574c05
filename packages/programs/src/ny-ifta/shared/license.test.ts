import fc from 'fast-check';
import { iftaCheckDigit, namedBy } from './license.js';

test.each([
  ["the guide's example", 'NY3334455556', '6'],
  ['another jurisdiction, which does not count', 'CT3334455556', '6'],
  ['J as 19', 'NYJ', '8'],
  ['T as 29, in the second place', 'NY0T', '5'],
  ['a blank as 0, and & as 36', 'NY &1', '6'],
  ['any other as 37', 'NY-', '8'],
  ['the eleventh place', 'NY00000000001', '7'],
  ['no remainder', 'NY9', '9'],
])('the check digit of %s', (_, license, digit) => {
  expect(iftaCheckDigit(license)).toBe(digit);
});

test('two neighboring digits that are swapped change the check digit, but for 0 and 9', () => {
  const property = (digits, at) => {
    fc.pre((digits[at] - digits[at + 1]) % 9 !== 0);
    const swapped = digits.with(at, digits[at + 1]).with(at + 1, digits[at]);
    return iftaCheckDigit(`NY${digits.join('')}`) !== iftaCheckDigit(`NY${swapped.join('')}`);
  };
  const eleven = fc.array(fc.nat(9), { minLength: 11, maxLength: 11 });
  fc.assert(fc.property(eleven, fc.nat(9), property), { seed: 1 });
});

test('only a New York license is tried as a TIN', () => {
  expect(['NY07000000901', 'NJ07000000901', 'NY99999999999'].map(namedBy)).toEqual([
    { taxpayerId: 'NY07000000901', tin: '070000009' },
    { taxpayerId: 'NJ07000000901', tin: null },
    { taxpayerId: null, tin: null },
  ]);
});
