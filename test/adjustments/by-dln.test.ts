import { text } from 'node:stream/consumers';
import * as fisc from '@fisc/ledger';
import { adjustmentItem } from '@fisc/programs';
import { $, useOffices } from '../support/ledger.js';
import { useProgram } from '../support/programs.js';

// What intake does for any bank's adjustments, shown with a program whose reading the test dictates.
let items;
useProgram({
  id: 'dictated',
  taxTypes: [],
  recognises: () => false,
  async *read(source) {
    const identity = await text(source());
    yield { items, findings: [] };
    return { rejected: false, totals: {}, identity };
  },
});

const openOffice = useOffices();
let count = 0;
const header = 'dln,account_number,tax_type,period_end,amount,submitted_date,method,payment_type';

/** Each adjustment is `[kind, dollars]`, and then whatever else differs from the usual. */
async function adjust(office, ...adjustments) {
  items = adjustments.map(([kind, dollars, more], at) =>
    adjustmentItem({
      ...{ line: at + 1, kind, amount: $(dollars), dln: 'D1', postedOn: '2026-12-17' },
      ...{ reference: `T${++count}`, taxType: 'sales', ...more },
    }),
  );
  const report = await office.send(`${++count}`, { program: 'dictated' });
  return report.items.map(({ line, outcome }) =>
    [outcome, ...report.findings.filter((f) => f.line === line).map((f) => f.code)].join(' '),
  );
}

/** An office where the check D1, of August 20, has paid each `[account, period end, dollars]`. */
async function paid(...parts) {
  const office = await openOffice(['dictated']);
  const accountId = await office.register('1');
  const rows = parts.map(
    ([number, end, dollars]) => `D1,${number},sales,${end},${dollars},2026-08-20,check,return\n`,
  );
  await office.send([`${header}\n`, ...rows], { program: 'remittances-csv' });
  return { office, accountId, july: () => office.period(accountId, '2026-07-31') };
}

const hundred = ['1', '2026-07-31', '100.00'];
const waiting = async (office) =>
  (await office.suspense()).map(({ amount, reason }) => `${reason} ${fisc.toDollars(amount)}`);
const paymentDates = ({ rows }) =>
  rows.filter(({ type }) => type === 'PAYMENT').map((row) => row.submittedDate.toISOString());

test('a dishonored check is reversed whole, and only once', async () => {
  const { office, july } = await paid(hundred);
  const first = ['dishonored', '100.00', { reference: 'A' }];
  expect(await adjust(office, first, first)).toEqual(['accepted', 'rejected adjustment.repeat']);
  expect(await adjust(office, first, ['dishonored', '100.00'])).toEqual([
    'rejected adjustment.repeat',
    'suspense adjustment.already-reversed',
  ]);
  expect((await july()).entries).toEqual(['PAYMENT 100.00', 'REVERSAL -100.00']);
  expect(await waiting(office)).toEqual(['UNMATCHED_DEBIT -100.00']);
});

test("memos change the amount, keep the original's date, and reconcile", async () => {
  const { office, july } = await paid(hundred);
  expect(await adjust(office, ['debit-memo', '10.00'], ['credit-memo', '2.50'])).toEqual([
    'accepted',
    'accepted',
  ]);
  const period = await july();
  expect(period.entries).toEqual([
    ...['PAYMENT 100.00', 'TRANSFER_OUT -100.00', 'PAYMENT 90.00', 'PAYMENT 10.00'],
    ...['REVERSAL -10.00', 'PAYMENT 2.50'],
  ]);
  expect(new Set(paymentDates(period))).toEqual(new Set(['2026-08-20T00:00:00.000Z']));
  expect(
    await fisc.reconcile(office.ledger, { from: '2026-12-01', to: '2026-12-31' }),
  ).toMatchObject([
    { depositDate: '2026-12-18', received: 10000n, posted: 9000n, returned: 1000n, difference: 0n },
    { depositDate: '2026-12-17', received: -750n, posted: 250n, returned: -1000n, difference: 0n },
  ]);

  expect(await adjust(office, ['dishonored', '100.00'], ['dishonored', '92.50'])).toEqual([
    'suspense adjustment.amount',
    'accepted',
  ]);
  expect((await july()).resources).toBe('0.00');
});

test('staff cannot match a whole debit to a check that has lost a part', async () => {
  const { office } = await paid(hundred);
  await adjust(office, ['debit-memo', '10.00'], ['dishonored', '100.00']);
  const [{ id: itemId }] = await office.suspense();
  const { id: remittanceId } = await office.db.remittance.findFirst({ where: { dln: 'D1' } });
  const refusal = await office.attempt(fisc.matchDebit, { itemId, remittanceId });
  expect(refusal.message).toContain('already taken back part');
});

test('a debit memo takes from suspense first, and then from the last payment', async () => {
  const parts = [hundred, ['1', '2026-06-30', '20.00'], ['9', '2026-07-31', '5.00']];
  const { office, accountId, july } = await paid(...parts);
  await adjust(office, ['debit-memo', '26.00']);
  const june = await office.period(accountId, '2026-06-30');
  expect([(await july()).resources, june.entries, await waiting(office)]).toEqual([
    '99.00',
    ['PAYMENT 20.00', 'REVERSAL -20.00'],
    [],
  ]);
  const { id } = await office.db.remittance.findFirst({ where: { dln: 'D1' } });
  await office.act(fisc.reverseRemittance, { remittanceId: id });
  expect((await july()).resources).toBe('0.00');
});

test('money in suspense is corrected there, and posts as corrected', async () => {
  const { office } = await paid(['9', '2026-07-31', '100.00']);
  expect(await adjust(office, ['debit-memo', '30.00'], ['credit-memo', '5.00'])).toEqual([
    'accepted',
    'suspense adjustment.follows-to-suspense',
  ]);
  expect(await waiting(office)).toEqual(['UNKNOWN_ACCOUNT 70.00', 'UNKNOWN_ACCOUNT 5.00']);
  const period = await office.period(await office.register('9'), '2026-07-31');
  expect([period.resources, paymentDates(period)]).toEqual([
    '75.00',
    Array(2).fill('2026-08-20T00:00:00.000Z'),
  ]);
});

test('what cannot be applied waits in suspense with its reason', async () => {
  const { office, july } = await paid(hundred);
  const unnumbered = ['debit-memo', '1.00', { reference: null }];
  const fault = { reason: 'conflicting-details', detail: 'Its date is unreadable.' };
  expect(
    await adjust(
      office,
      ['credit-memo', '7.00', { dln: 'D2' }],
      ['debit-memo', '100.01'],
      unnumbered,
      unnumbered,
      ['dishonored', '99.00', { fault }],
    ),
  ).toEqual([
    'suspense adjustment.unknown-dln',
    'suspense adjustment.amount',
    'accepted',
    'suspense adjustment.possible-repeat',
    'suspense',
  ]);
  expect((await july()).resources).toBe('99.00');
  expect((await office.suspense()).map(({ amount, detail }) => [amount, detail])).toEqual([
    [700n, expect.stringContaining('credit memo of $7.00 for DLN D2 is not applied. No payment')],
    [-10001n, expect.stringContaining('Only $100.00 of that payment')],
    [-100n, expect.stringContaining('One just like it')],
    [-9900n, expect.stringContaining('Its date is unreadable.')],
  ]);
});

test("one file adjusts a payment ten times at most, and never another agency's", async () => {
  const { office, july } = await paid(hundred);
  const outcomes = await adjust(office, ...Array(12).fill(['debit-memo', '1.00']));
  expect(outcomes.slice(9)).toEqual(['accepted', ...Array(2).fill('suspense adjustment.too-many')]);
  expect(await adjust(await openOffice(['dictated']), ['dishonored', '90.00'])).toEqual([
    'suspense adjustment.unknown-dln',
  ]);
  expect((await july()).resources).toBe('90.00');
});

test('adjustments that come first are applied in order when their payment posts', async () => {
  const { office, july } = await paid(hundred);
  const [second, third, fourth] = ['D2', 'D3', 'D4'].map((dln) => ({ dln }));
  const fault = { reason: 'conflicting-details', detail: 'Its date is unreadable.' };
  await adjust(
    office,
    ['debit-memo', '10.00', second],
    ['credit-memo', '2.50', second],
    ['dishonored', '30.00', third],
    ['dishonored', '39.00', fourth],
    ['debit-memo', '1.00', { ...fourth, fault }],
    ['credit-memo', '7.00', fourth],
    ['debit-memo', '5.00', { dln: 'D5' }],
  );
  const handled = (await office.suspense()).find(({ amount }) => amount === 700n);
  await office.act(fisc.markForReturn, { itemIds: [handled.id] });

  const rows = Object.entries({ D2: '20.00', D3: '30.00', D4: '40.00' }).map(
    ([dln, dollars]) => `${dln},1,sales,2026-07-31,${dollars},2026-08-20,check,return\n`,
  );
  const report = await office.send([`${header}\n`, ...rows], { program: 'remittances-csv' });
  expect(report.verdict).toBe('accepted');
  expect(report.findings.map(({ line, message }) => [line, message])).toEqual([
    [2, 'A debit memo of $10.00 for DLN D2 came before this payment. It is now applied.'],
    [2, expect.stringMatching(/^A credit memo of \$2.50 .* now applied/)],
    [3, expect.stringMatching(/^A dishonored check of \$30.00 .* now applied/)],
    [4, expect.stringContaining('It stays in suspense. That payment stands at $40.00')],
  ]);
  const period = await july();
  expect(period.resources).toBe('152.50');
  expect(new Set(paymentDates(period))).toEqual(new Set(['2026-08-20T00:00:00.000Z']));
  expect((await office.suspense()).map(({ amount, detail }) => [amount, detail])).toEqual([
    [-500n, expect.stringContaining('No payment has that DLN yet')],
    [-100n, expect.stringContaining('Its date is unreadable.')],
    [-3900n, expect.stringContaining('a check is dishonored whole')],
  ]);
  const days = await fisc.reconcile(office.ledger, { from: '2026-12-01', to: '2026-12-31' });
  expect(days.map(({ difference }) => difference)).toEqual([0n, 0n]);

  expect(await adjust(office, ['dishonored', '12.50', second])).toEqual(['accepted']);
  expect((await july()).resources).toBe('140.00');
});
