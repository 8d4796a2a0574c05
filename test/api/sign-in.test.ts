import { addApiKey, addUser, createLimiter, TooManyAttempts } from '@fisc/api';
import { openDatabase } from '@fisc/db';
import { clientOf, startServer } from '../support/server.js';

const password = 'a long pass phrase';
const viewer = '{ viewer { name email role permissions agency { code timeZone today } } }';
let server, agency, stranger;

beforeAll(async () => {
  server = await startServer({ worker: false, clock: () => new Date('2026-12-19T03:00:00Z') });
  agency = await server.addAgency('mo');
  stranger = clientOf(server.url);
  await addUser(server.database, agency, {
    email: 'Pat@Example.gov',
    name: 'Pat',
    role: 'partner-manager',
    password,
  });
  await addUser(server.database, agency, { email: 'lee@example.gov', role: 'viewer', password });
});

afterAll(() => server.stop());

const signIn = (email, password, headers) =>
  stranger.post('/auth/sign-in/email', { email, password }, headers);

async function browserOf(email) {
  const [cookie] = (await signIn(email, password)).headers.getSetCookie();
  return clientOf(server.url, { cookie: cookie.split(';')[0] });
}

test('a user signs in, is known, and signs out', async () => {
  const browser = await browserOf(' PAT@example.gov');
  expect((await browser.query(viewer)).viewer).toEqual({
    name: 'Pat',
    email: 'pat@example.gov',
    role: 'PARTNER_MANAGER',
    permissions: [
      'READ_AGENCY',
      'READ_ACCOUNTS',
      'READ_TRANSMISSIONS',
      'READ_PARTNERS',
      'MANAGE_PARTNERS',
    ],
    agency: { code: 'mo', timeZone: 'America/Chicago', today: '2026-12-18' },
  });
  expect((await browser.post('/auth/sign-out', {})).status).toBe(200);
  expect((await browser.ask(viewer)).status).toBe(401);
});

test('scripts cannot read the session', async () => {
  const response = await signIn('pat@example.gov', password);
  expect(response.headers.get('set-cookie')).toMatch(/HttpOnly; SameSite=Lax/);
  expect(await response.json()).toEqual({ success: true });
});

test('a wrong password, an unknown email and a malformed one get the same answer', async () => {
  for (const email of ['pat@example.gov', 'nobody@example.gov', 'pat', 'a\0@example.gov']) {
    const response = await signIn(email, 'not the password');
    expect([response.status, await response.json()]).toEqual([
      401,
      { message: 'The email or the password is wrong.' },
    ]);
  }
});

test('ten failures hold back that email, and not the rest of the office', async () => {
  for (let count = 0; count < 10; count++)
    expect((await signIn('lee@example.gov', 'a wrong guess')).status).toBe(401);
  const refused = await signIn('lee@example.gov', password);
  expect(refused.status).toBe(429);
  expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
  for (let count = 0; count < 11; count++)
    expect((await signIn('pat@example.gov', password)).status).toBe(200);
});

test('a limit holds across processes, against guesses sent together, and keeps no name', async () => {
  const other = await openDatabase({ env: server.database.env });
  const limiters = [server.database, other].map((database) => createLimiter(database, 'gateway'));
  const attempt = { address: '192.0.2.1', identity: 'a password in the wrong box' };
  let checked = 0;
  const guesses = await Promise.allSettled(
    Array.from({ length: 16 }, (_, n) => limiters[n % 2](attempt, async () => void checked++)),
  );
  await other.close();
  expect(checked).toBe(10);
  expect(guesses.filter(({ reason }) => reason instanceof TooManyAttempts)).toHaveLength(6);
  expect(await createLimiter(server.database, 'sftp')(attempt, async () => 'in')).toBe('in');

  const { pool } = server.database;
  const { rows } = await pool.query('SELECT key FROM failed_attempts');
  expect(JSON.stringify(rows)).not.toMatch(/wrong box|example|192\.0/);
  await pool.query(`UPDATE failed_attempts SET expire = expire - 300000 WHERE key LIKE 'gateway%'`);
  expect(await limiters[0](attempt, async () => 'in')).toBe('in');
});

test.each(['sign-up/email', 'start-session', 'update-user', 'api-key/create', 'change-password'])(
  '/auth/%s does not exist',
  async (path) => {
    const browser = await browserOf('pat@example.gov');
    expect((await browser.post(`/auth/${path}`, { role: 'ADMIN' })).status).toBe(404);
  },
);

test("its own pages may post, and another site's may not", async () => {
  const browser = await browserOf('pat@example.gov');
  const statusFrom = async (headers) => [
    (await signIn('pat@example.gov', password, headers)).status,
    (await browser.post('/graphql', { query: viewer }, headers)).status,
  ];
  expect(await statusFrom({ origin: server.url })).toEqual([200, 200]);
  expect(await statusFrom({ origin: 'https://other.example' })).toEqual([403, 403]);
  expect(await statusFrom({ origin: 'null' })).toEqual([403, 403]);
  expect(await statusFrom({ 'sec-fetch-site': 'same-site' })).toEqual([403, 403]);
});

test("a form or a link on another site can change nothing, even in a browser that doesn't tell", async () => {
  const browser = await browserOf('pat@example.gov');
  const asForm = async (path, body) =>
    (await browser.request(path, { method: 'POST', body: JSON.stringify(body) })).status;
  expect(await asForm('/graphql', { query: viewer })).toBe(400);
  expect(await asForm('/auth/password', { password, newPassword: 'theirs, now' })).toBe(400);
  expect(await asForm('/auth/sign-in/email', { email: 'pat@example.gov', password })).toBe(400);

  const link = `/graphql?query=${encodeURIComponent('mutation { __typename }')}`;
  expect((await browser.request(link)).status).toBe(400);
  const headers = { 'content-type': 'application/json' };
  expect((await browser.request(link, { headers })).status).toBe(405);
});

test.each(['/uploads?fileName=a', '/auth/sign-out', '/auth/password', '/auth/oidc/start'])(
  "another site's page may not post to %s, nor ask leave to",
  async (path) => {
    const headers = { origin: 'https://other.example', 'access-control-request-method': 'POST' };
    for (const method of ['POST', 'OPTIONS']) {
      const response = await stranger.request(path, { method, headers });
      expect(response.status).toBe(403);
      expect(response.headers.get('access-control-allow-origin')).toBeNull();
    }
  },
);

test.each(['/graphql', '/auth/me', '/downloads/files/x'])(
  'even a refusal at %s cannot be framed, sniffed, embedded or cached',
  async (path) => {
    expect(Object.fromEntries((await stranger.request(path)).headers)).toMatchObject({
      'content-security-policy': expect.stringMatching(/default-src 'self'.*object-src 'none'/),
      'x-frame-options': 'DENY',
      'x-content-type-options': 'nosniff',
      'cross-origin-resource-policy': 'same-origin',
      'cross-origin-opener-policy': 'same-origin',
      'referrer-policy': 'same-origin',
      'cache-control': 'no-store',
    });
  },
);

test('a key that an earlier release made still works', async () => {
  const key = 'fisc_olderKey';
  // Its SHA-256 in base64url, from `openssl dgst`.
  const stored = {
    key: 'GBgiimhyl4vHDgfVrdgx_0ZbMffzUMlfVCKyPmzgTrE',
    configId: 'default',
    enabled: true,
  };
  const row = { id: 'older', createdAt: new Date(), updatedAt: new Date() };
  const holder = {
    agencyId: agency.id,
    name: 'Older',
    role: 'REVENUE',
    email: 'older@keys.invalid',
  };
  await server.database.prisma.user.create({
    data: { ...row, ...holder, apiKeys: { create: { ...row, ...stored } } },
  });
  const { viewer: found } = await clientOf(server.url, { authorization: `Bearer ${key}` }).query(
    viewer,
  );
  expect(found).toMatchObject({ name: 'Older', permissions: expect.arrayContaining(['UPLOAD']) });
});

test('a key works past ten requests, is stored hashed, and stops when it is disabled', async () => {
  const key = await addApiKey(server.database, agency, { role: 'viewer', name: 'Warehouse' });
  const client = clientOf(server.url, { authorization: `Bearer ${key}` });
  const answers = await Promise.all(Array.from({ length: 30 }, () => client.query(viewer)));
  expect(answers[29].viewer).toMatchObject({ name: 'Warehouse', email: null, role: 'VIEWER' });

  const { apiKey } = server.database.prisma;
  expect(JSON.stringify(await apiKey.findMany())).not.toContain(key);
  await apiKey.updateMany({ data: { enabled: false } });
  expect((await client.ask(viewer)).status).toBe(401);
});

test.each([
  [{ email: 'PAT@example.gov' }, 'There is already a user pat@example.gov.'],
  [{ email: 'pat' }, 'Give an email address'],
  [{ password: 'short' }, 'at least 8 characters'],
  [{ role: 'boss' }, 'The roles are admin, revenue, partner-manager and viewer.'],
])('a new user with %j is refused', async (given, message) => {
  const user = { email: 'new@example.gov', role: 'viewer', password, ...given };
  await expect(addUser(server.database, agency, user)).rejects.toThrow(message);
});

test('a demo behind https tells its sign-ins, and keeps its cookie to https', async () => {
  const user = { role: 'viewer', email: 'demo@example.gov', password };
  const publicUrl = 'https://fisc.example.gov';
  const demo = await startServer({ worker: false, publicUrl, demoSignIns: [user] });
  try {
    await addUser(demo.database, await demo.addAgency('mo'), user);
    const browser = clientOf(demo.url, { origin: publicUrl });
    const [offered] = await (await browser.request('/demo')).json();
    const { headers } = await browser.post('/auth/sign-in/email', offered);
    expect(headers.get('set-cookie')).toContain('; Secure');
    expect(headers.get('strict-transport-security')).toContain('max-age');
    const plainTwin = await browser.post('/auth/sign-in/email', offered, { origin: demo.url });
    expect(plainTwin.status).toBe(403);
  } finally {
    await demo.stop();
  }
});
