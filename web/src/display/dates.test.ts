import { parseDate, showDate, showPeriod, showTime } from './dates.js';

test('shows dates and periods', () => {
  expect(showDate('2026-01-05')).toBe('01/05/2026');
  expect(showPeriod({ startDate: '2026-01-01', endDate: '2026-01-31' })).toBe('Jan 2026');
  expect(showPeriod({ startDate: '2005-01-01', endDate: '2005-12-31' })).toBe('Jan 2005–Dec 2005');
});

test("shows a time in the agency's zone, winter and summer", () => {
  expect(showTime('2026-01-01T03:30:00Z', 'America/Chicago')).toBe('12/31/2025 21:30:00');
  expect(showTime('2026-07-01T05:00:09Z', 'America/Chicago')).toBe('07/01/2026 00:00:09');
});

test.each([
  ['1/5/2026', '2026-01-05'],
  ['02292024', '2024-02-29'],
  ['2026-12-31', '2026-12-31'],
  ['02/29/2026', null],
  ['13/01/2026', null],
  ['1/5/26', null],
  ['', null],
])('reads "%s" as %s', (typed, date) => {
  expect(parseDate(typed)).toBe(date);
});

test.each([
  ['2026-01-01', '2026-03-31', 'Jan 2026–Mar 2026'],
  ['2026-05-14', '2026-05-14', '05/14/2026'],
  ['2026-02-01', '2026-02-14', '02/01/2026–02/14/2026'],
])('names the period from %s to %s', (startDate, endDate, name) => {
  expect(showPeriod({ startDate, endDate })).toBe(name);
});
