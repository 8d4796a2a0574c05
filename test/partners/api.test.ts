import { randomUUID } from 'node:crypto';
import { processTransmission } from '@fisc/exchange';
import { ledgerOf } from '@fisc/ledger';
import { schema } from '../../api/src/schema.js';
import { permissionOf } from '../../api/src/access/guarded.js';
import { permissionsOf } from '../../api/src/access/permissions.js';
import { openOffice } from '../api/office.js';
import { clientOf } from '../support/server.js';

let office, manager, elm, oak;

const returns = (taxDue) =>
  `account_number,tax_type,period_end,submitted_date,tax_due\n1,sales,2026-10-31,2026-11-20,${taxDue}\n`;

async function manage(name, input, reason = 'A test') {
  const { result } = await manager.query(
    `mutation ($input: ${name[0].toUpperCase()}${name.slice(1)}Input!, $reason: String!) {
      result: ${name}(input: $input, reason: $reason, idempotencyKey: "${randomUUID()}") {
        ... on Refusal { message } ... on Done { partner { id contacts { id } } issuedPartnerPassword } } }`,
    { input, reason },
  );
  return result;
}

async function signIn(email, password) {
  const response = await clientOf(office.url).post('/auth/sign-in/email', { email, password });
  const cookie = response.headers.getSetCookie().map((each) => each.split(';')[0]);
  return response.ok ? clientOf(office.url, { cookie: cookie.join('; ') }) : undefined;
}

/** A partner in testing, with a contact who is signed in to the portal. */
async function onboard(login) {
  const program = 'returns-csv';
  const added = await manage('addPartner', {
    login,
    name: login,
    kind: 'FILER',
    programs: [program],
  });
  const partnerId = added.partner.id;
  const move = (to, more, reason) =>
    manage('movePartnerStage', { partnerId, program, to, ...more }, reason);
  const { issuedPartnerPassword: testPassword } = await move('TESTING');
  const email = `desk@${login}.example`;
  const { partner } = await manage('addPartnerContact', { partnerId, name: 'Desk', email });
  const contactId = partner.contacts[0].id;
  const { issuedPartnerPassword: issued } = await manage('openPortalToContact', { contactId });
  const client = await signIn(email, issued);
  // The manager has seen the first password, so it opens nothing until it is replaced.
  expect((await client.ask('{ portal { login } }')).status).toBe(403);
  const password = `${login}'s own password`;
  await client.post('/auth/password', { password: issued, newPassword: password });
  const post = (query, body) =>
    client.request(`/portal/uploads?${query}`, { method: 'POST', body });
  async function upload(fileName, body, mode = 'test') {
    const { id } = await (await post(new URLSearchParams({ fileName, mode }), body)).json();
    const ledger = ledgerOf(office.database, office.agency, () => new Date('2026-12-18T15:00:00Z'));
    await processTransmission(ledger, BigInt(id.split('_')[1]));
    return id;
  }
  return {
    ...client,
    partnerId,
    contactId,
    email,
    issued,
    password,
    testPassword,
    move,
    post,
    upload,
  };
}

beforeAll(async () => {
  office = await openOffice();
  manager = await office.hire('partner-manager', 'Pat Manager');
  await office.admin.register('1');
  [elm, oak] = [await onboard('elm'), await onboard('oak')];
  elm.failed = await elm.upload('failed.csv', returns('ten'));
  await elm.upload('failed-again.csv', returns('eleven'));
  await elm.upload('early.csv', returns('10.00'), 'production');
  elm.passed = await elm.upload('passed.csv', returns('10.00'));
});

afterAll(() => office.stop());

test("the board tells what blocks each partner, and each one's errors", async () => {
  const { partnerPrograms } =
    await manager.query(`{ partnerPrograms(stage: TESTING, orderBy: OLDEST) { nodes {
    blockers readyFor checklist { ticks { transmission { id channel } } }
    errors { fileCount rate commonest { code fileCount } } } } }`);
  expect(partnerPrograms.nodes).toMatchObject([
    {
      blockers: [],
      readyFor: 'PRODUCTION',
      checklist: [{ ticks: [{ transmission: { id: elm.passed, channel: 'PORTAL' } }] }],
      errors: {
        fileCount: 4,
        rate: 0.75,
        commonest: [{ fileCount: 2 }, { code: 'partner.stage', fileCount: 1 }],
      },
    },
    { blockers: ['Needs: A clean test file'], errors: { rate: null, commonest: [] } },
  ]);
});

test('a contact sees its own findings, lines, acknowledgment, checklist and sample', async () => {
  const { portal } = await elm.query(`{ portal {
    files { totalCount } programs { samplePath checklist { ticks { ownFile { id } } } }
    file(id: "${elm.failed}") { findings { nodes { line field } } lines(from: 2) { text findings { field } }
      acknowledgments { downloadPath } } } }`);
  expect(portal).toMatchObject({
    files: { totalCount: 4 },
    programs: [{ checklist: [{ ticks: [{ ownFile: { id: elm.passed } }] }] }],
    file: {
      findings: { nodes: [{ line: 2, field: 'tax_due' }] },
      lines: [{ text: expect.stringMatching(/,ten$/), findings: [{ field: 'tax_due' }] }],
    },
  });
  const found = await elm.query(`{ portal {
    newest: files { nodes { id } } oldest: files(orderBy: OLDEST) { nodes { id } }
    faulty: files(verdict: ACCEPTED_WITH_ERRORS, isTest: true) { nodes { id } } none: files(fileName: "%") { totalCount }
    file(id: "${elm.failed}") { findings(severity: WARNING) { totalCount } } } }`);
  expect(found.portal).toMatchObject({
    oldest: { nodes: found.portal.newest.nodes.toReversed() },
    faulty: { nodes: expect.arrayContaining([{ id: elm.failed }]) },
    none: { totalCount: 0 },
    file: { findings: { totalCount: 0 } },
  });
  expect(found.portal.faulty.nodes).not.toContainEqual({ id: elm.passed });
  const text = async (path) => (await elm.request(path)).text();
  expect(await text(portal.file.acknowledgments[0].downloadPath)).toContain('REJECTED');
  expect(await text(portal.programs[0].samplePath)).toMatch(/^account_number,/);
});

test('a partner sees nothing of another', async () => {
  const file = `file(id: "${elm.failed}") { acknowledgments { downloadPath } }`;
  expect((await oak.query(`{ portal { login files { totalCount } ${file} } }`)).portal).toEqual({
    login: 'oak',
    files: { totalCount: 0 },
    file: null,
  });
  const { portal } = await elm.query(`{ portal { ${file} } }`);
  expect((await oak.request(portal.file.acknowledgments[0].downloadPath)).status).toBe(404);
});

test('a contact holds no permission of staff, and staff have no portal', async () => {
  expect(permissionsOf('PARTNER')).toEqual(['USE_PORTAL']);
  const roots = [schema.getQueryType(), schema.getMutationType()];
  const fields = roots.flatMap((root) => Object.values(root.getFields()));
  expect(fields.filter((field) => permissionOf(field) === 'USE_PORTAL')).toMatchObject([
    { name: 'portal' },
  ]);
  const denied = { errors: [{ extensions: { code: 'FORBIDDEN' } }] };
  for (const query of [
    '{ viewer { name } }',
    `{ transmission(id: "${elm.failed}") { id } }`,
    '{ portal { programs { checklist { ticks { transmission { id } } } } } }',
  ])
    expect(await elm.ask(query)).toMatchObject(denied);
  expect(await office.admin.ask('{ portal { login } }')).toMatchObject(denied);

  const { acknowledgments } = await manager.read(elm.failed, 'acknowledgments { file { id } }');
  const responses = [
    await elm.send('a.csv', returns('10.00')),
    await oak.request(`/downloads/files/${acknowledgments[0].file.id}`),
    await elm.request('/downloads/samples/mo-txp'),
    await office.admin.request('/portal/uploads?fileName=a&mode=test', { method: 'POST' }),
    await elm.request('/downloads/portal/samples/mo-txp'),
    await elm.post('fileName=a&mode=test&program=accounts-csv', 'x'),
    await elm.post('fileName=a', 'x'),
  ];
  expect(responses.map(({ status }) => status)).toEqual([403, 403, 403, 403, 404, 404, 400]);
});

test('an override needs asking for, and stays in the history', async () => {
  expect((await oak.move('PRODUCTION')).message).toContain('It lacks: A clean test file.');
  const moved = await oak.move('PRODUCTION', { override: true }, 'Certified last year');
  const { programs } = await manager.read(
    oak.partnerId,
    'programs { moves { from to author reason overridden } }',
  );
  expect(programs[0].moves.at(-1)).toEqual({
    ...{ from: 'TESTING', to: 'PRODUCTION', overridden: ['A clean test file'] },
    ...{ author: 'Pat Manager', reason: 'Certified last year' },
  });

  const [{ rows }] = await office.database.prisma.$queryRaw`SELECT concat(
    (SELECT json_agg(a) FROM action a), (SELECT json_agg(c) FROM credential c),
    (SELECT string_agg(encode(hash, 'escape'), '') FROM partner_password)) AS rows`;
  for (const secret of [moved.issuedPartnerPassword, oak.testPassword, oak.issued]) {
    expect(secret).toHaveLength(20);
    expect(rows).not.toContain(secret);
  }
  expect(rows).not.toContain(oak.password);
});

test("a contact's address cannot take over a sign-in, and removal ends access at once", async () => {
  const { partner } = await manage('addPartnerContact', {
    partnerId: elm.partnerId,
    name: 'Desk',
    email: oak.email,
  });
  const taken = await manage('openPortalToContact', { contactId: partner.contacts[1].id });
  expect(taken.message).toContain('already signs in for someone else');

  await manage('removePartnerContact', { contactId: oak.contactId });
  expect((await oak.ask('{ portal { login } }')).status).toBe(401);
  expect(await signIn(oak.email, oak.password)).toBeUndefined();
});
