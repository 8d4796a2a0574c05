import * as exchange from '@fisc/exchange';
import { revealBankAccount, reverseRemittance } from '@fisc/ledger';
import { activeAccount, bank, useDesks } from './desk.js';

const openDesk = useDesks();

/** A debit of $300 that pays July and has gone to the bank, and one that is still to go. */
async function sent({ settled = true } = {}) {
  const desk = await openDesk();
  const { accountId } = await activeAccount(desk);
  await desk.fileReturn(accountId, '2026-07-31', '300.00');
  const id = await desk.schedule(accountId, '300.00', '2026-09-01');
  const next = await desk.schedule(accountId, '40.00', '2026-09-21');
  await desk.runOn('2026-08-31T19:00');
  if (settled) await desk.runOn('2026-09-02');
  const july = () => desk.period(accountId, '2026-07-31');
  return { desk, accountId, july, next, debit: await desk.debit(id) };
}

const outcomes = ({ items }) => items.map(({ outcome }) => outcome);
const codes = ({ findings }) => findings.map(({ code }) => code);
const results = async ({ db }) =>
  (await db.bankAnswer.findMany({ orderBy: { id: 'asc' } })).map(({ result }) => result);
const change = (code, corrected) => ({ change: { code, corrected } });

test('a return that comes before settlement leaves the balance open, and nothing posts later', async () => {
  const { desk, july, debit } = await sent({ settled: false });
  expect(outcomes(await desk.answer([{ to: debit }]))).toEqual(['accepted']);
  expect(await desk.runOn('2026-09-01')).toEqual([]);
  expect(await july()).toMatchObject({ balance: '300.00', paid: [] });
  expect((await desk.debit(debit.id)).status).toBe('RETURNED');
  expect(await desk.suspense()).toEqual([]);
});

test('a return that races settlement reverses one payment', async () => {
  const { desk, july, debit } = await sent({ settled: false });
  await Promise.all([desk.runOn('2026-09-01'), desk.answer([{ to: debit }]), desk.run()]);
  expect((await july()).entries).toEqual([
    'ORIGINAL_RETURN 300.00',
    'PAYMENT 300.00',
    'REVERSAL -300.00',
  ]);
});

test('a debit is reversed once, and the money of a second return waits in suspense', async () => {
  const { desk, july, debit } = await sent();
  expect(outcomes(await desk.answer([{ to: debit }, { to: debit, returnCode: 'R09' }]))).toEqual([
    'accepted',
    'suspense',
  ]);
  const again = await desk.answer([{ to: debit }]);
  expect([outcomes(again), codes(again)]).toEqual([['suspense'], ['debit.repeated-return']]);
  expect((await july()).balance).toBe('300.00');
  expect((await desk.suspense()).map(({ amount }) => amount)).toEqual([-30000n, -30000n]);
  expect(await results(desk)).toEqual(['PAYMENT_REVERSED', 'REPEATED', 'REPEATED']);
  await desk.schedule(debit.accountId, '300.00', '2026-09-04');
});

test("a return with another amount, an unknown trace or another agency's trace reverses nothing", async () => {
  const { desk, july, debit } = await sent();
  const report = await desk.answer([
    { to: debit, amount: 29999n, returnCode: 'R02' },
    { to: debit, originalTrace: '999999990007777' },
    { to: { traceNumber: '999999990007778' } },
  ]);
  expect(outcomes(report)).toEqual(['suspense', 'suspense', 'rejected']);
  expect(report.findings.map(({ line, message }) => [line, message])).toEqual([
    [
      3,
      'This returns $299.99, but entry 999999990000002 was of $300.00. Ask the bank about it. The money is in suspense.',
    ],
    [
      5,
      'The agency sent no entry with trace number 999999990007777. Ask the bank about it. The money is in suspense.',
    ],
    [
      7,
      'The agency sent no entry with trace number 999999990007778. Ask the bank about it. Nothing is changed.',
    ],
  ]);
  const other = (await openDesk()).on('2026-09-02');
  expect(outcomes(await other.answer([{ to: debit }]))).toEqual(['suspense']);
  expect((await july()).balance).toBe('0.00');
  expect((await desk.enrolment(debit.accountId)).status).toBe('ACTIVE');
  expect(outcomes(await desk.answer([{ to: debit }]))).toEqual(['accepted']);
});

test('a payment that staff reversed is not reversed again', async () => {
  const { desk, july, debit } = await sent();
  await desk.act(reverseRemittance, { remittanceId: debit.remittanceId });
  expect(codes(await desk.answer([{ to: debit }]))).toEqual(['debit.not-applied-return']);
  expect([(await july()).balance, (await desk.debit(debit.id)).status]).toEqual([
    '300.00',
    'RETURNED',
  ]);
});

test("a return is matched in a TXP program's file too", async () => {
  const { desk, july, debit } = await sent();
  expect(await desk.answer([{ to: debit }], { program: 'mo-txp' })).toMatchObject({
    program: 'mo-txp',
    items: [{ outcome: 'accepted' }],
  });
  expect((await july()).balance).toBe('300.00');
});

test.each(['R02', 'R03', 'R07'])(
  '%s stops the enrollment until a bank account is given again',
  async (returnCode) => {
    const { desk, accountId, next, debit } = await sent();
    await desk.answer([{ to: debit, returnCode }]);
    expect([(await desk.enrolment(accountId)).status, (await desk.debit(next)).status]).toEqual([
      'STOPPED',
      'CANCELLED',
    ]);
    await expect(desk.schedule(accountId, '1.00', '2026-09-21')).rejects.toThrow('bank refused');
    await desk.act(exchange.changeBankAccount, { ...bank, accountId });
    await desk.schedule(accountId, '1.00', '2026-09-21');
    expect((await desk.history(accountId)).slice(2)).toEqual([
      'STOPPED_BY_BANK',
      'BANK_ACCOUNT_CHANGED',
    ]);
  },
);

test('a returned prenote stops the enrollment, whatever its code, and moves no money', async () => {
  const desk = await openDesk();
  const { accountId } = await activeAccount(desk);
  const prenote = (await desk.enrolment(accountId)).events[1];
  const answer = () => desk.answer([{ to: prenote, returnCode: 'R17' }]);
  expect(await answer()).toMatchObject({ verdict: 'accepted', findings: [] });
  expect(codes(await answer())).toEqual(['debit.repeated-return']);
  expect(await desk.history(accountId)).toEqual(['ENROLLED', 'PRENOTE_SENT', 'STOPPED_BY_BANK']);
  expect([await results(desk), await desk.db.remittance.count()]).toEqual([
    ['PRENOTE_FAILED', 'REPEATED'],
    0,
  ]);
});

test('what the bank says of an old bank account leaves the new one alone', async () => {
  const { desk, accountId, july, debit } = await sent();
  await desk.act(exchange.changeBankAccount, {
    ...bank,
    accountId,
    bankAccountNumber: '5500998877',
  });
  await desk.answer([
    { to: debit, ...change('C01', { accountNumber: '111222333' }) },
    { to: debit, returnCode: 'R02' },
  ]);
  expect(await results(desk)).toEqual(['NOT_APPLIED', 'PAYMENT_REVERSED']);
  expect(await desk.enrolment(accountId)).toMatchObject({
    status: 'PRENOTE_DUE',
    bankAccount: { bankAccountLastFour: '8877' },
  });
  expect((await july()).balance).toBe('300.00');
});

test('change notices correct the enrollment and its scheduled debits, and keep its history', async () => {
  const { desk, accountId, debit } = await sent();
  const prenote = (await desk.enrolment(accountId)).events[1];
  const number = change('C01', { accountNumber: '00-771234' });
  await desk.answer([
    { to: prenote, ...number },
    { to: debit, ...change('C05', { accountType: 'savings' }) },
  ]);
  await desk.answer([{ to: debit, ...change('C02', { routingNumber: '987654320' }) }]);
  const again = await desk.answer([
    { to: prenote, ...number },
    { to: debit, ...number },
  ]);
  expect([again.verdict, ...codes(again)]).toEqual([
    'accepted',
    'debit.repeated-change-notice',
    'debit.repeated-change-notice',
  ]);

  const events = await desk.db.enrolmentEvent.findMany({
    include: { bankAccount: true, answer: true },
    orderBy: { id: 'asc' },
  });
  const shown = ({ answer, bankAccount: held }) =>
    [
      answer?.code ?? '-',
      held.routingNumber,
      revealBankAccount(desk.ledger.vault, held),
      held.type,
    ].join(' ');
  expect(events.slice(1).map(shown)).toEqual([
    '- 123456780 4400771234 CHECKING',
    'C01 123456780 00-771234 SAVINGS',
    'C05 123456780 00-771234 SAVINGS',
    'C02 987654320 00-771234 SAVINGS',
  ]);
  expect((await desk.debit(debit.id)).bankAccount.routingNumber).toBe('123456780');
  await desk.runOn('2026-09-18T19:00');
  expect(await desk.fileText('2026-09-21')).toContain('63798765432000-771234        0000004000');
});

test('a notice that corrects nothing of the bank account, or names no entry, changes nothing', async () => {
  const { desk, accountId, debit } = await sent();
  const report = await desk.answer([
    { to: debit, ...change('C13', {}) },
    { to: { traceNumber: '999999990007777' }, ...change('C01', { accountNumber: '1234' }) },
  ]);
  expect(codes(report)).toEqual([
    'debit.not-applied-change-notice',
    'debit.unmatched-change-notice',
  ]);
  expect(await desk.history(accountId)).toEqual(['ENROLLED', 'PRENOTE_SENT']);
});
