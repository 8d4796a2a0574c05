import fc from 'fast-check';
import { cutLine } from './pieces.js';

test('a mark that crosses two fields is cut at their edge', () => {
  const fields = [
    { name: 'Type', column: 1, length: 3 },
    { name: 'Date', column: 4, length: 6 },
  ];
  const pieces = cutLine('705261331*T', fields, [{ column: 3, length: 3 }]);
  expect(pieces.map(({ text, field, marks }) => [text, field?.name, marks.length])).toEqual([
    ['70', 'Type', 0],
    ['5', 'Type', 1],
    ['26', 'Date', 1],
    ['1331', 'Date', 0],
    ['*T', undefined, 0],
  ]);
});

test('a mark past the end of a short line can be seen', () => {
  expect(cutLine('AB', [], [{ column: 4, length: 2 }]).map(({ text }) => text)).toEqual([
    'AB ',
    '  ',
  ]);
});

test('the pieces spell the line', () => {
  const spans = fc.array(
    fc.record({ column: fc.integer({ min: 1, max: 30 }), length: fc.nat(30) }),
  );
  fc.assert(
    fc.property(fc.string(), spans, spans, (line, fields, marks) => {
      const spelled = cutLine(line, fields, marks)
        .map(({ text }) => text)
        .join('');
      expect(spelled.trimEnd()).toBe(line.trimEnd());
    }),
    { seed: 1 },
  );
});
