import { matchDebit } from '@fisc/ledger';
import { useOffices } from '../support/ledger.js';
import { credits, debits } from './ach-files.js';

const newOffice = useOffices();
const payment = { amount: 5000n, periodEnd: '2026-10-31' };

async function paid(payments = [payment]) {
  const office = await newOffice();
  const id = await office.register('55501234', { taxType: 'withholding' });
  await office.send(credits('2026-11-20', payments));
  return { office, balance: async (end = '2026-10-31') => (await office.period(id, end)).balance };
}

// From Friday, November 20, five banking days pass over Thanksgiving to Monday the 30th.
test('a reversal on the fifth banking day takes its original back in full', async () => {
  const { office, balance } = await paid();
  const report = await office.send(debits('2026-11-30', [payment]));
  expect(report).toMatchObject({
    verdict: 'accepted',
    items: [{ kind: 'reversal', outcome: 'accepted' }],
  });
  expect([await balance(), await office.suspense()]).toEqual(['0.00', []]);
  expect(await office.db.remittance.count({ where: { status: 'REVERSED' } })).toBe(2);
});

test.each([
  ['a day later', debits('2026-12-01', [payment])],
  ['of part of the amount', debits('2026-11-23', [{ ...payment, amount: 4999n }])],
  ['from another company', debits('2026-11-23', [payment], { companyId: '1079999999' })],
  ['for another taxpayer', debits('2026-11-23', [{ ...payment, taxpayerId: '55509999' }])],
  ['for another period', debits('2026-11-23', [{ ...payment, periodEnd: '2026-09-30' }])],
  ['not described as one', debits('2026-11-23', [payment], { description: 'MOTXP' })],
])('a reversal %s goes to suspense', async (_, file) => {
  const { office, balance } = await paid();
  expect(await office.send(file)).toMatchObject({
    verdict: 'accepted_with_errors',
    items: [{ outcome: 'suspense' }],
  });
  expect(await balance()).toBe('-50.00');
  expect(await office.suspense()).toMatchObject([{ reason: 'UNMATCHED_DEBIT' }]);
});

test('of a credit sent twice, each reversal takes one, and a third finds none', async () => {
  const { office, balance } = await paid([payment, payment]);
  await office.send(debits('2026-11-23', [payment]));
  expect(await balance()).toBe('-50.00');
  const { items } = await office.send(debits('2026-11-23', [payment, payment]));
  expect([await balance(), ...items.map(({ outcome }) => outcome)]).toEqual([
    '0.00',
    'accepted',
    'suspense',
  ]);
});

test('a credit that is itself in suspense is reversed there', async () => {
  const unknown = { ...payment, taxpayerId: '55509999' };
  const { office, balance } = await paid([payment, unknown]);
  await office.send(debits('2026-11-23', [unknown]));
  expect([await balance(), await office.suspense()]).toEqual(['-50.00', []]);
});

test('a reversal that fits two different credits waits for a clerk, who matches it', async () => {
  const { office, balance } = await paid([payment, { ...payment, periodEnd: '2026-09-30' }]);
  const { findings } = await office.send(
    debits('2026-11-23', [{ ...payment, addenda: 'SENT IN ERROR' }]),
  );
  expect(findings.map(({ message }) => message).join()).toContain('cannot be told which');
  const [{ id: itemId }] = await office.suspense();
  const { id: remittanceId } = await office.db.remittance.findFirst({ orderBy: { id: 'asc' } });
  await office.act(matchDebit, { itemId, remittanceId });
  expect([await balance(), await balance('2026-09-30'), await office.suspense()]).toEqual([
    '0.00',
    '-50.00',
    [],
  ]);
  expect(await office.attempt(matchDebit, { itemId, remittanceId })).toMatchObject({
    code: 'ALREADY_DONE',
  });
});
