import fc from 'fast-check';
import { cents, constant, text, yymmdd } from './field-types.js';
import { at } from './field.js';
import { record } from './record.js';

// prettier-ignore
const voucher = record('Voucher', 25, {
  type:   at( 1,  1, 'Type',   constant('V')),
  name:   at( 2,  7, 'Name',   text),
  due:    at( 8, 13, 'Due',    yymmdd, 'optional'),
  amount: at(14, 19, 'Amount', cents),
  secret: at(20, 25, 'Secret', cents, 'sensitive'),
});

test.each([
  [at(3, 6, 'Second', text), 'Second overlaps the field before it'],
  [at(5, 6, 'Second', text), 'Second leaves a gap'],
  [at(4, 5, 'Second', text), 'fields end at 5, not 6'],
])('a slip in the columns fails when the layout loads (%#)', (second, message) => {
  expect(() => record('Bad', 6, { first: at(1, 3, 'First', text), second })).toThrow(message);
});

test('writes constants, blanks and padding', () => {
  expect(voucher.write({ name: 'AB', amount: 1250n, secret: 1n })).toBe(
    'VAB          001250000001',
  );
});

test.each([{ amount: 1_000_000n }, { amount: -1n }, { name: 'TOO LONG' }, { due: '2026-02-30' }])(
  'never cuts or bends a value that does not fit (%#)',
  (values) => expect(() => voucher.write(values)).toThrow('does not fit'),
);

test('places each faulty field, and does not quote a sensitive one', () => {
  const problems = voucher.check({ number: 7, text: 'VAB    00000012.50 4321X9' });
  expect(problems).toMatchObject([
    {
      line: 7,
      column: 14,
      length: 6,
      field: 'Amount',
      message: expect.stringContaining('"12.50 "'),
    },
    { line: 7, column: 20, message: expect.not.stringContaining('4321') },
  ]);
});

test('what is written is read back', () => {
  const values = fc.record({
    name: fc.stringMatching(/^[A-Z ]{0,5}[A-Z]$/),
    amount: fc.bigInt(0n, 999_999n),
  });
  fc.assert(
    fc.property(values, ({ name, amount }) => {
      const line = { number: 1, text: voucher.write({ name, amount }) };
      expect([voucher.fields.name.read(line), voucher.fields.amount.read(line)]).toEqual([
        name,
        amount,
      ]);
    }),
    { seed: 1 },
  );
});
