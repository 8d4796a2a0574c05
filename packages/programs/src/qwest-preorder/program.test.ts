import { bytesSource, FormatError } from '@fisc/formats';
import fc from 'fast-check';
import { briefly, read, sampleOf, samples } from './fixtures/forms.js';
import { findForm } from './forms.js';
import { qwestPreorder } from './program.js';

const query = `{
  "form": "TNSQ",
  "fields": {
    "TNSQ1": "ZXA",
    "TNSQ2": "T-1",
    "TNSQ3": "202612180930",
    "TNSQ4": "B",
    "TNSQ5": "E",
    "TNSQ6": "PO-1",
    "TNSQ8": "1",
    "numbers": [{ "TNSQ9": "303-555-0100" }]
  }
}`;
const oneLine = JSON.stringify(JSON.parse(query));
const numbers = '"numbers": [{ "TNSQ9": "303-555-0100" }]';

// prettier-ignore
test.each([
  ['json',            '"T-1",',    '"T-1"',                    6,  5, 'A comma'],
  ['json',            '"T-1"',     "'T-1'",                    5, 14, 'straight double quotes'],
  ['json',            '"1"',       '01',                      10, 14, 'cannot start with 0'],
  ['json',            '  }\n}',    '  }',                     12,  4, 'closing } is missing'],
  ['limit',           '"1"',       '['.repeat(50_000),        10, 28, 'more than 16 deep'],
  ['form',            '"TNSQ"',    '"TNSQQ"',                  2, 11, 'Did you mean TNSQ?'],
  ['form',            '"form"',    '"from"',                   1,  1, 'has no name'],
  ['shape',           '"ZXA"',     'true',                     4, 14, 'takes one value'],
  ['shape',           numbers,     '"numbers": 7',            11, 16, 'holds objects'],
  ['unknown-field',   '"ZXA",',    '"ZXA", "TXNUMB": 1,',      4, 21, 'Did you mean TXNUM?'],
  ['misplaced-field', '"ZXA",',    '"ZXA", "TNSQ9": "1",',     4, 21, 'in each entry of the list "numbers"'],
  ['duplicate',       '"ZXA",',    '"ZXA", "TNSQ1": "ZXB",',   4, 21, 'CCNA (TNSQ1) is given twice'],
  ['duplicate',       '"ZXA",',    '"ZXA", "ccna": "ZXB",',    4, 21, 'CCNA (TNSQ1) is given twice'],
  ['duplicate',       '"TNSQ",',   '"TNSQ", "form": "AVQ",',   2, 19, '"form" is given twice'],
  ['required',        '"PO-1"',    'null',                     9, 14, 'PON (TNSQ6) is required'],
  ['required',        '"TNSQ6": "PO-1",', '',                  2, 11, 'PON (TNSQ6) is required'],
  ['length',          '"ZXA"',     '"ZXAB"',                   4, 14, 'has 4 characters. Shorten it to 3'],
  ['type',            '"PO-1"',    '"PÖ-1"',                   9, 14, 'remove the "Ö"'],
  ['value',           '"E"',       '"e"',                      8, 14, 'Did you mean E?'],
  ['value',           '"E"',       '"selection"',              8, 14, 'Did you mean E?'],
  ['value',           '"E"',       '"K"',                      8, 14, 'Use E (Selection).'],
  ['repeat',          '"1"',       '2',                       10, 14, 'is 2, but the list "numbers" has 1 entry'],
  ['repeat',          '"TNSQ8": "1",', '',                    11,  5, 'SNR (TNSQ8) is not given'],
])('%s: case %#', async (rule, from, to, line, column, words) => {
  const { findings, items, rejected } = await read(query.replace(from, to));
  expect(findings).toMatchObject([
    { severity: 'error', code: `preorder.${rule}`, line, column, message: expect.stringContaining(words) },
  ]);
  if (['json', 'limit'].includes(rule)) expect(rejected).toBe(true);
  else expect([rejected, items]).toMatchObject([false, [{ outcome: 'rejected', line: 1, lastLine: 13 }]]);
});

test.each([
  [
    'refs in lower case',
    query.toLowerCase().replace(/"(zxa|t-1|po-1|b|e)"/g, (text) => text.toUpperCase()),
  ],
  [
    'names for refs',
    query.replace('TNSQ1', 'ccna').replace('TNSQ3', 'dtSent').replace('TNSQ9', 'SELNUM*'),
  ],
  ['numbers', query.replace('"1"', '1').replace('"202612180930"', '202612180930')],
  ['its title', query.replace('"TNSQ"', '"Telephone Number Select Query"')],
  ['fields beside the name', query.replace('"fields": {', '').replace('  }\n', '')],
  ['bare values in a list', query.replace(numbers, '"numbers": ["303-555-0100"]')],
  ['a list under its ref', query.replace(numbers, '"TNSQ9": ["303-555-0100"]')],
  ['one entry for a list', query.replace(/[[\]]/g, '')],
  ['padding and empty fields', query.replace('"ZXA",', '" ZXA ", "TNSQ7": "",')],
  ['comments and a last comma', `// Sent on Friday\n${query.replace(']', '],')}`],
  ['a list around it', `[${query}]`],
  ['a BOM and CRLF', `\uFEFF${query.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\uFEFF${query}`, 'utf16le')],
])('a form with %s is the same form', async (_, file) => {
  const { identity } = await read(query);
  expect(await read(file)).toMatchObject({ findings: [], identity, totals: { forms: 1 } });
  expect(await qwestPreorder.recognises(bytesSource(file))).toBe(true);
});

test('other JSON is not recognized', async () => {
  expect(await qwestPreorder.recognises(bytesSource('{"form": "OS-114"}'))).toBe(false);
});

test.each([
  ['JSON lines', (forms) => forms.join('\n')],
  ['a list', (forms) => `[${forms.join(',\n')}]`],
])('in %s, a bad form is rejected alone', async (_, join) => {
  const { items, rejected } = await read(join([oneLine, oneLine.replace('ZXA', ''), oneLine]));
  expect([rejected, ...items.map(({ line, outcome }) => `${line} ${outcome}`)]).toEqual([
    false,
    '1 accepted',
    '2 rejected',
    '3 accepted',
  ]);
});

test('a line that lacks its brace is named, and not the end of the file', async () => {
  const { findings } = await read(`${oneLine.slice(0, -1)}\n`.repeat(40));
  expect(findings).toMatchObject([{ code: 'preorder.json', line: 2, column: 1 }]);
});

test('a name that several fields share is refused, with their refs', async () => {
  const form = sampleOf('LQQ');
  form.fields.ZIP = '80202';
  expect((await read(form)).findings).toMatchObject([
    { code: 'preorder.ambiguous-name', message: expect.stringContaining('LQQ38 or LQQ41') },
  ]);
});

test('a field that the scan has lost passes with a warning', async () => {
  const form = sampleOf('AVR');
  Object.assign(form.fields, { AVR36: 'x', avr56: 'y' });
  const { findings, items } = await read(form);
  expect([briefly(findings), items[0].outcome]).toEqual([['lost-field', 'lost-field'], 'accepted']);
});

test.each([
  ['no form', '[]', 'json'],
  ['a huge form', oneLine.replace('ZXA', 'Z'.repeat(1_000_000)), 'limit'],
  ['too many characters', `${oneLine}\n`.repeat(70_000), 'limit'],
])('a file with %s is rejected', async (_, file, rule) => {
  expect(await read(file)).toMatchObject({
    rejected: true,
    findings: [{ code: `preorder.${rule}` }],
  });
});

test('the findings of one form are capped', async () => {
  const { findings } = await read(query.replace(numbers, `"numbers": [${'1,'.repeat(500)}]`));
  expect([findings.length, findings.at(-1).code]).toEqual([201, 'preorder.too-many']);
});

test('the inspector names the fields, and masks what could be a TIN', async () => {
  const source = bytesSource(query.replace('T-1', '123456789'));
  const record = 'Telephone number select query';
  expect(await qwestPreorder.inspect(source, { from: 5, count: 2 })).toEqual([
    {
      number: 5,
      record,
      text: '    "TNSQ2": "•••••6789",',
      fields: [{ name: 'TXNUM (TNSQ2)', column: 14, length: 11 }],
    },
    {
      number: 6,
      record,
      text: '    "TNSQ3": "202612180930",',
      fields: [{ name: 'D/TSENT (TNSQ3)', column: 14, length: 14 }],
    },
  ]);
});

test('converting drops no repeated key in silence', async () => {
  await expect(qwestPreorder.toJson(bytesSource('{"a": 1,\n"a": 2}'))).rejects.toThrow(
    'Line 2: "a" is given twice.',
  );
  expect(() => qwestPreorder.fromJson([1])).toThrow(FormatError);
});

test('in any layout and order, a bad value is the one finding, and is pointed at', async () => {
  const property = async ({ form, fields }, indent, seed) => {
    const [entries] = fc.sample(
      fc.shuffledSubarray(Object.entries(fields), { minLength: Object.keys(fields).length }),
      { seed, numRuns: 1 },
    );
    const written = (pairs) =>
      JSON.stringify({ fields: Object.fromEntries(pairs), form }, null, indent);
    expect((await read(written(entries))).identity).toBe((await read({ form, fields })).identity);

    const [ref] = entries.find(([key]) => findForm(form).fields.some((field) => field.ref === key));
    const text = written([...entries, [ref, '|']]);
    const { findings } = await read(text);
    expect(findings).toMatchObject([{ field: expect.stringContaining(`(${ref})`) }]);
    const [{ line, column, length }] = findings;
    expect(text.split('\n')[line - 1].slice(column - 1, column - 1 + length)).toBe('"|"');
  };
  const arbitraries = [fc.constantFrom(...samples), fc.constantFrom(0, 2, '\t'), fc.nat()];
  await fc.assert(fc.asyncProperty(...arbitraries, property), { seed: 1, numRuns: 200 });
});
