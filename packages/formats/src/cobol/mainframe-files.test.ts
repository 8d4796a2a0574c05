import fc from 'fast-check';
import { constant } from '../fixed/field-types.js';
import { recordFile } from '../fixed/record-file.js';
import { decodeEbcdic, encodeEbcdic, looksLikeEbcdic } from '../text/ebcdic.js';
import { bytesSource } from '../text/source.js';
import { byTypeCode, copybook, filler, pic } from './copybook.js';

// The type code comes after the name, so a record may start with blanks as well as end with them.
const start = (code) => ({ name: pic('X(8)', 'Name'), type: pic('X', 'Type', constant(code)) });
const amount = pic('S9(3)V99', 'Amount');
const long = copybook('Long', 40, { ...start('L'), amount, rest: filler(26) });
const twin = copybook('Twin', 40, { ...start('T'), amount, rest: filler(26) });
const short = copybook('Short', 16, { ...start('S'), amount, rest: filler(2) });
const fileOf = (layouts) => recordFile({ layouts, picker: byTypeCode('type', layouts) });

async function valuesIn(file, bytes) {
  const values = [];
  for await (const lines of file.lines(bytesSource(bytes))) {
    for (const line of lines.filter(({ text }) => text.trim())) {
      const { layout, number } = line;
      const { name, amount } = layout.fields;
      values.push([number, layout.name, name.read(line), amount.read(line)]);
    }
  }
  return values;
}

const forms = {
  lines: (records) => records.join('\r\n'),
  'trimmed lines': (records) => records.map((each) => `${each.trimEnd()}\n`).join(''),
  unbroken: (records) => records.join(''),
  'unbroken, with a last line end': (records) => `${records.join('')}\r\n\x1a`,
  'fixed blocks': (records) => records.map((each) => each.padEnd(40)).join(''),
  'no-break spaces': (records) => records.join('\n').replaceAll(' ', '\xa0'),
  'low-values': (records) => records.join('').replaceAll(' ', '\0'),
  'EBCDIC with NL': (records) => encodeEbcdic(records.join('\n')),
  'EBCDIC unbroken': (records) => encodeEbcdic(records.join('')),
  'EBCDIC with low-values': (records) => encodeEbcdic(records.join('').replaceAll(' ', '\0')),
  'converted, with U+0085': (records) => records.join('\x85'),
};

describe.each([
  ['one length', [long, twin]],
  ['two lengths', [long, short]],
])('records of %s', (_, layouts) => {
  const row = fc.record({
    layout: fc.constantFrom(...layouts),
    name: fc.stringMatching(/^( {0,3}[A-Z]{1,5})?$/),
    amount: fc.bigInt(-99_999n, 99_999n),
  });
  test.each(Object.keys(forms))('read alike as %s', (form) =>
    fc.assert(
      fc.asyncProperty(fc.array(row, { minLength: 1 }), async (rows) => {
        const bytes = forms[form](rows.map(({ layout, ...values }) => layout.write(values)));
        expect(await valuesIn(fileOf(layouts), bytes)).toEqual(
          rows.map(({ layout, name, amount }, at) => [at + 1, layout.name, name, amount]),
        );
      }),
      { seed: 1, numRuns: 30 },
    ),
  );
});

test('an unbroken file may be far longer than a line', async () => {
  const pair = short.write({ amount: 1n }) + long.write({ amount: -2n });
  const values = await valuesIn(fileOf([long, short]), pair.repeat(3000));
  expect([values.length, values.at(-1)]).toEqual([6000, [6000, 'Long', '', -2n]]);
});

test('low-values are no sign of a binary file, and other controls are', async () => {
  const { notText } = fileOf([long]);
  expect(await notText(bytesSource(`${'\0'.repeat(8)}L0125}`))).toBeUndefined();
  expect(await notText(bytesSource('\x01\x02\0\0L0125}'))).toMatchObject({ code: 'file.binary' });
});

test('overpunches are the zones C and D of EBCDIC', () => {
  const bytes = Buffer.from('f1c0f1c9f1d0f1d915', 'hex');
  expect([decodeEbcdic(bytes), encodeEbcdic('1{1I1}1R\n')]).toEqual(['1{1I1}1R\n', bytes]);
});

test.each([
  [true, encodeEbcdic('HEADERRECORD,FirstNationalBank/ALBANY')],
  [true, encodeEbcdic(' '.repeat(600))],
  [false, Buffer.from('ЖУРНАЛПЛАТЕЖЕЙ')],
  [false, Buffer.from('ÉCOLE ÉTÉ À NOËL', 'latin1')],
  [false, Buffer.from('HEADER RECORD 0001')],
])('tells EBCDIC from other text (%#)', (expected, bytes) => {
  expect(looksLikeEbcdic(bytes)).toBe(expected);
});
