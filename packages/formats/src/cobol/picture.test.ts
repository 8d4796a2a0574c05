import fc from 'fast-check';
import { constant } from '../fixed/field-types.js';
import { at } from '../fixed/field.js';
import { record } from '../fixed/record.js';
import { copybook, filler, pic } from './copybook.js';
import { picture } from './picture.js';

function fieldOf(written) {
  const type = picture(written);
  return at(1, type.picture.width, 'Value', type);
}

const read = (written, text) => fieldOf(written).read({ number: 1, text });

// prettier-ignore
test.each([
  ['X(05)',                            'AB   ',              'AB'],
  ['A(3)',                             'Él ',                'Él'],
  ['XX99',                             'TF12',               'TF12'],
  ['X(2) JUSTIFIED RIGHT',             ' L',                 'L'],
  ['9(4)',                             '0042',               42n],
  ['9(3)V9(4)',                        '0012345',            12345n],
  ['V999',                             '075',                75n],
  ['S9(9)V99',                         '0000001250{',        12500n],
  ['S9(9)V99',                         '0000001250I',        12509n],
  ['S9(9)V99',                         '0000001250}',        -12500n],
  ['S9(9)V99',                         '0000001250J',        -12501n],
  ['S999 SIGN IS LEADING',             'R01',                -901n],
  ['S999 SIGN LEADING SEPARATE',       '-012',               -12n],
  ['S999 TRAILING SEPARATE CHARACTER', '012+',               12n],
  ['9(15)v9(2)+',                      '99999999999999999-', -99999999999999999n],
  ['+9(4).99',                         '+0012.50',           1250n],
  ['-9(4).99',                         ' 0012.50',           1250n],
  ['-ZZZ9.99',                         '-  10.05',           -1005n],
  ['ZZZ.99',                           '   .05',             5n],
  ['9(3) BLANK WHEN ZERO',             '   ',                0n],
])('%s holds "%s"', (written, text, value) => {
  expect([read(written, text), fieldOf(written).write(value)]).toEqual([value, text]);
});

// prettier-ignore
test.each([
  ['S999',    '125',   125n],
  ['S999',    '12u',   -125n],
  ['S999',    '00}',   0n],
  ['S999',    '  N',   -5n],
  ['9(4)V9',  '  125', 125n],
  ['999+',    '125 ',  125n],
  ['9(4)V9',  '     ', null],
  ['9(4)V9',  '125  ', null],
  ['9(4)V9',  '1 250', null],
  ['9(4)V9',  '12.50', null],
  ['999',     '12N',   null],
  ['S999',    '-12',   null],
  ['S999',    '1N5',   null],
  ['S999',    '12',    null],
  ['999+',    '0125',  null],
  ['99.99',   '01250', null],
  ['99.99',   '  . 5', null],
  ['A(3)',    'A1 ',   null],
])('%s reads "%s" as %s', (written, text, value) => expect(read(written, text)).toBe(value));

test.each(['', 'X(0)', 'S9(5) COMP-3', '9V9V9', 'S99+', 'SX', '99 SIGN LEADING', 'X(2', 'ZZ'])(
  '"%s" is refused as a picture',
  (written) => expect(() => picture(written)).toThrow('is not a picture'),
);

test.each([
  ['999', 1000n],
  ['999', -1n],
  ['S99', -100n],
  ['+9.99', 1000n],
])('%s refuses to write %s', (written, value) => {
  expect(() => fieldOf(written).write(value)).toThrow('does not fit');
});

const numberPictures = fc
  .tuple(
    fc.integer({ min: 1, max: 18 }),
    fc.integer({ min: 1, max: 6 }),
    fc.constantFrom('V', '.'),
    fc.constantFrom('S#', 'S# LEADING', 'S# LEADING SEPARATE', '#+', '#-', '+#', '-Z#'),
  )
  .map(([whole, scale, point, form]) => ({
    written: form.replace('#', `9(${whole})${point}9(${scale})`),
    most: 10n ** BigInt(whole + scale) - 1n,
  }));

test('any value is read back exactly, from its columns and from JSON', () => {
  const cases = numberPictures.chain(({ written, most }) =>
    fc.tuple(fc.constant(written), fc.bigInt(-most, most)),
  );
  fc.assert(
    fc.property(cases, ([written, value]) => {
      const field = fieldOf(written);
      expect(read(written, field.write(value))).toBe(value);
      expect(field.type.fromJson(field.type.toJson(value))).toBe(value);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a record is sound when, and only when, its number can be read', () => {
  const written = fc.constantFrom('S99V9', 'S999 LEADING', '99+', '-99', '9.9', '999');
  const text = fc.stringMatching(/^[019 .+{}AJRSp-]{3}$/);
  fc.assert(
    fc.property(written, text, (written, text) => {
      const layout = copybook('One', 3, { value: pic(written, 'Value') });
      expect(layout.check({ number: 1, text }).length).toBe(read(written, text) === null ? 1 : 0);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('JSON takes no more decimals than the picture has', () => {
  const { fromJson, toJson } = picture('S9V999');
  expect([toJson(-75n), fromJson('1.5'), fromJson('1.0005'), fromJson(1.5)]).toEqual([
    '-0.075',
    1500n,
    null,
    null,
  ]);
});

describe('a copybook', () => {
  const pics = {
    type: pic('X(3)', 'Type', constant('V')),
    gap: filler(2),
    amount: pic('S9(3)V99', 'Amount', 'optional'),
  };
  const voucher = copybook('Voucher', 10, pics);

  test('lays its pictures end to end', () => {
    expect(voucher.list.map(({ column }) => column)).toEqual([1, 4, 6]);
    expect(voucher.write({ amount: -1250n })).toBe('V    0125}');
  });

  test('allows only blanks after a short constant, and in an optional number', () => {
    const faulty = (text) => voucher.check({ number: 1, text }).map(({ field }) => field);
    expect(['V         ', 'VX   0125}', 'V    12.50'].map(faulty)).toEqual([
      [],
      ['Type'],
      ['Amount'],
    ]);
  });

  test('fails where the pictures and the stated lengths differ', () => {
    expect(() => copybook('Voucher', 11, pics)).toThrow('fields end at 10, not 11');
    expect(() => record('Bad', 4, { amount: at(1, 4, 'Amount', picture('9(3)V99')) })).toThrow(
      'Amount has 4 columns, and 9(3)V99 takes 5',
    );
  });
});
