import { bytesSource, changeReasons, returnReasons } from '@fisc/formats';
import { writeBankAnswers } from '../ach-returns/writer.js';
import { achFile, codesOf } from '../fixtures/ach.js';
import { readAll } from '../fixtures/read.js';
import { recognise } from '../recognise.js';
import { findProgram } from '../registry.js';

const achReturns = findProgram('ach-returns');
const originalTrace = '990000010000007';

/** The addenda is typed from its columns: code in 4 to 6, trace in 7 to 21, bank from 28, data from 36. */
function answerFile(transactionCode, amount, code, data = '', trace = originalTrace) {
  const start = `7${code[0] === 'C' ? 98 : 99}${code}${trace}      99999999${data}`;
  return achFile({ transactionCode, amount, addenda: '' }).replace(
    /^705.*/m,
    `${start.padEnd(79)}999999990000001`,
  );
}

describe.each([
  'ach-returns',
  'nacha',
  'mo-txp',
  'tn-txp',
  'de-txp',
  'nv-ui-txp',
  'il-ui-txp',
  'us-eftps',
])('%s', (id) => {
  const itemsOf = async (...answer) =>
    (await readAll(findProgram(id), answerFile(...answer))).items;

  // prettier-ignore
  test.each([
    [26, 500n, 'R01', { kind: 'reversal', outcome: 'accepted', amount: 500n, method: 'ach-debit', bankReturn: { code: 'R01', reason: 'Insufficient funds', originalTrace } }],
    [36, 0n,   'R03', { kind: 'reversal', outcome: 'accepted', amount: 0n, bankReturn: { code: 'R03' } }],
    [26, 500n, 'R97', { kind: 'reversal', outcome: 'accepted', bankReturn: { code: 'R97' } }],
    [21, 500n, 'R03', { kind: 'payment',  outcome: 'suspense', amount: 500n }],
    [21, 500n, 'R68', { kind: 'payment',  outcome: 'suspense', fault: { detail: expect.stringMatching(/dishonoured.*comes into/) } }],
    [26, 500n, 'R73', { kind: 'reversal', outcome: 'suspense', bankReturn: null, fault: { detail: expect.stringMatching(/contested.*leaves/) } }],
    [26, 500n, 'C04', { kind: 'reversal', outcome: 'suspense', amount: 500n }],
    [26, 0n,   'C04', { kind: 'change_notice', outcome: 'accepted', code: 'C04', originalTrace, corrected: {} }],
    [26, 0n,   'C61', { kind: 'document' }],
  ])('code %d for %s with %s', async (transactionCode, amount, code, item) => {
    expect(await itemsOf(transactionCode, amount, code)).toMatchObject([item]);
  });
});

const [routingNumber, accountNumber, long] = ['999999992', '4455-66', '12345678901234567'];

// prettier-ignore
const corrections = [
  ['C01', '4455-66',                      { accountNumber }],
  ['C02', '999999992',                    { routingNumber }],
  ['C03', '999999992   4455-66',          { routingNumber, accountNumber }],
  ['C05', '37',                           { accountType: 'savings' }],
  ['C06', '4455-66             27',       { accountNumber, accountType: 'checking' }],
  ['C07', '9999999924455-66          37', { routingNumber, accountNumber, accountType: 'savings' }],
  ['C07', `999999992${long}27`,           { routingNumber, accountNumber: long, accountType: 'checking' }],
];

test.each(corrections)('%s with "%s" is read and written', async (code, data, corrected) => {
  const { items, findings } = await readAll(achReturns, answerFile(26, 0n, code, data));
  expect([findings, items[0].corrected]).toEqual([[], corrected]);
  const answers = [
    {
      originalTrace,
      amount: 5n,
      routingNumber,
      accountNumber: '1',
      name: 'Elm',
      change: { code, corrected },
    },
  ];
  const written = writeBankAnswers({
    createdOn: '2026-02-12',
    effectiveDate: '2026-02-13',
    answers,
  });
  expect([...written].join('').split('\n')[3]).toBe(answerFile(26, 0n, code, data).split('\n')[3]);
});

test.each([
  ['C01', ''],
  ['C01', `${long}8`],
  ['C02', '999999991'],
  ['C03', '999999992'],
  ['C05', '47'],
  ['C06', '445527'],
])('%s with "%s" changes nothing', async (code, data) => {
  const result = await readAll(achReturns, answerFile(26, 0n, code, data));
  expect([codesOf(result), result.items[0].outcome, result.items[0].corrected]).toEqual([
    ['ach.corrected-data'],
    'rejected',
    {},
  ]);
});

test('a return with no original trace waits in suspense', async () => {
  const { items } = await readAll(achReturns, answerFile(26, 500n, 'R01', '', ' '.repeat(15)));
  expect(items).toMatchObject([{ kind: 'reversal', outcome: 'suspense', bankReturn: null }]);
});

test('other money in a file of returns is not dropped', async () => {
  expect((await readAll(achReturns, achFile({}))).items).toMatchObject([
    { kind: 'payment', outcome: 'suspense', amount: 500n },
  ]);
  const { items } = await readAll(
    achReturns,
    achFile({ transactionCode: 27 }, { description: 'REVERSAL' }),
  );
  expect(items).toMatchObject([
    { kind: 'reversal', amount: 500n, isMarkedReversal: true, companyId: '1079000001' },
  ]);
});

test("a file of returns is known by its entries, even at a filer's bank", async () => {
  const file = answerFile(26, 500n, 'R01').replace('990000013', '086507174');
  expect((await recognise(bytesSource(file))).id).toBe('ach-returns');
});

test('the common codes have words', () => {
  const numbers = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 13, 14, 15, 16, 17, 20, 21, 24, 28, 29, 51];
  const codes = (letter, list) => list.map((number) => letter + String(number).padStart(2, '0'));
  expect(Object.keys(returnReasons)).toEqual(expect.arrayContaining(codes('R', numbers)));
  expect(Object.keys(changeReasons)).toEqual(
    expect.arrayContaining(codes('C', numbers.slice(0, 7))),
  );
});

describe("a sender's levels", () => {
  const file = achFile({}).replace('622990000013', '622990000014');
  const severityUnder = async (senders) =>
    (await readAll(findProgram('nacha'), file, { settings: { senders } })).findings.map(
      ({ severity }) => severity,
    );
  const sender = (id, level) => ({ id, rules: { 'nacha.check-digit': level } });

  test.each([
    ['another', [sender('1079000009', 'off')], ['error']],
    ['the origin', [sender('999999992', 'off')], []],
    ['the company', [sender('1079000001', 'warning')], ['warning']],
    [
      'the company, over the origin',
      [sender('1079000001', 'warning'), sender('999999992', 'off')],
      ['warning'],
    ],
  ])('for %s', async (_, senders, severities) =>
    expect(await severityUnder(senders)).toEqual(severities),
  );
});
