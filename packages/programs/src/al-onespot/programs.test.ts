import { bytesSource } from '@fisc/formats';
import { readAll } from '../fixtures/read.js';
import { oneSpotDebits, oneSpotPayments, oneSpotReturns } from './programs.js';
import { detailRules, fileRules } from './rules.js';
import { oneSpotFileName, writeOneSpot } from './writer.js';

const programs = [oneSpotPayments, oneSpotDebits, oneSpotReturns];
const [payments, debits, returns] = programs;

/** A record typed by the first columns of its fields, as the guide gives them. */
function typed(length, fields, changes = {}) {
  let line = '';
  for (const [column, text] of Object.entries({ ...fields, ...changes }))
    line = line.padEnd(column - 1) + text;
  return `${line.padEnd(length)}\n`;
}

// prettier-ignore
const payment = (changes) => typed(775, {
  1: 'AD2', 17: '12/18/2026 10:00', 33: ' 1', 35: ' 1', 37: '        15.00', 50: '263520000000007',
  90: '0', 91: '123456780', 100: '     1234', 135: 'Cafe Olive', 185: 'Cafe Olive', 360: '1 Elm St',
  460: 'Selma', 510: 'AL', 512: '36701', 522: '1', 523: 'CP-17', 540: 'R000000001', 550: '9200',
  554: 'B0000000042', 565: '01112026', 633: 'ST', 635: 'Gener',
}, changes);

const debit = (changes) => payment({ 35: '01', 37: '       -15.00', ...changes });

// prettier-ignore
const trailer = (changes) => typed(77, {
  1: 'AF', 26: '         9200', 39: '         9200', 52: '            1', 65: '        15.00',
}, changes);

const debitTrailer = trailer({ 65: '       -15.00' });

// prettier-ignore
const filed = (changes) => typed(856, {
  1: '9501', 5: 'CP-17', 22: 'R000000001', 32: '0005', 36: '1', 37: '9501', 41: '03092026',
  49: 'Cafe Olive', 95: 'B0000000042', 106: '0000000000000', 132: '9200', 137: 'ST',
  139: '0000000210000', 152: '0000000007000', 165: '0000000000000', 178: '0000000000001',
  191: '0000000007515', 212: 'E', 215: 'B', 216: 'Gener', 222: '0000000010000', 235: '0000000200000',
  248: '003.500', 257: '20261221', 279: '20260930', 287: 'Cafe Olive', 392: 'N', 393: '5',
  394: '0000000000350', 407: '0000000000140', 420: '0000000000026', 434: '12/18/2026 10:00',
  450: 'SELF', 455: 'YYN', 458: '263520000000007',
}, changes);

const filedTrailer = typed(856, { 1: '***TRAILER**', 13: '000000000001', 25: '0000000007515' });

test("records are written in the guide's columns", () => {
  const shared = {
    ...{ filedAt: '12/18/2026 10:00', paymentConfirmation: '263520000000007', locality: '9200' },
    ...{
      jurisdictionAccount: 'CP-17',
      accountNumber: 'R000000001',
      returnConfirmation: 'B0000000042',
    },
    ...{ taxType: 'ST', rateType: 'GENER' },
  };
  const name = 'Café Olive';
  const paid = {
    ...{ ...shared, period: '01112026', routingNumber: '123456780', bankAccountLastFour: '1234' },
    ...{
      lastName: name,
      holderName: name,
      street: '1 Elm St',
      city: 'Selma',
      state: 'AL',
      zip: '36701',
    },
  };
  const line = {
    ...{
      ...shared,
      name,
      contactName: name,
      delinquent: '1',
      period: '03092026',
      periodEnd: '2026-09-30',
    },
    ...{
      gross: 210000n,
      deductions: 10000n,
      netTaxable: 200000n,
      rate: '3.5',
      tax: 7000n,
      discount: 1n,
    },
    ...{ filingPenalty: 350n, paymentPenalty: 140n, interest: 26n, amount: 7515n, eftFlag: 'E' },
    ...{ settlementDate: '2026-12-21', filingType: 'B', filingMethod: '5', administrator: 'SELF' },
    ...{ policeJurisdiction: 'N', passesFiles: 'Y', passesPayment: 'Y', oneTime: 'N' },
  };
  expect([
    writeOneSpot.payment({ ...paid, amount: 1500n }),
    writeOneSpot.debit({ ...paid, amount: -1500n, commandCode: '01' }),
    writeOneSpot.return(line),
    writeOneSpot.trailer('debits', { locality: '9200', count: 1, total: -1500n }),
    writeOneSpot.trailer('returns', { locality: '9200', count: 1, total: 7515n }),
  ]).toEqual([payment(), debit(), filed(), debitTrailer, filedTrailer]);
});

test("a file has the guide's name", () => {
  expect(
    ['payments', 'debits', 'returns'].map((kind) => oneSpotFileName(kind, '9200', '2026-12-08')),
  ).toEqual(['9200261208.txt', 'D9200261208.txt', 'NSA9200261208.txt']);
});

// prettier-ignore
test.each([
  ['payments',             payments, payment() + trailer(),                                        [1500n]],
  ['payments, trimmed',    payments, (payment() + trailer()).replace(/ *\n/g, '\r\n'),             [1500n]],
  ['payments, with NULs',  payments, payment({ 109: '\0'.repeat(25), 633: 'ST', 635: 'Farm\0\0' }) + trailer(), [1500n]],
  ['no payments',          payments, trailer({ 52: '            0', 65: '         0.00' }),        []],
  ['debits',               debits,   debit() + debitTrailer,                                       [-1500n]],
  ['returns',              returns,  filed() + filedTrailer,                                       [7515n]],
  ['returns, with points', returns,  filed({ 191: '0000000075.15', 216: 'GENER' }) + filedTrailer, [7515n]],
  ['no returns',           returns,  `***TRAILER**${'0'.repeat(25)}\n`,                            []],
])('a file of %s is recognized and read', async (_, program, file, amounts) => {
  const claims = await Promise.all(programs.map((each) => each.recognises(bytesSource(file))));
  expect(programs.filter((_, at) => claims[at]).map(({ id }) => id)).toEqual([program.id]);
  const { items, findings } = await readAll(program, file);
  expect([findings, items]).toMatchObject([[], amounts.map((amount) => ({ kind: 'document', amount }))]);
});

// prettier-ignore
const cases = [
  ['record',        payments, `${payment()}XX\n${trailer()}`,                        2,    null],
  ['record',        payments, payment() + trailer() + payment(),                     3,    null],
  ['no-trailer',    payments, payment(),                                             null, null],
  ['trailer',       payments, payment() + trailer({ 52: '          one' }),          2,    52],
  ['trailer-count', payments, payment() + trailer({ 52: '            2' }),          2,    52],
  ['trailer-total', payments, payment() + trailer({ 65: '        15.01' }),          2,    65],
  ['trailer-total', returns,  filed() + filedTrailer.replace('7515', '7516'),        2,    25],
  ['locality',      payments, payment() + trailer({ 39: '         9400' }),          2,    39],
  ['length',        payments, payment({ 776: 'X' }) + trailer(),                     1,    null],
  ['field',         payments, payment({ 17: '13/18/2026 10:00' }) + trailer(),       1,    17],
  ['field',         payments, payment({ 37: '         1500' }) + trailer(),          1,    37],
  ['field',         debits,   debit({ 35: 'R1' }) + debitTrailer,                    1,    35],
  ['sign',          payments, payment({ 37: '       -15.00' }) + debitTrailer,       1,    37],
  ['sign',          debits,   debit({ 37: '        15.00' }) + trailer(),            1,    37],
  ['net-taxable',   returns,  filed({ 222: '0000000010001' }) + filedTrailer,        1,    235],
  ['total-due',     returns,  filed({ 420: '0000000000027' }) + filedTrailer,        1,    191],
];

const rules = { ...fileRules, ...detailRules };

test('each rule has a case', () => {
  expect(new Set(cases.map(([name]) => name))).toEqual(new Set(Object.keys(rules)));
});

test.each(cases)('%s', async (name, program, file, line, column) => {
  const { findings, rejected } = await readAll(program, file);
  expect(findings).toMatchObject([{ code: `onespot.${name}`, line, column }]);
  expect(rejected).toBe(rules[name].level === 'rejects-file');
});
