import { x12 } from '@fisc/formats';
import fc from 'fast-check';
import { readAll } from '../fixtures/read.js';
import { fuelFile, fuelProgram, guide, recounted } from './fixtures/guide.js';
import { anyX12 } from './program.js';

const load = 'FGS~D~BM~1492\\\nTIA~5005~~~8000.5~GA\\\n';
const withLoads = (count, last = '') =>
  recounted(fuelFile.replace(load, load.repeat(count) + last));

/** Overwrites, inserts or removes a few characters. */
const damaged = (text, signs) =>
  fc
    .array(fc.tuple(fc.noBias(fc.nat(text.length)), fc.nat(1), fc.constantFrom('', ...signs)), {
      minLength: 1,
      maxLength: 3,
    })
    .map((edits) =>
      edits.reduce((all, [at, cut, sign]) => all.slice(0, at) + sign + all.slice(at + cut), text),
    );

test('skimming a long set finds what reading every segment does', async () => {
  const signs = ['\\', '~', '\n', 'x', '\\SE~', '\\ST~997~1\\', '\\BIN~3~', '\\GE\\'];
  const property = async (file, isByLine) => {
    const text = isByLine ? file.replaceAll('\\\n', '\r\n') : file;
    const [full, skimmed] = [
      await readAll(anyX12, text),
      await readAll(anyX12, text, { summary: true }),
    ];
    expect([skimmed.totals, skimmed.items]).toEqual([full.totals, full.items]);
    expect(new Set(skimmed.findings)).toEqual(new Set(full.findings));
  };
  await fc.assert(fc.asyncProperty(damaged(withLoads(400), signs), fc.boolean(), property), {
    seed: 1,
    numRuns: 80,
  });
});

test('a shape that has been learned passes no segment that the full check would fault', () => {
  const sound = [
    'BTI~T6~050~47~ZZ~20260131~~24~070000001',
    'DTM~194~20260930',
    'BPR~S~10.5~D~ACH',
    'N1~TP~Cedar Fuel',
  ];
  const delimiters = { element: '~', component: '^', repetition: '|', terminator: '\\' };
  for (const [index, text] of sound.entries()) {
    const { shapes, definition } = guide().root.children[index];
    const segmentOf = (each) => new x12.Segment(1, each, delimiters);
    for (let times = 0; times < 20; times++)
      if (!shapes.passes(segmentOf(text))) shapes.learn(segmentOf(text));
    expect(shapes.passes(segmentOf(text))).toBe(true);
    const property = (each) => {
      const faults = [];
      if (shapes.passes(segmentOf(each)))
        x12.checkElements(segmentOf(each), definition, (fault) => faults.push(fault));
      expect(faults).toEqual([]);
    };
    fc.assert(fc.property(damaged(text, [...'~^| .-0239A\t']), property), {
      seed: 1,
      numRuns: 1500,
    });
  }
});

test('a fault after many sound loads is still found', async () => {
  const file = withLoads(40, load.replace('8000.5', '8.0.5') + load.replace('~1492', ''));
  const { findings, parts } = await readAll(fuelProgram(), file);
  expect(findings.map(({ code, line }) => [code, line])).toEqual([
    ['x12.element-character', 95],
    ['x12.element-conditional', 96],
  ]);
  expect(parts).toHaveLength(40);
});
