import { parseDollars as $, sum, toDollars } from '../money/cents.js';
import { Settings } from '../settings/settings.js';
import { accrue } from './accrue.js';

const simple = (annualPercent) => ({ method: 'SIMPLE', annualPercent });
const compound = (annualPercent) => ({ method: 'COMPOUND_DAILY', annualPercent });

/** The penalty and the interest on tax that fell due on April 30, 2026. */
function charged({
  rules = [],
  rates = { 2000: simple('0') },
  order = ['TAX', 'PENALTY', 'INTEREST'],
  ...facts
}) {
  const { tax, paid = {}, filedOn = '2026-04-01', through } = facts;
  const settings = new Settings([
    { name: 'penalties', subject: 'sales', effectiveFrom: '2000', value: { rules } },
    { name: 'applicationOrder', subject: '', effectiveFrom: '2000', value: { order } },
    ...Object.entries(rates).map(([from, value]) => ({
      name: 'interest',
      subject: 'sales',
      effectiveFrom: from === '2000' ? '2000-01-01' : from,
      value,
    })),
  ]);
  const happenings = Object.entries(paid).map(([date, dollars]) => ({ date, amount: $(dollars) }));
  const history = {
    taxType: 'sales',
    dueDate: '2026-04-30',
    extendedDueDate: null,
    filedOn,
    tax: $(tax),
    happenings,
  };
  const lines = accrue(history, settings, through);
  const total = (wanted) =>
    toDollars(sum(lines.filter(({ kind }) => kind === wanted).map(({ amount }) => amount)));
  return { penalty: total('PENALTY'), interest: total('INTEREST') };
}

describe('half a percent a month, up to 25%', () => {
  const rules = [
    { method: 'PERCENT_PER_MONTH', failure: 'LATE_PAYMENT', percent: '0.5', capPercent: '25' },
  ];

  // Half a percent of 8,000.00 is 40.00, and the cap is 2,000.00, which is 50 months.
  test.each([
    ['2026-04-30', '0.00'],
    ['2026-05-01', '40.00'],
    ['2026-05-30', '40.00'],
    ['2026-05-31', '80.00'],
    ['2030-05-30', '1960.00'],
    ['2036-01-01', '2000.00'],
  ])('through %s is %s', (through, penalty) => {
    expect(charged({ rules, tax: '8000.00', through }).penalty).toBe(penalty);
  });

  test('each month is charged on what was unpaid as it began', () => {
    // 6,000.00 as May began, 1,000.00 as June and July did: 30.00 + 5.00 + 5.00.
    const paid = { '2026-04-30': '2000.00', '2026-05-15': '5000.00', '2026-07-04': '1000.00' };
    expect(charged({ rules, tax: '8000.00', paid, through: '2026-12-31' }).penalty).toBe('40.00');
  });
});

test('5% a month for filing late stops at the filing, and at 25%', () => {
  const rules = [
    { method: 'PERCENT_PER_MONTH', failure: 'LATE_FILING', percent: '5', capPercent: '25' },
  ];
  const facts = { rules, tax: '1234.50', through: '2027-06-01' };
  // 10% is 123.45, and 25% is 308.625.
  expect(charged({ ...facts, filedOn: '2026-06-15' }).penalty).toBe('123.45');
  expect(charged({ ...facts, filedOn: null }).penalty).toBe('308.63');
});

test.each([
  ['2026-04-30', '0.00'],
  ['2026-05-12', '120.00'],
  ['2026-06-09', '400.00'],
  ['2026-06-10', '400.00'],
])(
  '10.00 a day up to 400.00, for a report with no tax that is filed on %s, is %s',
  (filedOn, penalty) => {
    const rules = [
      { method: 'FLAT_PER_DAY', failure: 'LATE_FILING', amount: '10.00', cap: '400.00' },
    ];
    expect(charged({ rules, tax: '0.00', filedOn, through: '2026-12-31' }).penalty).toBe(penalty);
  },
);

test.each([
  ['300.00', {}, '2026-04-01', '50.00'],
  ['900.00', {}, '2026-04-01', '90.00'],
  ['900.00', { '2026-04-30': '200.00' }, '2026-05-05', '70.00'],
  ['900.00', { '2026-04-30': '900.00' }, '2026-05-05', '50.00'],
  ['900.00', { '2026-04-30': '900.00' }, '2026-04-30', '0.00'],
])(
  'the greater of 50.00 and 10%% on %s, paid %j and filed on %s, is %s',
  (tax, paid, filedOn, penalty) => {
    const rules = [{ method: 'GREATER_OF', failure: 'EITHER', amount: '50.00', percent: '10' }];
    expect(charged({ rules, tax, paid, filedOn, through: '2026-12-31' }).penalty).toBe(penalty);
  },
);

describe('interest', () => {
  test('simple interest follows the balance and the rate', () => {
    // 3,650.00 at 10% is 1.00 a day: 20 days. Then half of it, 0.50 a day: 41 days to June 30.
    // Then at 12%, 0.60 a day: 10 days. 20.00 + 20.50 + 6.00.
    const rates = { 2000: simple('10'), '2026-07-01': simple('12') };
    const paid = { '2026-05-20': '1825.00' };
    expect(charged({ rates, tax: '3650.00', paid, through: '2026-07-10' }).interest).toBe('46.50');
  });

  test('half a cent rounds up', () => {
    // 18.25 at 10% for a day is 0.005.
    expect(
      charged({ rates: { 2000: simple('10') }, tax: '18.25', through: '2026-05-01' }).interest,
    ).toBe('0.01');
  });

  test('daily compounding', () => {
    // 36.5% is 0.1% a day, and 1.001 cubed is 1.003003001.
    const facts = { rates: { 2000: compound('36.5') }, tax: '1000000.00' };
    expect(charged({ ...facts, through: '2026-05-03' }).interest).toBe('3003.00');
    // With the tax paid that day, the 3,003.00 alone earns a fourth day's 3.003.
    expect(
      charged({ ...facts, paid: { '2026-05-03': '1000000.00' }, through: '2026-05-04' }).interest,
    ).toBe('3006.00');
  });

  test('a payment that goes to interest first leaves tax to earn more', () => {
    // After 100 days, 100.00 of the payment is interest. That much tax earns 10.00 in a year.
    const facts = {
      rates: { 2000: simple('10') },
      tax: '3650.00',
      paid: { '2026-08-08': '3650.00' },
      through: '2027-08-08',
    };
    expect(charged(facts).interest).toBe('100.00');
    expect(charged({ ...facts, order: ['INTEREST', 'PENALTY', 'TAX'] }).interest).toBe('110.00');
  });

  test('money that was refunded and turns out to be owed earns interest from the refund', () => {
    const paid = { '2026-04-30': '3650.00', '2026-06-01': '-3650.00' };
    expect(
      charged({ rates: { 2000: simple('10') }, tax: '3650.00', paid, through: '2026-06-11' })
        .interest,
    ).toBe('10.00');
  });
});
