import iconv from 'iconv-lite';
import { Findings } from '../findings/rule.js';
import { decodeEbcdic } from '../text/ebcdic.js';
import { bytesSource } from '../text/source.js';
import { txpSegments } from '../txp/segment.js';
import { receiverNameOf, traceNumberOf } from './entry.js';
import { edited, lines, typed } from './fixtures/records.js';
import { nachaRules, notNachaFinding, readNacha } from './reader.js';
import { blockCount } from './tally.js';
import { writeNacha } from './writer.js';

async function read(file, levels = {}) {
  const source = bytesSource(Array.isArray(file) ? file.join('\n') : file);
  const [findings, entries] = [new Findings(levels), []];
  const listener = { onEntry: (entry) => entries.push(entry), takeBatch: () => undefined };
  const reading = readNacha(source, findings, listener);
  let next = await reading.next();
  while (!next.done) next = await reading.next();
  const found = findings.take().map(({ code, line, severity }) => ({ code, line, severity }));
  return { ...next.value, entries, found, rejected: findings.rejections > 0 };
}

const withAddenda = (name) => lines.with(3, typed(name));
const counted = (count, file) => {
  const [batch, whole] = [String(count).padStart(6, '0'), String(count).padStart(8, '0')];
  return edited(
    [
      [file.length - 1, 5, batch],
      [file.length, 14, whole],
    ],
    file,
  );
};
const zeroed = [
  [3, 30, '0000000000'],
  [5, 33, '0'.repeat(12)],
  [6, 44, '0'.repeat(12)],
];

// prettier-ignore
const faults = [
  ['nacha.destination',       1, edited([[1, 13, '1']])],
  ['nacha.modifier',          1, edited([[1, 34, '-']])],
  ['nacha.field',             1, edited([[1, 24, '260230']])],
  ['nacha.service-class',     2, edited([[2, 2, '210'], [5, 2, '210']])],
  ['nacha.entry-class',       2, edited([[2, 51, 'CDD']])],
  ['nacha.settlement-day',    2, edited([[2, 76, '400']])],
  ['nacha.unreadable',        3, edited([[3, 30, '    125.50']])],
  ['nacha.record-length',     3, edited([[3, 95, 'X']])],
  ['nacha.transaction-code',  3, edited([[3, 2, '62']])],
  ['nacha.check-digit',       3, edited([[3, 12, '5']])],
  ['nacha.direction',         3, edited([[2, 2, '225'], [5, 2, '225']])],
  ['nacha.amount-not-zero',   3, edited([[3, 2, '23']])],
  ['nacha.amount-zero',       3, edited(zeroed)],
  ['nacha.return-addenda',    3, edited([[3, 2, '21']])],
  ['nacha.addenda-indicator', 3, edited([[3, 79, '0']])],
  ['nacha.addenda-count',     3, edited([[2, 51, 'CTX']], lines.with(2, typed('Corporate entry detail')))],
  ['nacha.iat-addenda',       3, edited([[3, 13, '0001']], lines.with(1, typed('IAT batch header')).with(2, typed('IAT entry detail')))],
  ['nacha.addenda-type',      4, edited([[4, 2, '06']])],
  ['nacha.addenda-sequence',  4, edited([[4, 88, '0000002']])],
  ['nacha.return-code',       4, edited([[3, 2, '21'], [4, 4, 'R98']], withAddenda('Return addenda'))],
  ['nacha.change-code',       4, edited([[3, 2, '21'], [4, 4, 'C40']], withAddenda('Change notice addenda'))],
  ['nacha.record-type',       4, edited([[3, 79, '0'], [4, 1, 'X']])],
  ['nacha.record-order',      5, lines.toSpliced(4, 1)],
  ['nacha.record-order',      2, lines.toSpliced(1, 1)],
  ['nacha.record-order',      7, [...lines, ...lines]],
  ['nacha.batch-count',       5, edited([[5, 5, '000001']])],
  ['nacha.batch-hash',        5, edited([[5, 20, '9']])],
  ['nacha.batch-debit',       5, edited([[5, 32, '1']])],
  ['nacha.batch-credit',      5, edited([[5, 44, ' ']])],
  ['nacha.batch-mismatch',    5, edited([[5, 94, '2']])],
  ['nacha.file-batches',      6, edited([[6, 7, '2']])],
  ['nacha.block-count',       6, edited([[6, 13, '2']])],
  ['nacha.file-count',        6, edited([[6, 21, '3']])],
  ['nacha.file-hash',         6, edited([[6, 31, '9']])],
  ['nacha.file-debit',        6, edited([[6, 43, '1']])],
  ['nacha.file-credit',       6, edited([[6, 55, '1']])],
  ['nacha.truncated',         5, lines.slice(0, 5)],
];

describe('rules', () => {
  test.each(faults)('%s alone, on line %d', async (code, line, file) => {
    const { found, rejected } = await read(file);
    expect(found).toMatchObject([{ code, line }]);
    expect(rejected).toBe(nachaRules.find((rule) => rule.code === code).level === 'rejects-file');
  });

  test('every rule has a file that breaks it', () => {
    const tested = [...faults.map(([code]) => code), 'nacha.file-header', 'nacha.abandoned'];
    expect(new Set(nachaRules.map(({ code }) => code))).toEqual(new Set(tested));
  });

  test('a file without its header is refused', async () => {
    const finding = await notNachaFinding(bytesSource(lines.slice(1).join('\n')));
    expect(finding).toMatchObject({ code: 'nacha.file-header', line: 1 });
  });

  test('reading stops after a hundred faults that reject the file', async () => {
    const { found } = await read([lines[0], ...Array(5000).fill('junk')]);
    expect([found.length, found.at(-1).code]).toEqual([101, 'nacha.abandoned']);
  });

  test('a file cut short anywhere after its header says only that', async () => {
    const text = lines.join('\n');
    for (let length = 94; length < text.trimEnd().length; length++) {
      expect((await read(text.slice(0, length))).found).toMatchObject([
        { code: 'nacha.truncated' },
      ]);
    }
  });

  test("a sender's levels change any rule but those that balance the file", async () => {
    const file = edited([
      [1, 34, '-'],
      [3, 12, '5'],
      [6, 55, '1'],
    ]);
    const levels = {
      'nacha.modifier': 'error',
      'nacha.check-digit': 'off',
      'nacha.file-credit': 'off',
    };
    expect((await read(file, levels)).found).toMatchObject([
      { code: 'nacha.modifier', severity: 'error' },
      { code: 'nacha.file-credit', severity: 'error' },
    ]);
  });
});

describe('as banks send it', () => {
  const named = edited([
    [2, 5, 'SEÑDING'],
    [3, 55, 'PEÑA'],
  ]);
  const byBytes = named.map((line) =>
    line.replace('ÑDING CO ', 'ÑDING CO').replace('ÑA BAKERY ', 'ÑA BAKERY'),
  );
  const ebcdic = decodeEbcdic(Uint8Array.from({ length: 256 }, (_, byte) => byte));

  test.each([
    ['no line breaks', named.join('')],
    ['no line breaks but a last one', `${named.join('')}\r\n`],
    ['CR', named.join('\r')],
    ['CRLF, a blank line and a Ctrl-Z', `${named.join('\r\n')}\r\n\r\n\x1a`],
    ['trimmed lines', named.map((line) => line.trimEnd())],
    ['over-padded lines', named.map((line) => line.padEnd(200))],
    ['filler', [...named, ...Array(4).fill(typed('Filler'))]],
    ['UTF-8 padded by bytes', byBytes],
    ['UTF-8 padded by bytes, with no line breaks', byBytes.join('')],
    ['a combining accent', named.join('\n').normalize('NFD')],
    ['a byte order mark', `\ufeff${named.join('\n')}`],
    ['UTF-16', iconv.encode(named.join('\r\n'), 'utf-16')],
    ['Windows-1252', iconv.encode(named.join('\n'), 'windows-1252')],
    ['EBCDIC', Uint8Array.from(named.join(''), (character) => ebcdic.indexOf(character))],
  ])('%s', async (_, file) => {
    const { found, entries, tally, identity } = await read(file);
    expect(found).toEqual([]);
    expect(
      entries.map((entry) => [receiverNameOf(entry), traceNumberOf(entry), entry.line.number]),
    ).toEqual([['PEÑA BAKERY', '999999990000001', 3]]);
    expect([tally.credit, identity]).toEqual([12550n, (await read(lines)).identity]);
  });

  test('an empty daily file', async () => {
    const { found, tally } = await read([lines[0], `9000000000001${'0'.repeat(42)}`]);
    expect([found, tally.entries]).toEqual([[], 0]);
  });

  test('an accounting advice, with its wider amounts', async () => {
    const header = edited([
      [2, 2, '280'],
      [2, 51, 'ADV'],
    ]).slice(0, 2);
    const rest = ['ADV entry detail', 'ADV batch control', 'ADV file control'].map(typed);
    expect(await read([...header, ...rest])).toMatchObject({
      found: [],
      tally: { credit: 12550n },
    });
  });

  test('a TXP segment that runs over two CTX addenda', async () => {
    const text = `${'REF*ZZ*'.padEnd(59, 'X')}\\TXP*12345678*0115P*260331*T*12550\\`.padEnd(160);
    const addenda = [`705${text.slice(0, 80)}00010000001`, `705${text.slice(80)}00020000001`];
    const file = edited([[2, 51, 'CTX']]).toSpliced(
      2,
      2,
      typed('Corporate entry detail'),
      ...addenda,
    );
    const { found, entries } = await read(counted(3, file));
    const [segment] = txpSegments(entries[0].addenda);
    expect([found, segment.get({ position: 3 })]).toEqual([[], '260331']);
    expect(segment.problem({ position: 5 }, '')).toMatchObject({ line: 5, column: 12, length: 5 });
  });

  test.each([
    [14, '2'],
    [29, '3'],
    [33, '1'],
    [34, 'C'],
  ])('column %d is part of the identity', async (column, text) => {
    expect((await read(edited([[1, column, text]]))).identity).not.toBe(
      (await read(lines)).identity,
    );
  });
});

describe('the writer', () => {
  const entry = {
    transactionCode: 22,
    receivingBank: 12345678,
    account: '1',
    individualId: '',
    name: '',
  };
  const header = { serviceClass: '200', companyId: '1079000001', originatingBank: '99999999' };
  const write = (entries) => [...writeNacha({}, [{ header, entries }])].join('').split('\n');

  test('works out the controls and fills the block', () => {
    const written = write([{ ...entry, amount: 12550n, addenda: 'NOTE' }]);
    expect(written.slice(4)).toEqual([...lines.slice(4), ...Array(4).fill(typed('Filler')), '']);
  });

  test('refuses a total that its field cannot hold', () => {
    expect(() => write(Array(101).fill({ ...entry, amount: 9_999_999_999n }))).toThrow(
      'Total credits',
    );
  });

  test('keeps the last six digits of a block count', () => expect(blockCount(10_000_011)).toBe(2));
});
