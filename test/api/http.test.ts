import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileSizeLimit } from '@fisc/exchange';
import { uploadsAtOnce } from '../../api/src/transmissions/upload.js';
import { clientOf, startServer } from '../support/server.js';
import { accountsCsv } from './office.js';

const consoleFolder = mkdtempSync(join(tmpdir(), 'fisc-console-'));
const pages = [
  'index.html',
  '404.html',
  'accounts.html',
  'accounts/[id].html',
  'accounts/new.html',
];
let server, clerk, stranger;

beforeAll(async () => {
  for (const name of [...pages, '_next/static/[id]-1.js']) {
    mkdirSync(dirname(join(consoleFolder, name)), { recursive: true });
    writeFileSync(join(consoleFolder, name), name.padEnd(2000));
  }
  server = await startServer({ consoleFolder });
  clerk = await server.clientFor(await server.addAgency('mo'), 'revenue');
  stranger = clientOf(server.url);
});

afterAll(async () => {
  await server.stop();
  rmSync(consoleFolder, { recursive: true });
});

async function until(condition) {
  while (!(await condition())) await setTimeout(25);
}

describe('the console', () => {
  test.each([
    ['/', 200, 'index.html'],
    ['/accounts?search=a', 200, 'accounts.html'],
    ['/accounts/', 200, 'accounts.html'],
    ['/accounts/account_7', 200, 'accounts/[id].html'],
    ['/accounts/new', 200, 'accounts/new.html'],
    ['/accounts/7/8', 404, '404.html'],
    ['/_next/static/gone.js', 404, '404.html'],
    ['/..%2f..%2fpackage.json', 404, '404.html'],
  ])('%s is %i, from %s', async (path, status, file) => {
    const response = await stranger.request(path);
    expect([response.status, (await response.text()).trim()]).toEqual([status, file]);
    expect(response.headers.get('cache-control')).not.toContain('immutable');
  });

  test('its scripts are compressed and kept for a year', async () => {
    const { headers } = await stranger.request('/_next/static/%5Bid%5D-1.js');
    expect(headers.get('cache-control')).toBe('public, max-age=31536000, immutable');
    expect(headers.get('content-encoding')).toMatch(/br|gzip/);
  });

  test('it runs its own scripts alone, and is not forced onto https', async () => {
    const { headers } = await stranger.request('/');
    const policy = headers.get('content-security-policy').split(';');
    expect(policy).toEqual(expect.arrayContaining(["script-src 'self'", "frame-ancestors 'none'"]));
    expect(policy).not.toContain('upgrade-insecure-requests');
    expect(headers.get('strict-transport-security')).toBeNull();
  });

  test('a real installation tells no sign-ins', async () => {
    expect(await (await stranger.request('/demo')).json()).toEqual([]);
  });
});

describe('uploads', () => {
  const stored = () => server.database.prisma.transmission.count();

  async function openTransactions() {
    const { rows } = await server.database.pool.query(`
      SELECT count(*)::int FROM pg_stat_activity
      WHERE datname = current_database() AND state = 'idle in transaction'`);
    return rows[0].count;
  }

  function beginUpload(length) {
    const upload = request(`${server.url}/uploads?fileName=slow.ach`, {
      method: 'POST',
      headers: { ...clerk.headers, 'content-length': length },
    });
    upload.on('error', () => undefined).write('101 ');
    return upload;
  }

  test('the worker posts an upload', async () => {
    const response = await clerk.send(
      '<b>é & =1.csv',
      accountsCsv(['1,Ada,431000001,sales,monthly']),
    );
    expect(response.status).toBe(202);
    const { id } = await response.json();
    const read = async () =>
      (await clerk.query(`{ transmission(id: "${id}") { verdict fileName } }`)).transmission;
    await until(async () => (await read()).verdict);
    expect(await read()).toEqual({ verdict: 'ACCEPTED', fileName: '<b>é & =1.csv' });
  });

  test.each([
    ['no name', '/uploads', 'x', 400, /Name the file/],
    ['an unknown program', '/uploads?fileName=a&program=nope', 'x'.repeat(2 ** 20), 400, /program/],
    ['a form', '/uploads?fileName=a', new FormData(), 415, /own bytes/],
  ])('one with %s is refused in words', async (_, path, body, status, cause) => {
    const response = await clerk.request(path, { method: 'POST', body });
    expect([response.status, await response.json()]).toEqual([
      status,
      { message: expect.stringMatching(cause) },
    ]);
  });

  test('one that is too large is refused before it is sent', async () => {
    const upload = beginUpload(fileSizeLimit + 1);
    const [response] = await once(upload, 'response');
    upload.destroy();
    expect(response.statusCode).toBe(413);
  });

  test('only so many run at once, and those cut off store nothing', async () => {
    const before = await stored();
    const slow = Array.from({ length: uploadsAtOnce }, () => beginUpload(1000));
    await until(async () => (await openTransactions()) === uploadsAtOnce);
    expect((await clerk.send('one-more.ach', 'x')).status).toBe(429);

    for (const upload of slow) upload.destroy();
    await until(async () => (await openTransactions()) === 0);
    expect(await stored()).toBe(before);
    expect((await clerk.send('one-more.ach', 'x')).status).toBe(202);
    expect(server.logs).toEqual([]);
  });
});

test("a program's template can be downloaded", async () => {
  const { programs } = await clerk.query('{ programs { id templateUrl } }');
  const response = await clerk.request(
    programs.find(({ id }) => id === 'accounts-csv').templateUrl,
  );
  expect(response.headers.get('content-disposition')).toMatch(
    /^attachment; filename="?accounts-csv\.csv/,
  );
  expect(await response.text()).toContain('account_number,name,tin');
  expect((await clerk.request('/downloads/templates/mo-txp.csv')).status).toBe(404);
});

describe('failures', () => {
  test.each(['{"query": "431234567', '', '[]'])(
    'the body %j is a 400 that quotes nothing',
    async (body) => {
      const response = await clerk.request('/graphql', {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body,
      });
      expect(response.status).toBe(400);
      expect(await response.text()).not.toMatch(/431234567|node_modules/);
    },
  );

  test('a fault is logged without long numbers, and the caller is told only where to look', async () => {
    const { pool } = server.database;
    await pool.query(`
      ALTER TABLE bill RENAME TO bill_aside;
      CREATE VIEW bill AS SELECT * FROM bill_aside UNION ALL
        SELECT 1, 1, 1, 'a', ('TIN ' || (431234567 + 0 * random())::int)::bigint, now()::date, now()::date, 1`);
    const { errors } = await clerk.ask('{ bills { totalAmount } }');
    const [, reference] = /^Fisc could not finish this request\. .* under (\w{8})\.$/.exec(
      errors[0].message,
    );
    expect(errors[0].extensions).toEqual({ code: 'INTERNAL_SERVER_ERROR' });
    expect(server.logs).toEqual([expect.stringContaining(reference)]);
    expect(server.logs[0]).toContain('TIN [number]');
  });

  test('/healthz asks the database', async () => {
    const { pool } = server.database;
    expect((await stranger.request('/healthz')).status).toBe(200);
    // Only the probe fails, since the job queue shares this pool.
    const query = pool.query.bind(pool);
    pool.query = (text, ...rest) =>
      text === 'SELECT'
        ? Promise.reject(new Error('The connection was lost.'))
        : query(text, ...rest);
    expect((await stranger.request('/healthz')).status).toBe(503);
    delete pool.query;
  });
});
