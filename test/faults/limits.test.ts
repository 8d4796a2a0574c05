import { once } from 'node:events';
import { request } from 'node:http';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { addApiKey } from '@fisc/api';
import * as exchange from '@fisc/exchange';
import * as pgp from 'openpgp';
import ssh2 from 'ssh2';
import { workbook } from '../../packages/formats/src/delimited/fixtures/workbook.js';
import { missouriFile, useOffices } from '../support/ledger.js';
import { addPartner } from '../support/partners.js';
import { clientOf } from '../support/server.js';
import { metricsOf, peakMegabytes, startFisc, until } from './processes.js';

const megabyte = 2 ** 20;
const heapMegabytes = 128;
/** Buffers are outside the heap, so the whole process is measured as well. */
const processMegabytes = 400;
const header = 'account_number,name,tin,tax_type,filing_frequency';

const openOffice = useOffices();
let office, server, clerk, partner;

async function newClient() {
  const key = await addApiKey(office.database, office.agency, { role: 'revenue' });
  return clientOf(server.url(), { authorization: `Bearer ${key}` });
}

beforeAll(async () => {
  office = await openOffice();
  server = startFisc('serve --port 0 --sftp-port 0', {
    ...office.database.env,
    NODE_OPTIONS: `--max-old-space-size=${heapMegabytes}`,
    FISC_CALLER_RATE: '40',
    FISC_ADDRESS_RATE: '20',
  });
  await office.register('55501234', { taxType: 'withholding' });
  partner = await addPartner(office, 'FILER1', ['mo-txp']);
  await server.ready();
  clerk = await newClient();
});
afterAll(() => server.stop('SIGKILL'));

const stored = (fileName) =>
  office.db.transmission.findFirst({ where: { fileName }, include: { findings: { take: 1 } } });
const finished = (fileName) =>
  until(fileName, () => stored(fileName).then((file) => file.status !== 'RECEIVED' && file), 120);

async function takeIn(fileName, bytes, program = 'accounts-csv') {
  expect((await clerk.send(fileName, bytes, program)).status).toBe(202);
  return finished(fileName);
}

describe('a request', () => {
  test('with more than 1 GB is refused before it is sent', async () => {
    const headers = { ...clerk.headers, 'content-length': 1024 * megabyte + 1 };
    const upload = request(`${server.url()}/uploads?fileName=a`, { method: 'POST', headers });
    upload.flushHeaders();
    const [response] = await once(upload, 'response');
    upload.destroy();
    expect(response.statusCode).toBe(413);
  });

  test.each([
    ['/graphql', 413, /up to 2 MB, once uncompressed/],
    ['/auth/sign-in/email', 413, /up to 4 KB, once uncompressed/],
    ['/uploads?fileName=a', 415, /no compression/],
  ])('to %s that would inflate to 1 GB is refused', async (path, status, words) => {
    const body = Buffer.concat(Array(1024).fill(gzipSync(Buffer.alloc(megabyte, ' '))));
    const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' };
    const response = await clerk.request(path, { method: 'POST', headers, body });
    expect([response.status, await response.text()]).toEqual([
      status,
      expect.stringMatching(words),
    ]);
  });

  const level = 'periods(first: 1000) { nodes { account {';
  const many = (field) => Array.from({ length: 30 }, (_, at) => `a${at}: ${field}`).join(' ');
  test.each([
    ['too large a page', '{ accounts(first: 1001) { nodes { id } } }', /from 0 to 1000/],
    [
      'too many rows',
      `{ accounts { nodes { ${level.repeat(4)} id ${'} } }'.repeat(4)} } } }`,
      /cost/i,
    ],
    [
      'too much work',
      `{ ${many('reconciliation(from: "2026-01-01", to: "2026-01-01") { __typename }')} }`,
      /too large/,
    ],
  ])('for %s is refused', async (_, query, words) => {
    expect((await clerk.ask(query)).errors).toMatchObject([
      { message: expect.stringMatching(words) },
    ]);
  });
});

describe('a file', () => {
  test('that is one line of 16 MB is rejected', async () => {
    const file = await takeIn('one-line', Buffer.alloc(16 * megabyte, 'a'));
    expect(file).toMatchObject({ verdict: 'REJECTED', attempts: 1 });
  });

  test('with 12,000 errors keeps 10,000 and counts the rest', async () => {
    const rows = Array.from({ length: 12_000 }, (_, at) => `${at},Filer,x,sales,monthly`);
    const { id, errorCount } = await takeIn('errors', [header, ...rows].join('\n'));
    const kept = await office.db.finding.count({ where: { transmissionId: id } });
    expect([errorCount, kept]).toEqual([12_000, 10_000]);
  });

  test('that is a workbook of over 60 MB unpacked is rejected', async () => {
    const { findings } = await takeIn('bomb.xlsx', workbook({ A: [['a'.repeat(61 * megabyte)]] }));
    expect(findings).toMatchObject([{ message: expect.stringContaining('60 MB unpacked') }]);
  });

  test('that swells a thousandfold as it is decrypted is rejected', async () => {
    const { privateKey, publicKey } = await pgp.generateKey({ userIDs: { name: 'Agency' } });
    await office.act(exchange.addPgpKey, { privateKey });
    const file = await pgp.encrypt({
      message: await pgp.createMessage({ binary: Buffer.alloc(16 * megabyte) }),
      encryptionKeys: await pgp.readKey({ armoredKey: publicKey }),
      format: 'binary',
      config: { preferredCompressionAlgorithm: pgp.enums.compression.zlib },
    });
    expect((await takeIn('bomb.pgp', file)).findings).toMatchObject([{ code: 'pgp.too-large' }]);
  });
});

describe('an SFTP client', () => {
  const size = 3 * megabyte;
  let path;
  beforeAll(async () => {
    const books = { ...office.ledger, now: office.now };
    const { id } = await exchange.storeSealedFile(books, 'long.ack', ['a'.repeat(size)]);
    await office.db.outboxFile.create({
      data: { partnerId: partner.id, mode: 'TEST', fileId: id },
    });
    path = `outbox/long.${id}.ack`;
  });

  async function openFile() {
    const client = new ssh2.Client().on('error', () => undefined);
    const port = Number(/SFTP is on port (\d+)/.exec(server.output)[1]);
    const signIn = { username: partner.login, password: partner.passwords.TEST };
    await once(client.connect({ host: '127.0.0.1', port, ...signIn }), 'ready');
    const sftp = await promisify(client.sftp.bind(client))();
    const handle = await promisify(sftp.open.bind(sftp))(path, 'r');
    const buffer = Buffer.alloc(30_000);
    const read = (at, length = buffer.length) =>
      new Promise((resolve) => sftp.read(handle, buffer, 0, length, at, (e, n) => resolve(e ?? n)));
    return { client, read };
  }

  test('that asks for a whole file at once, and reads it, gets it', async () => {
    const { client, read } = await openFile();
    const starts = Array.from({ length: Math.ceil(size / 30_000) }, (_, at) => at * 30_000);
    const lengths = await Promise.all(starts.map((start) => read(start)));
    client.end();
    expect(lengths.reduce((sum, length) => sum + length)).toBe(size);
  });

  test('that asks for 600 MB and reads none of it is dropped', async () => {
    const { client, read } = await openFile();
    client._sock.pause();
    for (let count = 0; count < 20_000; count++) read(0);
    await until('the drop', () => server.logs.some(({ msg }) => /does not read/.test(msg)));
    client.destroy();
  });

  test('that reads every other byte is refused', async () => {
    const { client, read } = await openFile();
    const answers = await Promise.all(Array.from({ length: 1002 }, (_, at) => read(2 * at, 1)));
    client.end();
    expect(answers.slice(-2)).toMatchObject([1, { message: expect.stringMatching(/in order/) }]);
  });
});

describe('the rate of requests', () => {
  const statusesOf = async (count, send) =>
    (await Promise.all(Array.from({ length: count }, send))).map(({ status }) => status);
  const query = { query: '{ viewer { role } }' };

  test('is limited for one key, and others go on', async () => {
    const eager = await newClient();
    expect(await statusesOf(40, () => eager.post('/graphql', query))).toEqual(Array(40).fill(200));
    const refused = await eager.post('/graphql', query);
    expect([refused.status, (await refused.json()).errors]).toMatchObject([
      429,
      [
        {
          message: expect.stringMatching(/40 a minute/),
          extensions: { code: 'TOO_MANY_REQUESTS' },
        },
      ],
    ]);
    expect(refused.headers.get('retry-after')).toMatch(/^([1-5]?\d|60)$/);
    expect((await clerk.post('/graphql', query)).status).toBe(200);
  });

  test('is limited for strangers at one address, whose keys and probes go on', async () => {
    const stranger = clientOf(server.url(), { authorization: 'Bearer guess' });
    expect(new Set(await statusesOf(41, () => stranger.post('/graphql', query)))).toEqual(
      new Set([401, 429]),
    );
    for (const path of ['/login', '/auth/sign-in/email', '/gateway', '/onespot/files']) {
      const { status, headers } = await stranger.request(path);
      expect([path, status, headers.has('retry-after')]).toEqual([path, 429, true]);
    }
    expect((await clerk.post('/graphql', query)).status).toBe(200);
    expect((await stranger.request('/healthz')).status).toBe(200);
  });
});

test('none of that ended a process, or swelled one', () => {
  expect(server.logs.filter(({ level }) => level >= 50)).toEqual([]);
  for (const pid of [server.pid, server.workerPid()])
    expect(peakMegabytes(pid)).toBeLessThan(processMegabytes);
});

test('a file that runs its worker out of memory is set aside, and holds up no other', async () => {
  // It is within the limits of a workbook, which is read whole, but not within this small heap.
  const heavy = workbook({ A: [['€'.padEnd(55 * megabyte, 'a')]] });
  await clerk.send('heavy.xlsx', heavy, 'accounts-csv');
  const light = await takeIn('light.ach', missouriFile([{ amount: 100n }]), 'mo-txp');
  expect(light).toMatchObject({ verdict: 'ACCEPTED', failures: 0 });
  const { id, ...crashed } = await stored('heavy.xlsx');
  expect([crashed.status, crashed.failures > 0]).toEqual(['RECEIVED', true]);

  // Each crash takes seconds, so all but the first and the last are taken as done.
  await office.db.transmission.update({
    where: { id },
    data: { failures: exchange.attemptLimit - 1 },
  });
  expect(await finished('heavy.xlsx')).toMatchObject({ status: 'SET_ASIDE' });
  await until('its line in the log', () => server.said('A file is set aside').length);
  expect(server.noise.join('\n')).toContain('heap out of memory');
  const restart = { transmission: `${id}`, cause: 'It ended by SIGABRT.' };
  const restarts = server.said('The worker ended, and is started again');
  expect(restarts.slice(0, 2)).toMatchObject([restart, restart]);
  expect(await metricsOf(server.url())).toMatchObject({ fisc_files_set_aside: 1 });
});
