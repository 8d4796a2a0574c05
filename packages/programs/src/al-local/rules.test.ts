import { readAll } from '../fixtures/read.js';
import { atIntake, row, tables } from './fixtures/returns.js';
import { alLocal } from './program.js';
import { rules } from './rules/book.js';

const abroad = {
  funding: 'Y',
  street: '1 Quay St',
  city: 'Mobile',
  state: 'AL',
  zip: '36602',
  plusFour: '0001',
};
const alder = (gross) => `7001,ST,GENER,${gross},0.00,0,N,`;
/** It owes 10.00, with no discount. */
const dogwood = '7300,CU,GENER,1000.00,0.00,0,N,D88';
const mixed = { net: '29.00', lines: [alder('1000.00'), dogwood] };
const late = { period: '20261031', net: '20.00', date: '' };

// prettier-ignore
const cases = [
  ['columns',              row().replace(',,,,,,', ',,,,,'),                               null],
  ['columns',              row({ street: '1 Quay St, Unit 2' }),                           null],
  ['account-number',       row({ account: '9502000001' }),                                 'Account Number'],
  ['period-end',           row({ period: '20261129' }),                                    'Filing Period'],
  ['period-ahead',         row({ period: '20270228' }),                                    'Filing Period'],
  ['frequency',            row({ frequency: 'W' }),                                        'Filing Frequency'],
  ['too-large',            row({ net: '119999600.00', lines: [alder('6000000000.00')] }),  'Net Tax Due'],
  ['fee-tax-type',         row({ lines: ['9100,ST,RMFEE,0,0,4,N,'] }),                     'Rate Type'],
  ['fee-pj',               row({ lines: ['9100,ST,WDFEE,0,0,4,Y,'] }),                     'PJ'],
  ['deductions',           row({ lines: ['7001,ST,GENER,10.00,10.01,0,N,'] }),             'Deductions'],
  ['units',                row({ lines: ['7001,ST,GENER,1000.00,0,3,N,'] }),               'Number of Auto'],
  ['repeated-line',        row({ lines: [alder('400.00'), alder('600.00')] }),             'City County Code'],
  ['locality',             row({ lines: ['7002,ST,GENER,1000.00,0,0,N,'] }),               'City County Code'],
  ['county-pj',            row({ lines: ['7001,ST,GENER,1000.00,0,0,Y,'] }),               'PJ'],
  ['jurisdiction-account', row({ lines: ['7300,CU,GENER,1000.00,0,0,N,'] }),               'Jurisdiction Acct No'],
  ['rate',                 row({ lines: ['7001,ST,FARM,1000.00,0,0,N,'] }),                'Rate Type'],
  ['rate',                 row({ lines: ['9200,ST,FARM,1000.00,0,0,Y,C1'] }),              'PJ'],
  ['rate',                 row(mixed),                                                     'Rate Type', { localities: tables.localities }],
  ['net-tax',              row({ net: '19.01' }),                                          'Net Tax Due'],
  ['net-tax',              row({ ...late, net: '19.00' }),                                 'Net Tax Due'],
  ['credit',               row({ ...mixed, credit: '19.01' }),                             'Credit Claimed Amount'],
  ['method',               row({ method: 'F' }),                                           'Payment Method'],
  ['method-750',           row({ method: 'X' }),                                           'Payment Method'],
  ['not-zero',             row({ method: 'Z' }),                                           'Payment Method'],
  ['not-zero',             row({ ...late, method: 'Z', net: '0', lines: [alder('0')] }),   'Payment Method'],
  ['debit-details',        row({ funding: '' }),                                           'Funding Source'],
  ['debit-details',        row({ bankType: '' }),                                          'Bank Acct Type'],
  ['debit-details',        row({ routing: '' }),                                           'Bank Routing Number'],
  ['debit-details',        row({ bankAccount: '' }),                                       'Bank Acct Number'],
  ['debit-details',        row({ customer: '' }),                                          'Bank Customer Type'],
  ['routing-number',       row({ routing: '123456789' }),                                  'Bank Routing Number'],
  ['routing-number',       row({ routing: '000000000' }),                                  'Bank Routing Number'],
  ['bank-account',         row({ bankAccount: '123456789012345678' }),                     'Bank Acct Number'],
  ['funding-address',      row({ ...abroad, method: 'V', plusFour: '' }),                  'Zip Plus 4'],
  ['funding-method',       row({ ...mixed, ...abroad }),                                   'Payment Method'],
  ['international-debit',  row(abroad),                                                    'Funding Source'],
  ['no-payment-date',      row({ date: '' }),                                              'Payment Date'],
  ['payment-date',         row({ date: '20261222' }),                                      'Payment Date'],
  ['late-payment-date',    row({ ...late, date: '20261230' }),                             'Payment Date'],
  ['no-tables',            row(),                                                          null, {}],
  ['no-charges',           row(late),                                                      'Filing Period', { ...tables, interest: [] }],
  ['debit-unknown',        row({ ...mixed, method: 'S' }),                                 'Payment Method', {}],
];

test('each rule has a case', () => {
  expect(new Set(cases.map(([name]) => name))).toEqual(new Set(Object.keys(rules)));
});

test.each(cases)('%s', async (name, file, field, settings = tables) => {
  const { items, findings, parts } = await readAll(alLocal, file, atIntake(settings));
  const own = findings.filter(({ code }) => name === 'no-tables' || code !== 'al-local.no-tables');
  expect(own).toMatchObject([{ code: `al-local.${name}`, field }]);
  const isHeld = rules[name].level === 'holds-item';
  expect([items[0].outcome, parts.length === 0]).toEqual([
    isHeld ? 'rejected' : 'accepted',
    isHeld,
  ]);
});

async function methodsTaken(changes, context) {
  const codes = [...'MEVXAFPTSRZ'];
  const file = codes.map((method) => row({ ...changes, method })).join('');
  const { items } = await readAll(alLocal, file, context);
  const returns = items.filter(({ kind }) => kind === 'return');
  return codes.filter((_, at) => returns[at].outcome === 'accepted').join('');
}

// 768.36 less 5.00 and 13.37 is 749.99, and 768.37 less the same is 750.00.
const [small, large] = [alder('38418.00'), alder('38418.50')];

test.each([
  ['the state, under $750', '749.99', [small], 'MEV'],
  ['the state, from $750', '750.00', [large], 'MEVX'],
  ['a locality alone', '10.00', [dogwood], 'VAF'],
  ['both, under $750 for the state', '759.99', [small, dogwood], 'EFSR'],
  ['both, from $750 for the state', '760.00', [large, dogwood], 'EFPT'],
  ['the state, with nothing due', '0.00', [alder('0')], 'MEVZ'],
])('the payment methods for %s', async (_, net, lines, taken) => {
  expect(await methodsTaken({ net, lines }, atIntake())).toBe(taken);
});

test("with no rates, the state's portion is known only to be no more than the whole", async () => {
  expect(await methodsTaken({ ...mixed, net: '749.99' })).toBe('EFSR');
  expect(await methodsTaken({ ...mixed, net: '750.00' })).toBe('EFPTSR');
});

test.each([
  ['Q', '20260930', []],
  ['Q', '20260831', ['al-local.period-end']],
  ['A', '20251231', []],
  ['A', '20260630', ['al-local.period-end']],
  ['W', '20261107', []],
])('frequency %s and a period that ends on %s', async (frequency, period, codes) => {
  const { findings } = await readAll(alLocal, row({ frequency, period }));
  expect(findings.filter(({ severity }) => severity === 'error').map(({ code }) => code)).toEqual(
    codes,
  );
});

test.each([
  ['20261130', '20261221', '20261222'],
  ['20241231', '20250121', '20250122'],
  ['20260831', '20260921', '20260922'],
])('with no database, the period %s may be paid on %s and not %s', async (period, ...dates) => {
  const today = `${period.slice(0, 4)}-${period.slice(4, 6)}-${period.slice(6)}`;
  const { findings } = await readAll(alLocal, dates.map((date) => row({ period, date })).join(''), {
    today,
  });
  expect(findings).toMatchObject([{ code: 'al-local.payment-date', line: 2 }]);
});
