import { readAll } from '../fixtures/read.js';
import { remittancesCsv } from './program.js';

const good = {
  ...{ dln: 'D1', account_number: '555', tax_type: 'sales', period_end: '2026-01-31' },
  ...{ amount: '300.00', submitted_date: '2026-02-03', method: 'check', payment_type: 'return' },
};

function read(...changes) {
  const rows = [
    Object.keys(good),
    ...changes.map((change) => Object.values({ ...good, ...change })),
  ];
  return readAll(remittancesCsv, rows.join('\n'), { taxTypes: ['sales'] });
}

test('rows are payments, and a blank period or DLN names none', async () => {
  expect(await read({}, { period_end: '', dln: '' })).toMatchObject({
    findings: [],
    totals: { rows: 2, amount: '600.00' },
    items: [
      { outcome: 'accepted', dln: 'D1', amount: 30000n, method: 'check', periodEnd: '2026-01-31' },
      { outcome: 'accepted', dln: null, periodEnd: null },
    ],
  });
});

test.each([
  [{ period_end: 'January' }, 'unreadable-period'],
  [{ tax_type: 'salt' }, 'unknown-tax-type'],
  [{ account_number: '' }, 'conflicting-details'],
  [{ account_number: '1.23E+11' }, 'conflicting-details'],
  [{ payment_type: 'other' }, 'conflicting-details'],
])('%j goes to suspense alone', async (change, reason) => {
  expect(await read(change, {})).toMatchObject({
    findings: [{ line: 2, severity: 'error' }],
    items: [{ outcome: 'suspense', amount: 30000n, fault: { reason } }, { outcome: 'accepted' }],
  });
});

test.each([
  { amount: 'ten' },
  { amount: '0' },
  { amount: '999999999999.99' },
  { submitted_date: '' },
  { submitted_date: '2026-02-04' },
  { method: 'barter' },
  { method: 'cash' },
  { payment_type: 'return,extra' },
])('%j rejects every row of its DLN, adjacent or not', async (change) => {
  const { items, findings } = await read({}, { dln: 'D2' }, change);
  expect(items.map(({ outcome }) => outcome)).toEqual(['rejected', 'accepted', 'rejected']);
  expect(findings).toMatchObject([{ line: 2, code: 'remittances.dln' }, { line: 4 }]);
});
