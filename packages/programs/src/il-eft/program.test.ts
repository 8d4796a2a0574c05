import { bytesSource, FormatError } from '@fisc/formats';
import fc from 'fast-check';
import { acknowledgmentsOf, readAll } from '../fixtures/read.js';
import { recognise } from '../recognise.js';
import { enrollment, fieldsOf, fileOf } from './fixtures/files.js';
import { balance, detail, header, trailer } from './layouts.js';
import { ilEft } from './program.js';
import { settings } from './settings.js';
import { defaultTaxCodes } from './tax-types.js';
import { writeIlEft } from './writer.js';

test("the records have the guide's fields, 010 to 610 and 010 to 160", () => {
  const counts = [header, detail, balance, trailer].map(
    ({ columns }) => Object.keys(columns).length,
  );
  expect(counts).toEqual([5, 61, 16, 16]);
});

// prettier-ignore
test.each([
  ['INIT', [{ 250: '' }],  'document', { debits: 1 },      ['*****DBTACKD']],
  ['POST', [{}],           'payment',  { payments: 1 },    ['*****DBTACKD']],
  ['ACKD', [{}],           'document', { answers: 1 },     []],
  ['REVS', [{ 60: 'R01' }], 'reversal', { reversals: 1 },  ['ACKNOWLEDGME']],
  ['ENRL', [enrollment],   'document', { enrollments: 1 }, ['*****DBTENAK']],
  ['ENAK', [enrollment],   'document', { answers: 1 },     []],
])('a %s file is recognized, read and answered, and survives JSON', async (type, details, kind, totals, answers) => {
  const file = fileOf(type, details);
  expect(await recognise(bytesSource(file))).toBe(ilEft);
  expect(await readAll(ilEft, file)).toMatchObject({ rejected: false, findings: [], totals, items: [{ kind, outcome: 'accepted' }] });
  expect((await acknowledgmentsOf(ilEft, file)).map((text) => text.slice(0, 12))).toEqual(answers);
  const json = JSON.parse(JSON.stringify(await ilEft.toJson(bytesSource(file))));
  expect(Buffer.from(ilEft.fromJson(json)).toString()).toBe(file);
  expect(await readAll(ilEft, fileOf(type, []))).toMatchObject({ rejected: false, findings: [], items: [] });
});

test('a posting file gives payments of every method, and prenotes', async () => {
  const noBank = { 190: '000000000', 200: '', 210: '', 220: '' };
  const { items, findings, totals } = await readAll(
    ilEft,
    fileOf('POST', [
      { 160: '070000009' },
      { 50: '012', 160: '900123456pine', 140: '5', 220: 'PPP' },
      { 50: '0411', 240: 'C', 350: 'TXP*55501234*0411*261130*T*125000\\', ...noBank },
      { 50: '0411', 240: 'F', 250: '', 350: 'TXP*55501234*0411*261130*T*125000\\', ...noBank },
      { 50: '0411', 240: 'V', 250: '', ...noBank },
      { 50: '0411', 240: 'M', 250: '', ...noBank },
      { 50: '0411', 140: '0', 170: '' },
    ]),
  );
  expect([findings, totals]).toEqual([[], { records: 12, payments: 7, amount: '6250.05' }]);
  expect(items).toMatchObject([
    {
      ...{ kind: 'payment', line: 2, method: 'ach-debit', amount: 125000n, paymentType: 'return' },
      ...{ taxpayerId: '070000009', tin: '070000009', taxType: 'withholding', taxTypeCode: '0112' },
      ...{ periodEnd: '2026-11-30', submittedDate: '2026-12-16', payerName: 'PINE RIDGE TOOLS' },
      ...{ traceNumber: '071000010000001', relayed: { confirmationNumber: 'P1000001' } },
    },
    { amount: 5n, tin: '900123456', taxType: 'individual-income', paymentType: 'estimated' },
    { method: 'ach-credit', tin: null, taxType: 'sales' },
    { method: 'wire' },
    { method: 'card', depositDate: '2026-12-16' },
    { method: 'check' },
    { kind: 'prenote', outcome: 'accepted' },
  ]);
});

test("each of the guide's 54 tax type codes has a declared tax type, and an agency can change it", async () => {
  const slugs = ilEft.taxTypes.map(({ slug }) => slug);
  expect(defaultTaxCodes.filter(({ taxType }) => slugs.includes(taxType))).toHaveLength(54);
  const taxCodes = [
    { code: '0112', form: '501', taxType: 'sales', paymentType: 'estimated', isUsual: 'no' },
  ];
  const { items } = await readAll(ilEft, fileOf('POST', [{}, { 50: '0411' }]), {
    settings: { taxCodes },
  });
  expect(items).toMatchObject([
    { taxType: 'sales', paymentType: 'estimated' },
    { fault: { reason: 'unknown-tax-type' } },
  ]);
});

test('a file reads alike after a spreadsheet has dropped its zeros, in any case and separator', async () => {
  const file = fileOf('REVS', [{ 60: 'R01', 190: '071000013' }]);
  const saved = file
    .replace(/\|0+(?=\d)/g, '|')
    .replaceAll('|', ',')
    .replaceAll('\n', '\r\n')
    .replaceAll('*****DBTREVS', 'dbtrevs');
  const { items, totals, findings } = await readAll(ilEft, file);
  expect(await readAll(ilEft, saved)).toMatchObject({ items, totals, findings });
});

test("the lexicon's other spelling of the enrollment ID is taken", async () => {
  const { findings, totals } = await readAll(
    ilEft,
    fileOf('ENRL', [enrollment]).replaceAll('ENRL', 'ENRNL'),
  );
  expect([findings, totals.enrollments]).toEqual([[], 1]);
});

test('a posting file is known by its deposit date, and any other by what it holds', async () => {
  const identities = async (type, ...files) =>
    new Set(
      await Promise.all(
        files.map(async (each) => (await readAll(ilEft, fileOf(type, [each]))).identity),
      ),
    ).size;
  expect(await identities('POST', {}, { 140: '1' })).toBe(1);
  expect(await identities('POST', {}, { 150: '20261215' })).toBe(2);
  expect(await identities('INIT', {}, { 140: '1' })).toBe(2);
});

test('the taxpayer ID, the bank account and the addenda are masked', async () => {
  const file = fileOf('POST', [{ 160: '070000009', 350: 'TXP*070000009*0112*261130*T*125000\\' }]);
  const [, { text }] = await ilEft.inspect(bytesSource(file), { from: 1, count: 2 });
  expect(text).not.toMatch(/070000009|44007712/);
  expect(text).toContain('PINE RIDGE TOOLS');
});

test('an acknowledgment repeats a faulty record, with three of its codes, and counts its own records', async () => {
  const file = fileOf('POST', [{}, { 170: '20261115', 190: '123456789', 210: 'X', 220: 'X' }]);
  const [answer] = await acknowledgmentsOf(ilEft, `\n${file}`, { time: '03:05' });
  expect(fieldsOf(answer, 10, 20, 30, 40, 50, 60, 80, 100, 120, 140, 150, 160, 210)).toEqual([
    ['*****DBTACKD', 'HDR', '20261218', '030500', 'CAPITOL TRUST', '', '', '', '', '', '', '', ''],
    [
      '*****DBTACKD',
      'DTL',
      '20261218',
      '030500',
      '0112',
      '025',
      '220',
      '080',
      '3',
      '000000000125000',
      '20261216',
      '55501234',
      '',
    ],
    [
      '*****DBTTRLR',
      'TRL',
      '20261218',
      '030500',
      '',
      '',
      '',
      '',
      '0',
      '3',
      '000000000125000',
      '',
      '',
    ],
  ]);
});

describe('the writer', () => {
  const heading = {
    type: 'posting',
    createdOn: '2026-12-17',
    createdAt: '030000',
    vendor: 'CAPITOL TRUST',
  };
  const payment = {
    ...{ taxCode: '0112', amount: 125000n, settlementDate: '2026-12-16', taxpayerId: '55501234' },
    ...{ periodEnd: '2026-11-30', confirmationNumber: 'P1', traceNumber: '071000010000001' },
    ...{ routingNumber: '123456780', bankAccount: '44007712', accountType: 'C', holderType: 'CCP' },
    ...{ name: 'PINE RIDGE TOOLS', method: 'D' },
  };
  const write = (payments, given) =>
    [...writeIlEft(heading, payments, settings.parse(given))].join('');

  test('keeps to the widths that the agency sets, and so does the reader', async () => {
    const widths = [
      { field: 'FTA Tax Type', width: '7' },
      { field: 'Name on Bank Account', width: '10' },
    ];
    const given = { separator: 'fixed width', widths };
    const file = write([payment], given);
    expect(file.split('\n')[1].slice(0, 39)).toBe('*****DBTPOSTDTL202612170300000112      ');
    expect(await readAll(ilEft, file, { settings: given })).toMatchObject({
      findings: [],
      items: [{ amount: 125000n, payerName: 'PINE RIDGE' }],
    });
    expect((await readAll(ilEft, file)).rejected).toBe(true);
    expect(() => settings.parse({ widths: [{ field: 'Create Date', width: '6' }] })).toThrow(
      '8 to 200',
    );
  });

  test('refuses tax types that are not together', () => {
    expect(() => write([payment, { ...payment, taxCode: '0411' }, payment])).toThrow(FormatError);
  });

  test('writes what is read back, with any separator', async () => {
    const each = fc.record({
      taxCode: fc.constantFrom('0112', '0411', '073'),
      amount: fc.bigInt(1n, 10n ** 12n),
      name: fc
        .stringMatching(/^[A-Z][A-Z ,|";]{0,20}[A-Z]$/)
        .map((name) => name.replace(/ +/g, ' ')),
    });
    const separators = fc.constantFrom('bar', 'comma', 'tab', 'semicolon', 'fixed width');
    const property = async (some, separator) => {
      const sorted = some.toSorted((a, b) => a.taxCode.localeCompare(b.taxCode));
      const { items, findings } = await readAll(
        ilEft,
        write(
          sorted.map((one) => ({ ...payment, ...one })),
          { separator },
        ),
      );
      expect(findings).toEqual([]);
      expect(
        items.map(({ taxTypeCode: taxCode, amount, payerName: name }) => ({
          taxCode,
          amount,
          name,
        })),
      ).toEqual(sorted);
    };
    await fc.assert(fc.asyncProperty(fc.array(each, { maxLength: 5 }), separators, property), {
      seed: 1,
      numRuns: 30,
    });
  });
});
