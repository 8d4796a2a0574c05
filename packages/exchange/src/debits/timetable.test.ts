import { isBankingDay } from '@fisc/ledger';
import fc from 'fast-check';
import { bankingDayBefore, cutOffFor, defaultDebitRules, firstDayInTime } from './timetable.js';

const eftps = defaultDebitRules(['us-eftps']);

test.each([
  ['2026-03-09', '2026-03-07T01:00:00.000Z'],
  ['2026-03-10', '2026-03-10T00:00:00.000Z'],
  ['2026-11-27', '2026-11-26T01:00:00.000Z'],
  ['2027-01-04', '2027-01-01T01:00:00.000Z'],
])('the cut-off for %s is %s, across holidays and changes of the clock', (day, moment) => {
  expect(cutOffFor(eftps, day).toISOString()).toBe(moment);
});

test('at any moment and under any rules, the first day in time is open and the one before is shut', () => {
  const rules = fc.record({
    cutOffTime: fc.constantFrom('00:00', '02:30', '13:00', '23:59'),
    cutOffZone: fc.constantFrom('America/New_York', 'Pacific/Honolulu', 'Pacific/Guam'),
  });
  const moment = fc.date({
    min: new Date('2020-01-01'),
    max: new Date('2040-01-01'),
    noInvalidDate: true,
  });
  fc.assert(
    fc.property(rules, moment, (given, now) => {
      const all = { ...eftps, ...given };
      const day = firstDayInTime(all, now);
      expect(isBankingDay(day)).toBe(true);
      expect([cutOffFor(all, bankingDayBefore(day)) <= now, now < cutOffFor(all, day)]).toEqual([
        true,
        true,
      ]);
    }),
    { seed: 1, numRuns: 300 },
  );
});
