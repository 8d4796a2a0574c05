import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openDatabase, rotateKey, Vault } from '@fisc/db';
import { newDatabaseEnv } from '../support/database.js';
import { ask } from './snapshot.js';

const scratch = fs.mkdtempSync(join(tmpdir(), 'fisc-rotation-'));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

const tin = '431234567';

async function vaultOf(env) {
  const { vault, close } = await openDatabase({ env });
  await close();
  return vault;
}

/** A database whose key is a file, and a TIN that it has sealed. */
async function installation() {
  const FISC_DATA = fs.mkdtempSync(join(scratch, 'data-'));
  const env = { DATABASE_URL: (await newDatabaseEnv()).DATABASE_URL, FISC_DATA };
  const vault = await vaultOf(env);
  const sealed = vault.seal('tin', tin);
  const at = (name) => join(FISC_DATA, name);
  const read = (name) => fs.readFileSync(at(name), 'utf8').trim();
  const reveal = async (given = env) => `${(await vaultOf(given)).open('tin', sealed)}`;
  return { env, vault, sealed, at, read, reveal, oldKey: read('key') };
}

test('the old key opens nothing, and the new one opens all', async () => {
  const { env, vault, sealed, read, reveal, oldKey } = await installation();
  const { retiredKeyFile, oldKeySealedData } = await rotateKey({ env });
  expect([fs.readFileSync(retiredKeyFile, 'utf8').trim(), oldKeySealedData]).toEqual([
    oldKey,
    false,
  ]);
  expect(read('key')).not.toBe(oldKey);
  expect(await reveal()).toBe(tin);

  await expect(reveal({ ...env, FISC_KEY: oldKey })).rejects.toThrow('Its key was rotated at');
  const old = new Vault(Buffer.from(oldKey, 'hex'));
  const [{ data_keys }] = await ask(env, 'SELECT data_keys FROM installation');
  expect(() => old.open('tin', sealed)).toThrow('authenticate');
  expect(() => old.open('data-keys', data_keys)).toThrow('authenticate');

  // A process that slept through it loses nothing, and is told what to do.
  const now = await vaultOf(env);
  expect(`${now.open('tin', vault.seal('tin', tin))}`).toBe(tin);
  expect(() => vault.open('tin', now.seal('tin', tin))).toThrow('Start it again');
});

test('it is refused while Fisc runs, with a wrong key, and for a new key that is none', async () => {
  const { env, at, read, oldKey } = await installation();
  const running = await openDatabase({ env });
  await expect(rotateKey({ env }).finally(running.close)).rejects.toThrow(
    'Stop every "fisc serve"',
  );
  await expect(rotateKey({ env, newKeyFile: at('key') })).rejects.toThrow('the one in use');
  fs.writeFileSync(at('short'), 'abc');
  await expect(rotateKey({ env, newKeyFile: at('short') })).rejects.toThrow('64 hexadecimal');
  const wrong = { ...env, FISC_KEY: 'a'.repeat(64) };
  await expect(rotateKey({ env: wrong })).rejects.toThrow('add --new-key-file');
  await expect(rotateKey({ env: wrong, newKeyFile: at('new') })).rejects.toThrow('not the one');
  expect([fs.readdirSync(env.FISC_DATA), read('key')]).toEqual([['key', 'short'], oldKey]);
});

test('cut short before or after its commit, Fisc starts, and a second try ends it', async () => {
  const { env, at, read, reveal, oldKey } = await installation();
  await ask(env, 'ALTER TABLE installation ADD CONSTRAINT crash CHECK (key_rotated_at IS NULL)');
  await expect(rotateKey({ env })).rejects.toThrow('crash');
  await ask(env, 'ALTER TABLE installation DROP CONSTRAINT crash');
  const newKey = read('key.next');
  expect(await reveal()).toBe(tin);

  const { retiredKeyFile } = await rotateKey({ env });
  // The files as they were just before the last step.
  fs.renameSync(at('key'), at('key.next'));
  fs.copyFileSync(retiredKeyFile, at('key'));
  expect(await reveal()).toBe(tin);
  await expect(rotateKey({ env, newKeyFile: at('third') })).rejects.toThrow('Finish it first');

  await rotateKey({ env });
  expect([read('key'), read(retiredKeyFile.split('/').at(-1))]).toEqual([newKey, oldKey]);
  expect([fs.existsSync(at('key.next')), await reveal()]).toEqual([false, tin]);
});

test('a database from before data keys opens, and rotates with FISC_KEY', async () => {
  const env = await newDatabaseEnv();
  const first = new Vault(Buffer.from(env.FISC_KEY, 'hex'));
  const fingerprint = first.derive('fingerprint').toString('hex');
  await ask(
    env,
    `INSERT INTO installation (key_fingerprint, demo) VALUES ('${fingerprint}', false)`,
  );
  const sealed = first.seal('tin', tin);
  expect(`${(await vaultOf(env)).open('tin', sealed)}`).toBe(tin);

  const newKeyFile = join(scratch, 'new.key');
  expect(await rotateKey({ env, newKeyFile })).toEqual({
    keyFile: newKeyFile,
    oldKeySealedData: true,
  });
  // Whoever cannot tell whether it finished may run it again.
  await rotateKey({ env, newKeyFile });
  const vault = await vaultOf({ ...env, FISC_KEY: fs.readFileSync(newKeyFile, 'utf8') });
  expect(`${vault.open('tin', sealed)}`).toBe(tin);
  expect(vault.hash('tin', tin)).toEqual(first.hash('tin', tin));
});
