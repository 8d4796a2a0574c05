import { fromDayOfYear, fromYymmdd, isIsoDate, monthEnd } from './dates.js';

test.each([
  [240229, '2024-02-29'],
  [250229, null],
  [261331, null],
  [260100, null],
  [691231, '2069-12-31'],
  [700101, '1970-01-01'],
])('YYMMDD %d is %s', (digits, date) => expect(fromYymmdd(digits)).toBe(date));

test('2100 is no leap year, and 2000 is one', () => {
  expect([monthEnd(2100, 2), monthEnd(2000, 2)]).toEqual(['2100-02-28', '2000-02-29']);
});

test.each(['2026-1-31', '2026-02-30', '1899-12-31', '2200-01-01', ''])('"%s" is refused', (text) =>
  expect(isIsoDate(text)).toBe(false),
);

test.each([
  [45, '2026-02-13', '2026-02-14'],
  [2, '2026-12-31', '2027-01-02'],
  [365, '2027-01-02', '2026-12-31'],
  [366, '2026-12-30', null],
])('day %d near %s is %s', (day, near, date) => expect(fromDayOfYear(day, near)).toBe(date));
