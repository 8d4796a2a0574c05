import { setTimeout as sleep } from 'node:timers/promises';
import * as exchange from '@fisc/exchange';
import { reconcile } from '@fisc/ledger';
import { bytesSource, checkFile, findProgram } from '@fisc/programs';
import nacha from '@midlandsbank/node-nacha';
import { ledgerFaults } from '../support/ledger.js';
import { activeAccount, day, originator, useDesks } from './desk.js';

const openDesk = useDesks();

async function until(isSo) {
  for (let tries = 0; tries < 400; tries++) {
    const result = await isSo();
    if (result) return result;
    await sleep(50);
  }
  throw new Error('It did not happen.');
}

test('enroll, prenote, schedule across a holiday weekend, file, settle, R01, balance reopened', async () => {
  const desk = await openDesk();
  const { accountId, pin } = await desk.enrol('1001');
  await desk.fileReturn(accountId, '2026-07-31', '1250.00');

  // Eight in the evening in the East is seven here.
  expect(await desk.runOn('2026-08-24T18:59')).toEqual([]);
  expect(await desk.runOn('2026-08-24T19:00')).toEqual([
    'Writes the file for 08/25/2026, with 0 debits of $0.00 and 1 prenote. That day then takes no more.',
  ]);
  expect((await desk.fileText('2026-08-25')).split('\n')[2]).toBe(
    '6281234567804400771234       0000000000PRENOTE        TAXPAYER 1001           0999999990000001',
  );

  desk.on('2026-09-03');
  await desk.act(exchange.changePin, { accountId, pin, newPin: '8642' });
  const request = desk.request(accountId, '1250.00', '2026-09-05', { pin: '8642' });
  const { debitId, summary } = await desk.act(exchange.requestDebit, request);
  expect(summary).toEqual([
    'Schedules a debit of $1,250.00 from bank account ****1234, to settle on 09/08/2026.',
    'It pays the period ending 07/31/2026 of Sales account 1001 (Taxpayer 1001).',
    'Banks are closed on 09/05/2026.',
  ]);

  expect(await desk.runOn('2026-09-03T19:00')).toEqual([]);
  await desk.runOn('2026-09-04T19:00');
  const { confirmationNumber, status } = await desk.debit(debitId);
  expect([status, confirmationNumber]).toEqual([
    'RELEASED',
    expect.stringMatching(/^26246\d{10}$/),
  ]);
  expect((await desk.fileText('2026-09-08')).split('\n').slice(0, 6)).toEqual([
    '101 99999999219900000012609041900A094101CAPITOL TRUST          STATE REVENUE                  ',
    '5225STATE REVENUE                       1990000001CCDTAX PAYMNT      260908   1999999990000001',
    `6271234567804400771234       0000125000${confirmationNumber}TAXPAYER 1001           1999999990000002`,
    '705TXP*1001*SALES*260731*T*125000\\                                                 00010000002',
    '822500000200123456780000001250000000000000001990000001                         999999990000001',
    '9000001000001000000020012345678000000125000000000000000                                       ',
  ]);

  expect(await desk.runOn('2026-09-07T23:59')).toEqual([]);
  expect((await desk.period(accountId, '2026-07-31')).balance).toBe('1250.00');
  expect(await desk.runOn('2026-09-08T00:00')).toEqual(['Posts 1 settled debit of $1,250.00.']);
  expect((await desk.period(accountId, '2026-07-31')).balance).toBe('0.00');
  const debit = await desk.debit(debitId);
  expect(debit.remittance).toMatchObject({
    method: 'ACH_DEBIT',
    traceNumber: '999999990000002',
    submittedDate: new Date('2026-09-08'),
    depositDate: new Date('2026-09-08'),
  });

  const report = await desk.on('2026-09-10').answer([{ to: debit, returnCode: 'R01' }]);
  expect(report).toMatchObject({ program: 'ach-returns', verdict: 'accepted', findings: [] });
  expect(report.items).toMatchObject([{ kind: 'reversal', outcome: 'accepted' }]);
  expect(await desk.period(accountId, '2026-07-31')).toMatchObject({
    balance: '1250.00',
    entries: ['ORIGINAL_RETURN 1250.00', 'PAYMENT 1250.00', 'REVERSAL -1250.00'],
    paid: [],
  });
  expect((await desk.debit(debitId)).status).toBe('RETURNED');
  expect((await desk.enrolment(accountId)).status).toBe('ACTIVE');
  expect(await desk.suspense()).toEqual([]);
  const days = await reconcile(desk.ledger, { from: '2026-09-08', to: '2026-09-10' });
  expect(days.map(({ received, difference }) => [received, difference])).toEqual([
    [-125000n, 0n],
    [125000n, 0n],
  ]);
  expect(await ledgerFaults(desk.database)).toEqual([]);
});

test.each([
  ['without an offset', undefined, 0],
  ['with an offset', '700012345678', 1_354_579],
])(
  'an outside parser reads a file %s to the same totals',
  async (_, offsetAccountNumber, credit) => {
    const desk = await openDesk({ offsetAccountNumber });
    const person = await desk.enrol('2', {
      holderType: 'INDIVIDUAL',
      type: 'SAVINGS',
      holderName: 'Iñigo Peña',
    });
    const firm = await activeAccount(desk, '1');
    await desk.schedule(person.accountId, '1200.11', '2026-09-01');
    await desk.schedule(firm.accountId, '12345.67', '2026-09-01');
    await desk.schedule(firm.accountId, '0.01', '2026-09-01');
    await desk.schedule(firm.accountId, '99.00', '2026-09-02');
    await desk.enrol('3');
    await desk.runOn('2026-08-31T19:00');

    const text = await desk.fileText('2026-09-01');
    const { file, batches } = nacha.from(text).data;
    expect(file.footer).toMatchObject({ totalDebit: 1_354_579, totalCredit: credit });
    const debits = batches.flatMap(({ entryClassCode, entries }) =>
      entries
        .filter(({ transactionCode }) => `${transactionCode}` !== '22')
        .map(
          (entry) =>
            `${entryClassCode} ${entry.transactionCode} ${entry.amount} ${entry.receivingCompanyName}`,
        ),
    );
    expect(debits).toEqual([
      'CCD 27 1234567 TAXPAYER 1',
      'CCD 27 1 TAXPAYER 1',
      'CCD 28 0 TAXPAYER 3',
      'PPD 37 120011 INIGO PENA',
    ]);
    expect(await desk.db.outboundFile.findFirst({ orderBy: { id: 'desc' } })).toMatchObject({
      entryCount: 4,
      debitTotal: 1_354_579n,
      creditTotal: BigInt(credit),
    });
    const own = await checkFile(bytesSource(text), findProgram('nacha'), { today: '2026-08-31' });
    expect(own.findings).toEqual([]);
  },
);

async function deskWithDebit() {
  const desk = await openDesk();
  const { accountId } = await activeAccount(desk);
  return [desk, await desk.schedule(accountId, '80.00', '2026-09-01'), accountId];
}

const filesOf = async ({ db }) =>
  (await db.outboundFile.findMany({ orderBy: { id: 'asc' } }))
    .map(({ fileName }) => fileName)
    .slice(1);

test('the job writes one file and posts once, however many run at once', async () => {
  const [desk, , accountId] = await deskWithDebit();
  for (const time of ['2026-08-31T19:00', '2026-09-01T00:01']) {
    desk.on(time);
    const done = await Promise.all([desk.run(), desk.run(), desk.run(), desk.run()]);
    expect(done.flat()).toHaveLength(1);
    expect(await desk.run()).toEqual([]);
  }
  expect(await filesOf(desk)).toEqual(['debits-2026-09-01.ach']);
  expect((await desk.period(accountId, '2026-07-31')).entries).toEqual(['PAYMENT 80.00']);
});

/** Runs the job until it comes to write to a table, and there cuts its connection. */
async function dieAt(desk, table) {
  const { pool } = desk.database;
  const holder = await pool.connect();
  await holder.query(`BEGIN; LOCK TABLE ${table} IN SHARE MODE`);
  const run = desk.run().catch((error) => error);
  const waiting = `SELECT pg_terminate_backend(pid) FROM pg_locks
    WHERE NOT granted AND relation = '${table}'::regclass
      AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`;
  await until(async () => (await pool.query(waiting)).rowCount);
  await holder.query('ROLLBACK');
  holder.release();
  expect(await run).toHaveProperty('stack');
}

test('a job that dies half-way leaves nothing, and the next does it all', async () => {
  const [desk, debitId, accountId] = await deskWithDebit();
  await dieAt(desk.on('2026-08-31T19:00'), 'outbound_chunk');
  expect([await filesOf(desk), (await desk.debit(debitId)).status]).toEqual([[], 'SCHEDULED']);
  await desk.run();
  expect(await filesOf(desk)).toEqual(['debits-2026-09-01.ach']);

  await dieAt(desk.on('2026-09-01'), 'entry');
  expect([await desk.db.remittance.count(), (await desk.debit(debitId)).status]).toEqual([
    0,
    'RELEASED',
  ]);
  await desk.run();
  expect((await desk.period(accountId, '2026-07-31')).entries).toEqual(['PAYMENT 80.00']);
});

test('after downtime one file takes all that was missed, and each counts from its promised day', async () => {
  const [desk, first, accountId] = await deskWithDebit();
  const second = await desk.schedule(accountId, '20.00', '2026-09-02');
  await desk.runOn('2026-09-05T12:00');
  await desk.runOn('2026-09-08');
  expect(await filesOf(desk)).toEqual(['debits-2026-09-08.ach']);
  const dates = async (id) => {
    const { submittedDate, depositDate } = (await desk.debit(id)).remittance;
    return [day(submittedDate), day(depositDate)];
  };
  expect(await dates(first)).toEqual(['2026-09-01', '2026-09-08']);
  expect(await dates(second)).toEqual(['2026-09-02', '2026-09-08']);
});

test('a prenote that goes late still has its whole wait', async () => {
  const desk = await openDesk();
  const { accountId } = await desk.enrol('1001');
  const debitId = await desk.schedule(accountId, '5.00', '2026-08-28');
  await desk.runOn('2026-08-27T19:00');
  expect(day((await desk.enrolment(accountId)).usableFrom)).toBe('2026-09-02');
  expect(await desk.runOn('2026-08-31T19:00')).toEqual([]);
  await desk.runOn('2026-09-01T19:00');
  expect((await desk.debit(debitId)).status).toBe('RELEASED');
});

test('staff can write the file before the cut-off, which closes its day', async () => {
  const [desk, debitId, accountId] = await deskWithDebit();
  expect(await desk.attempt(exchange.runDebitCycle, {})).toMatchObject({ code: 'ALREADY_DONE' });
  await desk.act(exchange.runDebitCycle, { beforeCutOff: true }, { preview: true });
  expect(await filesOf(desk)).toEqual([]);

  await desk.act(exchange.runDebitCycle, { beforeCutOff: true });
  expect((await desk.debit(debitId)).status).toBe('RELEASED');
  await expect(desk.schedule(accountId, '1.00', '2026-09-01')).rejects.toThrow(
    'The earliest date is 09/02/2026',
  );
  await desk.schedule(accountId, '1.00', '2026-09-02');
  expect(await desk.attempt(exchange.runDebitCycle, { beforeCutOff: true })).toMatchObject({
    code: 'ALREADY_DONE',
  });
  expect(await desk.runOn('2026-08-31T19:00')).toEqual([]);
});

test('a debit that races the file is either in it or refused', async () => {
  const [desk, , accountId] = await deskWithDebit();
  const ask = (cents) =>
    desk.attempt(exchange.scheduleDebit, desk.request(accountId, `1.0${cents}`, '2026-09-01'));
  await Promise.all([
    ask(1),
    ask(2),
    desk.act(exchange.runDebitCycle, { beforeCutOff: true }),
    ask(3),
    ask(4),
  ]);
  expect(await desk.db.debit.count({ where: { status: 'SCHEDULED' } })).toBe(0);
});

test("what a file's total cannot hold waits for the next", async () => {
  const [desk, , accountId] = await deskWithDebit();
  for (let cents = 0; cents < 101; cents++) {
    await desk.schedule(accountId, '1.00', '2026-09-01', {
      amount: 9_999_999_000n + BigInt(cents),
    });
  }
  await desk.runOn('2026-08-31T19:00');
  expect(await desk.db.debit.count({ where: { status: 'SCHEDULED' } })).toBe(1);
  await desk.runOn('2026-09-01T19:00');
  expect(await desk.db.debit.count({ where: { status: 'SCHEDULED' } })).toBe(0);
});

test('without an originator nothing is promised or sent, and Fisc says why', async () => {
  const desk = await openDesk({ hasOriginator: false });
  const { accountId } = await desk.enrol('1001');
  const missing = {
    code: 'SETTING_MISSING',
    message: expect.stringContaining('No ACH originator'),
  };
  expect(
    await desk.attempt(exchange.scheduleDebit, desk.request(accountId, '1.00', '2026-09-01')),
  ).toMatchObject(missing);
  expect(await desk.runOn('2026-08-24T19:00')).toEqual([]);
  expect(await desk.attempt(exchange.runDebitCycle, {})).toMatchObject(missing);
  await desk.act(exchange.setAchOriginator, originator);
  expect(await desk.run()).toHaveLength(1);
});

test('no bank account number lies in clear, and what was sent cannot be changed', async () => {
  const desk = await openDesk({ offsetAccountNumber: '700012345678' });
  const { accountId } = await activeAccount(desk);
  const id = await desk.schedule(accountId, '80.00', '2026-09-01');
  await desk.runOn('2026-08-31T19:00');
  const { pool } = desk.database;
  for (const table of ['setting', 'action', 'bank_account', 'outbound_chunk']) {
    const { rows } = await pool.query(`SELECT string_agg(t::text, '') AS dump FROM ${table} t`);
    for (const number of ['700012345678', '4400771234']) {
      expect(rows[0].dump).not.toContain(number);
      expect(rows[0].dump).not.toContain(Buffer.from(number).toString('hex'));
    }
  }
  for (const change of [
    'DELETE FROM outbound_chunk',
    'UPDATE outbound_file SET debit_total = 0',
    'DELETE FROM enrolment_event',
    `UPDATE debit SET amount = 1 WHERE id = ${id}`,
    `UPDATE debit SET status = 'SCHEDULED', file_id = NULL, trace_number = NULL WHERE id = ${id}`,
  ]) {
    await expect(pool.query(change)).rejects.toThrow('is refused');
  }
});

test('two workers run the job from the queue, once', async () => {
  const [desk, debitId] = await deskWithDebit();
  const logger = exchange.createLogger('silent');
  const start = () =>
    exchange.startWorker(desk.database, desk.queue, logger, desk.on('2026-09-01').ledger.clock);
  const workers = [await start(), await start()];
  try {
    await until(async () => (await desk.debit(debitId)).status === 'SETTLED');
  } finally {
    await Promise.all(workers.map((worker) => worker.stop()));
  }
  expect(await filesOf(desk)).toEqual(['debits-2026-09-01.ach']);
});

test('verify finds a debit that disagrees with its file and its remittance', async () => {
  const [desk, debitId] = await deskWithDebit();
  await desk.runOn('2026-09-01');
  const tamper = (amount) =>
    desk.database.pool.query(
      `SET LOCAL session_replication_role = replica; UPDATE debit SET amount = ${amount} WHERE id = ${debitId}`,
    );
  await tamper(8001);
  const faults = await ledgerFaults(desk.database);
  await tamper(8000);
  expect(faults).toEqual([
    expect.stringMatching(/of 80.01 is settled, and its remittance F\d+ of 80.00 is active/),
    'The file debits-2026-09-01.ach has 1 entries of 80.00, and was given 1 of 80.01.',
  ]);
});
