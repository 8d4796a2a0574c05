import { declareSettings, rowInEffect } from './declared.js';
import { codeLike, valueTypes } from './value-types.js';

const settings = declareSettings({
  fee: { label: 'Fee', help: '', type: valueTypes.dollars, initial: '5.00' },
  rates: {
    ...{ label: 'Rates', help: '', key: ['product', 'from'], initial: [] },
    columns: {
      product: { label: 'Product', type: codeLike(/^\w{3}$/, 'three characters') },
      from: { label: 'From', type: valueTypes.date },
      rate: { label: 'Rate', type: valueTypes.rate, isOptional: true },
    },
    check: ({ rate }) => (rate === '9' ? 'Too high.' : undefined),
  },
});
const row = { product: 'e10', from: '2026-01-01' };

test('values are kept in one form, and the rest take their defaults', () => {
  expect(
    settings.parse({
      rates: [
        { ...row, rate: ' .5 ' },
        { ...row, product: 160 },
      ],
    }),
  ).toEqual({
    fee: '5.00',
    rates: [
      { product: 'E10', from: '2026-01-01', rate: '0.5' },
      { product: '160', from: '2026-01-01', rate: '' },
    ],
  });
});

test.each([
  [{ fees: '1' }, 'Did you mean fee?'],
  [{ fee: '1.234' }, 'fee: "1.234" is not valid. Write dollars'],
  [{ rates: {} }, 'rates: Give a list'],
  [{ rates: [row, { ...row, from: '' }] }, 'rates, row 2, from: It is blank.'],
  [{ rates: [row, row] }, 'rates, row 2: It repeats row 1.'],
  [{ rates: [{ ...row, rte: '1' }] }, 'Did you mean rate?'],
  [{ rates: [{ ...row, rate: '9' }] }, 'rates, row 1: Too high.'],
])('%j is refused', (given, message) => {
  expect(() => settings.parse(given)).toThrow(message);
});

test('the row in effect is the latest that has begun', () => {
  const rows = [{ from: '2026-07-01' }, { from: '2025-01-01' }];
  const days = ['2024-12-31', '2026-06-30', '2026-07-01'];
  expect(days.map((day) => rowInEffect(rows, day))).toEqual([undefined, rows[1], rows[0]]);
});
