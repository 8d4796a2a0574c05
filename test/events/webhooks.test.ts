import { createHmac } from 'node:crypto';
import * as exchange from '@fisc/exchange';
import { missouriFile, useOffices } from '../support/ledger.js';
import { startReceiver } from './receiver.js';

const openOffice = useOffices();
let receiver;

beforeEach(async () => void (receiver = await startReceiver()));
afterEach(() => receiver.stop());

/** Every name is at the receiver's loopback address, so no test can reach anything else. */
async function open({ origin = receiver.origin, isInternal = true, types } = {}) {
  const office = await openOffice();
  await office.register('1');
  await office.act(exchange.allowWebhookOrigin, { origin, isInternal });
  const url = `${origin}/fisc?token=abc`;
  const { webhookId, secret } = await office.act(exchange.addWebhook, { name: 'ERP', url, types });
  const lookUps = [];
  const resolve = async (host) => (lookUps.push(host), ['127.0.0.1']);
  return Object.assign(office, {
    secret,
    lookUps,
    change: (command, more) => office.act(command, { webhookId, ...more }),
    deliver: (more) =>
      exchange.deliverWebhook(office.database, office.ledger, webhookId, {
        network: { resolve, timeoutSeconds: 10, ...more },
      }),
    wait: (seconds) => void (office.now = new Date(office.now.getTime() + seconds * 1000)),
    failures: async () =>
      (await office.db.webhookDelivery.findMany({ orderBy: { id: 'asc' } })).map(
        ({ failure }) => failure,
      ),
  });
}

const positions = () => receiver.got.map(({ type, data }) => data.position ?? type);
const answerWith = (status, headers) =>
  void (receiver.answer = (reply) => reply.writeHead(status, headers).end());

function signatureOf(secret, { headers, body }) {
  const signed = `${headers['webhook-id']}.${headers['webhook-timestamp']}.${body}`;
  const key = Buffer.from(secret.slice(6), 'base64');
  return `v1,${createHmac('sha256', key).update(signed).digest('base64')}`;
}

test('new events of its types are sent signed, with nothing that a person typed', async () => {
  const office = await open({ types: ['TRANSMISSION_PROCESSED'] });
  await office.send(missouriFile([{ amount: 100n }]), { fileName: '431234567.ach' });
  await office.deliver();
  await office.deliver();

  const event = await exchange.latestEvent(office.ledger);
  const [message, ...others] = receiver.got;
  expect([message.path, others]).toEqual(['/fisc?token=abc', []]);
  expect(JSON.parse(message.body)).toEqual({
    type: 'TRANSMISSION_PROCESSED',
    timestamp: '2026-12-18T16:00:00.000Z',
    data: {
      ...{ agency: office.agency.code, id: `event_${event.id}`, cursor: event.cursor },
      ...{ position: '4', actionId: `action_${event.actionId}`, pairStatus: null },
      transmissionId: `transmission_${event.transmissionId}`,
      verdict: 'ACCEPTED_WITH_ERRORS',
    },
  });
  expect(message.headers).toMatchObject({
    'webhook-id': event.cursor,
    'webhook-timestamp': `${Date.UTC(2026, 11, 18, 16) / 1000}`,
    'webhook-signature': signatureOf(office.secret, message),
  });

  const { rows } = await office.database.pool.query(
    `SELECT action::text AS text FROM action UNION ALL SELECT encode(secret_sealed, 'escape') FROM webhook`,
  );
  expect(rows.filter(({ text }) => /whsec_|token=abc/.test(text))).toEqual([]);
});

test('a failing event is retried ever more slowly, and the rest wait behind it', async () => {
  const office = await open();
  await office.register('2');
  await office.register('3');
  answerWith(503);
  await office.deliver();
  for (const [index, seconds] of [5, 30, 120, 600, 1800, 3600, 3600].entries()) {
    office.wait(seconds - 1);
    await office.deliver();
    expect(receiver.got).toHaveLength(index + 1);
    office.wait(1);
    await office.deliver();
  }
  answerWith(200);
  await office.change(exchange.resumeWebhook);
  await office.deliver();
  expect(positions()).toEqual([...Array(9).fill('2'), '3']);
  expect(new Set(receiver.got.map(({ headers }) => headers['webhook-id'])).size).toBe(2);
  expect(await office.failures()).toEqual([
    ...Array(8).fill('It answered with status 503.'),
    null,
    null,
  ]);
});

test('a second worker leaves a webhook that the first has in hand', async () => {
  const office = await open();
  await office.register('2');
  await office.register('3');
  receiver.answer = async (reply) => {
    if (receiver.got.length === 1) await office.deliver();
    reply.end();
  };
  await office.deliver();
  expect(positions()).toEqual(['2', '3']);
});

test('an event is sent again if its worker fails before recording it', async () => {
  const office = await open();
  await office.register('2');
  const { pool } = office.database;
  await pool.query('ALTER TABLE webhook_delivery ADD CONSTRAINT broken CHECK (false) NOT VALID');
  await expect(office.deliver()).rejects.toThrow('broken');
  await pool.query('ALTER TABLE webhook_delivery DROP CONSTRAINT broken');
  // The failed worker's lock goes with its connection, a moment later.
  while (receiver.got.length < 2) await office.deliver();
  expect(positions()).toEqual(['2', '2']);
});

test('a paused webhook gets only tests, and a removed one nothing', async () => {
  const office = await open();
  await office.change(exchange.pauseWebhook);
  await office.register('2');
  await office.change(exchange.testWebhook);
  await office.deliver();
  expect(positions()).toEqual(['TEST']);
  await office.change(exchange.resumeWebhook);
  await office.deliver();
  await office.register('3');
  await office.change(exchange.removeWebhook);
  await office.deliver();
  expect(positions()).toEqual(['TEST', '2']);
  await expect(office.change(exchange.resumeWebhook)).rejects.toThrow('It has been removed.');
});

test('an old secret signs for a day, unless it is stopped at once', async () => {
  const office = await open();
  const expectSignedBy = async (...secrets) => {
    await office.change(exchange.testWebhook);
    await office.deliver();
    const message = receiver.got.at(-1);
    expect(message.headers['webhook-signature'].split(' ')).toEqual(
      secrets.map((secret) => signatureOf(secret, message)),
    );
  };
  const { secret: second } = await office.change(exchange.rotateWebhookSecret);
  await expectSignedBy(second, office.secret);
  office.wait(24 * 60 * 60);
  await expectSignedBy(second);
  const third = await office.change(exchange.rotateWebhookSecret, { endsOldSecret: true });
  await expectSignedBy(third.secret);
});

describe('the guard on addresses', () => {
  test('refuses a name that leads to a private address', async () => {
    const office = await open({ origin: `https://erp.test:${receiver.port}`, isInternal: false });
    await office.register('2');
    await office.deliver();
    expect(await office.failures()).toEqual([
      'The host is at a private address, and is not allowed as an internal host.',
    ]);
  });

  test('connects to what it checked, for a host that is allowed as internal', async () => {
    const office = await open({ origin: `http://erp.test:${receiver.port}` });
    await office.register('2');
    await office.deliver();
    expect(office.lookUps).toEqual(['erp.test']);
    expect(receiver.got[0].headers.host).toBe(`erp.test:${receiver.port}`);
  });

  test('follows no redirect, gives up on silence, and stops once a host is disallowed', async () => {
    const office = await open();
    await office.register('2');
    answerWith(307, { location: `${receiver.origin}/elsewhere` });
    await office.deliver();
    expect(receiver.got.map(({ path }) => path)).toEqual(['/fisc?token=abc']);
    receiver.answer = () => undefined;
    office.wait(5);
    await office.deliver({ timeoutSeconds: 0.05 });
    const { id: originId } = await office.db.webhookOrigin.findFirst();
    await office.act(exchange.disallowWebhookOrigin, { originId });
    office.wait(30);
    await office.deliver();
    expect(await office.failures()).toEqual([
      'It answered with a redirect, which is not followed.',
      'It did not answer within 0.05 seconds.',
      'Its address is no longer allowed.',
    ]);
  });

  test('says what is wrong with an address as it is entered', async () => {
    const office = await open();
    for (const [origin, fault] of [
      ['erp.test', 'starts with https'],
      ['ftp://erp.test', 'starts with https'],
      ['https://', 'not a valid address'],
      ['http://erp.test', 'Use https'],
      ['https://erp.test/hooks', 'Give the host alone'],
      ['https://*.erp.test', 'no wildcards'],
      ['https://ada:secret@erp.test', 'Leave the user and password out'],
      ['https://127.0.0.1', 'private address'],
      ['https://0x7f000001', 'private address'],
      ['https://[::ffff:127.0.0.1]', 'private address'],
    ]) {
      const { message } = await office.attempt(exchange.allowWebhookOrigin, { origin });
      expect([origin, message]).toEqual([origin, expect.stringContaining(fault)]);
    }
    const url = `https://127.0.0.1:${receiver.port}/`;
    await expect(office.change(exchange.editWebhook, { url })).rejects.toThrow('Allow it first');
    expect((await office.attempt(exchange.addWebhook, { name: 'A', url })).code).toBe(
      'NOT_ALLOWED',
    );
  });
});
