import fc from 'fast-check';
import iconv from 'iconv-lite';
import { lineLengthLimit, readLines } from './lines.js';
import { bytesSource } from './source.js';

async function linesOf(source) {
  const lines = [];
  for await (const batch of readLines(source)) lines.push(...batch.map(({ text }) => text));
  return lines;
}

const inPieces = (bytes, size) =>
  async function* () {
    for (let start = 0; start < bytes.length; start += size)
      yield bytes.subarray(start, start + size);
  };

const expected = ['first line', 'Peña’s CAFÉ’S', '', 'last'];

test.each([
  ['utf-8', false],
  ['utf-8', true],
  ['utf-16le', true],
  ['utf-16le', false],
  ['utf-16be', true],
  ['utf-16be', false],
  ['utf-32le', true],
  ['windows-1252', false],
])('reads %s (byte order mark: %s) with any line end, in any pieces', async (encoding, addBOM) => {
  for (const lineEnd of ['\n', '\r', '\r\n']) {
    const bytes = iconv.encode(expected.join(lineEnd), encoding, { addBOM });
    for (const size of [1, 3, 1000]) expect(await linesOf(inPieces(bytes, size))).toEqual(expected);
  }
});

test('reads EBCDIC, with its own new line', async () => {
  const bytes = Buffer.from('f1f0f140d7c569c115f9f9f9', 'hex');
  expect(await linesOf(bytesSource(bytes))).toEqual(['101 PEÑA', '999']);
});

test('drops a Ctrl-Z and NUL padding', async () => {
  expect(await linesOf(bytesSource('first line\r\nsecond\x1a\0'))).toEqual([
    'first line',
    'second',
  ]);
});

test('cuts an endless line, and loses none of it', async () => {
  const lines = await linesOf(bytesSource('x'.repeat(lineLengthLimit * 2 + 5)));
  expect(lines.map((line) => line.length)).toEqual([lineLengthLimit, lineLengthLimit, 5]);
});

test('any bytes read the same in any pieces', async () => {
  const byte = fc.oneof(fc.constantFrom(10, 13, 65, 0xc3, 0xb1), fc.nat(255));
  await fc.assert(
    fc.asyncProperty(fc.array(byte), fc.integer({ min: 1, max: 5 }), async (list, size) => {
      const bytes = Uint8Array.from(list);
      expect(await linesOf(inPieces(bytes, size))).toEqual(await linesOf(bytesSource(bytes)));
    }),
    { seed: 1, numRuns: 300 },
  );
});
