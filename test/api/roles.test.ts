import { Prisma, Role } from '@fisc/db';
import { newKey } from '../../api/src/access/keys/api-keys.js';
import { operationsUnder } from '../../api/src/access/mous/openings.js';
import { permissions } from '../../api/src/access/permissions.js';
import { addUser } from '../../api/src/access/users.js';
import { staffRoles } from '../../api/src/access/users/new-user.js';
import * as qwest from '../../packages/programs/src/qwest/fixtures/files.js';
import { bank, originator } from '../debits/desk.js';
import { clientOf } from '../support/server.js';
import { order } from '../x12/files.js';
import { firstRow, forceRow, writeId } from './any-row.js';
import { checkFor, missouriFile, openOffice, returnFor } from './office.js';
import { fieldOperations, rootOperations, routesOf, unguardedRecords } from './schema-walk.js';

// A new role, query, mutation, route or model joins these walks by itself.

const tin = '431234567';
const roles = Object.values(Role);
const clients = {};
const keys = {};
let office, operations;

const noRow = 999_999;
const idOf = (model) => writeId(model, keys[model] ?? noRow);

/** Real work, so that most operations run to their end. */
async function fillLedger({ act, attempt, register, upload }) {
  const accountId = await register('55501234', { tin, taxType: 'withholding' });
  await act('addIdentifier', { accountId, label: 'Permit', value: 'P-1' });
  const { period } = await act('fileReturn', returnFor(accountId, '10.00'));
  await act('issueBill', { periodId: period.id, payBy: '2026-12-31' });
  await act('keyRemittance', checkFor(accountId, '9000.00', { bankAccountNumber: '5550001234' }));
  await attempt('refundCredit', { periodId: period.id, amount: '5000.00' });
  await upload('a.ach', missouriFile([{ taxpayerId: '11112222', amount: 100n }]));
  await act('registerFilingCode', { accountId, kind: 'LICENCE', code: 'L1' });
  await act('setAchOriginator', originator);
  await act('enrol', { ...bank, accountId });
  await act('scheduleDebit', {
    accountId,
    amount: '1.00',
    periodEnd: '2026-10-31',
    settlementDate: '2026-12-28',
  });
  await act('runDebitCycle', { beforeCutOff: true });
  await register('421234567001', { tin: '421234567', taxType: 'withholding' });
  await act('switchProgram', { program: 'ia-vsp', isOn: true, effectiveFrom: '2026-12-18' });
  await upload('vsp.csv', '61234567,421234567001,12/31/2025,0,0,0,0,O', 'ia-vsp');
  await act('switchProgram', { program: 'x12', isOn: true, effectiveFrom: '2026-12-18' });
  await upload('a.edi', order());
  for (const program of ['qwest-860', 'qwest-855'])
    await act('switchProgram', { program, isOn: true, effectiveFrom: '2026-12-18' });
  await upload('b.edi', qwest.fileOf(qwest.numbersQuery));
  await upload('c.edi', qwest.fileOf(qwest.confirmedListings));
  await act('addMou', { name: 'All', startsOn: '2026-01-01', showsPayments: true });
}

/** A key of any role in the table, even one that no admin can give. */
async function clientAs(role, more) {
  const { secret, holder } = newKey({ agencyId: office.agency.id, role }, new Date());
  await office.database.prisma.user.create({ data: { ...holder, ...more } });
  const client = clientOf(office.url, { authorization: `Bearer ${secret}` }, office.logs);
  return {
    ...client,
    read: (id, fields) => client.query(`{ ${id.split('_')[0]}(id: "${id}") { ${fields} } }`),
  };
}

const modelsNamed = () => new Set(rootOperations(idOf).flatMap(({ models }) => models));

beforeAll(async () => {
  office = await openOffice();
  const { database, agency, admin } = office;
  await fillLedger(admin);
  await addUser(database, agency, {
    email: 'a@example.gov',
    role: 'viewer',
    password: 'long enough',
  });
  for (const model of modelsNamed()) keys[model] = await firstRow(database, agency, model);
  // A role that is not of staff belongs to a partner.
  const ofPartner = async () => ({
    partnerId: BigInt(keys.Partner ?? (await forceRow(database, agency, 'Partner'))),
  });
  for (const role of roles)
    clients[role] = await clientAs(role, staffRoles.includes(role) ? {} : await ofPartner());
  clients.underMou = await clientAs('ADMIN', { mouId: BigInt(keys.Mou) });
  operations = rootOperations(idOf);
});

afterAll(() => office.stop());

/** Does some at a time, and gives the results in order. */
async function mapAll(items, work) {
  const results = [];
  for (let at = 0; at < items.length; at += 10)
    results.push(...(await Promise.all(items.slice(at, at + 10).map(work))));
  return results;
}

/** The names of the operations that are answered. Any error but a denial fails the test. */
async function allowedTo(who, candidates) {
  const allowed = await mapAll(candidates, async ({ name, text }) => {
    // An admin does each change. For the rest, a blank reason stops it just past its permission.
    const asked = who === 'ADMIN' ? text : text.replace('reason: "x", idem', 'reason: "", idem');
    const { errors } = await clients[who].ask(asked);
    if (errors) expect([name, errors[0].extensions.code]).toEqual([name, 'FORBIDDEN']);
    return errors ? [] : name;
  });
  return allowed.flat();
}

const namesOf = (list) => list.map(({ name }) => name);

const grantedTo = (role) =>
  operations.filter(({ permission }) => permissions[permission].roles.includes(role));

describe('of all queries and mutations', () => {
  test('each states a permission, and so does the type of each kind of row', () => {
    expect(namesOf(operations.filter(({ permission }) => !(permission in permissions)))).toEqual(
      [],
    );
    expect(unguardedRecords(Object.values(Prisma.ModelName))).toEqual([]);
  });

  test.each(roles)('%s may use those that the table grants, and no other', async (role) => {
    expect(await allowedTo(role, operations)).toEqual(namesOf(grantedTo(role)));
  });

  // The walk above trusts the permission that each states. These catch one that states too little.
  test('no permission to read allows a change, and a viewer has no other', () => {
    const changes = operations.filter(({ kind }) => kind === 'mutation');
    expect(namesOf(changes.filter(({ permission }) => /^READ_/.test(permission)))).toEqual([]);
    expect(namesOf(grantedTo('VIEWER').filter(({ kind }) => kind === 'mutation'))).toEqual([]);
  });

  test('only an admin changes settings, conventions, programs, users, keys and MOUs', () => {
    const guarded = operations.filter(
      ({ kind, name, text }) =>
        kind === 'mutation' &&
        (/Convention|Program(Table|Value|Settings)|(Api|Locality)Key|Mou$|Provider$/.test(name) ||
          /^(add|change|deactivate|reactivate)User$|^reset(Password|SecondFactor)$/.test(name) ||
          (name.startsWith('set') && /effectiveFrom/.test(text))),
    );
    expect(guarded.length).toBeGreaterThan(25);
    const others = guarded.filter(
      ({ permission }) => `${permissions[permission].roles}` !== 'ADMIN',
    );
    expect(namesOf(others)).toEqual([]);
  });

  test('a role that may not read the ledger names none of its rows', () => {
    const ofLedger = /^(Period|Entry|Payment|Remittance|TaxReturn|Bill|SuspenseItem|Debit)$/;
    const naming = operations.filter(({ models }) => models.some((model) => ofLedger.test(model)));
    const rolesOf = ({ permission }) => permissions[permission].roles;
    expect(new Set(naming.flatMap(rolesOf))).toEqual(new Set(['ADMIN', 'REVENUE', 'VIEWER']));
  });

  test('a role that is not of staff shares no permission with staff', () => {
    const mixed = Object.entries(permissions).filter(
      ([, { roles }]) => new Set(roles.map((role) => staffRoles.includes(role))).size > 1,
    );
    expect(mixed).toEqual([]);
  });

  test('an admin under an MOU may use those that were opened to it, and no other', async () => {
    const opened = operationsUnder({ showsPayments: true });
    expect((await allowedTo('underMou', operations)).sort()).toEqual(opened.sort());
  });

  test("another agency's admin finds nothing, and can change nothing", async () => {
    const outsider = await office.hire('admin', 'Outsider', await office.addAgency('ks'));
    const counts = () => mapAll(lists, ({ text }) => outsider.query(text));
    const lists = operations.filter(({ text, models }) => /totalCount/.test(text) && !models[0]);

    // A kind of row that the work above did not make is forced into a third agency.
    const [third, theirs] = [await office.addAgency('ne'), { ...keys }];
    const before = await counts();
    for (const model of modelsNamed())
      theirs[model] ??= await forceRow(office.database, third, model);
    expect(await counts()).toEqual(before);

    const naming = rootOperations((model) => writeId(model, theirs[model])).filter(
      ({ permission }) => permissions[permission].roles.includes('ADMIN'),
    );
    await mapAll(naming, async ({ kind, name, text, models }) => {
      const { result } = await outsider.query(
        text
          .replace('tin: "x"', `tin: "${tin}"`)
          .replace('From: "2026-12-18"', 'From: "2027-01-01"'),
      );
      // INVALID_INPUT here means that `byName`, in schema-walk.ts, lacks the form of a new input.
      if (models.length > 0)
        expect([name, result]).toEqual([name, kind === 'query' ? null : { code: 'NOT_FOUND' }]);
      // Its one action is its own founding.
      else if (result?.totalCount)
        expect([name, result.totalCount]).toEqual([
          expect.stringMatching(/^(actions|auditEvents)$/),
          1,
        ]);
    });
    expect(
      await outsider.query(`{
        accounts(search: "${tin}") { totalCount }
        reconciliation(from: "2026-12-01", to: "2026-12-31") { received }
        users { name } apiKeys { name } mous { name }
      }`),
    ).toEqual({
      accounts: { totalCount: 0 },
      reconciliation: { received: '0.00' },
      users: [],
      apiKeys: [{ name: 'Outsider' }],
      mous: [],
    });
  });

  test.each([{}, { authorization: 'Bearer fisc_madeUp' }, { cookie: 'fisc.session_token=a.b' }])(
    'a stranger with %j gets a 401, for introspection too',
    async (headers) => {
      const all = [...operations, { text: '{ __schema { types { name } } }' }];
      await mapAll(all, async ({ text }) => {
        expect(await clientOf(office.url, headers).ask(text)).toMatchObject({
          status: 401,
          errors: [{ extensions: { code: 'UNAUTHENTICATED' } }],
        });
      });
    },
  );
});

describe('of all routes', () => {
  const forAnyone =
    /^\/(healthz|livez|readyz|demo|auth\/(sign-in\/email|sign-out|setup\/status|oidc\/\w+))$/;

  // Metrics answer only this machine, which is what a proxy's header says the caller is not.
  const headers = { 'X-Forwarded-For': '203.0.113.9' };

  async function answeredFor(client) {
    const routes = routesOf(office.handler).filter(({ path }) => !forAnyone.test(path));
    expect(routes.length).toBeGreaterThan(15);
    const answered = [];
    for (const { method, path } of routes) {
      const { status } = await client.request(path, { method, headers });
      if (status !== 401 && status !== 403) answered.push(path);
    }
    return [...new Set(answered)];
  }

  test('a stranger is served by none', async () => {
    expect(await answeredFor(clientOf(office.url))).toEqual([]);
  });

  test('an MOU opens GraphQL alone: no upload, download or export', async () => {
    expect(await answeredFor(clients.underMou)).toEqual(['/graphql']);
  });
});

describe("of records' fields", () => {
  const fieldsOf = (...queries) => queries.flatMap((query) => fieldOperations(query, idOf));

  test('a viewer reads all that reveal nothing', async () => {
    const fields = fieldsOf(
      'account',
      'period',
      'payment',
      'remittance',
      'taxReturn',
      'bill',
      'approval',
      'suspenseItem',
      'transmission',
    );
    expect(await allowedTo('VIEWER', fields)).toEqual(
      namesOf(fields).filter((name) => name !== 'suspenseItem.unmaskedTaxpayerId'),
    );
  });

  test('a partner manager finds no way from an account or a file to money', async () => {
    const ofAccount = [
      'filingFrequency',
      'id',
      'identifiers',
      'name',
      'number',
      'pastFrequencies',
      'status',
      'taxType',
    ];
    expect(await allowedTo('PARTNER_MANAGER', fieldsOf('account'))).toEqual(
      ofAccount.map((name) => `account.${name}`),
    );
    const ofFile = fieldsOf('transmission');
    expect(await allowedTo('PARTNER_MANAGER', ofFile)).toEqual(
      namesOf(ofFile).filter((name) => !/\.(remittances|informationReturns)$/.test(name)),
    );
  });

  test('a partner manager cannot find an account by its TIN', async () => {
    const search = async (role) =>
      (await clients[role].query(`{ accounts(search: "${tin}") { totalCount } }`)).accounts
        .totalCount;
    expect([await search('VIEWER'), await search('PARTNER_MANAGER')]).toEqual([1, 0]);
  });

  test.each([
    ['Account', 'customer { tin }'],
    ['Remittance', 'detail { bankAccount }'],
    ['Transmission', 'lines(reveal: true) { text }'],
  ])('a viewer may not reveal %s %s', async (kind, fields) => {
    await expect(clients.VIEWER.read(idOf(kind), fields)).rejects.toThrow(
      'Your role may not reveal',
    );
  });
});

test.each([
  ['nobody', [401, 401, 401]],
  ['PARTNER_MANAGER', [403, 403, 200]],
  ['VIEWER', [403, 200, 200]],
  ['REVENUE', [202, 200, 200]],
])('an upload, the reconciliation and a template answer %s with %j', async (role, statuses) => {
  const client = clients[role] ?? clientOf(office.url);
  const responses = [
    await client.send('a.ach', 'x'),
    await client.request('/downloads/reconciliation.csv?from=2026-12-01&to=2026-12-31'),
    await client.request('/downloads/templates/returns-csv.csv'),
  ];
  expect(responses.map(({ status }) => status)).toEqual(statuses);
});
