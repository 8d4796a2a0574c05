import fc from 'fast-check';
import { acknowledgmentsOf, readAll } from '../fixtures/read.js';
import { changed, without } from '../tax-813/fixtures/typed.js';
import { canceling, corrected, fileOf, idle, moving, paying } from './fixtures/filings.js';
import { txIfta813 } from './program.js';
import { rules } from './rules.js';

const read = (sets, envelope) => readAll(txIfta813, fileOf(sets, envelope));
const [paid, ending] = [paying(idle), canceling(idle)];
const whose = { taxpayerId: '32000000017', taxType: 'ifta', periodEnd: '2026-09-30' };

test('no operation is a return of no tax, and its BPR a debit request', async () => {
  const { items, findings, isTest } = await read(paid);
  expect([findings, isTest, items[0].accountChange]).toEqual([[], false, undefined]);
  expect(items).toMatchObject([
    { ...whose, outcome: 'accepted', return: { form: '56-101', filing: 'original', taxDue: 0n } },
    {
      ...{ ...whose, kind: 'debit_request', outcome: 'accepted', returnLine: 3 },
      ...{ amount: 5000n, settlementDate: '2026-12-28' },
      bankAccount: {
        routingNumber: '111000025',
        accountNumber: '4455667',
        accountType: 'checking',
      },
    },
  ]);
  expect((await acknowledgmentsOf(txIfta813, fileOf(paid)))[0]).toContain('AK9~A~1~1~1\n');
});

test('a correction replaces, and may move the carrier and cancel its license', async () => {
  const { items, findings } = await read(corrected(moving(ending)));
  expect([findings, items[0].return.filing]).toEqual([[], 'replaces']);
  expect(items[0].accountChange).toEqual({
    endsOn: '2026-08-15',
    address: { street: '40 Ranch Road', city: 'Abilene', state: 'TX', zip: '79601-1234' },
  });
});

// prettier-ignore
test.each([
  ["the table's place for RD8",    changed(idle, ['~~~~RD8', '~~~~~RD8'])],
  ["the standard's order",         changed(without(paid, 'TIA~4164'), ['TIA~5801', 'TIA~4164~~X\nTIA~5801'])],
  ['no provider and no purpose',   changed(idle, ['~SV~00000999A~00', ''])],
  ['a contact with no extension',  changed(idle, ['EX~12', 'EX~'])],
  ['a payment of few digits',      paid.replaceAll('50.00', '5')],
  ['a payment in 30 days',         changed(paid, ['20261228', '20270117'])],
  ['a settlement date now passed', changed(paid, ['20261228', '20261030'])],
])('%s is taken', async (_, set) => {
  const { items, findings } = await read(set);
  expect([findings, items[0]]).toMatchObject([[], whose]);
});

// Each breaks one rule: the rule, the segment at fault, the set, and the outcome of each item.
// prettier-ignore
const cases = [
  ['taxpayer-number',    'BTI',      changed(paid, ['32000000017', '3-200000001']),  'rejected rejected'],
  ['purpose',            'BTI',      changed(idle, ['999A~00', '999A~00~CO']),       'rejected'],
  ['period',             'DTM~683',  changed(idle, ['20260701', '20260801']),        'rejected'],
  ['period',             'DTM~683',  changed(idle, ['20260701', '20250701']),        'rejected'],
  ['period',             'DTM~683',  changed(idle, ['RD8', '']),                     'rejected'],
  ['period',             'DTM~683',  idle.replaceAll('20260', '20270'),              'rejected'],
  ['operations',         'ST',       without(idle, 'TIA~4164'),                      'rejected'],
  ['zip',                'N4',       changed(moving(idle), ['796011234', '7960112']), 'rejected'],
  ['cancellation',       'DTM~177',  without(ending, 'REF~BE'),                      'rejected'],
  ['cancellation',       'REF~BE',   without(ending, 'DTM~177'),                     'rejected'],
  ['later-cancellation', 'DTM~177',  changed(ending, ['20260815', '20261001']),      'accepted'],
  ['payment-parts',      'BPR',      without(paid, 'REF~EM'),                        'accepted rejected'],
  ['payment-parts',      'TIA~5801', without(paid, 'BPR'),                           'accepted rejected'],
  ['payment-differs',    'TIA~5801', changed(paid, ['5801~50.00', '5801~50.01']),    'accepted rejected'],
  ['payment',            'BPR',      paid.replaceAll('50.00', '-50.00'),             'accepted rejected'],
  ['payment',            'BPR',      changed(paid, ['111000025', '111000026']),      'accepted rejected'],
  ['settlement-date',    'BPR',      changed(paid, ['20261228', '20270118']),        'accepted rejected'],
  ['no-payment',         'BPR',      paid.replaceAll('50.00', '0.00'),               'accepted'],
];

test.each(cases)('%s, at %s', async (name, start, set, outcomes) => {
  const { findings, items } = await read(set);
  expect(findings.map(({ code }) => code)).toEqual([rules[name].code]);
  expect(fileOf(set).split('\n')[findings[0].line - 1].slice(0, start.length)).toBe(start);
  expect(items.map(({ outcome }) => outcome).join(' ')).toBe(outcomes);
  expect(items[0].accountChange?.endsOn).toBeUndefined();
});

test('each rule has a case', () => {
  const tested = new Set(['test-marks', ...cases.map(([name]) => name)]);
  expect(Object.keys(rules).filter((name) => !tested.has(name))).toEqual([]);
});

test.each([
  [{ usage: 'T' }, []],
  [{ usage: 'T', code: 'TX813059RP' }, ['tx-ifta.test-marks']],
  [{ usage: 'P', code: 'TX813059RT' }, ['tx-ifta.test-marks']],
])('%j is a test', async (envelope, codes) => {
  const { isTest, findings } = await read(idle, envelope);
  expect([isTest, findings.map(({ code }) => code)]).toEqual([true, codes]);
});

test('any amount is debited to the cent', async () => {
  const property = async (dollars, cents) => {
    const { items } = await read(paid.replaceAll('50.00', `${dollars}.${cents}`));
    expect(items[1].amount).toBe(BigInt(dollars * 100 + cents));
  };
  const inputs = [fc.nat(99_999_999), fc.integer({ min: 10, max: 99 })];
  await fc.assert(fc.asyncProperty(...inputs, property), { seed: 1, numRuns: 20 });
});
