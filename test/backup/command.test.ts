import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkBackup, joinEmbedded, openDatabase } from '@fisc/db';
import { createAgency } from '@fisc/exchange';
import { newDatabaseEnv } from '../support/database.js';
import { clerk } from '../support/ledger.js';
import { ask } from './snapshot.js';

const bin = fileURLToPath(new URL('../../packages/cli/bin/fisc.js', import.meta.url));
const scratch = fs.mkdtempSync(join(tmpdir(), 'fisc-command-'));
fs.chmodSync(scratch, 0o755);
let embedded;
afterAll(async () => {
  await embedded?.leave();
  fs.rmSync(scratch, { recursive: true });
});

/** Keeps it running, with no care for a power cut, so that each command need not start it. */
async function startEmbedded({ FISC_DATA }) {
  embedded = await joinEmbedded(FISC_DATA);
  const server = { DATABASE_URL: await embedded.databaseUrl('postgres') };
  await ask(server, 'ALTER SYSTEM SET fsync = off');
  await ask(server, 'SELECT pg_reload_conf()');
}

function fisc(settings, words) {
  const options = { cwd: scratch, env: { PATH: process.env.PATH, ...settings } };
  return new Promise((resolve) =>
    execFile(process.execPath, [bin, ...words.split(' ')], options, (error, out, err) =>
      resolve([error?.code ?? 0, out + err]),
    ),
  );
}

const says = (status, words) => [status, expect.stringContaining(words)];

test('a database moves to the embedded PostgreSQL, where its key is rotated with the demo', async () => {
  const { DATABASE_URL } = await newDatabaseEnv();
  const [a, b] = [
    { DATABASE_URL, FISC_DATA: join(scratch, 'a') },
    { FISC_DATA: join(scratch, 'b') },
  ];
  const database = await openDatabase({ env: a });
  await createAgency(database, { code: 'MO', programs: [] }, { author: clerk });
  await database.close();

  expect(await fisc(a, 'backup f')).toEqual(says(0, 'Backed up MO to f'));
  expect(await fisc(b, 'restore f')).toEqual(says(1, `add --key-file ${a.FISC_DATA}/key`));
  await startEmbedded(b);
  expect(await fisc(b, 'restore f --key-file a/key')).toEqual(says(0, 'The ledger verifies.'));

  await (await openDatabase({ env: b, demo: true })).close();
  expect(await fisc(b, 'rotate-key')).toEqual(says(0, 'key.retired-'));
  for (const demo of [false, true]) await (await openDatabase({ env: b, demo })).close();
  expect((await checkBackup(join(scratch, 'f'), { env: b })).key.origin).toContain('key.retired-');

  fs.copyFileSync(join(b.FISC_DATA, 'key'), join(a.FISC_DATA, 'key'));
  expect(await fisc(a, 'serve --port 0')).toEqual(says(1, 'is not the one that encrypted'));
  fs.rmSync(join(a.FISC_DATA, 'key'));
  expect(await fisc(a, 'verify')).toEqual(says(1, 'Put the file back'));
  expect(fs.readdirSync(a.FISC_DATA)).toEqual([]);
});
