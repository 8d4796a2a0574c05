import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import * as exchange from '@fisc/exchange';
import { x12 } from '@fisc/formats';
import { openBooks, transact } from '@fisc/ledger';
import { testWith, until, useFolder } from '../support/clients.js';
import { clerk } from '../support/ledger.js';
import { addPartner } from '../support/partners.js';
import { order } from '../x12/files.js';
import { accounts, long, tobacco, useAgencies } from './agency.js';

const agencies = useAgencies({ trustedProxies: ['127.0.0.1'] });
const { run, path } = useFolder();

const basic = ({ login, passwords }, mode = 'TEST') =>
  `Basic ${btoa(`${login}:${passwords[mode]}`)}`;

async function post(partner, id, { mode, body, ...headers } = {}) {
  const response = await fetch(`${agencies.server.url}/gateway`, {
    method: 'POST',
    headers: { authorization: basic(partner, mode), 'x-transmit-id': id, ...headers },
    body,
  });
  return { status: response.status, headers: response.headers, text: await response.text() };
}

const collect = async (...given) => (await post(...given)).text;

/** Starts a request by hand, as a filer's own software would. */
function start(partner, headers, version = '1.0') {
  const socket = connect(Number(new URL(agencies.server.url).port), '127.0.0.1');
  const first = [`POST /il/gateway HTTP/${version}`, 'Host: fisc'];
  socket.write([...first, `Authorization: ${basic(partner)}`, ...headers, '', ''].join('\r\n'));
  return socket;
}

testWith('curl')('curl sends a file when challenged, and collects its acknowledgment', async () => {
  const { office, partner, db, takeIn, audited } = await agencies.open();
  await office.send(accounts);
  writeFileSync(path('june.txt'), tobacco);
  const curl = (id, ...words) =>
    run('curl', [
      ...['-fsS', '-u', `${partner.login}:${partner.passwords.TEST}`, '-H', `X-Transmit-ID: ${id}`],
      ...[...words, `${agencies.server.url}/gateway`],
    ]);
  expect((await curl('doc1', '--anyauth', '--data-binary', '@june.txt')).out)
    .toBe(`G1 Acknowledgement One
1. ETIN = SMP01
2. TransmissionIDNumber = doc1
3. TransmissionTimeStamp = 12/18/2026 10:00:00 am
4. FileSize = ${tobacco.length}
5. SysFileName = TSMP0120261218100000000.352
`);
  const [answer] = await takeIn();
  expect(answer).toMatch(/^\*{13}HDRSMP01.*T\n.*TP1 {2}E/);
  const staff = await agencies.server.clientFor(office.agency, 'admin');
  const standing = async () => {
    const fields = 'fileName acknowledgments { collectedAt awaitsCollection }';
    const { transmissions } = await staff.query(`{ transmissions { nodes { ${fields} } } }`);
    return transmissions.nodes.find(({ fileName }) => fileName === 'doc1').acknowledgments;
  };
  expect(await standing()).toEqual([{ collectedAt: null, awaitsCollection: true }]);
  expect((await curl('NewAck')).out).toBe(answer);
  expect(await standing()).toEqual([
    { collectedAt: '2026-12-18T16:00:00.000Z', awaitsCollection: false },
  ]);
  expect(await db.taxReturn.count()).toBe(0);
  expect(await audited()).toEqual(['UPLOAD 127.0.0.1', 'REVEAL 127.0.0.1']);
});

test('each acknowledgment is collected once, by the password that sent its file', async () => {
  const { office, partner, db, takeIn } = await agencies.open();
  const other = await addPartner(office, 'OTHER', ['il-tobacco']);
  await office.send(accounts);
  await partner.move('PRODUCTION');
  await post(partner, 'a', { body: tobacco });
  await post(partner, 'b', { body: 'not a return' });
  await post(partner, 'c', { body: tobacco, mode: 'PRODUCTION' });
  const [a, b, c] = await takeIn();
  expect(await db.taxReturn.count()).toBe(1);

  expect([await collect(partner, 'LastAck'), await collect(other, 'NewAck')]).toEqual(['', '']);
  const first = await post(partner, 'nEWaCK', { body: 'ignored', 'accept-encoding': 'gzip' });
  expect(first.text).toBe(a + b);
  expect(first.headers.get('content-length')).toBe(`${a.length + b.length}`);
  for (const name of ['content-encoding', 'transfer-encoding', 'set-cookie'])
    expect(first.headers.get(name)).toBeNull();

  const together = Array.from({ length: 6 }, () =>
    collect(partner, 'NewAck', { mode: 'PRODUCTION' }),
  );
  expect((await Promise.all(together)).filter(Boolean)).toEqual([c]);
  for (const id of ['LASTACK', 'lastack']) expect(await collect(partner, id)).toBe(a + b);
  expect([await collect(partner, 'NewAck'), await collect(partner, 'LastAck')]).toEqual(['', '']);
  expect(await db.transmission.count({ where: { channel: 'GATEWAY' } })).toBe(3);
});

test('X12 that the agency sends is collected too, and a 997 follows the password', async () => {
  const { office, partner, takeIn } = await agencies.open('x12');
  await partner.move('PRODUCTION');
  await partner.act(exchange.addPartnerX12Id, { qualifier: '32', senderId: '070000001' });
  await post(partner, 'po', { body: order({ usage: 'T' }), mode: 'PRODUCTION' });
  await takeIn();
  const group = { functionalId: 'PR', sender: 'REVENUE', receiver: 'CEDAR', version: '004010' };
  const interchange = {
    ...{ delimiters: x12.usualDelimiters, version: '00401' },
    ...{ sender: ['ZZ', 'REVENUE'], receiver: ['32', '070000001'] },
    group: { ...group, sets: [{ id: '855', segments: [] }] },
  };
  await transact(office.ledger, { trial: false }, async (db) => {
    const books = await openBooks(office.ledger, db, { kind: 'test', author: clerk, reason: '-' });
    await exchange.sendInterchange(books, interchange, { fileName: 'a.855' });
  });
  expect(await collect(partner, 'NewAck')).toBe('');
  const sets = (await collect(partner, 'NewAck', { mode: 'PRODUCTION' })).match(/ST\*\d+/g);
  expect(sets).toEqual(['ST*997', 'ST*855']);
});

test("the guide's HTTP/1.0 request gets a receipt, even with no DocID", async () => {
  const { partner, files, textOf, db } = await agencies.open();
  const headers = ['X-Transmit-ID:', 'Content-Type: text/plain', `Content-Length: ${long.length}`];
  const [head, body] = (await text(start(partner, headers).end(long))).split('\r\n\r\n');
  expect(head).toMatch(/^HTTP\/1.1 200 OK/);
  expect(head).toContain(`Content-Type: text/plain\r\nContent-Length: ${body.length}\r\n`);
  expect(body).toContain('2. TransmissionIDNumber = \n');
  expect((await textOf((await files())[0])) === long).toBe(true);
  expect(await db.uploadPiece.count()).toBe(0);
});

test('leave to send is given only to one who may', async () => {
  const { partner } = await agencies.open();
  const headers = ['X-Transmit-ID: a', 'Content-Length: 2', 'Expect: 100-continue'];
  const stranger = { ...partner, passwords: { TEST: 'wrong' } };
  expect(await text(start(stranger, headers, '1.1'))).toMatch(/^HTTP\/1.1 401 Unauthorized/);
  const socket = start(partner, headers, '1.1');
  expect(`${await once(socket, 'data')}`).toBe('HTTP/1.1 100 Continue\r\n\r\n');
  expect(await text(socket.end('ab'))).toContain('4. FileSize = 2\n');
});

test('a file that is not as long as it says stores nothing and gets no receipt', async () => {
  const { partner, db, files } = await agencies.open();
  const says = (length) => ['X-Transmit-ID: a', `Content-Length: ${length}`];
  for (const version of ['1.0', '1.1']) {
    for (const length of [10, tobacco.length + 1]) {
      const answer = await text(start(partner, says(length), version).end(tobacco));
      expect(answer).toMatch(/^HTTP\/1.1 400 /);
    }
  }
  const socket = start(partner, says(long.length + 1));
  socket.write(long);
  await until(() => db.uploadPiece.count());
  socket.destroy();
  await until(async () => (await db.upload.count()) === 0);
  expect([await files(), await db.uploadPiece.count()]).toEqual([[], 0]);
});

test.each([
  [400, ['Content-Length: 0'], 'Add an X-Transmit-ID header'],
  [411, ['X-Transmit-ID: a', 'Transfer-Encoding: chunked'], 'Content-Length'],
  [413, ['X-Transmit-ID: a', `Content-Length: ${2 ** 30 + 1}`], 'larger than 1 GB'],
  [415, ['X-Transmit-ID: a', 'Content-Length: 0', 'Content-Type: multipart/form-data'], 'no form'],
])('%d answers %j', async (status, headers, words) => {
  const { partner, files } = await agencies.open();
  const socket = start(partner, headers, '1.1');
  if (status === 411) socket.write('0\r\n\r\n');
  expect(await text(socket)).toMatch(new RegExp(`^HTTP/1.1 ${status} .*${words}`, 's'));
  expect(await files()).toEqual([]);
});

test('wrong passwords are limited by the address that the proxy saw', async () => {
  const { partner } = await agencies.open();
  const from = (address) => ({ 'x-forwarded-for': address });
  const stranger = { ...partner, passwords: { TEST: 'wrong' } };
  for (let count = 0; count < 10; count++) {
    // Only the last address is the proxy's word.
    const { status, headers } = await post(
      stranger,
      'NewAck',
      from(`192.0.2.${count}, 192.0.2.99`),
    );
    expect([status, headers.get('www-authenticate')]).toEqual([
      401,
      'Basic realm="Filing gateway"',
    ]);
  }
  expect((await post(partner, 'NewAck', from('192.0.2.99'))).status).toBe(429);
  expect((await post(partner, 'NewAck', from('192.0.2.98'))).status).toBe(200);
});

test('a file that cannot be committed gets a 503, and no receipt', async () => {
  const { partner, files } = await agencies.open();
  const { pool } = agencies.server.database;
  await pool.query('ALTER TABLE transmission_chunk RENAME TO away');
  const answer = await post(partner, 'a', { body: tobacco });
  await pool.query('ALTER TABLE away RENAME TO transmission_chunk');
  expect(answer).toMatchObject({
    status: 503,
    text: expect.stringMatching(/^Service Unavailable/),
  });
  expect(await files()).toEqual([]);
});
