import { bytesSource, FormatError } from '@fisc/formats';
import fc from 'fast-check';
import { acknowledgmentsOf, readAll, today } from './fixtures/read.js';
import { programIds } from './loaders.js';
import { recognise } from './recognise.js';
import { findProgram, programs } from './registry.js';
import { checkFile } from './report/check-file.js';

const sampleOf = (program, count, seed = 1) =>
  Buffer.from([...program.sample({ count: Math.min(count, program.sampleLimit), seed })].join(''));

const junk = {
  empty: '',
  prose: 'Dear agency,\nplease find our payment enclosed.\n'.repeat(3000),
  binary: Uint8Array.from({ length: 50_000 }, (_, index) => (index * index + (index >> 3)) % 251),
};

/** Overwrites, inserts or removes a few bytes. */
function mutations(bytes) {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('0127 *,/<"\n\0')));
  const edit = fc.tuple(
    fc.noBias(fc.nat(bytes.length)),
    fc.constantFrom([1, 1], [1, 1], [0, 1], [1, 0], [95, 0]),
    byte,
  );
  return fc.array(edit, { minLength: 1, maxLength: 4 }).map((edits) => {
    const list = [...bytes];
    for (const [at, [removed, added], value] of edits)
      list.splice(at, removed, ...Array(added).fill(value));
    return Uint8Array.from(list);
  });
}

function unstorable(value) {
  if (typeof value === 'string') return /^[^\p{Cc}\p{Cs}]{0,400}$/u.test(value) ? [] : [value];
  return value && typeof value === 'object' ? Object.values(value).flatMap(unstorable) : [];
}

const expectStorable = (value) => expect(unstorable(value)).toEqual([]);

describe.each(programs.map((program) => [program.id, program]))('%s', (id, program) => {
  test('its sample is recognized and accepted', async () => {
    const count = Math.min(60, program.sampleLimit);
    const source = bytesSource(sampleOf(program, count));
    const report = await checkFile(source, undefined, { today });
    expect([report.program, report.verdict, report.findings]).toEqual([id, 'accepted', []]);
    if (program.postsNothing)
      expect(report.items.filter(({ kind }) => kind !== 'document')).toEqual([]);
    // A return may bring a debit request with it, and a file a document of its own.
    const kinds = report.items.map(({ kind }) => kind);
    const counts = [...new Set(kinds)].map((kind) => kinds.filter((each) => each === kind).length);
    expect([kinds.length, ...counts]).toContain(program.sampleTotalsPartner ? 1 : count);
  });

  test('a long sample is sound, and comes in bounded batches', async () => {
    const batches = program.read(bytesSource(sampleOf(program, 2300)), { today });
    for await (const { items, parts = [], findings } of batches)
      expect([Math.max(items.length, parts.length) < 2200, findings]).toEqual([true, []]);
  }, 60_000);

  test('its sample is still accepted a year later', async () => {
    const report = await checkFile(bytesSource(sampleOf(program, 10)), program, {
      today: '2027-12-18',
    });
    expect(report.verdict).toBe('accepted');
  });

  test('a seed gives one file, and each seed its own identity', async () => {
    expect(sampleOf(program, 5)).toEqual(sampleOf(program, 5));
    const seeds = [0, 1, 1441, 51_841, 2 ** 32 - 1];
    const read = await Promise.all(
      seeds.map((seed) => readAll(program, sampleOf(program, 5, seed))),
    );
    expect(new Set(read.map(({ identity }) => identity)).size).toBe(seeds.length);
  });

  test('its sample survives JSON byte for byte', async () => {
    const bytes = sampleOf(program, 30);
    const json = JSON.parse(JSON.stringify(await program.toJson(bytesSource(bytes))));
    expect(Buffer.from(program.fromJson(json))).toEqual(bytes);
  });

  test.each(Object.entries(junk))('%s is rejected with one finding', async (_, file) => {
    expect(await readAll(program, file)).toMatchObject({
      rejected: true,
      findings: [{ severity: 'error' }],
    });
    await expect(program.toJson(bytesSource(file))).rejects.toThrow(FormatError);
  });

  test('a damaged sample is answered soundly, and alike in any pieces', async () => {
    const property = async (bytes, size) => {
      const result = await readAll(program, bytes);
      const { items, parts, findings, rejected, totals } = result;
      expectStorable([items, parts, findings]);
      const undescribed = findings.filter(
        ({ code }) =>
          !/^(file|csv)\./.test(code) && program.catalogue?.every((rule) => rule.code !== code),
      );
      expect(undescribed).toEqual([]);
      await acknowledgmentsOf(program, bytes);
      const errors = findings.filter(({ severity }) => severity === 'error');
      if (rejected) expect(errors).not.toEqual([]);
      // Under `nacha`, what holds a return is only a warning.
      const causes = id === 'nacha' ? findings : errors;
      for (const item of rejected ? [] : items.filter(({ outcome }) => outcome !== 'accepted')) {
        expect(
          causes.some(
            ({ line }) => line >= (item.returnLine ?? item.line) && line <= item.lastLine,
          ),
        ).toBe(true);
      }
      if (!rejected && 'credit' in totals) {
        const sum = items.reduce((total, { amount }) => total + (amount ?? 0n), 0n);
        const cents = (name) => BigInt(totals[name].replace('.', ''));
        expect(sum).toBe(cents('credit') + cents('debit'));
      }
      for (const { statement: day } of items.filter(({ statement }) => statement))
        expect(day.achCredits + day.wireCredits + day.otherCredits).toBe(day.credits);
      const inPieces = async function* () {
        for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
      };
      expect(await readAll(program, inPieces)).toEqual(result);
      expect((await readAll(program, bytes, { summary: true })).findings).toEqual(findings);
      expectStorable(
        (await program.inspect(inPieces, { from: 1, count: 99 })).map(({ text }) =>
          text.slice(0, 400),
        ),
      );
    };
    const sample = sampleOf(program, 3);
    const least = Math.ceil(sample.length / 300);
    const pieces = fc.integer({ min: least, max: least + 200 });
    await fc.assert(fc.asyncProperty(mutations(sample), pieces, property), {
      seed: 1,
      numRuns: 40,
    });
  }, 120_000);

  if (program.rules) {
    test('each rule that can be set has words, and can be set for a sender', () => {
      expect(program.rules.filter(({ code, description }) => code === description)).toEqual([]);
      const rules = Object.fromEntries(program.rules.map(({ code }) => [code, 'off']));
      expect(program.settings.parse({ senders: [{ id: '1', rules }] }).senders).toHaveLength(1);
      const totals = { senders: [{ id: '1', rules: { 'nacha.batch-credit': 'off' } }] };
      expect(() => program.settings.parse(totals)).toThrow('always on');
    });
  }

  if (program.settings) {
    test('its default settings pass as settings', () => {
      const defaults = JSON.parse(JSON.stringify(program.settings.parse(undefined)));
      expect(program.settings.parse(defaults)).toEqual(program.settings.parse({}));
    });
  }

  if (program.template) {
    test('its template is the header of its sample', () => {
      expect(sampleOf(program, 1).toString().split('\n')[0]).toBe(program.template().trimEnd());
    });
  }
});

test('each program is listed under its own id', () => {
  expect(programs.map(({ id }) => id)).toEqual(programIds);
});

test('the most specific candidate wins, in whatever order they are given', async () => {
  const [nacha, moTxp] = ['nacha', 'mo-txp'].map(findProgram);
  const source = bytesSource(sampleOf(moTxp, 1));
  expect([await recognise(source, [nacha, moTxp]), await recognise(source, [nacha])]).toEqual([
    moTxp,
    nacha,
  ]);
});

test.each([
  ['file.empty', junk.empty],
  ['file.unrecognised', junk.prose],
  ['file.binary', junk.binary],
])('with no program named, %s', async (code, file) => {
  const report = await checkFile(bytesSource(file), undefined, { today });
  expect(report).toMatchObject({ program: null, verdict: 'rejected', findings: [{ code }] });
});
