import { setUpLink } from '@fisc/api';
import { clientOf, startServer } from '../support/server.js';
import { accountsCsv, checkFor, missouriFile, openOffice } from './office.js';

describe('the set-up link', () => {
  let server, stranger, secret;
  const admin = { name: 'Ada', email: 'ada@example.gov', password: 'a long made-up password' };
  const agency = { name: 'Revenue', code: 'MO', timeZone: 'America/Denver', programs: ['mo-txp'] };
  const setUp = (more) => stranger.post('/auth/setup', { secret, admin, ...agency, ...more });
  const status = async () => (await stranger.request('/auth/setup/status')).json();
  const counts = () =>
    Promise.all([server.database.prisma.agency.count(), server.database.prisma.user.count()]);

  beforeEach(async () => {
    server = await startServer({ worker: false });
    stranger = clientOf(server.url);
    secret = new URL(setUpLink(server.database, server.url)).hash.slice(1);
  });
  afterEach(() => server.stop());

  test('names a faulty field and keeps nothing, then works for one of several at once, and never again', async () => {
    expect(await status()).toEqual({ awaitsSetUp: true });
    for (const [fault, field] of [
      [{ admin: { ...admin, password: 'short' } }, 'admin.password'],
      [{ admin: { ...admin, email: 'ada' } }, 'admin.email'],
      [{ timeZone: 'Mars' }, 'timeZone'],
      [{ code: 'M O' }, 'code'],
      [{ name: ' ' }, 'name'],
      [{ programs: ['mo-tpx'] }, 'programs'],
    ]) {
      const response = await setUp(fault);
      expect([response.status, (await response.json()).field]).toEqual([400, field]);
    }
    expect(await counts()).toEqual([0, 0]);

    const responses = await Promise.all(
      ['A', 'B', 'C'].map((code) =>
        setUp({ code, admin: { ...admin, email: `${code}@example.gov` } }),
      ),
    );
    expect(responses.map(({ status }) => status).sort()).toEqual([201, 403, 403]);
    expect(await counts()).toEqual([1, 1]);
    const [cookie] = responses
      .find(({ ok }) => ok)
      .headers.getSetCookie()[0]
      .split(';');
    const { viewer, programs } = await clientOf(server.url, { cookie }).query(
      '{ viewer { name role agency { name timeZone } } programs { id } }',
    );
    expect(viewer).toEqual({
      name: 'Ada',
      role: 'ADMIN',
      agency: { name: 'Revenue', timeZone: 'America/Denver' },
    });
    expect(programs).toContainEqual({ id: 'mo-txp' });

    expect(await status()).toEqual({ awaitsSetUp: false });
    expect((await setUp()).status).toBe(403);
    expect((await stranger.post('/auth/setup/choices', { secret })).status).toBe(403);
  });

  test('gives its first admin to an agency that the command line added', async () => {
    const { id } = await server.addAgency('ks');
    const { agencies } = await (await stranger.post('/auth/setup/choices', { secret })).json();
    expect(agencies).toEqual([{ code: 'ks', name: 'ks' }]);
    expect((await stranger.post('/auth/setup', { secret, admin, code: 'ks' })).status).toBe(201);
    expect(await counts()).toEqual([1, 1]);
    expect(await server.database.prisma.user.findFirst()).toMatchObject({
      agencyId: id,
      role: 'ADMIN',
    });
  });

  test('refuses a wrong secret, and after ten, any', async () => {
    const statuses = [];
    for (let tries = 0; tries < 10; tries++)
      statuses.push((await setUp({ secret: secret.slice(0, tries) })).status);
    expect(statuses).toEqual(Array(10).fill(403));
    expect((await setUp()).status).toBe(429);
    expect(await counts()).toEqual([0, 0]);
  });
});

describe('a new agency', () => {
  let office, admin;
  beforeAll(async () => {
    office = await openOffice();
    ({ admin } = office);
  });
  afterAll(() => office.stop());

  test('sees each first step done as its records show it', async () => {
    async function done() {
      const { firstRun } = await admin.query(
        '{ firstRun { hasOwnSettings hasAccounts hasStaff hasPostedFile } }',
      );
      return Object.keys(firstRun).filter((step) => firstRun[step]);
    }
    // Neither a key, nor one user, nor a file that all goes to suspense, is a step.
    await admin.act('addUser', { name: 'Ada', email: 'ada@example.gov', role: 'ADMIN' });
    await admin.upload('early.ach', missouriFile([{ taxpayerId: '11112222', amount: 100n }]));
    expect(await done()).toEqual([]);

    await admin.upload(
      'accounts.csv',
      accountsCsv(['55501234,Bluff,431110001,withholding,monthly']),
    );
    await admin.act('keyRemittance', checkFor(await admin.register('7'), '5.00'));
    expect(await done()).toEqual(['hasAccounts']);

    await admin.act('setStatute', { taxType: 'sales', effectiveFrom: '2026-01-01', years: 4 });
    await admin.act('addUser', { name: 'Rex', email: 'rex@example.gov', role: 'REVENUE' });
    expect(await done()).toEqual(['hasOwnSettings', 'hasAccounts', 'hasStaff']);

    await admin.upload('first.ach', missouriFile([{ amount: 100n }]));
    expect(await done()).toContain('hasPostedFile');
  });

  test('adds a tax type that files can name at once, and renames it', async () => {
    await admin.act('addTaxType', { name: 'Lodging', slug: 'lodging' });
    await admin.upload('inns.csv', accountsCsv(['0042,Inn,431110002,lodging,monthly']));
    await admin.act('renameTaxType', { taxType: 'lodging', name: 'Hotel' });
    const { accounts, settings } = await admin.query(`{
      accounts(taxType: "lodging") { nodes { number taxType { name } } }
      settings { dueDates { taxType { slug } } } }`);
    expect(accounts.nodes).toEqual([{ number: '0042', taxType: { name: 'Hotel' } }]);
    expect(settings.dueDates).toContainEqual({ taxType: { slug: 'lodging' } });
  });

  test.each([
    ['addTaxType', { name: 'SALES', slug: 'other' }, 'ALREADY_EXISTS', 'name'],
    ['addTaxType', { name: 'Other', slug: 'sales' }, 'ALREADY_EXISTS', 'slug'],
    ['addTaxType', { name: 'Other', slug: 'Other Tax' }, 'INVALID_INPUT', 'slug'],
    ['renameTaxType', { taxType: 'sales', name: 'Tobacco' }, 'ALREADY_EXISTS', 'name'],
    ['renameTaxType', { taxType: 'salt', name: 'Salt' }, 'NOT_FOUND', 'taxType'],
    ['changeAgency', { name: 'mo', timeZone: 'Mars' }, 'INVALID_INPUT', 'timeZone'],
    ['changeAgency', { name: 'mo', timeZone: 'America/Chicago' }, 'ALREADY_DONE', null],
    [
      'setLocalityExportTimes',
      { effectiveFrom: '2026-01-01', returnsTime: '16:00', paymentsTime: '15:00' },
      'INVALID_INPUT',
      'paymentsTime',
    ],
  ])('refuses %s with %j', async (name, input, code, field) => {
    expect(await admin.attempt(name, input)).toMatchObject({ code, field });
  });

  test("changes its name and zone, and so its day, and no other agency's", async () => {
    const other = await office.hire('viewer', 'Kay', await office.addAgency('ks'));
    const agencyOf = async (client) =>
      (await client.query('{ viewer { agency { name today } } }')).viewer.agency;
    // It is 15:00 UTC on the 18th, and 01:00 on the 19th in Guam.
    await admin.act('changeAgency', { name: 'Guam Revenue', timeZone: 'Pacific/Guam' });
    expect(await agencyOf(admin)).toEqual({ name: 'Guam Revenue', today: '2026-12-19' });
    expect(await agencyOf(other)).toEqual({ name: 'ks', today: '2026-12-18' });
  });
});
