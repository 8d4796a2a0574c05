import { federalReserveHoliday, isBankingDay, rollForward } from './business-days.js';
import { addDays } from './dates.js';

function weekdayHolidays(year) {
  const days = Array.from({ length: 365 }, (_, index) => addDays(`${year}-01-01`, index));
  const isWeekday = (day) => ![0, 6].includes(new Date(day).getUTCDay());
  return days.filter((day) => isWeekday(day) && !isBankingDay(day)).map((day) => day.slice(5));
}

test('2026, in which July 4 is a Saturday and is not observed', () => {
  expect(weekdayHolidays(2026).join(' ')).toBe(
    '01-01 01-19 02-16 05-25 06-19 09-07 10-12 11-11 11-26 12-25',
  );
});

test('2027, in which July 4 is a Sunday, and Juneteenth and Christmas are Saturdays', () => {
  expect(weekdayHolidays(2027).join(' ')).toBe(
    '01-01 01-18 02-15 05-31 07-05 09-06 10-11 11-11 11-25',
  );
});

test('Juneteenth is no holiday in the years before it was one', () => {
  expect(federalReserveHoliday('2020-06-19')).toBeUndefined();
  expect(federalReserveHoliday('2022-06-20')).toBe('Juneteenth');
});

test('a date rolls over a holiday weekend', () => {
  expect(rollForward('2026-12-24', isBankingDay)).toBe('2026-12-24');
  expect(rollForward('2026-12-25', isBankingDay)).toBe('2026-12-28');
});
