import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { backUp, checkBackup, openDatabase, restore } from '@fisc/db';
import { createAgency, startQueue } from '@fisc/exchange';
import { newDatabase, newDatabaseEnv } from '../support/database.js';
import { clerk, ledgerFaults, missouriFile, Office } from '../support/ledger.js';
import { ask, everything, objectsOf } from './snapshot.js';

const scratch = fs.mkdtempSync(join(tmpdir(), 'fisc-backup-'));
const at = (name) => join(scratch, name);
const good = at('good.fisc');
let database, office, accountId, env, before;

const blankDatabase = async () => ({
  ...(await newDatabaseEnv({ isMigrated: false })),
  FISC_KEY: env.FISC_KEY,
});

/** A backup made while the database is, for the moment, changed. */
async function backUpWith(change, undo) {
  await database.pool.query(change);
  await backUp(at('changed.fisc'), { env }).finally(() => database.pool.query(undo));
  return at('changed.fisc');
}

async function untilWaitingForLock({ pool }) {
  const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
  while ((await pool.query(waiting)).rowCount === 0) await sleep(10);
}

beforeAll(async () => {
  database = await newDatabase();
  ({ env } = database);
  const queue = await startQueue(database);
  const agency = await createAgency(
    database,
    { code: 'MO', programs: ['mo-txp'] },
    { author: clerk },
  );
  office = new Office({ database, queue }, agency);
  accountId = await office.register('55501234', {
    taxType: 'withholding',
    name: 'Piñón \\N Tools',
  });
  await office.send(missouriFile([{ amount: 9800n }, { taxpayerId: '99999999', amount: 100n }]));
  // It is rejected but kept, and its rows span several of a backup's blocks.
  await office.send(randomBytes(1_100_000));
  before = await everything(env);
  await backUp(good, { env });
});

afterAll(async () => {
  await office.queue.stop();
  await database.close();
  fs.rmSync(scratch, { recursive: true });
});

test('a user who only owns the database restores every row, sequence and guard', async () => {
  const url = new URL((await blankDatabase()).DATABASE_URL);
  [url.username, url.password] = [url.pathname.slice(1), 'test'];
  await database.pool.query(`CREATE ROLE ${url.username} LOGIN PASSWORD 'test'`);
  await database.pool.query(`ALTER DATABASE ${url.username} OWNER TO ${url.username}`);
  const target = { ...env, DATABASE_URL: url.href };
  await restore(good, { env: target });

  expect(await everything(target)).toEqual(before);
  for (const table of ['entry', 'event', 'audit_event'])
    expect(before).toContainEqual(expect.stringMatching(`^${table}<row`));
  await expect(ask(target, 'DELETE FROM entry')).rejects.toThrow('is refused');
  await expect(ask(target, 'UPDATE finding SET transmission_id = 99')).rejects.toThrow(
    'foreign key',
  );

  await expect(restore(good, { env: target })).rejects.toThrow('it holds the records of MO');
  expect(await everything(target)).toEqual(before);
});

test('the file is private, and holds neither the key nor a name', () => {
  const bytes = fs.readFileSync(good);
  const secrets = [env.FISC_KEY, Buffer.from(env.FISC_KEY, 'hex'), 'Tools', '55501234'];
  expect(secrets.filter((secret) => bytes.includes(secret))).toEqual([]);
  expect(fs.statSync(good).mode & 0o777).toBe(0o600);
});

test('what posts during a backup is not in it, and a table that is not ours is left out', async () => {
  // The backup takes its snapshot, and is then held up at this table.
  const blocker = await database.pool.connect();
  await blocker.query('CREATE TABLE notes AS SELECT 1 AS id');
  await blocker.query('BEGIN; LOCK notes');
  const backingUp = backUp(at('busy.fisc'), { env });
  await untilWaitingForLock(database);
  await office.pay(accountId, '2013-01-31', '5.00');
  await office.send(missouriFile([{ amount: 700n }], { createdOn: '2013-02-12' }));
  await blocker.query('COMMIT');
  await backingUp;
  await blocker.query('DROP TABLE notes').finally(() => blocker.release());

  // This one has been opened, under a key of its own.
  const opened = await newDatabase();
  const keyFile = at('key');
  fs.writeFileSync(keyFile, env.FISC_KEY);
  const restoring = () => restore(at('busy.fisc'), { env: opened.env, keyFile });
  await expect(restoring()).rejects.toThrow('is in use');
  await opened.close();
  expect(await restoring()).toMatchObject({ leftOut: ['notes'], isUnderOtherKey: true });

  const restored = await openDatabase({ env: opened.env });
  const copy = new Office({ database: restored }, office.agency);
  expect((await office.period(accountId, '2013-01-31')).resources).toBe('110.00');
  expect((await copy.period(accountId, '2013-01-31')).resources).toBe('98.00');
  await copy.pay(accountId, '2013-01-31', '1.00');
  expect((await copy.period(accountId, '2013-01-31')).resources).toBe('99.00');
  expect(await ledgerFaults(restored).finally(restored.close)).toEqual([]);
});

describe('a backup', () => {
  test('that is cut off leaves the earlier one, and nothing else', async () => {
    const folder = fs.mkdtempSync(at('cut-'));
    const path = join(folder, 'nightly.fisc');
    fs.copyFileSync(good, path);
    const stop = new AbortController();
    const watcher = fs.watch(folder, () => stop.abort());
    await expect(backUp(path, { env, signal: stop.signal })).rejects.toThrow('No backup was made');
    watcher.close();
    expect(fs.readdirSync(folder)).toEqual(['nightly.fisc']);
    expect(fs.readFileSync(path).equals(fs.readFileSync(good))).toBe(true);
  });

  test('never replaces another kind of file, and is never of nothing', async () => {
    fs.writeFileSync(at('payments.ach'), '101');
    await expect(backUp(at('payments.ach'), { env })).rejects.toThrow('is not a backup');
    await expect(backUp(at('none/a.fisc'), { env })).rejects.toThrow('no folder');
    await expect(backUp(good, { env: await blankDatabase() })).rejects.toThrow('no agency');
    await expect(backUp(good, { env, demo: true })).rejects.toThrow('a real installation');
  });
});

describe('a restore is refused', () => {
  let target;
  beforeAll(async () => (target = await blankDatabase()));
  const restoring = (path, more) => restore(path, { env: target, ...more });

  function framesOf(bytes) {
    const frames = [bytes.subarray(0, 14)];
    for (let start = 14; start < bytes.length; start += frames.at(-1).length)
      frames.push(bytes.subarray(start, start + 8 + bytes.readUInt32BE(start)));
    return frames;
  }
  const reframed = (change) => (bytes) => Buffer.concat(change(framesOf(bytes)));
  const flipped = (place) => (bytes) => bytes.with(place, bytes.at(place) ^ 1);

  test.each([
    ['with nothing in it', () => '', 'is empty'],
    ['of another kind', () => '101 123456780', 'not a Fisc backup'],
    ['of a later format', (bytes) => bytes.with(12, 0x32), 'A newer Fisc'],
    ['cut in its first line', (bytes) => bytes.subarray(0, 5), 'truncated'],
    ['cut half-way', (bytes) => bytes.subarray(0, bytes.length / 2), 'truncated'],
    ['without its last block', reframed((frames) => frames.slice(0, -1)), 'truncated'],
    ['with a bit changed in a length', flipped(16), 'damaged'],
    ['with a bit changed in its label', flipped(160), 'damaged'],
    ['with a bit changed in its rows', flipped(600_000), 'damaged'],
    ['with a block missing', reframed((frames) => frames.toSpliced(9, 1)), 'damaged'],
    ['with more after its end', reframed((frames) => [...frames, frames.at(-1)]), 'damaged'],
  ])('for a file %s', async (_name, spoil, cause) => {
    fs.writeFileSync(at('bad.fisc'), spoil(fs.readFileSync(good)));
    await expect(restoring(at('bad.fisc'))).rejects.toThrow(cause);
  });

  test('for a backup by a newer Fisc', async () => {
    const newer = await backUpWith(
      "INSERT INTO _prisma_migrations (id, checksum, migration_name) VALUES ('', '', '2999_next')",
      "DELETE FROM _prisma_migrations WHERE id = ''",
    );
    await expect(checkBackup(newer, { env })).rejects.toThrow(/A newer Fisc made .*2999_next/);
  });

  test('with a wrong key, with none, and into the demo', async () => {
    const { DATABASE_URL } = target;
    await expect(
      restoring(good, { env: { DATABASE_URL, FISC_KEY: 'a'.repeat(64) } }),
    ).rejects.toThrow('The key in FISC_KEY is not the one that made this backup');
    await expect(restoring(good, { env: { DATABASE_URL, FISC_DATA: at('new') } })).rejects.toThrow(
      '--key-file',
    );
    expect(fs.existsSync(at('new'))).toBe(false);
    await expect(restoring(good, { demo: true })).rejects.toThrow('Leave out --demo');
  });

  test("into someone else's database, though its table has a name of ours", async () => {
    await ask(target, 'CREATE TABLE account (id int)');
    await expect(restoring(good)).rejects.toThrow('it holds the table "account"');
    await ask(target, 'DROP TABLE account');
  });

  test('half-way, and undone', async () => {
    await ask(target, "CREATE TYPE theirs AS ENUM ('kept')");
    const unfit = await backUpWith(
      'ALTER TABLE payment ADD note text',
      'ALTER TABLE payment DROP note',
    );
    await expect(restoring(unfit)).rejects.toThrow(/Nothing was restored: column "note"/);
    expect(await objectsOf(target)).toEqual(['type theirs']);
  });

  test('and after all that, and a restore that was killed, the right one goes in', async () => {
    await ask(target, 'CREATE TABLE unfinished_restore (); CREATE TABLE agency (code text)');
    await expect(openDatabase({ env: target })).rejects.toThrow('was cut short');
    await restoring(good);
    expect(await everything(target)).toEqual(before);
  });
});

test('a backup from before a migration is migrated forward', async () => {
  const { env: old, ...opened } = await newDatabase();
  await createAgency(opened, { code: 'KS', programs: [] }, { author: clerk });
  await opened.pool.query(`
    ALTER TABLE installation DROP data_keys, DROP key_rotated_at;
    DELETE FROM _prisma_migrations WHERE migration_name LIKE '%_data_keys'`);
  await opened.close();
  await backUp(at('old.fisc'), { env: old });
  const target = { ...(await blankDatabase()), FISC_KEY: old.FISC_KEY };
  await restore(at('old.fisc'), { env: target });
  expect(await ask(target, 'SELECT code, data_keys FROM agency, installation')).toEqual([
    { code: 'KS', data_keys: null },
  ]);
});
