import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { startSftp } from '@fisc/api';
import * as exchange from '@fisc/exchange';
import ssh2 from 'ssh2';
import { testWith, until, useFolder } from '../support/clients.js';
import { addPartner } from '../support/partners.js';
import { accounts, clock, long, tobacco, useAgencies } from './agency.js';

const agencies = useAgencies();
const { run, path } = useFolder();
const start = () => startSftp({ ...agencies.server, clock, host: '127.0.0.1', port: 0 });
let server;
const clients = [];
beforeAll(async () => void (server = await start()));
afterEach(async () => {
  for (const client of clients.splice(0)) client.end();
  expect(agencies.server.logs).toEqual([]);
});
afterAll(() => server.stop());

/** Each method of the object, giving a promise. */
const promising = (object) =>
  new Proxy({}, { get: (_, name) => object[name] && promisify(object[name].bind(object)) });

async function signIn({ login, passwords }, more) {
  const client = new ssh2.Client().on('error', () => undefined);
  clients.push(client);
  const where = { host: '127.0.0.1', port: server.port };
  client.connect({ ...where, username: login, password: passwords.TEST, ...more });
  await once(client, 'ready');
  return client;
}

const sftpOf = async (client) => promising(await promising(client).sftp());
const session = async (partner, more) => sftpOf(await signIn(partner, more));
const names = async (sftp, folder) => (await sftp.readdir(folder)).map((each) => each.filename);
const write = (sftp, handle, text, at) => sftp.write(handle, Buffer.from(text), 0, text.length, at);

testWith('sftp', 'ssh-keygen')('OpenSSH sends a file and collects its acknowledgment', async () => {
  const { office, partner, db, files, textOf, takeIn, audited } = await agencies.open();
  await office.send(accounts);
  await run('ssh-keygen', ['-t', 'ed25519', '-N', '', '-f', 'key']);
  const publicKey = readFileSync(path('key.pub'), 'utf8');
  await partner.act(exchange.addPartnerSshKey, { mode: 'TEST', publicKey });
  const options = [
    'IdentitiesOnly=yes',
    'UserKnownHostsFile=known',
    'StrictHostKeyChecking=accept-new',
  ];
  const sftp = (...commands) =>
    run(
      'sftp',
      [
        ...['-F', '/dev/null', '-i', 'key', '-b', '-', '-P', `${server.port}`],
        ...options.flatMap((option) => ['-o', option]),
        `${partner.login}@127.0.0.1`,
      ],
      commands.join('\n'),
    );
  writeFileSync(path('june.txt'), tobacco);
  writeFileSync(path('long.txt'), long);
  const sent = await sftp(
    ...['pwd', 'put -p june.txt inbox', 'cd /inbox'],
    ...['put long.txt long.part', 'rename long.part long.txt', 'ls -l'],
  );
  expect(sent).toMatchObject({ status: 0, out: expect.stringContaining('directory: /test\n') });
  const [, june, large] = await files();
  expect(june).toMatchObject({ fileName: 'june.txt', channel: 'SFTP', isTest: true });
  expect([large.fileName, (await textOf(large)) === long]).toEqual(['long.txt', true]);
  const known = await run('ssh-keygen', ['-l', '-f', 'known']);
  expect(known.out).toContain(server.fingerprints[0].split(' ')[1]);

  const [answer] = await takeIn();
  expect(answer).toMatch(/^\*{13}HDR.*T\n.*TP1 {2}E/);
  expect(await sftp('get outbox/june*', 'rm outbox/june*')).toMatchObject({ status: 0 });
  const fetched = readdirSync(path('.')).find((name) => /^june\.txt\.\d+\.\w+$/.test(name));
  expect(readFileSync(path(fetched), 'utf8')).toBe(answer);
  expect((await sftp('ls outbox')).out).toMatch(/outbox\n\S*long\.txt\S+\s*$/);
  expect(await db.outboxFile.count({ where: { channel: 'SFTP' } })).toBe(1);
  expect(new Set(await audited())).toEqual(new Set(['UPLOAD 127.0.0.1', 'REVEAL 127.0.0.1']));
});

test('a file is taken once it is whole, in whatever order it was written', async () => {
  const { partner, files, textOf } = await agencies.open();
  const sftp = await session(partner);
  const handle = await sftp.open('inbox/a.txt', 'w');
  for (const [text, at] of [
    ['ghi', 6],
    ['abc', 0],
    ['def', 3],
  ])
    await write(sftp, handle, text, at);
  expect(await files()).toEqual([]);
  await sftp.close(handle);
  expect(await textOf((await files())[0])).toBe('abcdefghi');
  expect((await sftp.stat('inbox/a.txt')).size).toBe(9);
  await sftp.rename('inbox/a.txt', 'inbox/b.txt');
  await expect(sftp.unlink('inbox/b.txt')).rejects.toThrow('received already');
  expect(await files()).toHaveLength(1);
});

test('a temporary name holds a file until it is renamed, even in a later session', async () => {
  const { partner, db, files, textOf } = await agencies.open();
  const first = await session(partner);
  for (const text of ['old', 'new']) await first.writeFile('inbox/a.filepart', text);
  await first.writeFile('inbox/.b', 'unwanted');
  expect(await files()).toEqual([]);
  const later = await session(partner);
  expect(await names(later, 'inbox')).toEqual(['a.filepart', '.b']);
  await later.unlink('inbox/.b');
  const renames = [first, later].map((sftp) => sftp.rename('inbox/a.filepart', 'inbox/a'));
  await Promise.allSettled(renames);
  expect(await Promise.all((await files()).map(textOf))).toEqual(['new']);
  expect(await db.upload.count()).toBe(0);
});

test('an upload that is cut off, has a gap, is short or is too large stores nothing', async () => {
  const { partner, db, files } = await agencies.open();
  const client = await signIn(partner);
  const sftp = await sftpOf(client);
  const gapped = await sftp.open('inbox/a', 'w');
  await write(sftp, gapped, 'def', 3);
  await expect(sftp.close(gapped)).rejects.toThrow('missing');
  const short = await sftp.open('inbox/b', 'w', { size: 4 });
  await write(sftp, short, 'abc', 0);
  await expect(sftp.close(short)).rejects.toThrow('3 of 4 bytes');
  const huge = await sftp.open('inbox/c', 'w');
  await write(sftp, huge, 'abc', 0);
  await expect(write(sftp, huge, 'z', 2 ** 30)).rejects.toThrow('larger than 1 GB');
  await expect(sftp.close(huge)).rejects.toThrow('larger than 1 GB');

  await write(sftp, await sftp.open('inbox/d', 'w'), long, 0);
  expect(await db.uploadPiece.count()).toBeGreaterThan(0);
  client.destroy();
  await until(async () => (await db.upload.count()) === 0);
  expect([await files(), await db.uploadPiece.count()]).toEqual([[], 0]);
});

test('an answer is collected only when read whole, by its own partner and mode', async () => {
  const { office, partner, takeIn } = await agencies.open();
  await partner.move('PRODUCTION');
  const sftp = await session(partner);
  await sftp.writeFile('/test/inbox/a b', tobacco);
  const [answer] = await takeIn();
  const file = `outbox/${await names(sftp, 'outbox')}`;
  expect(await names(sftp, '/..')).toEqual(['inbox', 'outbox']);
  for (const place of ['/production/inbox/a', 'a', file, 'inbox/deeper/a'])
    await expect(sftp.writeFile(place, 'x')).rejects.toThrow('Put files in /test/inbox.');

  const production = await session(partner, { password: partner.passwords.PRODUCTION });
  expect(await production.realpath('.')).toBe('/production');
  for (const other of [production, await session(await addPartner(office, 'B', ['il-tobacco']))]) {
    expect(await names(other, 'outbox')).toEqual([]);
    await expect(other.readFile(file)).rejects.toThrow('no such file');
  }

  const handle = await sftp.open(file, 'r');
  await sftp.read(handle, Buffer.alloc(answer.length), 0, answer.length - 1, 1);
  await sftp.close(handle);
  await expect(sftp.unlink(file)).rejects.toThrow('Fetch this file');
  expect(await sftp.readFile(file, 'utf8')).toBe(answer);
  const later = await session(partner);
  expect([await names(later, 'outbox'), await later.readFile(file, 'utf8')]).toEqual([[], answer]);
});

test('a long answer is read across its chunks', async () => {
  const { office, partner, db } = await agencies.open();
  const books = { ...office.ledger, now: office.now };
  const file = await exchange.storeSealedFile(books, 'long.ack', [long]);
  await db.outboxFile.create({ data: { partnerId: partner.id, mode: 'TEST', fileId: file.id } });
  const sftp = await session(partner);
  await sftp.fastGet(`outbox/long.${file.id}.ack`, path('long.ack'), { chunkSize: 30_000 });
  expect(readFileSync(path('long.ack'), 'utf8') === long).toBe(true);
  expect(await db.outboxFile.count({ where: { collectedAt: null } })).toBe(0);
});

test('there is no shell, command or forwarding, and sessions are limited', async () => {
  const { partner } = await agencies.open();
  const client = promising(await signIn(partner));
  await expect(client.shell(false)).rejects.toThrow('Unable to open shell');
  await expect(client.exec('true')).rejects.toThrow('Unable to exec');
  await expect(client.forwardIn('127.0.0.1', 0)).rejects.toThrow('Unable to bind');
  await expect(client.forwardOut('127.0.0.1', 1, '127.0.0.1', server.port)).rejects.toThrow(
    'open failure',
  );
  const busy = await signIn(partner);
  for (let count = 0; count < 10; count++) await sftpOf(busy);
  await expect(client.sftp()).rejects.toThrow('Unable to start subsystem');
  busy.end();
  await until(() => client.sftp().catch(() => false));
});

test('a key must be registered and must have signed, and wrong passwords are limited', async () => {
  const { partner } = await agencies.open();
  const [own, other] = [0, 1].map(() => ssh2.utils.generateKeyPairSync('ecdsa', { bits: 256 }));
  await partner.act(exchange.addPartnerSshKey, { mode: 'TEST', publicKey: own.public });
  const withKey = (key) =>
    signIn(partner, { authHandler: [{ type: 'publickey', username: partner.login, key }] });
  const mismatched = ssh2.utils.parseKey(other.private);
  mismatched.getPublicSSH = () => ssh2.utils.parseKey(own.public).getPublicSSH();
  await withKey(own.private);
  for (const key of [other.private, mismatched])
    await expect(withKey(key)).rejects.toThrow('authentication methods failed');

  const guess = { type: 'password', username: partner.login, password: 'wrong' };
  await expect(signIn(partner, { authHandler: Array(10).fill(guess) })).rejects.toThrow('failed');
  await expect(signIn(partner)).rejects.toThrow('authentication methods failed');
});

test('every server of an installation has the same host keys', async () => {
  const second = await start();
  await second.stop();
  expect(second.fingerprints).toEqual(server.fingerprints);
  expect(server.fingerprints.map((each) => each.split(' ')[0])).toEqual([
    'ssh-ed25519',
    'ecdsa-sha2-nistp256',
  ]);
});
