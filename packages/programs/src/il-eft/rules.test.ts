import { acknowledgmentsOf, readAll } from '../fixtures/read.js';
import { errorCodes, reversalCodes } from './codes.js';
import {
  balance,
  detail,
  enrollment,
  fieldsOf,
  fileOf,
  header,
  lines,
  trailer,
} from './fixtures/files.js';
import { ilEft } from './program.js';

const brief = ({ findings }) =>
  findings.map(({ code, agencyCode, line }) => [code.replace('il-eft.', ''), agencyCode, line]);

// prettier-ignore
const held = [
  ['013', 'not-numeric',    { 120: 'NONE' }],
  ['013', 'not-numeric',    { 320: '12X' }],
  ['025', 'date',           { 170: '20261131' }],
  ['025', 'date',           { 170: '20261115' }],
  ['025', 'date',           { 170: '00000000' }],
  ['025', 'date',           { 150: '20261316' }],
  ['040', 'time',           { 40: '256000' }],
  ['050', 'taxpayer-id',    { 160: '' }],
  ['050', 'taxpayer-id',    { 160: '5.55E+11' }],
  ['050', 'taxpayer-id',    { 50: '01301', 160: '900123456' }],
  ['070', 'holder-type',    { 220: 'PPD' }],
  ['080', 'account-type',   { 210: 'X' }],
  ['100', 'method',         { 240: 'K' }],
  ['120', 'trace-number',   { 250: '07100001ABC' }],
  ['120', 'trace-number',   { 250: '' }],
  ['210', 'tax-type',       { 50: '09999' }],
  ['220', 'routing-number', { 190: '123456789' }],
  ['230', 'bank-account',   { 200: '12' }],
  ['230', 'bank-account',   { 200: '00000000' }],
];

test.each(held)(
  '%s %s: %j goes to suspense alone, and is acknowledged',
  async (code, rule, change) => {
    const file = fileOf('POST', [change, { 50: '0411', 180: 'P2' }]);
    const read = await readAll(ilEft, file);
    expect([read.rejected, brief(read)]).toEqual([false, [[rule, code, 2]]]);
    expect(read.items).toMatchObject([
      {
        outcome: 'suspense',
        amount: 125000n,
        submittedDate: '2026-12-16',
        fault: { detail: expect.stringContaining(code) },
      },
      { outcome: 'accepted', fault: null },
    ]);
    const [answer] = await acknowledgmentsOf(ilEft, file);
    expect(fieldsOf(answer, 20, 60, 80, 120, 130).slice(1)).toEqual([
      ['DTL', code, '', '2', '*****DBTPOST'],
      ['TRL', '', '', '0', '*****DBTPOST'],
    ]);
  },
);

test('110: an amount that cannot be read is rejected if the file balances without it', async () => {
  const read = await readAll(ilEft, fileOf('POST', [{ 140: '12X0' }, {}]));
  expect([read.rejected, brief(read)]).toEqual([false, [['amount', '110', 2]]]);
  expect(read.items[0]).toMatchObject({ outcome: 'rejected', amount: null });
  const short = fileOf('POST', [{}]).replace('000000000125000', '1250.00');
  expect((await readAll(ilEft, short)).rejected).toBe(true);
});

const [top, one, closed, end] = [
  header('POST'),
  detail('POST'),
  balance('0112', 1, 125000),
  trailer(4, 125000),
];

// prettier-ignore
const rejected = [
  ['800', 'balance',      3, lines(top, one, balance('0112', 2, 125000), end)],
  ['800', 'balance',      3, lines(top, one, balance('0112', 1, 125001), end)],
  ['800', 'balance',      3, lines(top, one, balance('0411', 1, 125000), end)],
  ['800', 'balance',      3, lines(top, one, trailer(3, 125000))],
  ['800', 'balance',      3, lines(top, one, detail('POST', { 50: '0411' }), balance('0411', 1, 125000), trailer(5, 250000))],
  ['800', 'balance',      3, lines(header('INIT'), detail('INIT'), balance('0112', 1, 1), end)],
  ['800', 'trailer',      4, lines(top, one, closed, trailer(3, 125000))],
  ['800', 'trailer',      4, lines(top, one, closed, trailer(4, 12500))],
  ['800', 'trailer',      3, lines(top, one, closed)],
  ['805', 'created',      1, lines(header('POST', { 30: '20260230' }), one, closed, end)],
  ['805', 'created',      2, fileOf('POST', [{ 40: '030001' }])],
  ['810', 'amount-type',  2, fileOf('POST', [{ 290: 'P' }])],
  ['820', 'first-amount', 2, fileOf('POST', [{ 290: 'T', 300: 'ALL' }])],
  ['830', 'split-amount', 2, fileOf('POST', [{ 310: 'P', 320: '500' }])],
  ['840', 'grouping',     6, fileOf('POST', [{}, { 50: '0411' }, {}])],
  ['850', 'deposit-date', 3, fileOf('POST', [{}, { 150: '20261215' }])],
  ['860', 'record-id',    2, fileOf('POST', [{ 10: '*****DBTINIT' }])],
  ['860', 'record-id',    1, lines(header('PAID'), one, closed, end)],
  ['880', 'vendor',       1, lines(header('POST', { 50: '' }), one, closed, end)],
  ['880', 'vendor',       1, lines(header('POST', { 50: 'OTHER BANK' }), one, closed, end)],
  ['880', 'vendor',       1, lines(one, closed, trailer(3, 125000))],
  ['890', 'structure',    2, lines(top, detail('POST', { 20: 'DET' }), trailer(3, 0))],
  ['890', 'structure',    5, lines(top, one, closed, end, one)],
  ['890', 'structure',    3, lines(header('ENRL'), detail('ENRL', enrollment), balance('0112', 1, 0), trailer(4, 0))],
  ['890', 'action',       2, fileOf('ENRL', [{ ...enrollment, 600: '' }])],
];

test.each(rejected)(
  '%s %s on line %i rejects the file, and is acknowledged',
  async (code, rule, line, file) => {
    const context = { settings: { vendor: 'Capitol  Trust' } };
    const read = await readAll(ilEft, file, context);
    expect([read.rejected, brief(read)]).toEqual([true, [[rule, code, line]]]);
    const [answer] = await acknowledgmentsOf(ilEft, file, context);
    const codes = fieldsOf(answer, 60, 80, 100).flat().filter(Boolean);
    expect([...new Set(codes)]).toEqual([...new Set([code, '890'])]);
    // The answer is itself a sound file, which tells of the same errors.
    const reread = await readAll(ilEft, answer, context);
    expect([reread.rejected, brief(reread)]).toEqual([
      false,
      codes.map((each) => ['reported', each, expect.any(Number)]),
    ]);
  },
);

test('every error code is earned above, but for the two that need the ledger', () => {
  const earned = [...held, ...rejected].map(([code]) => code);
  expect(
    Object.keys(errorCodes)
      .filter((code) => !earned.includes(code))
      .sort(),
  ).toEqual(['060', '110', '870']);
  expect(
    ilEft.catalogue.filter(({ atIntake }) => atIntake).map(({ agencyCode }) => agencyCode),
  ).toEqual(expect.arrayContaining(['060', '870']));
});

// prettier-ignore
test.each([
  ['mandatory',     null,  'accepted', 'POST', { 180: '' }],
  ['mandatory',     null,  'accepted', 'POST', { 240: 'C' }],
  ['unreadable',    null,  'accepted', 'POST', { 230: 'N'.repeat(61) }],
  ['unlisted-code', null,  'accepted', 'REVS', { 60: 'R11' }],
  ['reversal-code', null,  'suspense', 'REVS', {}],
  ['reversal-code', null,  'suspense', 'REVS', { 60: '025' }],
  ['date',          '025', 'rejected', 'REVS', { 60: 'C01', 150: '' }],
  ['method',        '100', 'rejected', 'INIT', { 240: 'C' }],
  ['reported',      '220', 'accepted', 'ACKD', { 60: '220', 120: '7', 190: '123456789' }],
])('%s (%s) leaves its item %s', async (rule, code, outcome, type, change) => {
  const read = await readAll(ilEft, fileOf(type, [change]));
  expect([read.rejected, brief(read), read.items[0].outcome]).toEqual([false, [[rule, code, 2]], outcome]);
});

test('an international payment must name its originator and that bank', async () => {
  const { findings } = await readAll(
    ilEft,
    fileOf('POST', [
      {
        360: 'Y',
        370: 'IAT',
        390: 'NORD SA',
        400: '1 RUE',
        410: 'LILLE',
        440: 'FR',
        450: '59000',
        460: 'BANQUE',
        480: 'FR',
      },
    ]),
  );
  expect(findings.map(({ field }) => field)).toEqual(['ODFI ID']);
});

test("each of the guide's 33 return and change codes is applied", async () => {
  const codes = Object.keys(reversalCodes);
  const { items, findings } = await readAll(
    ilEft,
    fileOf(
      'REVS',
      codes.map((code) => ({ 60: code })),
    ),
  );
  expect([codes.length, findings]).toEqual([33, []]);
  expect(items.map(({ kind }) => kind)).toEqual([
    ...Array(8).fill('change_notice'),
    ...Array(25).fill('reversal'),
  ]);
  const [accountNumber, routingNumber, accountType] = ['44007712', '123456780', 'checking'];
  expect(items.slice(0, 8).map(({ corrected }) => corrected)).toEqual([
    { accountNumber },
    { routingNumber },
    { routingNumber, accountNumber },
    {},
    { accountType },
    { accountNumber, accountType },
    { routingNumber, accountNumber, accountType },
    {},
  ]);
});

test('reading stops at 100 findings that reject the file', async () => {
  const { findings } = await readAll(ilEft, fileOf('POST', Array(150).fill({ 290: 'P' })));
  expect(findings).toHaveLength(100);
});
