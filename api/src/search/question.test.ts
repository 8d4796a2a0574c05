import { readQuestion } from './question.js';

// A Friday.
const today = '2026-12-18';

test.each([
  ['4410 on the 15th', '2026-12-15', '2027-01-15'],
  ['4410 on the 18th', '2026-12-18', '2027-01-18'],
  ['4410 on the 28th', '2026-11-28', '2026-12-28'],
  ['4410 on the 31st', '2026-10-31', '2026-12-31'],
  ['12/15 4410', '2026-12-15', '2027-12-15'],
  ['4410 12/20', '2025-12-20', '2026-12-20'],
  ['4410 1/5/25', '2025-01-05', undefined],
  ['4410 01-05-2027', '2027-01-05', undefined],
  ['4410 2026-02-03', '2026-02-03', undefined],
  ['$4,410.00, Sept. 3rd, 2025.', '2025-09-03', undefined],
  ['4410 dollars on the 3rd of May', '2026-05-03', '2027-05-03'],
  ['paid $ 4,410 yesterday', '2026-12-17', undefined],
  ['4410 last Tuesday?', '2026-12-15', '2026-12-22'],
  ['$4410 2/30', undefined, undefined],
])('"%s" is of %s, or else of %s', (text, day, nextDay) => {
  expect(readQuestion(text, today)).toMatchObject({
    name: '',
    money: { amount: 441000n, day, nextDay },
  });
});

test.each(['430001001', '43-0001001', '430 00 1001', '004410', '4,41', '4410.001', 'May 5th Inc'])(
  '"%s" is no amount',
  (text) => expect(readQuestion(text, today).money).toBeUndefined(),
);

test.each(['4410', '5th Avenue 24', 'Studio 54'])('"%s" may be an account too', (text) => {
  expect(readQuestion(text, today).name).toBe(text);
});

test('what is said beside an amount may name its payer', () => {
  expect(readQuestion('Where is the $12.5 that Heron Bakery sent?', today).money).toMatchObject({
    amount: 1250n,
    payer: 'Heron Bakery',
  });
});
