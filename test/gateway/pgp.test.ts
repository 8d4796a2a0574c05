import { readFileSync, writeFileSync } from 'node:fs';
import * as exchange from '@fisc/exchange';
import { bytesSource } from '@fisc/programs';
import * as pgp from 'openpgp';
import { testWith, useFolder } from '../support/clients.js';
import { accounts, long, tobacco, useAgencies } from './agency.js';

const agencies = useAgencies();
const { run, path } = useFolder();

const newKey = (more) => pgp.generateKey({ userIDs: { name: 'Agency' }, ...more });
const compressed = { config: { preferredCompressionAlgorithm: pgp.enums.compression.zlib } };

async function encrypt(text, armoredKey, more) {
  const message = await pgp.createMessage({ binary: Buffer.from(text) });
  const encryptionKeys = armoredKey && (await pgp.readKey({ armoredKey }));
  return pgp.encrypt({ message, encryptionKeys, format: 'binary', ...more });
}

async function withKey() {
  const agency = await agencies.open();
  const { privateKey, publicKey } = await newKey();
  await agency.office.act(exchange.addPgpKey, { privateKey });
  return { ...agency, publicKey };
}

test('a file is read as if it had come in clear, armored or not, under any key', async () => {
  const { office, db, publicKey, files, textOf } = await withKey();
  await office.act(exchange.addPgpKey, { privateKey: (await newKey()).privateKey });
  const armored = await encrypt(accounts, publicKey, { format: 'armored' });
  const saved = `\uFEFF${armored.replaceAll('\n', '\r\n')}`;
  expect(await office.send(saved)).toMatchObject({ program: 'accounts-csv', verdict: 'accepted' });
  const signingKeys = await pgp.readPrivateKey({ armoredKey: (await newKey()).privateKey });
  const binary = await encrypt(tobacco, publicKey, { signingKeys, wildcard: true, ...compressed });
  expect((await office.send(binary, { fileName: 'june.txt.pgp' })).verdict).toBe('accepted');
  expect(await db.taxReturn.count()).toBe(1);
  expect((await office.send(tobacco)).verdict).toBe('rejected');

  await office.send(await encrypt(long, publicKey));
  const [, june, repeat, large] = await files();
  expect(june).toMatchObject({ fileName: 'june.txt.pgp', size: binary.length });
  expect(repeat.repeatOfId).toBe(june.id);
  expect((await textOf(large)) === long).toBe(true);
});

const flipped = (bytes, at) => bytes.map((byte, index) => (index === at ? byte ^ 1 : byte));
const manyAccounts = accounts + '\n'.repeat(700_000);

test.each([
  ['for another key', 'pgp.wrong-key', async () => encrypt(accounts, (await newKey()).publicKey)],
  ['under a passphrase', 'pgp.wrong-key', () => encrypt(accounts, undefined, { passwords: 'a' })],
  ['changed', 'pgp.damaged', async (key) => flipped(await encrypt(manyAccounts, key), 690_000)],
  ['cut short', 'pgp.damaged', async (key) => (await encrypt(accounts, key)).subarray(0, -9)],
  ['that is only a heading', 'pgp.damaged', () => '-----BEGIN PGP MESSAGE-----\n'],
  ['that swells', 'pgp.too-large', (key) => encrypt('\n'.repeat(9e6), key, compressed)],
])('a file %s is kept, rejected and answered', async (_, code, make) => {
  const { office, db, publicKey, files } = await withKey();
  const file = await make(publicKey);
  expect(await office.send(file)).toMatchObject({ verdict: 'rejected', findings: [{ code }] });
  expect(await files()).toMatchObject([{ size: file.length, verdict: 'REJECTED' }]);
  expect(await office.acknowledgments()).toEqual([expect.stringContaining(code)]);
  expect([await db.account.count(), await db.sealedFile.count()]).toEqual([0, 1]);
});

test("an agency with no key says so, and never uses another's", async () => {
  const { publicKey } = await withKey();
  const { office } = await agencies.open();
  const { findings } = await office.send(await encrypt(accounts, publicKey));
  expect(findings).toMatchObject([{ code: 'pgp.no-key' }]);
});

test('EBCDIC text is not taken for PGP', async () => {
  for (const first of [0x84, 0x85, 0x8c, 0xc1, 0xc3]) {
    const text = Buffer.of(first, ...Array(40).fill(0xf0));
    expect(await exchange.isEncrypted(bytesSource(text))).toBe(false);
  }
});

test('a key is imported with its passphrase, and kept sealed', async () => {
  const { office, db } = await agencies.open();
  const { privateKey: locked, publicKey } = await newKey({ passphrase: 'sesame' });
  const unlock = (key, passphrase) => exchange.unlockPgpKey(Buffer.from(key), passphrase);
  await expect(unlock(publicKey)).rejects.toThrow('not a PGP private key');
  await expect(unlock(locked)).rejects.toThrow('has a passphrase');
  await expect(unlock(locked, 'barley')).rejects.toThrow('does not unlock');
  const privateKey = await unlock(locked, 'sesame');
  await office.act(exchange.addPgpKey, { privateKey });
  const { keyPacket } = await pgp.readPrivateKey({ armoredKey: privateKey });
  const stored = await db.pgpKey.findFirstOrThrow();
  expect(Buffer.from(stored.sealedPrivateKey).includes(keyPacket.privateParams.seed)).toBe(false);
  expect((await pgp.readKey({ armoredKey: stored.publicKey })).isPrivate()).toBe(false);
});

testWith('gpg')('a partner fetches the key, encrypts with GnuPG, and posts the file', async () => {
  const { office, partner, takeIn } = await agencies.open();
  await office.send(accounts);
  await office.act(exchange.addPgpKey, { privateKey: await exchange.newPgpKey(office.agency) });
  const url = `${agencies.server.url}/gateway`;
  const authorization = `Basic ${btoa(`${partner.login}:${partner.passwords.TEST}`)}`;
  expect((await fetch(`${url}/pgp-key`)).status).toBe(401);
  const served = await fetch(`${url}/pgp-key`, { headers: { authorization } });
  writeFileSync(path('agency.asc'), await served.text());
  const words = '--batch --no-autostart --recipient-file agency.asc -o june.gpg --encrypt';
  expect(await run('gpg', words.split(' '), tobacco)).toMatchObject({ status: 0 });
  const headers = { authorization, 'x-transmit-id': 'june' };
  await fetch(url, { method: 'POST', headers, body: readFileSync(path('june.gpg')) });
  expect(await takeIn()).toEqual([expect.stringMatching(/^\*{13}HDR.*T\n.*TP1 {2}E/)]);
});
