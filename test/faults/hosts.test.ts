// EXTERNAL_DATABASE_URL names the server to share, as `.ci/postgres start` prints it.
import { randomBytes } from 'node:crypto';
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { addUser } from '@fisc/api';
import { connect, openDatabase } from '@fisc/db';
import * as exchange from '@fisc/exchange';
import { startReceiver } from '../events/receiver.js';
import { ledgerFaults } from '../support/ledger.js';
import { clientOf } from '../support/server.js';
import { accountNumbers, bankingDays, centsAskedOfBank } from './agency.js';
import { openAgency, paymentFile, shiftedClock } from './agency.js';
import { startFisc, until } from './processes.js';

const serverUrl = process.env.EXTERNAL_DATABASE_URL ?? process.env.TEST_DATABASE_URL;
const name = `hosts_${randomBytes(8).toString('hex')}`;
const env = {
  DATABASE_URL: new URL(name, serverUrl).href,
  FISC_KEY: randomBytes(32).toString('hex'),
};
const folder = mkdtempSync(join(tmpdir(), 'fisc-hosts-'));
const clock = shiftedClock(join(folder, 'clock'));
const diskOf = (host) => join(folder, `host-${host}`);
const verbs = ['serve --port 0', 'serve --port 0', 'worker', 'worker'];
const postgres = connect(serverUrl);
let hosts, urls, database, agency, desk, receiver;

beforeAll(async () => {
  await postgres.pool.query(`CREATE DATABASE ${name}`);
  database = await openDatabase({ env });
  agency = await openAgency(database, bankingDays.slice(0, 1));
  ({ desk } = agency);
  receiver = await startReceiver();
  await desk.act(exchange.allowWebhookOrigin, { origin: receiver.origin, isInternal: true });
  const types = ['TRANSMISSION_PROCESSED'];
  await desk.act(exchange.addWebhook, { name: 'ERP', url: receiver.origin, types });
  // So that the hosts make the queue's tables anew, all at once.
  await database.pool.query('DROP SCHEMA pgboss CASCADE');

  hosts = verbs.map((words, host) => {
    mkdirSync(diskOf(host));
    return startFisc(words, { ...env, ...clock.env, FISC_DATA: diskOf(host) });
  });
  await Promise.all(hosts.map((host) => host.ready()));
  urls = hosts.slice(0, 2).map((host) => host.url());
});

afterAll(async () => {
  await Promise.all(hosts?.map((host) => host.stop()) ?? []);
  receiver?.stop();
  await Promise.all([database?.close(), postgres.close()]);
  rmSync(folder, { recursive: true });
});

const gateway = (url, id, body) =>
  fetch(`${url}/gateway`, {
    method: 'POST',
    headers: { ...agency.asBank, 'x-transmit-id': id },
    body,
  });
const logs = () => hosts.flatMap((host) => host.logs);

test('four workers post files that name the same accounts in opposite orders', async () => {
  // One account in the middle is held until each worker has a file and has come to wait.
  const holder = await database.pool.connect();
  await holder.query(`BEGIN; SELECT FROM account WHERE number = '55500100' FOR NO KEY UPDATE`);
  for (const serial of [0, 1, 2, 3]) {
    const payments = accountNumbers.map((number) => [number, 10 ** serial]);
    const body = paymentFile(serial, serial % 2 ? payments.toReversed() : payments);
    expect((await gateway(urls[serial % 2], `file-${serial}`, body)).status).toBe(200);
  }
  const waiting = `SELECT FROM pg_stat_activity WHERE datname = $1 AND wait_event_type = 'Lock'`;
  await until(
    'all four',
    async () => (await postgres.pool.query(waiting, [name])).rowCount === 4,
  ).finally(() => holder.release(true));
  clock.moveTo(bankingDays[0]);

  await until('the files', () => hosts.every((host) => host.said('Took in a file').length === 1));
  expect(await desk.db.period.count({ where: { totalResources: 1111n } })).toBe(200);
});

test("one host gives the acknowledgments of the other's files, and knows its sessions", async () => {
  const acknowledgments = await (await gateway(urls[0], 'NewAck')).text();
  expect(acknowledgments.match(/(?<=credit )[\d.]+/g).sort()).toEqual([
    '2.00',
    '20.00',
    '200.00',
    '2000.00',
  ]);
  expect(await (await gateway(urls[1], 'NewAck')).text()).toBe('');

  const person = { email: 'pat@example.gov', password: 'a long pass phrase' };
  await addUser(database, desk.agency, { ...person, role: 'viewer' });
  const signedIn = await clientOf(urls[0]).post('/auth/sign-in/email', person);
  const browser = clientOf(urls[1], { cookie: signedIn.headers.getSetCookie()[0].split(';')[0] });
  expect(await browser.query('{ viewer { email } }')).toEqual({ viewer: { email: person.email } });
});

test('the debit cycle runs once, and each event is sent once', async () => {
  await until('the debits', () => logs().some(({ msg }) => msg.startsWith('Posts')));
  await until('the events', () => receiver.got.length >= 4);
  expect(await Promise.all(hosts.map((host) => host.stop()))).toEqual([0, 0, 0, 0]);

  expect(
    logs()
      .flatMap(({ agency: code, msg }) => (code ? [msg] : []))
      .sort(),
  ).toEqual([
    'Posts 2 settled debits of $3.00.',
    expect.stringMatching(/^Writes the file for 09\/01\/2026, with 2 debits of \$3\.00/),
  ]);
  expect(await centsAskedOfBank(desk.ledger)).toEqual([100, 200]);
  const told = receiver.got.map(({ data }) => data.transmissionId);
  expect([told.length, new Set(told).size]).toEqual([4, 4]);
});

test('there was no deadlock and no error, and no host wrote to its disk', async () => {
  // A session's figures are in once it has ended, as those of the hosts have.
  const stats = 'SELECT deadlocks::int FROM pg_stat_database WHERE datname = $1';
  expect((await postgres.pool.query(stats, [name])).rows).toEqual([{ deadlocks: 0 }]);
  expect(logs().filter(({ level }) => level >= 40)).toEqual([]);
  expect(verbs.flatMap((_, host) => readdirSync(diskOf(host)))).toEqual([]);
  expect(await ledgerFaults(database)).toEqual([]);
});
