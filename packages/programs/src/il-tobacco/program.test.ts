import { bytesSource, Findings } from '@fisc/formats';
import fc from 'fast-check';
import { acknowledgmentsOf, readAll } from '../fixtures/read.js';
import { aDebit, anAmendment, aReturn, blank, changed, deb, fileOf } from './fixtures/records.js';
import { hdr, put, tp1, tp11, tp12, tp13, tp1x, tp7 } from './fixtures/records.js';
import { ilTobacco } from './program.js';
import { rules } from './rules.js';
import { scheduleFields } from './records/schedules.js';
import { Sequence } from './sequence.js';
import { Submission } from './submission.js';
import { writeTobaccoFile } from './writer.js';

const whole = fileOf([...aReturn, ...aDebit]);
const inspect = (file, more) =>
  ilTobacco.inspect(bytesSource(file), { from: 1, count: 9, ...more });
const answerTo = async (file, context) => (await acknowledgmentsOf(ilTobacco, file, context))[0];

test.each([
  ['Header', 30, hdr('TP1')],
  ['TP-1', 755, tp1],
  ['TP-1-X', 755, tp1x],
  ['TP-7', 455, tp7],
  ['TP-11', 455, tp11],
  ['TP-12', 455, tp12],
  ['TP-13', 455, tp13],
  ['Debit authorization', 430, deb],
  ['End of file', 24, '*************EOF00000003'],
])('a %s record has %i columns, and survives JSON', async (name, length, record) => {
  const [{ record: told, fields }] = await inspect(record);
  expect([told, fields.reduce((sum, field) => sum + field.length, 0)]).toEqual([name, length]);
  const json = await ilTobacco.toJson(bytesSource(record));
  expect(JSON.stringify(json)).not.toContain('"raw"');
  expect(Buffer.from(ilTobacco.fromJson(json)).toString()).toBe(`${record}\n`);
});

test('a return, its schedules and its debit', async () => {
  const { items, parts, findings, totals } = await readAll(ilTobacco, whole);
  const named = { taxpayerId: '40001234', taxType: 'tobacco', periodEnd: '2026-10-31' };
  expect([findings, totals]).toEqual([[], { records: 8, returns: 1, scheduleLines: 4, debits: 1 }]);
  expect(items).toMatchObject([
    {
      ...named,
      line: 2,
      lastLine: 6,
      return: { form: 'TP-1', taxDue: 526000n, filing: 'original' },
    },
    { ...named, kind: 'debit_request', amount: 526000n, settlementDate: '2026-12-28' },
  ]);
  expect(
    items[0].return.lines.map(({ number, amount }) => `${number}:${amount / 100n}`).join(' '),
  ).toBe('8:5000 9:25000 10:30000 11:1000 12:2000 13:700 14:3700 15:26300 16:5260 17:0 18:5260');
  expect(
    parts.map((part) => [part.returnLine, part.schedule, part.description, part.amount]),
  ).toEqual([
    [2, 'TP-7', 'CORNER SMOKES', 30000n],
    [2, 'TP-11', 'CORNER SMOKES', 100000n],
    [2, 'TP-12', 'CORNER SMOKES', 200000n],
    [2, 'TP-13', 'SOLD TO THE US GOVERNMENT', 40000n],
  ]);
  expect(parts[1]).toMatchObject({ reference: 'B7701', date: '2026-10-15' });
  expect(parts[1].details).toContainEqual(['FEIN', '•••••2222']);
});

test('an amendment replaces, and says why', async () => {
  const { items } = await readAll(ilTobacco, fileOf(changed(anAmendment, { 2: { 60: '1' } })));
  expect(items[0].return).toMatchObject({ form: 'TP-1-X', filing: 'replaces' });
  expect(items[0].return.facts.map(({ label, value }) => `${label}: ${value}`)).toEqual([
    'Business name: BURLEY WHOLESALE',
    'Address: 9 DEPOT ST, QUINCY, IL, 62301-1234',
    'License number: TP04321',
    'Revision number: 1',
    'Final return: Yes',
    'Amended for: Computation error; Other reason',
    'Other description: LATE INVOICE',
  ]);
});

test('the acknowledgment, byte for byte', async () => {
  const file = fileOf([
    ...changed(aReturn, { 2: { 487: blank(6) }, 4: { 216: blank(9), 250: '13012026' } }),
    ...aDebit,
    ...changed(anAmendment, { 3: { 17: '00007' } }),
  ]);
  expect((await answerTo(file)).split('\n')).toEqual([
    '*************HDRZX987TP1     P',
    '*************ACK40001234     202610TP1  R                            ',
    '*************ACR40001234     202610801  R000000035520',
    '*************ACR40001234     202610803  R0000100151300017730',
    '*************HDRZX987DEBIT   P',
    '*************ACK40001234     202610DEBITA20261218                    ',
    '*************HDRZX987TP1X    P',
    '*************ACK40001234     202610TP1X E20261218                    ',
    '*************ACR40001234     202610802  E000070003035',
    '*************EOF00000009',
    '',
  ]);
});

test.each([
  [fileOf(aReturn, 7), 'ZX987TP1     ', 'OUT OF BALANCE     TP1  '],
  [aReturn.join('\n'), 'ZX987TP1     ', 'BAD TRANSMISSION   TP1  '],
  ['', blank(13), 'BAD TRANSMISSION        '],
])('a rejected test transmission %#', async (file, header, words) => {
  expect(await answerTo(file, { isTest: true })).toBe(
    `*************HDR${header}T\n*************ACK${words}T${blank(28)}\n*************EOF00000002\n`,
  );
});

test.each([
  ['with CRLF', whole.replaceAll('\n', '\r\n')],
  ['with no line breaks', whole.replaceAll('\n', '')],
  ['with NULs for blanks', whole.replace(/ {2,}/g, (run) => '\0'.repeat(run.length))],
  ['trimmed', whole.replace(/ +$/gm, '')],
  ['padded', whole.replace(/^.+$/gm, (line) => line.padEnd(800))],
  ['as UTF-16', Buffer.from(`\ufeff${whole}`, 'utf16le')],
  ['with empty lines and a Ctrl-Z at its end', `${whole}\n\n\x1a`],
])('a file saved %s is the same file', async (_, file) => {
  expect(await readAll(ilTobacco, file)).toEqual(await readAll(ilTobacco, whole));
});

test('a tab among the blanks is named as unseen, and a no-break space is a blank', async () => {
  const findingsWith = async (character) =>
    (await readAll(ilTobacco, fileOf(changed(aReturn, { 2: { 45: character } })))).findings;
  expect(await findingsWith('\t')).toMatchObject([
    { column: 40, message: expect.stringContaining('not show') },
  ]);
  expect(await findingsWith('\u00a0')).toEqual([]);
});

test('no FEIN or signature code is shown, however far its line has slipped', async () => {
  for (const slip of [0, 1, 6, 20]) {
    const slipped = (record) => record.slice(0, 100) + blank(slip) + record.slice(100);
    const file = fileOf([hdr('TP1'), slipped(tp1), slipped(tp11), tp1.trimStart()]);
    const { findings, items } = await readAll(ilTobacco, file);
    const shown = JSON.stringify([await inspect(file), findings, items[0].return?.facts]);
    expect(shown).not.toMatch(/K7Q2|071112222/);
  }
  expect((await inspect(whole, { reveal: true }))[1].text).toContain('K7Q2ZP');
});

describe('long schedules', () => {
  const opened = (findings) => new Submission('TP1', { number: 1, text: tp1 }, findings);
  const upTo = (last) => Array.from({ length: last }, (_, index) => index + 1);

  test.each([
    ['start again from 00001', () => [...upTo(99_999), 1, 2], []],
    ['roll over to 00000', () => [...upTo(99_999), 0, 1], []],
    ['start again too soon', () => [1, 2, 3, 1, 2], [4]],
    ['repeat', () => [1, 1, 3, 3], [2, 4]],
    ['skip', () => [1, 3, 4], [2]],
  ])('sequence numbers that %s', (_, numbers, faultyLines) => {
    const [findings, sequence] = [new Findings(), new Sequence()];
    const submission = opened(findings);
    for (const [index, number] of numbers().entries()) {
      const line = { number: index + 1, text: blank(16) + `${number}`.padStart(5, '0') };
      sequence.check(submission, line, scheduleFields.sequence);
    }
    expect(findings.take().map(({ line }) => line)).toEqual(faultyLines);
  });

  test('the records in error are limited, but not the one that rejects', () => {
    const submission = opened(new Findings());
    for (const number of upTo(10_500)) submission.flag(rules.fein, { number, text: tp7 }, null, '');
    submission.flag(rules.address, { number: 10_501, text: tp7 }, null, '');
    expect([submission.others.size, submission.others.has(10_501)]).toEqual([10_001, true]);
  });

  test('their lines stream before the return is closed', async () => {
    const lines = upTo(3000).map((n) => put(tp11, { 17: `${n}`.padStart(5, '0') }));
    const batches = ilTobacco.read(bytesSource(fileOf([hdr('TP1'), tp1, ...lines])), {
      today: '2026-12-18',
    });
    const { value } = await batches.next();
    await batches.return();
    expect([value.items, value.parts.length >= 1000, value.parts.length < 1200]).toEqual([
      [],
      true,
      true,
    ]);
  });
});

test('whatever the writer writes adds up, and its schedule is read back', async () => {
  const price = fc.bigInt(0n, 10n ** 10n);
  const invoice = fc.record({
    schedule: fc.constantFrom('TP-7', 'TP-11', 'TP-12', 'TP-13'),
    price,
  });
  const usual = {
    ...{ name: 'A', street: 'B', city: 'C', state: 'IA', fein: '070000001', reason: 'D' },
    ...{ invoiceNumber: 'E', invoiceDate: '2026-10-01' },
  };
  const property = async (invoices, taxBase, paid) => {
    const filed = {
      ...{ accountId: '40001234', period: '2026-10-31', name: 'F', license: 'TP04321' },
      ...{ signature: 'K7Q2ZP', taxBase: taxBase * 4n, percent: '25' },
      invoices: () => invoices.map((each) => ({ ...usual, ...each })),
      amendment: paid === null ? undefined : { reason: 'G', paid },
      debit: { amount: 1n, initiationDate: '2026-12-28' },
    };
    const file = [...writeTobaccoFile({ transmitterId: 'ZX987', returns: [filed] })].join('');
    const { findings, items, parts } = await readAll(ilTobacco, file);
    expect([findings, items[0].return.taxDue, items[1].amount]).toEqual([[], taxBase, 1n]);
    expect(parts.map(({ schedule, amount }) => ({ schedule, price: amount }))).toEqual(invoices);
  };
  await fc.assert(fc.asyncProperty(fc.array(invoice), price, fc.option(price), property), {
    seed: 8,
    numRuns: 30,
  });
});
