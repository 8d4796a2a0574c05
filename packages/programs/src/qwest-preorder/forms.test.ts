import { briefly, formWith, read, samples } from './fixtures/forms.js';
import { formOf, worksheets } from './forms.js';
import { transactions } from './transactions/index.js';
import { buildForm } from './worksheet/build-form.js';
import { parseValues } from './worksheet/values.js';

const forms = worksheets.map(formOf);

/** The rows of each worksheet in the guide, counted by usage: R, C, O and N. */
// prettier-ignore
const counted = {
  AVQ:  [ 6, 18,  6,  4],  AVR:  [ 6, 36, 24, 17],
  AAQ:  [10,  2,  4, 26],  AAR:  [11, 11,  0,  4],
  ASQ:  [ 5,  4,  1,  1],  ASR:  [ 7,  6,  2,  0],
  CTQ:  [ 6,  4,  0,  2],  CTR:  [ 7,  6,  0,  0],
  CFAQ: [ 9,  3,  0,  0],  CFAR: [17, 20,  0,  0],
  CSRQ: [ 7, 28, 17, 37],  CSRR: [ 8, 66, 49, 27],
  DLRQ: [ 8,  4,  0,  0],  DLRR: [ 8, 11,  0,  0],
  FAQ:  [ 9, 25, 10,  1],  FAR:  [ 8, 23,  9,  0],
  LQ:   [10,  6,  0,  0],  LR:   [12, 15, 25,  1],
  LQQ:  [ 7, 20, 11,  1],  LQR:  [ 6, 41,  0, 19],
  MPQ:  [ 8,  8,  0,  0],  MPR:  [ 9, 11,  0,  0],
  RLDQ: [ 6, 17,  8,  0],  RLDR: [10, 10, 22,  1],
  SAQ:  [ 8,  1,  1, 24],  SAR:  [ 8,  9, 12, 12],
  TNAQ: [14, 19,  8,  7],  TNAR: [10,  9,  0,  5],
  TNSQ: [ 6,  3,  0,  0],  TNSR: [ 7,  5,  1, 19],
};

test('there are 13 transactions, 30 forms and 1,112 fields', () => {
  const refs = new Set(forms.flatMap(({ fields }) => fields.map(({ ref }) => ref)));
  expect([transactions.length, forms.length, refs.size]).toEqual([13, 30, 1112]);
});

test("each form has the guide's number of fields of each usage", () => {
  const countsOf = ({ fields }) =>
    [...'RCON'].map((code) => fields.filter(({ usage }) => usage === code).length);
  expect(Object.fromEntries(forms.map((form) => [form.code, countsOf(form)]))).toEqual(counted);
});

test('the sample has a valid copy of each form', async () => {
  expect(samples.map(({ form }) => form)).toEqual(Object.keys(counted));
  const { findings, items } = await read(samples);
  expect(findings).toEqual([]);
  expect(items.map(({ kind, outcome }) => [kind, outcome])).toEqual(
    Array(30).fill(['document', 'accepted']),
  );
});

test.each(forms)(
  'every field of $code is held to its usage, length and type',
  async ({ code, fields }) => {
    const trials = fields.flatMap(({ ref, usage, length, type, values, applies }) => {
      if (usage === 'N') return [[ref, '1', 'not-used']];
      const absent = usage === 'R' && !applies ? [[ref, ' ', 'required']] : [];
      if (values) return [...absent, [ref, '|', values.accepts('|') ? 'type' : 'value']];
      const long =
        length === Infinity ? [] : [[ref, (type === 'a' ? 'A' : '1').repeat(length + 1), 'length']];
      return [...absent, ...long, [ref, { a: '1', n: 'A', 'a/n': '|' }[type], 'type']];
    });
    const lines = trials.map(([ref, value]) => JSON.stringify(formWith(code, { [ref]: value })));
    const { findings } = await read(lines.join('\n'));
    trials.forEach(([ref, , rule], index) => {
      expect(briefly(findings.filter(({ line }) => line === index + 1))).toContain(
        `${rule} ${ref}`,
      );
    });
  },
);

test('every code fits its field', () => {
  const tooLong = forms
    .flatMap(({ fields }) => fields)
    .filter(({ values, length }) =>
      [...(values?.codes?.keys() ?? [])].some((code) => code.length > length),
    );
  expect(tooLong.map(({ ref }) => ref)).toEqual([]);
});

// prettier-ignore
test.each([
  ['<date>',                ['20280229'],                     ['20270229', '2027-01-04', '202701041']],
  ['<date-time>',           ['202612312359'],                 ['202612312400', '20261231', '202613011200']],
  ['<time-span>',           ['0800-1200'],                    ['0800', '0860-1200']],
  ['<telephone>',           ['303-555-0100'],                 ['3035550100', '303-555']],
  ['<telephone-or-prefix>', ['303-555', '303-555-0100'],      ['303555']],
  ['<site>',                ['303,555', '303555', 'DNVRCOMA'], ['DNVR']],
  ['<terminating-area>',    ['555', 'DNVRCOMA01'],            ['5555']],
  ['<bare-service-type>',   ['4'],                            ['5', '1FB']],
  ['<rate>',                ['-$9999.99', '$0.50', '12'],     ['$10000.00', '1.234']],
  ['<percentage>',          ['0.0%', '100.00%'],              ['100.01%', '-1%']],
  ['<gauge>',               ['26G1.5kft'],                    ['26X1.5']],
  ['1-24',                  ['1', '01', '24'],                ['0', '25', '1.0', '-1']],
])('the values %s', (written, valid, invalid) => {
  expect([...valid, ...invalid].filter(parseValues(written).accepts)).toEqual(valid);
});

test.each([
  ['required if NOPE', 'no field is named NOPE'],
  ['required if KIND = Z', 'X1 is never Z'],
  ['required if (KIND', 'lacks a closing parenthesis'],
  ['required if KIND near A', 'is not a comparison'],
  ['wanted if KIND', 'is not a rule'],
  ['X3  DEEP*  O  1  a', 'more stars than there are lists'],
  ['* things, NOPE times', 'names no field above it'],
])('a table with the line "%s" is refused', (line, cause) => {
  const table = `== All\nX1  KIND  R  1  a  A; B\nX2  MORE  C  1  a\n${line}`;
  expect(() => buildForm({ code: 'X', title: 'X', table })).toThrow(cause);
});
