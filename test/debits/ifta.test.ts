import { buffer } from 'node:stream/consumers';
import * as exchange from '@fisc/exchange';
import { assessPenalties, reconcile, reverseRemittance } from '@fisc/ledger';
import { lines } from '../../packages/programs/src/mainframe/fixtures/records.js';
import {
  ach,
  ack,
  answers,
  epay,
} from '../../packages/programs/src/ny-ifta/fixtures/electronic.js';
import {
  changed,
  returns,
  six,
  transmittal,
} from '../../packages/programs/src/ny-ifta/fixtures/keyed.js';
import { ledgerFaults } from '../support/ledger.js';
import { activeAccount, bank, day, useDesks } from './desk.js';

const openDesk = useDesks();

const programs = ['', '-transmittal', '-epay', '-ach', '-ach-ack', '-ach-returns'].map(
  (end) => `ny-ifta${end}`,
);
const license = 'NY3334455556';
const carrier = {
  name: 'Acme Haulage',
  tin: '070000009',
  taxType: 'ifta',
  filingFrequency: 'QUARTERLY',
};
const secondQuarter = { periodEnd: '2026-06-30' };

const codes = ({ findings }) => findings.map(({ code }) => code);
const outcomes = ({ items }) => items.map(({ outcome }) => outcome);
const send = (desk, records, changes) => desk.send(lines(changed(records, changes)));

const files = (desk, format = 'NY_IFTA') =>
  desk.db.outboundFile.findMany({
    where: { format },
    include: { confirmation: true },
    orderBy: { id: 'asc' },
  });
const lastFile = async (desk) => (await files(desk)).at(-1);
const textOf = async (desk, { id }) =>
  (await buffer(exchange.outboundBytes(desk.ledger, id))).toString();

/** A carrier who owes $300, and whose prenote has gone. It is Monday, August 31. */
async function enrolled() {
  const desk = await openDesk({ programs });
  const accountId = await desk.register(license, carrier);
  await desk.set('penalties', 'ifta', { rules: [] });
  await desk.fileReturn(accountId, '2026-06-30', '300.00');
  await desk.act(exchange.enrol, { ...bank, accountId });
  await desk.runOn('2026-08-24T19:00');
  const debit = (dollars, date) => desk.schedule(accountId, dollars, date, secondQuarter);
  return {
    desk: desk.on('2026-08-31'),
    accountId,
    debit,
    quarter: () => desk.period(accountId, '2026-06-30'),
  };
}

async function settled() {
  const all = await enrolled();
  const id = await all.debit('300.00', '2026-09-02');
  await all.desk.runOn('2026-08-31T19:00');
  await all.desk.runOn('2026-09-02');
  return { ...all, id };
}

test('a debit goes to the file, is confirmed, settles, comes back, and its account is corrected', async () => {
  const { desk, accountId, debit, quarter } = await enrolled();
  await expect(debit('300.00', '2026-09-01')).rejects.toThrow('The earliest date is 09/02/2026.');
  const id = await debit('300.00', '2026-09-02');
  const next = await debit('40.00', '2026-09-21');

  expect(await desk.runOn('2026-08-31T19:00')).toEqual([
    'Writes the IFTA file for 09/02/2026, with 1 debit of $300.00. That day then takes no more.',
  ]);
  const file = await lastFile(desk);
  expect(file).toMatchObject({ fileName: 'ifta-debits-2026-09-02.txt', confirmation: null });
  expect(await textOf(desk, file)).toBe(lines(changed(ach)));

  expect(await send(desk, ack)).toMatchObject({
    program: 'ny-ifta-ach-ack',
    verdict: 'accepted',
    findings: [],
  });
  expect((await lastFile(desk)).confirmation).toMatchObject({
    result: 'CONFIRMED',
    receivedTime: '21:05:09',
  });

  await desk.runOn('2026-09-01T23:59');
  expect((await quarter()).balance).toBe('300.00');
  expect(await desk.runOn('2026-09-02T00:00')).toEqual(['Posts 1 settled debit of $300.00.']);
  expect(await send(desk, epay)).toMatchObject({
    program: 'ny-ifta-epay',
    verdict: 'accepted',
    findings: [],
  });
  expect(await quarter()).toMatchObject({
    balance: '0.00',
    entries: ['ORIGINAL_RETURN 300.00', 'PAYMENT 300.00'],
  });

  const report = await send(desk.on('2026-09-04'), answers);
  expect(report).toMatchObject({
    program: 'ny-ifta-ach-returns',
    verdict: 'accepted',
    findings: [],
  });
  expect(await quarter()).toMatchObject({
    balance: '300.00',
    entries: ['ORIGINAL_RETURN 300.00', 'PAYMENT 300.00', 'REVERSAL -300.00'],
  });
  expect((await desk.debit(id)).status).toBe('RETURNED');
  expect(await desk.db.bankAnswer.findMany({ orderBy: { id: 'asc' } })).toMatchObject([
    { code: 'R01', amount: 30000n, result: 'PAYMENT_REVERSED', debitId: id },
    { code: 'C03', amount: 0n, result: 'ACCOUNT_CORRECTED', debitId: id },
  ]);
  expect((await desk.enrolment(accountId)).status).toBe('ACTIVE');
  expect(await desk.suspense()).toEqual([]);
  const days = await reconcile(desk.ledger, { from: '2026-09-02', to: '2026-09-04' });
  expect(days.map(({ received, difference }) => [received, difference])).toEqual([
    [-30000n, 0n],
    [30000n, 0n],
  ]);

  await desk.runOn('2026-09-17T19:00');
  expect((await desk.debit(next)).traceNumber).toBe('NY202609214500');
  expect(await textOf(desk, await lastFile(desk))).toContain(
    '6NY202609214500 9999999925500123456 ',
  );
  expect(await ledgerFaults(desk.database)).toEqual([]);
});

test('each banking day has one IFTA file, empty or not, beside the NACHA file of other debits', async () => {
  const { desk, debit } = await enrolled();
  const shop = await activeAccount(desk.on('2026-08-24'), '1001');
  await desk.runOn('2026-08-25T19:00');
  await desk.on('2026-08-31').schedule(shop.accountId, '75.00', '2026-09-02');
  await debit('300.00', '2026-09-02');
  for (const date of ['08-31', '09-01', '09-04', '09-05', '09-07']) {
    desk.on(`2026-${date}T19:00`);
    await Promise.all([desk.run(), desk.run(), desk.attempt(exchange.runDebitCycle, {})]);
  }
  const shown = async (format) =>
    (await files(desk, format)).map(
      (file) => `${day(file.bankingDay)} ${file.idModifier} ${file.entryCount} ${file.debitTotal}`,
    );
  expect(await shown('NY_IFTA')).toEqual([
    ...['2026-08-26 1 0 0', '2026-08-27 1 0 0', '2026-09-02 1 1 30000'],
    ...['2026-09-03 1 0 0', '2026-09-09 1 0 0'],
  ]);
  expect(await shown('NACHA')).toEqual([
    '2026-08-25 A 1 0',
    '2026-08-26 A 1 0',
    '2026-09-02 A 1 7500',
  ]);
  expect(await desk.fileText('2026-09-02')).toContain('999999990000003');
  expect(await textOf(desk, await lastFile(desk))).toBe(
    lines(changed(ach, { header: { 2: '260904' }, detail: null, footer: { 15: '0', 23: '0' } })),
  );
});

test('a file that dies half written leaves nothing, and holds up no other format', async () => {
  const { desk, debit } = await enrolled();
  const id = await debit('300.00', '2026-09-02');
  await desk.enrol('1001');
  const sql = (text) => desk.database.prisma.$executeRawUnsafe(text);
  await sql(`ALTER TABLE debit ADD CONSTRAINT dies CHECK (trace_number !~ '^NY') NOT VALID`);
  await expect(desk.runOn('2026-08-31T19:00')).rejects.toThrow('dies');
  await sql('ALTER TABLE debit DROP CONSTRAINT dies');
  expect([(await files(desk)).length, (await files(desk, 'NACHA')).length]).toEqual([1, 2]);
  expect((await desk.debit(id)).status).toBe('SCHEDULED');
  await desk.run();
  expect(await textOf(desk, await lastFile(desk))).toBe(lines(changed(ach)));
});

test('debits past the last serial number wait for the next file, and count from their own day', async () => {
  const { desk, debit } = await enrolled();
  const named = { program: 'ny-ifta-ach', effectiveFrom: '2026-01-01' };
  await desk.act(exchange.setProgramValue, { ...named, setting: 'lastSerial', value: '4501' });
  for (const dollars of ['1.00', '2.00']) await debit(dollars, '2026-09-02');
  const third = await debit('4.00', '2026-09-02');
  expect(await desk.runOn('2026-08-31T19:00')).toEqual([
    'Writes the IFTA file for 09/02/2026, with 2 debits of $3.00. That day then takes no more.',
    'It is full, and leaves 1 debit for the next.',
  ]);
  await desk.runOn('2026-09-01T19:00');
  expect((await textOf(desk, await lastFile(desk))).split('\n')[1].slice(101, 113)).toBe(
    '260903260902',
  );
  await desk.runOn('2026-09-03');
  expect((await desk.debit(third)).remittance).toMatchObject({
    ...{
      traceNumber: 'NY202609034500',
      submittedDate: new Date('2026-09-02'),
      depositDate: new Date('2026-09-03'),
    },
  });
});

test('an agency that does not take the program sends IFTA debits in NACHA', async () => {
  const desk = await openDesk({ programs: ['ny-ifta'] });
  const accountId = await desk.register(license, carrier);
  await desk.act(exchange.enrol, { ...bank, accountId });
  await desk.runOn('2026-08-24T19:00');
  await desk.on('2026-08-31').schedule(accountId, '300.00', '2026-09-01', secondQuarter);
  await desk.runOn('2026-08-31T19:00');
  expect(await files(desk)).toEqual([]);
  expect(await desk.fileText('2026-09-01')).toContain(`TXP*${license}*IFTA*260630*T*30000`);
});

test("the bank's latest word on a file holds, and any difference is a finding", async () => {
  const { desk } = await settled();
  const say = async (only) => {
    const report = await send(desk, ack, { only });
    const file = (await files(desk)).find(({ entryCount }) => entryCount === 1);
    return [codes(report), file.confirmation?.result];
  };
  expect(await say({ 13: '2' })).toEqual([['confirmation.unknown-file'], undefined]);
  expect(await say({ 25: '0', 26: '20' })).toEqual([['ifta.not-received'], 'NOT_RECEIVED']);
  expect(await say({ 43: '3' })).toEqual([['confirmation.count'], 'COUNT_DIFFERS']);
  expect(await say({ 26: '23' })).toEqual([[], 'CONFIRMED']);
  expect(await say({ 26: '22', 43: '0' })).toEqual([['confirmation.count'], 'CONFIRMED']);
});

test('of the payments that the bank lists, only what the agency did not send posts', async () => {
  const { desk, quarter } = await settled();
  const faulty = await send(desk, epay, { detail: { 16: 'NY99999999999' } });
  expect(codes(faulty)).toEqual(['debit.reported', 'ifta.taxpayer-id']);
  const short = await send(desk, epay, { detail: { 41: '0000029000' } });
  expect([codes(short), outcomes(short)]).toEqual([['debit.reported-amount'], ['suspense']]);
  expect((await desk.suspense()).map(({ amount }) => amount)).toEqual([-1000n]);
  expect((await quarter()).balance).toBe('0.00');

  await desk.fileReturn((await desk.db.account.findFirstOrThrow()).id, '2026-06-30', '350.00', {
    kind: 'REPLACEMENT',
  });
  const other = await send(desk, epay, { detail: { 11: '7000', 41: '0000005000', 99: 'I' } });
  expect([codes(other), (await quarter()).balance]).toEqual([[], '0.00']);
});

test('a return with no amount moves money once, and only for a debit that was sent', async () => {
  const { desk, accountId, quarter } = await settled();
  const closed = { 1: 'R02' };
  const first = await send(desk.on('2026-09-04'), answers, {
    returned: { 46: '9' },
    change: closed,
  });
  expect([codes(first), outcomes(first)]).toEqual([
    ['debit.unmatched-return'],
    ['rejected', 'accepted'],
  ]);
  expect((await desk.enrolment(accountId)).status).toBe('STOPPED');
  const again = await send(desk, answers, { change: closed });
  expect([again.verdict, codes(again)]).toEqual([
    'accepted',
    ['debit.repeated-return', 'debit.repeated-return'],
  ]);
  expect([(await quarter()).balance, await desk.suspense()]).toEqual(['300.00', []]);
});

test('the money of a return waits in suspense if staff had reversed its payment', async () => {
  const { desk, id, quarter } = await settled();
  await desk.act(reverseRemittance, { remittanceId: (await desk.debit(id)).remittanceId });
  expect(codes(await send(desk.on('2026-09-04'), answers))).toEqual(['debit.not-applied-return']);
  expect((await desk.suspense()).map(({ amount }) => amount)).toEqual([-30000n]);
  expect((await quarter()).balance).toBe('300.00');
});

test('a keyed return posts with its schedule, and a late one has the penalty of $50', async () => {
  const desk = (await openDesk({ programs })).on('2026-12-18');
  const accountId = await desk.register(license, carrier);
  const late = { 42: '11102026' };
  const report = await send(desk, returns, { summary: late, payment: { ...late, 62: '1112' } });
  expect(report).toMatchObject({ program: 'ny-ifta', verdict: 'accepted', findings: [] });
  await desk.set('interest', 'ifta', { method: 'SIMPLE', annualPercent: '0' });
  await desk.act(assessPenalties, { periodId: (await desk.period(accountId, '2026-09-30')).id });
  const period = await desk.period(accountId, '2026-09-30');
  expect(period).toMatchObject({ dueDate: '2026-11-02', liabilities: '161.00', balance: '10.00' });
  const schedule = await desk.db.scheduleLine.findMany({ orderBy: { id: 'asc' } });
  expect(schedule.map(({ description, amount }) => [description, amount])).toEqual([
    ['Diesel in NY', 16100n],
    ['Diesel in NJ', -5000n],
  ]);
});

test('a net credit is filed as tax of less than zero', async () => {
  const desk = (await openDesk({ programs })).on('2026-12-18');
  const accountId = await desk.register(license, carrier);
  const [credit, nothing] = ['-0000005000', '+0000000000'];
  const report = await send(desk, returns, {
    ...{ newYork: null, payment: null, fuel: { 90: credit } },
    summary: {
      50: nothing,
      61: credit,
      176: credit,
      187: nothing,
      198: credit,
      209: nothing,
      220: credit,
    },
    batchTrailer: { 3: six(5), 21: six(1), 27: six(0), 72: '00000' },
  });
  expect([codes(report), (await desk.period(accountId, '2026-09-30')).balance]).toEqual([
    [],
    '-50.00',
  ]);
});

test("a transmittal is set against what has posted for its jurisdiction's month", async () => {
  const desk = (await openDesk({ programs })).on('2026-12-18');
  const accountId = await desk.register('NJ0', { tin: '070000010', taxType: 'ifta-transmittal' });
  const short = await send(desk, transmittal, {
    payment: { 42: '10000' },
    trailer: { 72: '10000' },
  });
  expect(short.findings).toMatchObject([
    {
      code: 'ifta.unsettled',
      message: expect.stringContaining('total 162.00, and its payments 100.00'),
    },
  ]);
  expect(await desk.db.scheduleLine.count()).toBe(1);
  const rest = await send(desk, transmittal, {
    ...{
      header: { 56: '9' },
      carrier: null,
      summary: null,
      payment: { 3: '9', 42: '06200', 47: 'G' },
    },
    trailer: { 3: six(2), 9: six(0), 15: six(0), 72: '06200' },
  });
  expect(codes(rest)).toEqual([]);
  expect(await desk.period(accountId, '2026-10-31')).toMatchObject({
    status: 'FILED',
    balance: '0.00',
  });
});
