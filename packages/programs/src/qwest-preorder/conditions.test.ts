import { cases } from './fixtures/conditions.js';
import { briefly, formWith, read } from './fixtures/forms.js';
import { formOf, worksheets } from './forms.js';

const shorthand = { TN: '303-555-0100', ERR: 'AVQSANO    001' };

function valuesOf(code, written) {
  const pairs = written.split(' ').map((pair) => pair.split('='));
  return Object.fromEntries(
    pairs.map(([number, value]) => [code + number, shorthand[value] ?? value.replace('_', ' ')]),
  );
}

/** Each change that a line stands for, with its rule and the number of its field. */
function changesIn(line) {
  const [word, ...numbers] = line.split(' ');
  if (word === 'needs') return numbers.map((number) => [`${number}=`, 'conditional', number]);
  if (word === 'pairs') {
    const values = ['APT', '4', 'FLR', '2', 'BLDG', 'B'];
    return numbers.map((number, at) => [`${number}=${values[at]}`, 'conditional', numbers[at ^ 1]]);
  }
  const [change, outcome] = line.split(' -> ');
  return [[change, ...outcome.split(' ')]];
}

const scenes = cases
  .trim()
  .split(/\n(?! )/)
  .map((scene) => {
    const [head, ...lines] = scene.split(/\n +/);
    const [, code, valid] = /^(\w+) (.+)$/.exec(head);
    return { code, valid, changes: lines.flatMap(changesIn) };
  });

describe.each(scenes)('$code $valid', ({ code, valid, changes }) => {
  const findingsWith = async (written) =>
    briefly((await read(formWith(code, valuesOf(code, written)))).findings);

  test('is valid', async () => {
    expect(await findingsWith(valid)).toEqual([]);
  });

  test.each(changes)(
    'with %s breaks only the rule %s of field %s',
    async (change, rule, number) => {
      expect(await findingsWith(`${valid} ${change}`)).toEqual([`${rule} ${code}${number}`]);
    },
  );
});

test('every field with a rule has a case, unless another field reports the same fault first', () => {
  const tried = scenes.flatMap(({ code, changes }) => changes.map(([, , number]) => code + number));
  const ruled = worksheets
    .flatMap((each) => formOf(each).fields)
    .filter(({ rules }) => rules.length > 0);
  expect(ruled.map(({ ref }) => ref).filter((ref) => !tried.includes(ref))).toEqual([
    ...['AVQ12', 'AVQ27', 'AVQ34'],
    ...['CSRR40', 'CSRR42', 'CSRR44', 'CSRR45'],
    ...['FAQ33', 'LQQ22', 'LQQ39', 'LQQ42', 'RLDQ26', 'TNAQ14', 'TNAQ28', 'TNAQ35'],
  ]);
});

test.each([
  [
    'AAR',
    '10=30 11=60 12=91',
    'TOTAL (AAR12) must be NONPREM plus PREM. Change one of these fields.',
  ],
  ['CTQ', '4=D', 'INQRES NBR (CTQ8) is required when TXTYP is D. Add it.'],
  ['AVQ', '6=T 35=TN', 'ZIP (AVQ33) is required when CALA is not given. Add it.'],
  [
    'MPQ',
    '6=S 7=O 13=A 14=B 8=1',
    'POTSSPLITQTY (MPQ8) is allowed only when SEARCHTYP is P. Remove it.',
  ],
])('%s with %s is told its condition in words', async (code, written, message) => {
  expect((await read(formWith(code, valuesOf(code, written)))).findings).toMatchObject([
    { message },
  ]);
});
