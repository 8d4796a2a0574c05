import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { addApiKey } from '@fisc/api';
import { missouriFile, useOffices } from '../support/ledger.js';
import { clientOf } from '../support/server.js';
import { isRunning, metricsOf, startFisc, until } from './processes.js';

const openOffice = useOffices();
const started = [];
let office, headers, server, clerk;

function start(words, env) {
  started.push(startFisc(words, { ...office.database.env, ...env }));
  return started.at(-1).ready();
}

beforeAll(async () => {
  office = await openOffice();
  await office.register('55501234', { taxType: 'withholding' });
  const key = await addApiKey(office.database, office.agency, { role: 'revenue' });
  headers = { authorization: `Bearer ${key}` };
  server = await start('serve --port 0', { FISC_STOP_SECONDS: '3' });
  clerk = clientOf(server.url(), headers);
});
afterAll(() => Promise.all(started.map((fisc) => fisc.stop('SIGKILL'))));

const fileOf = (modifier) => missouriFile([{ amount: 100n }], { modifier });
const stored = (fileName) => office.db.transmission.findFirst({ where: { fileName } });
const posted = (name) => until(`${name} to post`, async () => (await stored(name)).verdict);

/** Sends a file whose posting then waits, half done, until the function that this gives is called. */
async function sendAndHold(modifier) {
  const { pool } = office.database;
  const holder = await pool.connect();
  await holder.query('BEGIN; SELECT FROM account FOR NO KEY UPDATE');
  await clerk.send(modifier, fileOf(modifier));
  const blocked = 'SELECT FROM pg_stat_activity WHERE $1 = ANY (pg_blocking_pids(pid))';
  await until('the lock', async () => (await pool.query(blocked, [holder.processID])).rowCount);
  return () => holder.release(true);
}

describe('the log', () => {
  test("a request's id is in its answer, its line, and the lines of its file's job", async () => {
    const response = await clerk.request('/uploads?fileName=431234567.ach', {
      method: 'POST',
      headers: { 'x-request-id': 'from-the-proxy.1' },
      body: fileOf('A'),
    });
    expect(response.headers.get('x-request-id')).toBe('from-the-proxy.1');
    await until('the job', () => server.said('Took in a file').length);
    const lines = server.logs.filter(({ requestId }) => requestId === 'from-the-proxy.1');
    expect(lines.filter(({ pid }) => pid === server.pid)).toMatchObject([
      { method: 'POST', route: '/uploads', status: 202 },
    ]);
    expect(lines.filter(({ pid }) => pid === server.workerPid())).toMatchObject([
      { msg: 'Taking in a file' },
      { msg: 'Took in a file', verdict: 'accepted' },
    ]);
    expect(server.workerPid()).not.toBe(server.pid);
  });

  test.each(['', '431-23-4567', 'two words', 'a'.repeat(129)])('%j is no id', async (given) => {
    const response = await clerk.request('/demo', { headers: { 'x-request-id': given } });
    expect(response.headers.get('x-request-id')).toMatch(/^[\da-z]{8}$/);
  });

  test('a fault is told under the id of its request', async () => {
    const { pool } = office.database;
    await pool.query('ALTER TABLE bill RENAME TO bill_aside');
    const query = '{ bills { totalAmount } }';
    const response = await clerk.post('/graphql', { query }, { 'x-request-id': 'doomed' });
    await pool.query('ALTER TABLE bill_aside RENAME TO bill');
    expect((await response.json()).errors[0].message).toMatch(/under doomed\.$/);
    const line = await until('the fault', () => server.said('A request failed')[0]);
    expect(line).toMatchObject({ requestId: 'doomed', fault: expect.stringContaining('bill') });
  });

  test('it is all JSON, and holds no address, query, body or secret', async () => {
    await clerk.request('/downloads/files/431234567?tin=431234567');
    await clerk.query('{ accounts(search: "431234567") { totalCount } }');
    await clerk.post('/auth/sign-in/email', { email: 'a@b.example', password: 'open sesame' });
    await until('the last line', () => server.logs.some(({ status }) => status === 401));
    expect(JSON.stringify(server.logs)).not.toMatch(/431234567|sesame|fisc_[\da-f]{8}|fileName/);
    expect(server.noise).toEqual([]);
  });
});

test('the metrics count requests and files, and are closed to whoever comes by a proxy', async () => {
  const release = await sendAndHold('B');
  const metrics = await metricsOf(server.url());
  release();
  expect(metrics).toMatchObject({
    'fisc_http_request_duration_seconds_count{method="POST",route="/uploads",status="202"}': 2,
    'fisc_files{verdict="accepted"}': 1,
    'fisc_files{verdict="rejected"}': 0,
    fisc_files_set_aside: 0,
    fisc_queue_depth: 1,
    fisc_worker_up: 1,
  });
  expect(metrics.fisc_queue_age_seconds).toBeGreaterThan(0);
  expect(metrics['fisc_pool_connections{state="idle"}']).toBeGreaterThan(0);
  const proxied = await clerk.request('/metrics', { headers: { 'x-forwarded-for': '192.0.2.1' } });
  expect(proxied.status).toBe(403);
  await posted('B');
});

test('a killed worker is started again, and its file is not blamed', async () => {
  const release = await sendAndHold('C');
  process.kill(server.workerPid(), 'SIGKILL');
  release();
  expect((await clerk.request('/healthz')).status).toBe(200);
  await posted('C');
  expect(await stored('C')).toMatchObject({ verdict: 'ACCEPTED', attempts: 2, failures: 0 });
  expect(await metricsOf(server.url())).toMatchObject({ fisc_worker_restarts_total: 1 });
});

test('told to stop, it takes no more, finishes an upload, and hands back a long posting', async () => {
  const release = await sendAndHold('D');
  const body = fileOf('E');
  const upload = request(`${server.url()}/uploads?fileName=E`, {
    method: 'POST',
    headers: { ...headers, 'content-length': body.length, expect: '100-continue' },
  });
  await once(upload, 'continue');
  const ended = server.stop();
  await until('the port to close', () => clerk.request('/readyz').then(() => false, Boolean));
  const [response] = await once(upload.end(body), 'response');
  expect([response.statusCode, await text(response)]).toEqual([202, expect.stringMatching(/id/)]);

  expect(await ended).toBe(0);
  release();
  expect(server.said('The work in hand is left for the next worker')).toHaveLength(1);
  expect(await stored('D')).toMatchObject({ status: 'RECEIVED', failures: 0 });
});

test('fisc worker takes that up, serves its own health and metrics, and leaves no orphan', async () => {
  const token = 'a-token-that-is-long-enough';
  const worker = await start('worker --port 0', { FISC_METRICS_TOKEN: token });
  await Promise.all(['D', 'E'].map(posted));
  const statuses = ['/livez', '/readyz', '/healthz', '/metrics', '/graphql'].map(
    async (path) => (await fetch(worker.url() + path, { headers })).status,
  );
  expect(await Promise.all(statuses)).toEqual([200, 200, 200, 401, 404]);
  expect(await metricsOf(worker.url(), { authorization: `Bearer ${token}` })).toMatchObject({
    'fisc_files{verdict="accepted"}': 5,
    fisc_queue_depth: 0,
  });

  await worker.stop('SIGKILL');
  await until('the worker to follow', () => !isRunning(worker.workerPid()), 10);
});

test('fisc worker with the wrong key says so, and ends', async () => {
  const worker = startFisc('worker', { ...office.database.env, FISC_KEY: 'ab'.repeat(32) });
  expect(await worker.ended).toBe(1);
  expect(worker.noise).toEqual([expect.stringMatching(/^fisc: The key in FISC_KEY is not/)]);
});
