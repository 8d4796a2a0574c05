import { setTimeout as sleep } from 'node:timers/promises';
import * as exchange from '@fisc/exchange';
import { bytesSource } from '@fisc/programs';
import { clerk, missouriFile, useOffices } from '../support/ledger.js';

const newOffice = useOffices();
const file = missouriFile([{ amount: 5000n }]);

const incoming = (text) => ({ fileName: 'a.ach', sender: clerk, bytes: bytesSource(text)() });
const receive = (office, text) => exchange.receiveFile(office.ledger, office.queue, incoming(text));

test('an unbalanced file posts nothing and is kept, and its mended copy is no repeat', async () => {
  const office = await newOffice();
  const report = await office.send(file.replace('0000005000', '0000005001'));
  expect(report).toMatchObject({ verdict: 'rejected', items: [{ outcome: 'rejected' }] });
  expect(await office.db.remittance.count()).toBe(0);
  expect(await office.db.finding.count({ where: { code: 'nacha.batch-credit', line: 5 } })).toBe(1);

  await office.send(file);
  expect(await office.db.remittance.count()).toBe(1);
});

test.each([
  ['the same bytes', file],
  ['other line ends', file.replaceAll('\n', '\r\n')],
  ['no line ends', file.replace(/\r?\n/g, '')],
])('a repeat with %s is refused, and names the first copy', async (_, copy) => {
  const office = await newOffice();
  await office.send(file, { fileName: 'first.ach' });
  const { verdict, findings } = await office.send(copy);
  expect(verdict).toBe('rejected');
  expect(findings).toMatchObject([
    { code: 'intake.repeat', message: expect.stringContaining('first.ach') },
  ]);
  const [first, second] = await office.db.transmission.findMany({ orderBy: { id: 'asc' } });
  expect(second.repeatOfId).toBe(first.id);
  expect(await office.db.remittance.count()).toBe(1);
});

test("one agency's file is no repeat at another", async () => {
  for (const office of [await newOffice(), await newOffice()]) {
    expect((await office.send(file)).verdict).not.toBe('rejected');
  }
});

test('a file that was only read is no repeat for the program that posts it', async () => {
  const office = await newOffice(['mo-txp', 'nacha']);
  const verdictAs = async (program) => (await office.send(file, { program })).verdict;
  expect([await verdictAs('nacha'), await verdictAs('nacha')]).toEqual(['accepted', 'rejected']);
  await verdictAs('mo-txp');
  expect(await office.db.remittance.count()).toBe(1);
});

test('of four copies sent at the same moment, one posts', async () => {
  const office = await newOffice();
  const reports = await Promise.all([1, 2, 3, 4].map(() => office.send(file)));
  expect(reports.filter(({ verdict }) => verdict !== 'rejected')).toHaveLength(1);
  expect(await office.db.remittance.count()).toBe(1);
});

test('files that name the same accounts in opposite orders all post', async () => {
  const office = await newOffice();
  const numbers = Array.from({ length: 200 }, (_, index) => `${55_500_000 + index}`);
  const rows = numbers.map((number) => `${number},Filer ${number},0${number},withholding,monthly`);
  await office.send(['account_number,name,tin,tax_type,filing_frequency', ...rows].join('\n'));
  const payments = numbers.map((taxpayerId) => ({ taxpayerId, amount: 100n }));
  await Promise.all(
    [...'ABCD'].map((modifier, at) =>
      office.send(missouriFile(at % 2 ? payments : payments.toReversed(), { modifier })),
    ),
  );
  expect(await office.db.period.count({ where: { totalResources: 400n } })).toBe(200);
});

test('a posting whose connection dies leaves nothing, and posts whole when tried again', async () => {
  const office = await newOffice();
  await office.register('55501234', { taxType: 'withholding' });
  const { id } = await receive(office, file);
  const { pool } = office.database;
  await pool.query(`
    CREATE FUNCTION die() RETURNS trigger LANGUAGE plpgsql
      AS 'BEGIN PERFORM pg_terminate_backend(pg_backend_pid()); RETURN NULL; END';
    CREATE TRIGGER die AFTER INSERT ON entry EXECUTE FUNCTION die()`);
  const attempt = () => exchange.attemptIntake(office.database, office.ledger, id, { wait: true });
  await expect(attempt()).rejects.toThrow();
  await pool.query('DROP FUNCTION die CASCADE');
  expect(await office.db.remittance.count()).toBe(0);

  expect(await attempt()).toMatchObject({ verdict: 'accepted' });
  expect(await attempt()).toBeUndefined();
  expect(await office.db.payment.count()).toBe(1);
});

test('a file that keeps failing is set aside, until someone retries it', async () => {
  const office = await newOffice();
  const { id } = await receive(office, file);
  const attempt = (options) =>
    exchange.attemptIntake(office.database, office.ledger, id, { wait: true, ...options });
  const onProgress = () => {
    throw new Error('A crash');
  };
  for (let count = 0; count < exchange.attemptLimit; count++) {
    await expect(attempt({ onProgress })).rejects.toThrow('A crash');
  }
  expect(await attempt()).toBeUndefined();
  expect(await office.db.transmission.findFirst()).toMatchObject({ status: 'SET_ASIDE' });
  await exchange.retryTransmission(office.ledger, office.queue, id);
  expect(await attempt()).toMatchObject({ totals: { credit: '50.00' } });
});

test('a worker posts a queued file, and one whose job was lost', async () => {
  const office = await newOffice();
  await receive(office, file);
  await office.queue.boss.purgeQueue('intake');
  await receive(office, missouriFile([{ amount: 1n }], { modifier: 'B' }));
  const worker = await exchange.startWorker(
    office.database,
    office.queue,
    exchange.createLogger('error'),
  );
  while ((await office.db.transmission.count({ where: { status: 'RECEIVED' } })) > 0)
    await sleep(100);
  await worker.stop();
  expect(await office.db.remittance.count()).toBe(2);
});

test('a dry run reports what would happen and keeps nothing', async () => {
  const office = await newOffice();
  const report = await exchange.dryRun(office.ledger, incoming(file), { keepItems: true });
  expect(report.items).toMatchObject([{ outcome: 'suspense' }]);
  expect([await office.db.transmission.count(), await office.db.remittance.count()]).toEqual([
    0, 0,
  ]);
});

test.each([
  ['empty', ''],
  ['cut short', file.slice(0, 300)],
  ['binary', Uint8Array.from({ length: 2000 }, (_, at) => (at * 37) % 256)],
  ['prose', 'Dear Sir or Madam,\0 here is my tax.\n'],
])('a file that is %s is kept, with a finding', async (_, bytes) => {
  const office = await newOffice();
  for (const program of [undefined, 'mo-txp', 'accounts-csv']) {
    const { verdict, findings } = await office.send(bytes, { program });
    expect([verdict, findings[0].severity]).toEqual(['rejected', 'error']);
  }
  expect(await office.db.transmission.count({ where: { verdict: 'REJECTED' } })).toBe(3);
});

test('a file of a program that the agency does not take says so', async () => {
  const { findings } = await (await newOffice([])).send(file);
  expect(findings).toMatchObject([{ code: 'intake.program-not-taken' }]);
});
