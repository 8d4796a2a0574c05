import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { connect } from '@fisc/db';
import { newDatabaseEnv } from '../support/database.js';
import { missouriFile } from '../support/ledger.js';

const bin = fileURLToPath(new URL('../../packages/cli/bin/fisc.js', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'fisc-cli-'));
chmodSync(scratch, 0o755);
afterAll(() => rmSync(scratch, { recursive: true }));

const accounts =
  'account_number,name,tin,tax_type,filing_frequency\n55501234,Pine Ridge,074400001,withholding,monthly\n';
const payments = missouriFile([
  { taxTypeCode: '0115A', amount: 9800n },
  { taxpayerId: '99999999', amount: 100n },
]);

function commandLine(settings) {
  const env = { PATH: process.env.PATH, ...settings };
  const run = (words, input = '') =>
    new Promise((resolve) => {
      const finish = (error, out, err) => resolve({ status: error?.code ?? 0, out, err });
      execFile(process.execPath, [bin, ...words.split(' ')], { env }, finish).stdin.end(input);
    });
  const serve = async (...flags) => {
    const child = spawn(process.execPath, [bin, 'serve', '--port', '0', ...flags], { env });
    const exit = once(child, 'exit');
    let out = '';
    await new Promise((resolve, reject) => {
      child.stdout.on('data', (text) => (out += text).includes('Ctrl-C') && resolve());
      child.stderr.on('data', (text) => (out += text));
      exit.then(() => reject(new Error(out)));
    });
    const url = /http:\S+/.exec(out)[0];
    const query = async (key, text) => {
      const headers = { authorization: `Bearer ${key.trim()}`, 'content-type': 'application/json' };
      const response = await fetch(`${url}/graphql`, {
        method: 'POST',
        headers,
        body: JSON.stringify({ query: text }),
      });
      return (await response.json()).data;
    };
    const stop = async (signal) => child.kill(signal) && (await exit)[0];
    return { url, out, query, stop };
  };
  return { run, serve };
}

describe('with DATABASE_URL', () => {
  let env, run;
  beforeAll(async () => {
    env = await newDatabaseEnv({ isMigrated: false });
    ({ run } = commandLine(env));
    await run('agency add MO --programs mo-txp');
    await run('import - --agency MO', accounts);
  });

  test('a dry run keeps nothing, an import posts, and a repeat is rejected', async () => {
    const dry = await run('import - --agency mo --dry-run --json', payments);
    const real = await run('import - --agency MO --json --received 2013-02-13T23:30', payments);
    expect([real.status, real.err, dry.out]).toEqual([0, '', real.out]);
    expect(JSON.parse(real.out)).toMatchObject({
      program: 'mo-txp',
      verdict: 'accepted_with_errors',
      totals: { entries: 2, credit: '99.00' },
      items: [{ outcome: 'accepted' }, { outcome: 'suspense' }],
    });
    const repeat = await run('import - --agency MO', payments);
    expect([repeat.status, repeat.out]).toEqual([
      1,
      expect.stringContaining('received on 02/13/2013'),
    ]);
  });

  test('a user is added once, with the password from standard input', async () => {
    const add = () =>
      run('user add ada@example.gov --agency MO --role revenue', 'a long enough password\n');
    expect((await add()).status).toBe(0);
    expect(await add()).toMatchObject({
      status: 1,
      err: expect.stringContaining('already a user'),
    });
  });

  test.each([
    ['import - --agency XX', 'There is MO'],
    ['import - --agency MO --received yesterday', '2026-01-31T16:00'],
    ['agency add TX --programs mo-tpx', 'mo-txp'],
    ['agency add TX --time-zone Mars', 'America/Chicago'],
    ['key add --agency MO --role boss', 'viewer'],
  ])('%s is wrong usage', async (words, help) => {
    expect(await run(words)).toMatchObject({
      status: 2,
      out: '',
      err: expect.stringContaining(help),
    });
  });

  test('verify passes, and then names a corrupted balance', async () => {
    expect((await run('verify')).status).toBe(0);
    const { pool, close } = connect(env.DATABASE_URL);
    await pool.query('UPDATE period SET total_liabilities = 1');
    await close();
    expect(await run('verify')).toMatchObject({
      status: 1,
      out: expect.stringContaining('account 55501234, period ending 2013-01-31'),
    });
  });
});

describe('with the embedded PostgreSQL', () => {
  const data = join(scratch, 'data');
  const pidFile = join(data, 'postgres', 'postmaster.pid');
  const { run, serve } = commandLine({ FISC_DATA: data });
  const count = '{ accounts { totalCount } }';

  test('the data outlives Ctrl-C and kill -9, and the last to leave stops PostgreSQL', async () => {
    await Promise.all(['MO', 'KS'].map((code) => run(`agency add ${code} --programs mo-txp`)));
    expect(existsSync(pidFile)).toBe(false);

    const first = await serve();
    const { out: key } = await run('key add --agency MO --role viewer');
    await run('import - --agency MO', accounts);
    expect(await first.query(key, count)).toEqual({ accounts: { totalCount: 1 } });
    await first.stop('SIGKILL');

    const second = await serve();
    process.kill(parseInt(readFileSync(pidFile, 'utf8')), 'SIGKILL');
    await second.stop('SIGKILL');

    const third = await serve();
    expect(await third.query(key, count)).toEqual({ accounts: { totalCount: 1 } });
    expect(await third.stop('SIGINT')).toBe(0);
    expect(existsSync(pidFile)).toBe(false);
  }, 180_000);

  test('the demo is whole, verifies, and is apart from the real data', async () => {
    const demo = await serve('--demo');
    expect(demo.out).toMatch(/revenue@demo\.example +demo-\w+/);
    expect((await fetch(`${demo.url}/login`)).status).toBe(200);
    const { out: key } = await run('key add --agency DEMO --role viewer --demo');
    const { accounts, transmissions } = await demo.query(
      key,
      '{ accounts { totalCount } transmissions { nodes { verdict } } }',
    );
    expect(accounts.totalCount).toBeGreaterThan(300);
    expect(new Set(transmissions.nodes.map(({ verdict }) => verdict))).toEqual(
      new Set(['ACCEPTED', 'ACCEPTED_WITH_ERRORS', 'REJECTED']),
    );
    expect((await run('verify --demo')).status).toBe(0);
    expect((await run('key add --agency DEMO --role viewer')).status).toBe(2);
    await demo.stop('SIGTERM');
  }, 240_000);

  (process.getuid() === 0 ? test : test.skip)(
    'as root, a folder out of reach is named as such',
    async () => {
      mkdirSync(join(scratch, 'closed'), { mode: 0o700 });
      const result = await commandLine({ FISC_DATA: join(scratch, 'closed', 'data') }).run(
        'verify',
      );
      expect(result).toMatchObject({ status: 1, err: expect.stringContaining('cannot reach') });
    },
  );
});
