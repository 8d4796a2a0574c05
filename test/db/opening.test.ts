import { appendFileSync, cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { migrate, openDatabase, prismaFolder } from '@fisc/db';
import { newDatabase, newDatabaseEnv } from '../support/database.js';

const scratch = mkdtempSync(join(tmpdir(), 'fisc-opening-'));
afterAll(() => rmSync(scratch, { recursive: true }));

test('three processes can migrate a new database at once', async () => {
  const env = await newDatabaseEnv({ isMigrated: false });
  const databases = await Promise.all([1, 2, 3].map(() => openDatabase({ env })));
  expect(await databases[0].prisma.installation.count()).toBe(1);
  await Promise.all(databases.map((database) => database.close()));
});

test('a migration runs whole or not at all, and is never changed or forgotten', async () => {
  const { pool, close } = await newDatabase();
  const folder = join(scratch, 'migrations');
  const next = join(folder, '29990101000000_next', 'migration.sql');
  cpSync(join(prismaFolder, 'migrations'), folder, { recursive: true });
  mkdirSync(join(next, '..'));

  writeFileSync(next, 'CREATE TABLE next (id int); SELECT 1 / 0;');
  await expect(migrate(pool, folder)).rejects.toThrow('division by zero');
  writeFileSync(next, 'CREATE TABLE next (id int);');
  await migrate(pool, folder);
  appendFileSync(next, '-- Edited');
  await expect(migrate(pool, folder)).rejects.toThrow('changed after it ran');
  await expect(migrate(pool)).rejects.toThrow('A newer Fisc');
  await close();
});

test('a wrong or lost key stops the opening', async () => {
  const { env, close } = await newDatabase();
  await close();
  await expect(openDatabase({ env: { ...env, FISC_KEY: 'a'.repeat(64) } })).rejects.toThrow(
    'not the one that encrypted',
  );
  await expect(
    openDatabase({ env: { DATABASE_URL: env.DATABASE_URL, FISC_DATA: scratch } }),
  ).rejects.toThrow('its key is not at');
});

test('the demo and a real installation never share a database', async () => {
  const [real, demo] = [await newDatabaseEnv(), await newDatabaseEnv()];
  await (await openDatabase({ env: real })).close();
  await (await openDatabase({ env: demo, demo: true })).close();
  await expect(openDatabase({ env: real, demo: true })).rejects.toThrow('a real installation');
  await expect(openDatabase({ env: demo })).rejects.toThrow('holds the demo');
});
