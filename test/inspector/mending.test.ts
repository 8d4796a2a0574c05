import { ChangeSet } from '@codemirror/state';
import { encodeEbcdic } from '@fisc/formats';
import { bytesSource, findProgram, layOut, layoutLineLimit, programs } from '@fisc/programs';
import iconv from 'iconv-lite';
import { fold, unfold } from '../../web/src/inspector/mending.js';

const sampleOf = (id) => [...findProgram(id).sample({ count: 1, seed: 1 })].join('');

/** The file as the console shows it, and a function that edits and saves it there. */
async function opened(bytes, id) {
  const layout = await layOut(bytesSource(bytes), findProgram(id));
  const file = unfold(bytes, layout.editable);
  function savedWith(sought, insert) {
    const from = file.text.indexOf(sought);
    const edits = ChangeSet.of({ from, to: from + sought.length, insert }, file.text.length);
    return Buffer.from(fold(file, file.text.replace(sought, insert), edits));
  }
  return { layout, lines: file.text.split('\n'), savedWith };
}

test.each(programs)('the sample of $id has the lines that it is read by', async (program) => {
  const bytes = Buffer.from(sampleOf(program.id));
  const { lines, layout, savedWith } = await opened(bytes, program.id);
  const read = await program.inspect(bytesSource(bytes), { from: 1, count: 9999, reveal: true });
  expect(lines.map((line) => line.slice(0, 3))).toEqual(read.map(({ text }) => text.slice(0, 3)));
  const lastFields = layout.shapeOfLine.map((shape) => layout.shapes[shape].slice(1).slice(-3));
  expect(lastFields.map(([name, ...place]) => [layout.names[name], ...place])).toEqual(
    read
      .map(({ fields }) => fields.at(-1))
      .map((last) => (last ? Object.values(last) : [undefined])),
  );
  expect(savedWith('', '')).toEqual(bytes);
});

const forms = {
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'mixed line ends and a Ctrl-Z': (text) => Buffer.from(`${text.replace(/\n(?=[68])/g, '\r')}\x1a`),
  blocked: (text) => Buffer.from(text.replaceAll('\n', '')),
  'UTF-8 with a mark': (text) => iconv.encode(text, 'utf-8', { addBOM: true }),
  'UTF-16BE': (text) => iconv.encode(text, 'utf-16be', { addBOM: true }),
  'UTF-16LE with no mark': (text) => iconv.encode(text, 'utf-16le'),
  'Windows-1252': (text) => iconv.encode(text.replace('SAMPLE', 'SAMPL’'), 'windows-1252'),
  EBCDIC: (text) => Buffer.from(encodeEbcdic(text)),
  'blocked EBCDIC': (text) => Buffer.from(encodeEbcdic(text.replaceAll('\n', ''))),
};

test.each(Object.keys(forms))('a mended file is still %s', async (form) => {
  const ach = sampleOf('mo-txp');
  const { lines, savedWith } = await opened(forms[form](ach), 'mo-txp');
  expect(lines.slice(0, 10).map((line) => line[0] + line.length)).toEqual(
    [...'1567899999'].map((type) => `${type}94`),
  );
  expect(savedWith('BLUFF', 'CLIFFS')).toEqual(forms[form](ach.replace('BLUFF', 'CLIFFS')));
});

test('a new line gets the file’s own line end', async () => {
  const { savedWith } = await opened(Buffer.from('a\r\nb\r\n'), 'none');
  expect(savedWith('b', 'b\nc').toString()).toBe('a\r\nb\r\nc\r\n');
});

test('a character that the file’s encoding lacks is refused', async () => {
  const { savedWith } = await opened(forms.EBCDIC(sampleOf('mo-txp')), 'mo-txp');
  expect(() => savedWith('BLUFF', 'BLUF€')).toThrow('The file is in EBCDIC, which has no “€”.');
});

test.each([
  ['unbroken', (text) => text],
  ['wrapped', (text) => text.replace(/.{80}/g, '$&\r\n')],
  ['cut by control characters', (text) => text.replaceAll('*', '\x1f').replaceAll('~', '\x1c')],
])('X12 that is %s shows a segment to a line', async (_, sent) => {
  const x12 = sampleOf('x12').replaceAll('\n', '');
  const { lines, savedWith } = await opened(Buffer.from(sent(x12)), 'x12');
  expect(lines.map((line) => /^\w+/.exec(line)[0]).join()).toBe('ISA,GS,ST,BEG,PO1,CTT,SE,GE,IEA');
  expect(savedWith('CTT', 'CTP').toString()).toBe(sent(x12.replace('CTT', 'CTP')));
});

test('binary data has no lines, and too many lines are refused', async () => {
  expect(await layOut(bytesSource('%PDF-1.7\n\0\x01'), undefined)).toMatchObject({ text: '' });
  expect(await layOut(bytesSource('\n'.repeat(layoutLineLimit + 1)), undefined)).toBeUndefined();
});
