import { printable } from './printable.js';

test.each([
  ['A\x1FB', 'A␟B'],
  ['\x1B[2J\0', '␛[2J␀'],
  ['A\tB', 'A B'],
  ['\u202Eabc\uD800', '\uFFFDabc\uFFFD'],
  ['Núñez', 'Núñez'],
])('%j is shown as %j', (text, shown) => {
  expect(printable(text)).toBe(shown);
});
