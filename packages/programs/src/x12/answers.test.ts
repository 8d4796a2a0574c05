import { acknowledgmentsOf, readAll } from '../fixtures/read.js';
import { fuelFile, fuelProgram, recounted } from './fixtures/guide.js';
import { anyX12 } from './program.js';

const program = fuelProgram();
const segmentsOf = (answers, pattern) =>
  answers
    .join('')
    .split('\\\n')
    .filter((segment) => pattern.test(segment));
const codesOf = async (file) =>
  (await readAll(program, file)).findings.map(({ code }) => code.replace('x12.', ''));

const set = /ST~.*SE~14~0001\\\n/s.exec(fuelFile)[0];
const group = /GS~.*GE~1~7\\\n/s.exec(fuelFile)[0];
const twoSets = (second) => fuelFile.replace('GE~1', `${second}GE~2`);

test('a clean file gets a 997 back to its sender, with no password', async () => {
  expect(await acknowledgmentsOf(program, fuelFile, { time: '14:05' })).toEqual([
    `ISA~00~          ~00~          ~ZZ~REVENUE        ~32~070000001      ~261218~1405~|~00403~000000001~0~P~^\\
GS~FA~REVENUE~CEDAR~20261218~1405~1~X~004030\\
ST~997~0001\\
AK1~TF~7\\
AK2~813~0001\\
AK5~A\\
AK9~A~1~1~1\\
SE~6~0001\\
GE~1~1\\
IEA~1~000000001\\
`,
  ]);
});

// prettier-ignore
test.each([
  ['segment-id',          'N4~Austin',        'n4~Austin',                     'AK3~n4~6~~1'],
  ['segment-unexpected',  'DTM~194',          'TIA~5005~1\\\nDTM~194',         'AK3~TIA~3~~2'],
  ['segment-missing',     /DTM.*\n/,          '',                              'AK3~DTM~3~~3'],
  ['loop-repeat',         'FGS~D',            'N1~BY~Other\\\nFGS~D',          'AK3~N1~12~~4'],
  ['segment-repeat',      /DTM.*\n/,          '$&$&',                          'AK3~DTM~4~~5'],
  ['segment-undefined',   'DTM~194',          'MSG~Hello\\\nDTM~194',          'AK3~MSG~3~~6'],
  ['segment-order',       /(DTM.*\n)(.*\n)/,  '$2$1',                          'AK3~DTM~4~~7'],
  ['element-missing',     '8000.5~GA',        '8000.5',                        'AK3~TIA~13~~8 AK4~5~355~1'],
  ['element-conditional', 'BM~1492',          'BM',                            'AK3~FGS~12~~8 AK4~3~127~2'],
  ['element-extra',       'BM~1492',          'BM~1492~X',                     'AK3~FGS~12~~8 AK4~4~~3~X'],
  ['element-short',       '24~070000001',     '24~07000001',                   'AK3~BTI~2~~8 AK4~8~67~4'],
  ['element-long',        'Austin~TX',        'Austin~TEX',                    'AK3~N4~6~~8 AK4~2~156~5~TEX'],
  ['element-character',   '8000.5',           '8,000',                         'AK3~TIA~13~~8 AK4~4~380~6~8,000'],
  ['element-character',   'Elm Motors',       'Elm^Motors',                    'AK3~N1~10~~8 AK4~2~93~6~Elm Motors'],
  ['element-code',        'S0^VA',            'S1^VA',                         'AK3~REF~9~~8 AK4~4^1~128~7~S1'],
  ['element-code',        'TFS~T3',           'TFS~T9',                        'AK3~TFS~8~~8 AK4~1~128~7~T9'],
  ['element-date',        '20260930',         '20260931',                      'AK3~DTM~3~~8 AK4~2~373~8~20260931'],
  ['element-time',        '20260930',         '20260930~2460',                 'AK3~DTM~3~~8 AK4~3~337~9~2460'],
  ['element-excluded',    'Austin~TX',        'Austin~TX~~US~~~ON',            'AK3~N4~6~~8 AK4~7~1715~10~ON'],
  ['element-excluded',    '20261015~~24',     '20261015~CEDA~24',              'AK3~BTI~2~~8 AK4~6~818~10~CEDA'],
])('%s: %s as %j', async (code, from, to, notes) => {
  const file = recounted(fuelFile.replace(from, to));
  expect(await codesOf(file)).toEqual([code]);
  const answers = await acknowledgmentsOf(program, file);
  expect(segmentsOf(answers, /^AK[3-9]/).join(' ')).toBe(`${notes} AK5~R~5 AK9~R~1~1~0`);
  expect(await readAll(program, file)).toMatchObject({ rejected: false, items: [{ outcome: 'rejected' }] });
});

// prettier-ignore
test.each([
  ['set-unsupported', fuelFile.replace('ST~813', 'ST~850'),         'AK5~R~1 AK9~R~1~1~0'],
  ['set-trailer',     fuelFile.replace(/^SE.*\n/m, ''),             'AK5~R~2 AK9~R~1~1~0'],
  ['set-control',     fuelFile.replace('SE~14~0001', 'SE~14~0002'), 'AK5~R~3 AK9~R~1~1~0'],
  ['segment-count',   fuelFile.replace('SE~14', 'SE~13'),           'AK5~R~4 AK9~R~1~1~0'],
  ['set-header',      fuelFile.replace('ST~813', 'ST~'),            'AK5~R~6 AK9~R~1~1~0'],
  ['set-header',      fuelFile.replaceAll('~0001\\', '~1\\'),       'AK5~R~7 AK9~R~1~1~0'],
  ['set-repeat',      twoSets(set),                                 'AK5~A AK5~R~23 AK9~P~2~2~1'],
  ['envelope-value',  fuelFile.replace('X~004030', 'X~005010'),     'AK9~R~1~1~0~2'],
  ['group-trailer',   fuelFile.replace(/^GE.*\n/m, ''),             'AK9~R~1~1~0~3'],
  ['group-control',   fuelFile.replace('GE~1~7', 'GE~1~8'),         'AK9~R~1~1~0~4'],
  ['set-count',       fuelFile.replace('GE~1', 'GE~3'),             'AK9~R~3~1~0~5'],
  ['envelope-value',  fuelFile.replace(/~7(?=~X|\\)/g, '~A7'),      'AK9~R~1~1~0~6'],
  ['group-repeat',    fuelFile.replace('IEA~1', `${group}IEA~2`),   'AK9~R~1~1~0 AK9~R~1~1~0~19'],
  ['envelope-value set-unsupported', fuelFile.replace('GS~TF', 'GS~PO'), 'AK5~R~1 AK9~R~1~1~0~1'],
])('%s (%#)', async (codes, file, verdicts) => {
  expect((await codesOf(file)).join(' ')).toBe(codes);
  expect(segmentsOf(await acknowledgmentsOf(program, file), /^AK[59]/).join(' ')).toBe(verdicts);
});

// prettier-ignore
test.each([
  ['001', 'IEA~1~000000042', 'IEA~1~000000043'],
  ['002', '~|~',             '~U~'],
  ['003', '~00403~',         '~00501~'],
  ['005', '~32~',            '~01~'],
  ['006', '070000001      ', ' '.repeat(15)],
  ['007', '~ZZ~REV',         '~01~REV'],
  ['008', 'REVENUE        ', ' '.repeat(15)],
  ['009', 'REVENUE        ', 'TREASURY       '],
  ['010', 'ISA~03',          'ISA~00'],
  ['011', 'AUTHORIZED',      ' '.repeat(10)],
  ['012', 'ZED~01',          'ZED~00'],
  ['013', 'OPENSESAME',      'OPENSESAME1'],
  ['014', '~261015~',        '~261315~'],
  ['015', '0931~|',          '0961~|'],
  ['016', '~|~',             '~ ~'],
  ['017', '~00403~',         '~     ~'],
  ['018', /000000042/g,      '00000004X'],
  ['019', '~0~P~',           '~2~P~'],
  ['020', '~0~P~',           '~0~X~'],
  ['021', 'IEA~1',           'IEA~2'],
  ['022', 'GE~1',            'N4~Austin\\\nGE~1'],
  ['023', /IEA.*\n/,         ''],
  ['024', 'CEDAR~REVENUE',   'CEDAR~REV'],
  ['025', /.*/s,             '$&$&'],
  ['027', /\^/g,             'Q'],
])('TA1 %s', async (note, from, to) => {
  const file = fuelFile.replace(from, to);
  const answers = await acknowledgmentsOf(program, file);
  expect(answers.join('')).toMatch(new RegExp(`\nTA1.\\d{9}.\\d{6}.\\d{4}.R.${note}.\nIEA.0`));
  expect(answers.join('')).not.toMatch(/OPENSESAME|AUTHORIZED|AK5.A/);
  expect((await readAll(program, file)).rejected).toBe(true);
});

test('a TA1 that is asked for accepts, or notes an error that does no harm', async () => {
  const asking = fuelFile.replace('~0~P~', '~1~P~');
  const ta1Of = async (file) => segmentsOf(await acknowledgmentsOf(anyX12, file), /^(TA1|AK9)/);
  expect(await ta1Of(asking)).toEqual(['AK9~A~1~1~1', 'TA1~000000042~261015~0931~A~000']);
  expect(await ta1Of(asking.replace('0931~|', '0961~|'))).toEqual([
    'AK9~A~1~1~1',
    'TA1~000000042~261015~0961~E~015',
  ]);
});

test('without details there is no AK3 or AK4', async () => {
  const file = fuelFile.replace('20260930', '20260931');
  const answers = await acknowledgmentsOf(fuelProgram({ details: false }), file);
  expect(segmentsOf(answers, /^AK/)).toEqual([
    'AK1~TF~7',
    'AK2~813~0001',
    'AK5~R~5',
    'AK9~R~1~1~0',
  ]);
});

test('a business error passes the 997, and is in the plain report', async () => {
  const [functional, plain] = await acknowledgmentsOf(program, fuelFile.replace('8000.5', '0'));
  expect(functional).toContain('AK5~A');
  expect(plain).toContain('line 15, column 12: error 77 (fuel.empty): Report the gallons.');
});

test('no program answers a 997 or a TA1, even a faulty one', async () => {
  const answers = await acknowledgmentsOf(program, fuelFile.replace('~0~P~', '~1~P~'));
  expect(answers).toHaveLength(2);
  for (const each of [program, anyX12]) {
    for (const answer of answers) {
      expect(await readAll(each, answer)).toMatchObject({ rejected: false, findings: [] });
      expect(await acknowledgmentsOf(each, answer.replace('IEA~', 'IEA~9'))).toEqual([]);
    }
  }
});

test("a guide's further answer goes back under the next control numbers", async () => {
  const sets = [];
  const answering = fuelProgram(
    {},
    {
      review: async (ended) => void sets.push(ended[0].set.envelope),
      async answers(_, reply) {
        const text = await reply(sets[0], 'AG', { id: '824', segments: [['MSG', 'Thanks']] });
        return [{ name: '824', extension: '824', text: [text] }];
      },
    },
  );
  const [, advice] = await acknowledgmentsOf(answering, fuelFile);
  expect(advice).toContain(
    'GS~AG~REVENUE~CEDAR~20261218~0000~2~X~004030\\\nST~824~0001\\\nMSG~Thanks',
  );
  expect(advice).toContain('IEA~1~000000002');
});
