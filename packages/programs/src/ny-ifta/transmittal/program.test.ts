import { readAll } from '../../fixtures/read.js';
import { lines, over } from '../../mainframe/fixtures/records.js';
import { changed, six, transmittal } from '../fixtures/keyed.js';
import { testFile } from '../fixtures/rule-tests.js';
import { nyIftaTransmittal } from './program.js';

const sound = changed(transmittal);
const throughout = (texts) => ({ carrier: texts, summary: texts, payment: texts });
const withMore = (record, counts) =>
  changed(transmittal, { trailer: { 3: six(5), ...counts } }).toSpliced(4, 0, record);

const posts = 'payment accepted, document accepted';
const waits = 'payment suspense, document accepted';
const moneyAlone = `return rejected, ${posts}`;

testFile(nyIftaTransmittal, {
  records: transmittal,
  length: 270,
  layouts: ['Header', 'Carrier data', 'Fee summary', 'Payment', 'Void', 'Trailer'],
  context: { settings: { jurisdiction: 'ny' } },
  // prettier-ignore
  cases: [
    [{ header: null },                      ['header 1'],           'rejected'],
    [sound.toSpliced(4, 0, 'RH'),           ['record-type 5'],      'rejected'],
    [{ voided: { 271: 'X' } },              ['record-length 5'],    'rejected'],
    [{ trailer: null },                     ['order 5'],            'rejected'],
    [{ trailer: { 3: 'X' } },               ['control-field 6:3'],  'rejected'],
    ...[3, 9, 15, 21, 57].map((column) =>
      [{ trailer: { [column]: six(9) } },   [`count 6:${column}`],  'rejected']),
    [{ trailer: { 76: '1' } },              ['total 6:63'],         'rejected'],
    [{ payment: { 40: 'X' } },              ['amount 4:36'],        'rejected'],
    [{ header: { 18: '1219' } },            ['creation-date 1:18'], posts],
    [{ header: { 72: '1' } },               ['tracking-range 6'],   posts],
    [{ voided: { 3: '?' }, header: { 72: '?' } },  ['tracking-number 5:3'],   'payment accepted, document rejected'],
    [{ voided: { 13: '1' }, header: { 82: '1' } }, ['tracking-repeated 5:3'], 'payment accepted, document rejected'],
    [throughout({ 18: '1' }),               ['jurisdiction 3:18', 'jurisdiction 4:18'], waits],
    [throughout({ 20: 'CT' }),              ['other-jurisdiction 3:20', 'other-jurisdiction 4:20'], waits],
    [throughout({ 22: '012027' }),          ['period 3:22', 'period 4:22'], waits],
    [{ summary: null, trailer: { 3: six(3), 15: six(0) } }, ['summary 2'], moneyAlone],
    [withMore(transmittal.summary, { 15: six(2) }), ['summary 5'],  moneyAlone],
    [{ carrier: { 22: '09' } },             ['disagrees 3:22'],     moneyAlone],
    [{ summary: { 36: 'X' } },              ['figure 3:36'],        moneyAlone],
    [{ carrier: { 59: 'X' } },              ['field 2:59'],         posts],
    [{ summary: { 28: '13' } },             ['received-date 3:28'], `return accepted, ${posts}`],
    [{ payment: { 48: '1219' } },           ['deposit-date 4:48'],  posts],
    [{ summary: { 50: '1' } },              ['arithmetic 3:40'],    posts],
    [{ summary: { 46: '15500' } },          [],                     posts],
    [{ payment: { 42: '00000' }, trailer: { 72: '00000' } }, ['zero-payment 4:36'], 'return accepted, document accepted'],
    [withMore(over(transmittal.payment, { 3: '9', 36: '-0000000200', 47: 'G' }), { 21: six(2), 72: '16000' }), ['negative-payment 5:36'], 'payment accepted, reversal suspense, document accepted'],
  ],
});

test("a transmittal is filed on its jurisdiction's month, and its carriers stream, masked", async () => {
  const { items, parts } = await readAll(nyIftaTransmittal, lines(sound));
  expect(items[0]).toMatchObject({
    ...{ line: 2, taxpayerId: 'NJ0', taxType: 'ifta-transmittal', periodEnd: '2026-10-31' },
    ...{ amount: 16200n, submittedDate: '2026-11-24', depositDate: '2026-11-25' },
    return: { taxDue: 16200n, series: 'Number 10 to NY' },
  });
  expect(parts).toMatchObject([
    { returnLine: 2, description: 'Diesel', reference: 'NJ•••••••0901', amount: 16200n },
  ]);
  expect(Object.fromEntries(parts[0].details)).toEqual({
    ...{
      'Quarter ending': '09/30/2026',
      'Total miles': '3100',
      'Taxable miles': '3000',
      'Fleet MPG': '6.00',
    },
    ...{ 'Taxable gallons': '500', 'Tax paid gallons': '100', 'Net taxable gallons': '400' },
    ...{
      'Tax rate': '0.4000',
      'Tax due': '160.00',
      'Interest due': '2.00',
      'Deficient amount': '7.00',
    },
  });
});
