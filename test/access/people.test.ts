import { checkFor, missouriFile, openOffice } from '../api/office.js';
import { originator } from '../debits/desk.js';
import { clientOf } from '../support/server.js';
import { codeAt } from './authenticator.js';
import { change, cookiesOf, doorOf, password, wholeDatabase } from './office.js';
import { startProvider } from './provider.js';

const morning = '2026-12-18T15:00:00Z';
const whoAmI = '{ viewer { name role permissions } }';
let office, door, ada;

beforeAll(async () => {
  office = await openOffice();
  door = doorOf(office, office.agency);
  ada = await door.hire('Ada', 'admin');
});
beforeEach(() => office.setClock(morning));
afterAll(() => office.stop());

const statusOf = async (client) => (await client.ask(whoAmI)).status;
const jsonOf = async (response) => (await response).json();

describe('users', () => {
  test('a new user gets a password once, and can do nothing until it is replaced', async () => {
    const input = { email: 'Ben@Example.gov', name: 'Ben', role: 'REVENUE' };
    expect((await change(ada, 'addUser', input, { preview: true })).issuedPassword).toBeNull();
    const added = await change(ada, 'addUser', input, { key: 'ben' });
    expect(added).toMatchObject({ issuedPin: null, issuedApiKey: null, issuedLocalityKey: null });
    expect((await change(ada, 'addUser', input, { key: 'ben' })).issuedPassword).toBeNull();
    expect(await change(ada, 'addUser', input)).toMatchObject({ code: 'ALREADY_EXISTS' });

    const first = { password: added.issuedPassword };
    const [ben, other] = [
      await door.signIn(input.email, first),
      await door.signIn(input.email, first),
    ];
    expect(await ben.ask(whoAmI)).toMatchObject({
      status: 403,
      errors: [{ extensions: { needs: 'new-password' } }],
    });
    expect((await ben.send('a.ach', 'x')).status).toBe(403);
    for (const [body, message] of [
      [{ password: 'a guess', newPassword: password }, 'Your current password is wrong.'],
      [{ ...first, newPassword: 'short' }, 'A password has at least 8 characters.'],
      [{ ...first, newPassword: first.password }, expect.stringContaining('must differ')],
    ])
      expect(await jsonOf(ben.post('/auth/password', body))).toEqual({ message });

    await ben.post('/auth/password', { ...first, newPassword: password });
    expect([await statusOf(ben), await statusOf(other)]).toEqual([200, 401]);
    expect((await door.attempt(input.email, first)).status).toBe(401);
    const stored = await wholeDatabase(office.database);
    expect(
      ['ben@example.gov', first.password, password].map((text) => stored.includes(text)),
    ).toEqual([true, false, false]);
  });

  test('a new role, a reset and a deactivation each hold at once', async () => {
    const cy = await door.hire('Cy', 'revenue');
    const userId = cy.id;
    await change(ada, 'changeUser', { userId, name: 'Cy', role: 'VIEWER' });
    expect((await cy.query(whoAmI)).viewer.role).toBe('VIEWER');

    await change(ada, 'deactivateUser', { userId });
    expect([await statusOf(cy), (await door.attempt(cy.email)).status]).toEqual([401, 401]);
    await change(ada, 'reactivateUser', { userId });
    expect(await statusOf(cy)).toBe(401);

    const back = await door.signIn(cy.email);
    const { issuedPassword } = await change(ada, 'resetPassword', { userId });
    expect([await statusOf(back), (await door.attempt(cy.email)).status]).toEqual([401, 401]);
    expect(await statusOf(await door.signIn(cy.email, { password: issuedPassword }))).toBe(403);
  });

  test('the last admin stays, even when two remove each other at once', async () => {
    const agency = await office.addAgency('ks');
    const key = await office.hire('admin', 'A key', agency);
    const dee = await door.hire('Dee', 'admin', agency);
    await key.act('addMou', { name: 'Any', startsOn: '2026-01-01', showsPayments: true });
    const [{ id: mouId }] = (await key.query('{ mous { id } }')).mous;
    const same = { userId: dee.id, name: 'Dee', role: 'ADMIN' };
    for (const [name, input] of [
      ['deactivateUser', { userId: dee.id }],
      ['changeUser', { ...same, role: 'REVENUE' }],
      ['changeUser', { ...same, mouId }],
    ])
      expect((await change(dee, name, input)).message).toContain('Dee is the last admin.');

    const eve = await door.hire('Eve', 'admin', agency);
    const results = await Promise.all(
      [dee, eve].map(({ id }) => change(key, 'deactivateUser', { userId: id })),
    );
    expect(results.map(({ __typename }) => __typename).sort()).toEqual(['Done', 'Refusal']);
  });
});

describe('keys', () => {
  const issue = async (input, by = ada) =>
    door.holding(
      (await change(by, 'issueApiKey', { name: 'A key', role: 'REVENUE', ...input })).issuedApiKey,
    );
  const listed = async (name) =>
    (
      await ada.query('{ apiKeys { id name start status issuedBy expiresOn lastUsedAt } }')
    ).apiKeys.find((key) => key.name === name);

  test('a key does only what its scope names, in GraphQL and on routes', async () => {
    await office.admin.register('7001');
    const key = await issue({ permissions: ['READ_AGENCY', 'READ_ACCOUNTS'] });
    const found = await key.query(
      '{ byNumber: accounts(number: "7001") { totalCount } byTin: accounts(search: "430007001") { totalCount } }',
    );
    expect(found).toEqual({ byNumber: { totalCount: 1 }, byTin: { totalCount: 0 } });
    await expect(key.query('{ accounts { nodes { balance } } }')).rejects.toThrow(
      'This key may not',
    );
    expect((await key.send('a.ach', 'x')).status).toBe(403);
    expect((await (await issue({ permissions: ['UPLOAD'] })).send('a.ach', 'x')).status).toBe(202);
  });

  test.each([
    [{ role: 'VIEWER', permissions: ['UPLOAD'] }, 'permissions'],
    [{ role: 'ADMIN', permissions: ['MANAGE_ACCESS'] }, 'permissions'],
    [{ role: 'VIEWER', permissions: [] }, 'permissions'],
    [{ role: 'VIEWER', expiresOn: '2026-12-17' }, 'expiresOn'],
  ])('a key with %j is refused', async (input, field) => {
    const refusal = await change(ada, 'issueApiKey', { name: 'Bad', ...input });
    expect(refusal).toMatchObject({ code: 'INVALID_INPUT', field });
  });

  test('a key that an admin issued cannot issue another', async () => {
    await expect(issue({}, await issue({ role: 'ADMIN' }))).rejects.toThrow('may not manage');
  });

  test("a key works through its last day on the agency's clock, and its use is noted", async () => {
    const key = await issue({ name: 'Brief', expiresOn: '2026-12-18' });
    const secret = key.headers.authorization.slice(7);
    expect(await listed('Brief')).toMatchObject({
      start: secret.slice(0, 9),
      issuedBy: 'Ada',
      expiresOn: '2026-12-18',
      lastUsedAt: null,
    });
    expect(await wholeDatabase(office.database)).not.toContain(secret.slice(5));
    office.setClock('2026-12-19T05:59:59Z');
    expect(await statusOf(key)).toBe(200);
    office.setClock('2026-12-19T06:00:00Z');
    expect(await statusOf(key)).toBe(401);
    expect(await listed('Brief')).toMatchObject({
      status: 'EXPIRED',
      lastUsedAt: '2026-12-19T05:59:59.000Z',
    });
  });

  test('a revoked key stops at once, and cannot come back as a user', async () => {
    const key = await issue({ name: 'Leaked' });
    const { id: keyId } = await listed('Leaked');
    await change(ada, 'revokeApiKey', { keyId });
    expect([await statusOf(key), (await listed('Leaked')).status]).toEqual([401, 'REVOKED']);
    for (const name of ['reactivateUser', 'resetPassword'])
      expect((await change(ada, name, { userId: keyId.replace('apikey', 'user') })).code).toBe(
        'NOT_FOUND',
      );
  });

  test('a person and their keys are one person for approvals', async () => {
    const { admin } = office;
    const [one, two] = [await issue({}), await issue({})];
    const { effects } = await admin.act(
      'keyRemittance',
      checkFor(await admin.register('7002'), '90000.00'),
    );
    const refund = { periodId: effects[0].period.id, amount: '5000.00' };
    for (const [asker, approver] of [
      [one, ada],
      [ada, one],
      [one, two],
    ]) {
      const approvalId = (await change(asker, 'refundCredit', refund)).approval.id;
      const seen = await approver.query(`{ approval(id: "${approvalId}") { requestedByViewer } }`);
      expect(seen.approval.requestedByViewer).toBe(true);
      expect((await change(approver, 'approve', { approvalId })).code).toBe('SAME_PERSON');
      await admin.act('approve', { approvalId });
    }

    await admin.act('setAchOriginator', originator);
    await admin.upload('a.ach', missouriFile([{ taxpayerId: '11112222', amount: 100n }]));
    const itemIds = (
      await admin.query('{ suspenseItems { nodes { id } } }')
    ).suspenseItems.nodes.map(({ id }) => id);
    await change(one, 'markForReturn', { itemIds });
    expect((await change(ada, 'sendBack', { itemIds })).code).toBe('SAME_PERSON');
  });
});

describe('an authenticator app', () => {
  async function enrol(client) {
    const { secret, uri } = await jsonOf(client.post('/auth/second-factor/start', { password }));
    const code = codeAt(secret, morning);
    const { recoveryCodes } = await jsonOf(client.post('/auth/second-factor/confirm', { code }));
    return { secret, uri, recoveryCodes };
  }
  const statusWith = async ({ email }, code) => (await door.attempt(email, { code })).status;

  test('once it is set up, a password alone is not enough, and each code works once', async () => {
    const fay = await door.hire('Fay', 'viewer');
    expect((await fay.post('/auth/second-factor/start', { password: 'a guess' })).status).toBe(400);
    const { secret, uri, recoveryCodes } = await enrol(fay);
    expect(uri).toMatch(
      `otpauth://totp/Fisc%20MO:fay%40example.gov?issuer=Fisc%20MO&secret=${secret}`,
    );
    expect((await fay.post('/auth/second-factor/start', { password })).status).toBe(400);

    const bare = await door.attempt(fay.email);
    expect([bare.status, cookiesOf(bare), (await bare.json()).needs]).toEqual([401, '', 'code']);
    expect(await statusWith(fay, codeAt(secret, morning))).toBe(401);
    office.setClock('2026-12-18T15:10:00Z');
    expect(await statusWith(fay, codeAt(secret, '2026-12-18T15:09:00Z'))).toBe(401);
    for (const code of [codeAt(secret, '2026-12-18T15:09:30Z'), recoveryCodes[0].toUpperCase()]) {
      const together = await Promise.all([statusWith(fay, code), statusWith(fay, code)]);
      expect(together.sort()).toEqual([200, 401]);
    }
    expect((await jsonOf(fay.request('/auth/me'))).recoveryCodesLeft).toBe(9);
    const stored = await wholeDatabase(office.database);
    for (const text of [secret, recoveryCodes[1], recoveryCodes[1].replaceAll('-', '')])
      expect(stored).not.toContain(text);

    const remove = async (code) =>
      (await fay.post('/auth/second-factor/remove', { password, code })).status;
    expect([await remove('wrong'), await remove(recoveryCodes[1])]).toEqual([400, 200]);
    expect(await statusWith(fay)).toBe(200);
  });

  test('ten wrong codes hold back the right one, though the password is right each time', async () => {
    const gil = await door.hire('Gil', 'viewer');
    const { recoveryCodes } = await enrol(gil);
    for (let count = 0; count < 10; count++) expect(await statusWith(gil, 'wrong')).toBe(401);
    expect(await statusWith(gil, recoveryCodes[0])).toBe(429);
  });

  test('an admin can require one, and reset it', async () => {
    const hal = await door.hire('Hal', 'viewer');
    const userId = hal.id;
    await change(ada, 'changeUser', {
      userId,
      name: 'Hal',
      role: 'VIEWER',
      needsSecondFactor: true,
    });
    expect((await hal.ask(whoAmI)).errors[0].extensions.needs).toBe('second-factor');
    await enrol(hal);
    expect(await statusOf(hal)).toBe(200);
    await change(ada, 'resetSecondFactor', { userId });
    expect([await statusOf(hal), await statusOf(await door.signIn(hal.email))]).toEqual([401, 403]);
  });
});

describe('an identity provider', () => {
  const ida = { email: 'Ida@example.gov', email_verified: true };
  let provider;

  beforeAll(async () => {
    provider = await startProvider();
    await change(ada, 'setIdentityProvider', provider.details);
    await change(ada, 'addUser', { email: ida.email, name: 'Ida', role: 'VIEWER' });
    await door.hire('Outsider', 'admin', await office.addAgency('ne'));
    await change(ada, 'deactivateUser', { userId: (await door.hire('Gone', 'viewer')).id });
  });
  afterAll(() => provider.stop());

  /** Goes to the provider and back, as a browser would. */
  async function visit(says, meddle = (way) => way) {
    provider.says = says;
    const stranger = clientOf(office.url);
    const [{ id }] = await jsonOf(stranger.request('/auth/oidc/providers'));
    const started = await stranger.post('/auth/oidc/start', { provider: id, next: '/bills' });
    const sent = await fetch((await started.json()).url, { redirect: 'manual' });
    const { url, cookie } = meddle({
      url: sent.headers.get('location'),
      cookie: cookiesOf(started),
    });
    const back = await fetch(url, { redirect: 'manual', headers: { cookie } });
    const browser = clientOf(office.url, { cookie: cookiesOf(back) });
    return { browser, leadsTo: back.headers.get('location') };
  }

  test.each([[{ claims: ida }], [{ userInfo: ida }]])(
    'it signs in a user, given %j',
    async (says) => {
      const { browser, leadsTo } = await visit(says);
      expect(leadsTo).toBe('/login?provider=done&next=%2Fbills');
      expect((await browser.query(whoAmI)).viewer.name).toBe('Ida');
    },
  );

  const saying = (claims) => ({ claims: { ...ida, ...claims } });
  test.each([
    ['an unverified email', 'unverified', saying({ email_verified: false })],
    ['no word on verifying', 'unverified', { userInfo: { email: ida.email } }],
    ['someone who is no user', 'unknown', saying({ email: 'new@example.gov' })],
    ["another agency's user", 'unknown', saying({ email: 'outsider@example.gov' })],
    ['a deactivated user', 'unknown', saying({ email: 'gone@example.gov' })],
    ["another client's token", 'failed', saying({ aud: 'other' })],
    ["another visit's token", 'failed', saying({ nonce: 'other' })],
    ['an expired token', 'failed', saying({ exp: 1 })],
    ['a wrong signature', 'failed', { claims: ida, isForged: true }],
    ['a changed state', 'failed', saying(), (way) => ({ ...way, url: `${way.url}x` })],
    ['another browser', 'expired', saying(), (way) => ({ ...way, cookie: '' })],
    ['a slow return', 'expired', saying(), (way) => office.setClock('2026-12-18T15:11:00Z') ?? way],
  ])('it lets nobody in with %s', async (...[, problem, says, meddle]) => {
    const { browser, leadsTo } = await visit(says, meddle);
    expect(leadsTo).toContain(`/login?provider=${problem}&`);
    expect(await statusOf(browser)).toBe(401);
  });

  test('its secret is sealed, and is never carried over to another issuer', async () => {
    const { clientSecret, ...details } = provider.details;
    expect(await wholeDatabase(office.database)).not.toContain(clientSecret);
    const set = (more) =>
      change(ada, 'setIdentityProvider', { ...details, ...more }, { preview: true });
    expect((await set({ name: 'Renamed' })).__typename).toBe('Done');
    expect((await set({ issuer: 'https://other.example' })).field).toBe('clientSecret');
    expect((await set({ issuer: 'http://other.example', clientSecret })).field).toBe('issuer');
  });

  test('removing it ends the sessions that began there, and no other', async () => {
    const { browser } = await visit({ claims: ida });
    await change(ada, 'removeIdentityProvider', { issuer: provider.details.issuer });
    expect([await statusOf(browser), await statusOf(ada)]).toEqual([401, 200]);
  });
});
