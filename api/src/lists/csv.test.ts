import { toCsv } from './csv.js';

test.each([
  ['=1+1', "'=1+1"],
  ['-2+3', "'-2+3"],
  [' @SUM(A1)', "' @SUM(A1)"],
  ['Doe, "J"', '"Doe, ""J"""'],
  ['one\n=two', '"one\n=two"'],
  [-1250n, '-12.50'],
])('%s is written as %s', (cell, written) => {
  expect(toCsv([cell], { Value: (value) => value })).toBe(`\uFEFFValue\r\n${written}\r\n`);
});
