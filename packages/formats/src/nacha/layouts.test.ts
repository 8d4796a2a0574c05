import { bytesSource } from '../text/source.js';
import { checkDigitOf } from './codes.js';
import { edited, fields, lines, typed } from './fixtures/records.js';
import { inspectNacha } from './inspect.js';
import { nachaFromJson, nachaToJson } from './json.js';
import { nachaLayouts } from './layouts.js';

test.each(nachaLayouts.map((layout) => [layout.name, layout]))(
  '%s has the columns of the specification',
  (name, layout) => {
    const line = { number: 1, text: typed(name) };
    expect(layout.list.map((field) => field.raw(line))).toEqual(fields[name]);
    expect(layout.check(line)).toEqual([]);
  },
);

test('check digits', () => {
  // 1×3 + 2×7 + 3 + 4×3 + 5×7 + 6 + 7×3 + 8×7 = 150, and 8×7 + 6 + 5×3 + 7 + 1×3 + 7×7 = 136.
  expect([checkDigitOf(12345678), checkDigitOf(8650717)]).toEqual([0, 4]);
});

describe('the inspector', () => {
  const inspect = (given, range = {}) =>
    inspectNacha(bytesSource(given.join('\n')), { from: 1, count: 9, ...range });

  test('masks TINs and bank accounts, and moves no column', async () => {
    const shown = await inspect(lines);
    expect(shown.map(({ text }) => text).join()).not.toMatch(/1079000001|070000009|55501234/);
    expect(shown.map(({ text }) => text.length)).toEqual(Array(6).fill(94));
    expect(shown[2].text).toContain('0000012550');
    expect((await inspect(lines, { reveal: true })).map(({ text }) => text)).toEqual(lines);
  });

  test('names the elements of a TXP segment', async () => {
    const [addenda] = await inspect(lines, { from: 4, count: 1 });
    expect(addenda.fields).toContainEqual({ name: 'Tax period end', column: 24, length: 6 });
  });

  test('masks long numbers on a line that has slipped out of its columns', async () => {
    const shown = await inspect(lines.with(2, `6   ${lines[2].slice(1)}`));
    expect(shown[2]).toMatchObject({ record: null, text: expect.not.stringMatching(/\d{9}|5550/) });
  });
});

describe('JSON', () => {
  test('gives values, and keeps a faulty field as it was', async () => {
    const text = `${edited([[2, 70, '261340']]).join('\n')}\n`;
    const json = await nachaToJson(bytesSource(text));
    expect(json.records[1]).toMatchObject({ effectiveDate: { raw: '261340' } });
    expect(json.records[2]).toMatchObject({ amount: '125.50', name: 'PENA BAKERY' });
    expect(Buffer.from(nachaFromJson(json)).toString()).toBe(text);
  });

  test.each([
    [[], 'no list named "records"'],
    [{ records: [{ record: 'Entry detial' }] }, 'Did you mean Entry detail?'],
    [{ records: [{ record: 'Entry detail', amont: '1.00' }] }, 'Did you mean amount?'],
    [
      { records: [{ record: 'Entry detail', amount: 1.5 }] },
      'records[0]: Amount is not valid. Write dollars',
    ],
    [{ records: [{ record: 'Entry detail', name: 'A\nB' }] }, 'Receiver name is not valid'],
  ])('names the fault in %j', (json, message) =>
    expect(() => nachaFromJson(json)).toThrow(message),
  );
});
