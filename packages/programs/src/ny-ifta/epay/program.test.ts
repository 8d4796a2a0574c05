import { readAll } from '../../fixtures/read.js';
import { lines } from '../../mainframe/fixtures/records.js';
import { epay } from '../fixtures/electronic.js';
import { changed } from '../fixtures/keyed.js';
import { testFile } from '../fixtures/rule-tests.js';
import { nyIftaEpay } from './program.js';

const twice = changed(epay, { trailer: { 20: '2' } }).toSpliced(1, 0, epay.detail);

testFile(nyIftaEpay, {
  records: epay,
  length: 100,
  layouts: ['File header', 'Detail', 'File trailer'],
  // prettier-ignore
  cases: [
    [{ header: { 21: 'BT01' } },             ['header 1'],            'rejected'],
    [changed(epay).toSpliced(1, 0, 'TOTAL'), ['record-type 2'],       'rejected'],
    [{ detail: { 101: 'X' } },               ['record-length 2'],     'rejected'],
    [{ trailer: null },                      ['order 2'],             'rejected'],
    [{ trailer: { 21: 'X' } },               ['control-field 3:21'],  'rejected'],
    [{ trailer: { 20: '2' } },               ['count 3:11'],          'rejected'],
    [{ detail: { 45: '.' } },                ['amount 2:41'],         'rejected'],
    [{ detail: null, trailer: { 20: '0' } }, [],                      ''],
    [{ header: { 41: '2027' } },             ['creation-date 1:41'],  'payment accepted'],
    [{ trailer: { 49: 'OTHER' } },           ['bank-name 3:49'],      'payment accepted'],
    [{ detail: { 1: '?' } },                 ['serial 2:1'],          'payment suspense'],
    [twice,                                  ['serial-repeated 3:1'], 'payment accepted, payment suspense'],
    [{ detail: { 16: 'NY99999999999' } },    ['taxpayer-id 2:16'],    'payment suspense'],
    [{ detail: { 64: '1' } },                ['local-payment 2:55'],  'payment suspense'],
    [{ detail: { 67: '1' } },                ['local-payment 2:67'],  'payment suspense'],
    [{ detail: { 46: '0' } },                ['zero-payment 2:41'],   'document rejected'],
    [{ detail: { 72: '1219' } },             ['future-date 2:72'],    'payment accepted'],
    [{ detail: { 100: '2' } },               ['field 2:100'],         'payment accepted'],
  ],
});

test.each([{}, { 72: '20260901', 80: '20260902' }])(
  'a payment counts from its receipt date %j',
  async (detail) => {
    const { items } = await readAll(nyIftaEpay, lines(changed(epay, { detail })));
    expect(items).toMatchObject([
      {
        ...{ taxpayerId: 'NY3334455556', periodEnd: null, amount: 30000n, method: 'ach-debit' },
        ...{ dln: 'NY202609024500', submittedDate: '2026-09-01', depositDate: '2026-09-02' },
      },
    ]);
  },
);
