import { lines, over } from '../../mainframe/fixtures/records.js';
import { ach } from '../fixtures/electronic.js';
import { changed } from '../fixtures/keyed.js';
import { testFile } from '../fixtures/rule-tests.js';
import { nyIftaAch } from './program.js';
import { iftaDebitLimit, writeIftaDebits } from './write.js';

const twice = changed(ach, { footer: { 15: '2', 23: '6' } }).toSpliced(1, 0, ach.detail);
const empty = changed(ach, { detail: null, footer: { 15: '0', 23: '0' } });

testFile(nyIftaAch, {
  records: ach,
  length: 160,
  layouts: ['File header', 'Detail', 'File footer'],
  // prettier-ignore
  cases: [
    [{ header: { 32: 'X' } },            ['header 1'],            'rejected'],
    [changed(ach).toSpliced(1, 0, '5'),  ['record-type 2'],       'rejected'],
    [{ detail: { 161: 'X' } },           ['record-length 2'],     'rejected'],
    [[...changed(ach), ach.footer],      ['order 4'],             'rejected'],
    [{ header: { 8: 'A' } },             ['control-field 1:8'],   'rejected'],
    [{ footer: { 7: '2' } },             ['count 3:2'],           'rejected'],
    [{ footer: { 15: '2' } },            ['count 3:8'],           'rejected'],
    [{ footer: { 27: '1' } },            ['total 3:16'],          'rejected'],
    [{ detail: { 53: '.' } },            ['amount 2:44'],         'rejected'],
    [empty,                              [],                      ''],
    [{ header: { 2: '27' } },            ['creation-date 1:2'],   'document accepted'],
    [{ detail: { 96: '5' } },            ['debit-field 2:96'],    'document rejected'],
    [{ detail: { 25: '1' } },            ['bank-account 2:17'],   'document rejected'],
    [{ detail: { 26: ' '.repeat(10) } }, ['bank-account 2:26'],   'document rejected'],
    [{ detail: { 51: '0' }, footer: { 23: '0' } }, ['zero-debit 2:44'], 'document rejected'],
    [twice,                              ['serial-repeated 3:2'], 'document accepted, document rejected'],
    [{ detail: { 12: '4600' } },         ['serial-range 2:2'],    'document accepted'],
  ],
});

const debit = {
  ...{ routingNumber: '123456780', accountNumber: '4400771234', accountType: 'checking' },
  ...{ holderType: 'business', taxpayerName: 'Acme Haulage', holderName: 'Acme Haulage' },
  ...{ license: 'NY3334455556', amount: 30000n, periodEnd: '2026-06-30' },
  ...{ isWithReturn: false, receivedDate: '2026-09-02' },
};

const write = (debits) =>
  [
    ...writeIftaDebits({
      createdOn: '2026-08-31',
      sequence: 1,
      bankName: 'Capitol Trust',
      settlesOn: '2026-09-02',
      debits,
    }),
  ].join('');

test('the writer gives the typed records, and a header and a footer on an empty day', () => {
  expect(write([debit])).toBe(lines(changed(ach)));
  expect(write([])).toBe(lines(empty));
});

test("an individual's name code is of the last name, and long or foreign text is made to fit", () => {
  const person = {
    ...{
      holderType: 'individual',
      taxpayerName: 'Zoë Núñez Jr.',
      holderName: 'Zoë Núñez and Partners in Haulage',
    },
    ...{ license: 'ny-333445555-6789', accountType: 'savings', isWithReturn: true },
  };
  expect(write([debit, { ...debit, ...person }]).split('\n')[2]).toBe(
    over(ach.detail, {
      15: '1',
      43: 'S',
      56: 'NY33344555567',
      70: 'NUNEZOE NUNEZ AND PARTNERS',
      101: 'E',
    }),
  );
});

test('the serial numbers allow 100 debits, unless the bank agrees to more', () => {
  expect([undefined, { lastSerial: '9999' }].map(iftaDebitLimit)).toEqual([100, 5500]);
  expect(() => iftaDebitLimit({ lastSerial: '4499' })).toThrow('4500 to 9999');
});
