import { Readable } from 'node:stream';
import { acknowledgeFile, bytesSource, findProgram, programs } from '@fisc/programs';
import peer from 'node-x12';
import { fuelReturn, order } from './files.js';

const today = '2026-12-18';

async function answersTo(file, program = findProgram('x12')) {
  const { acknowledgments } = await acknowledgeFile(bytesSource(file), program, { today });
  return Object.fromEntries(acknowledgments.map(({ name, text }) => [name, [...text].join('')]));
}

/** The ids of the sets that node-x12 finds. In strict mode it throws at any fault. */
function setsIn(text) {
  const parsed = new peer.X12Parser(true).parse(text);
  return [...(parsed.interchanges ?? [parsed])]
    .flatMap(({ functionalGroups }) => functionalGroups)
    .flatMap(({ transactions }) => transactions.map(({ header }) => header.valueOf(1)));
}

const x12Programs = programs.filter(({ x12Guides }) => x12Guides);

test.each(x12Programs.map((program) => [program.id, program]))(
  'node-x12 reads the sample of %s, and its 997',
  async (_, program) => {
    const count = Math.min(3, program.sampleLimit);
    const sample = [...program.sample({ count, seed: 1 })].join('');
    expect(setsIn(sample)).toContain(program.x12Guides()[0]?.set ?? '850');
    expect(setsIn((await answersTo(sample, program))[997])).toContain('997');
  },
);

test.each([
  ['segments in error', fuelReturn()],
  ['a rejected group', order().replace('GE*1', 'GE*2')],
  ['an unpadded ISA', order().replace(/ +\*/g, '*')],
  ['a terminator of several bytes', order().replaceAll('~', '…')],
  ['CRLF as its terminator', order().replaceAll('~\n', '\r\n')],
  ['version 5010', order().replace('U*00401', '^*00501').replace('004010', '005010X220A1')],
  ['version 3010', order().replace('00401', '00200').replace('*20261215*0931', '*261215*0931').replace('004010', '003010')], // prettier-ignore
])('node-x12 reads the 997 for a file with %s', async (_, file) => {
  expect(setsIn((await answersTo(file))[997])).toEqual(['997']);
});

test('node-x12 reads the 997s for two interchanges', async () => {
  expect(setsIn((await answersTo(order() + order({ number: 2 })))[997])).toEqual(['997', '997']);
});

// Its strict mode has no place for a TA1, which the standard puts outside any group.
test('node-x12 streams a TA1', async () => {
  const { TA1 } = await answersTo(order().replace('IEA*1', 'IEA*2'));
  const segments = await Readable.from([Buffer.from(TA1)])
    .pipe(new peer.X12Parser())
    .toArray();
  expect(segments.map(({ tag }) => tag)).toEqual(['ISA', 'TA1', 'IEA']);
  expect(segments[1].valueOf(5)).toBe('021');
});
