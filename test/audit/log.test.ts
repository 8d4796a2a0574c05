import { addUser } from '@fisc/api';
import { permissionOf } from '../../api/src/access/guarded.js';
import { schema } from '../../api/src/schema.js';
import { checkFor, missouriFile, openOffice, returnFor } from '../api/office.js';
import { bank, originator } from '../debits/desk.js';
import { clientOf } from '../support/server.js';

const tin = '431234567';
let office, admin, bluff, other, ids, sql;
let hired = 0;

/** A new clerk, whose lines are theirs alone. */
async function hire(role = 'revenue') {
  const name = `Clerk ${++hired}.`;
  const clerk = await office.hire(role, name);
  return { ...clerk, name, lines: (filters = '') => lines(`actor: "${name}" ${filters}`) };
}

async function events(filters, fields) {
  const text = `{ auditEvents(orderBy: OLDEST ${filters}) { nodes { ${fields} } } }`;
  return (await admin.query(text)).auditEvents.nodes;
}

async function lines(filters) {
  const found = await events(filters, 'kind what');
  return found.map(({ kind, what }) => `${kind} ${what}`);
}

beforeAll(async () => {
  office = await openOffice();
  ({ admin } = office);
  sql = (text) => office.database.pool.query(text);
  const { act, read, register, query, upload } = admin;
  bluff = await register('55501234', { tin, taxType: 'withholding' });
  other = await register('55509999', { tin: '437654321' });
  const { period, taxReturn } = await act('fileReturn', returnFor(bluff, '10.00'));
  const check = checkFor(bluff, '4.00', { bankAccountNumber: '5550001234' });
  const { remittance } = await act('keyRemittance', check);
  const { bill } = await act('issueBill', { periodId: period.id, payBy: '2026-12-31' });
  const payments = [{ amount: 100n }, { taxpayerId: '11112222', amount: 200n }];
  const file = await upload('a.ach', missouriFile(payments));
  await act('setAchOriginator', originator);
  await act('enrol', { ...bank, accountId: bluff });
  await act('runDebitCycle', { beforeCutOff: true });
  const firstOf = async (list) => (await query(`{ ${list} { nodes { id } } }`))[list].nodes[0].id;
  ids = {
    period: period.id,
    taxReturn: taxReturn.id,
    bill: bill.id,
    remittance: remittance.id,
    payment: remittance.payments.nodes[0].id,
    file,
    answer: (await read(file, 'acknowledgments { file { id } }')).acknowledgments[0].file.id,
    customer: (await read(bluff, 'customer { id }')).customer.id,
    outbound: await firstOf('outboundFiles'),
  };
});

afterAll(() => office.stop());

test.each([
  "UPDATE audit_event SET actor_name = 'x'",
  'DELETE FROM audit_event',
  'TRUNCATE audit_event',
])('the database refuses %s', (statement) => expect(sql(statement)).rejects.toThrow(/audit_event/));

test('a change has one line, with who, when, from where, what and about whom', async () => {
  const clerk = await hire();
  const input = { accountId: other, label: 'Permit', value: 'P-1' };
  await clerk.act('addIdentifier', input, { preview: true });
  await clerk.act('addIdentifier', input, { key: 'once', reason: 'A letter' });
  await clerk.act('addIdentifier', input, { key: 'once', reason: 'A letter' });
  await clerk.attempt('addIdentifier', input);
  const fields = 'actor actorKind occurredAt address what accounts { id } action { reason }';
  expect(await events(`kind: CHANGE actor: "${clerk.name}"`, fields)).toEqual([
    {
      actor: clerk.name,
      actorKind: 'KEY',
      occurredAt: '2026-12-18T15:00:00.000Z',
      address: '127.0.0.1',
      what: 'Add identifier',
      accounts: [{ id: other }],
      action: { reason: 'A letter' },
    },
  ]);
});

test("a file's upload and its posting are found by each taxpayer in it, and by no other", async () => {
  const clerk = await hire();
  await clerk.upload('b.ach', missouriFile([{ amount: 300n }]));
  expect(await clerk.lines(`accountId: "${bluff}"`)).toEqual(['UPLOAD File', 'CHANGE Post file']);
  expect(await clerk.lines(`accountId: "${other}"`)).toEqual([]);
  expect(await events(`kind: UPLOAD actor: "${clerk.name}"`, 'address')).toEqual([
    { address: '127.0.0.1' },
  ]);
});

test('a change that is no action has a line too, unless it is refused', async () => {
  const clerk = await hire();
  const retry = () => clerk.query(`mutation { retryTransmission(id: "${id}") { __typename } }`);
  const { id } = await (await admin.send('c.ach', 'x')).json();
  await retry();
  await sql("UPDATE transmission SET status = 'SET_ASIDE' WHERE file_name = 'c.ach'");
  await retry();
  expect(await clerk.lines()).toEqual(['CHANGE Retry transmission']);
});

test.each([
  ['period', 'balance', 'Period'],
  ['taxReturn', 'form', 'Return'],
  ['payment', 'amount', 'Payment'],
  ['remittance', 'amount', 'Remittance'],
  ['bill', 'amount', 'Bill'],
  ['file', 'lines { text }', 'Lines of a received file'],
])('reading a %s is a view of its taxpayer alone', async (kind, fields, what) => {
  const clerk = await hire('viewer');
  await clerk.read(ids[kind], fields);
  expect(await clerk.lines(`accountId: "${bluff}"`)).toEqual([`VIEW ${what}`]);
  expect(await clerk.lines(`customerId: "${ids.customer}"`)).toEqual([`VIEW ${what}`]);
  expect(await clerk.lines(`accountId: "${other}"`)).toEqual([]);
});

test('a list is one line, the same again is none, and opening one of its accounts is another', async () => {
  const clerk = await hire('viewer');
  const list = () => clerk.query('{ accounts { nodes { name } } }');
  const counts = async () =>
    (await events(`actor: "${clerk.name}"`, 'accountCount')).map((each) => each.accountCount);
  await list();
  await list();
  await clerk.query('{ taxTypes { name } accounts { totalCount } }');
  expect(await counts()).toEqual([2]);
  await clerk.read(bluff, 'name');
  await clerk.read(bluff, 'number');
  expect(await counts()).toEqual([2, 1]);
  office.setClock('2026-12-18T15:05:01Z');
  await list();
  office.setClock('2026-12-18T15:00:00Z');
  expect(await counts()).toEqual([2, 1, 2]);
});

const reveals = {
  'Customer.tin': [(clerk) => clerk.read(bluff, 'customer { tin }'), 'SSN or FEIN'],
  'RemittanceDetail.bankAccount': [
    (clerk) => clerk.read(ids.remittance, 'detail { bankAccount }'),
    "Payer's bank account number",
  ],
  'BankAccount.number': [
    (clerk) => clerk.read(bluff, 'enrolment { bankAccount { number } }'),
    'Bank account number',
  ],
  'SuspenseItem.unmaskedTaxpayerId': [
    (clerk) => clerk.query('{ suspenseItems { nodes { unmaskedTaxpayerId } } }'),
    'Taxpayer ID of a suspense item',
  ],
  'Transmission.lines': [
    (clerk) => clerk.read(ids.file, 'lines(reveal: true) { text }'),
    'Lines of a received file',
  ],
  'SealedFile.lines': [
    (clerk) => clerk.query(`{ sealedFile(id: "${ids.answer}") { lines(reveal: true) { text } } }`),
    'Lines of a file that Fisc wrote',
  ],
  'an acknowledgment': [
    (clerk) => download(clerk, `/downloads/files/${ids.answer}`),
    'Download of a file that Fisc wrote',
  ],
  'an outbound file': [
    (clerk) => download(clerk, `/downloads/outbound/${ids.outbound}`),
    'Download of an outbound file',
  ],
};

async function download(clerk, path) {
  const response = await clerk.request(path);
  const text = await response.text();
  if (!response.ok) throw new Error(text);
}

test('each field that needs REVEAL is tried below', () => {
  const guarded = Object.values(schema.getTypeMap()).flatMap((type) =>
    Object.values(type.getFields?.() ?? {})
      .filter((field) => permissionOf(field) === 'REVEAL')
      .map(({ name }) => `${type.name}.${name}`),
  );
  expect(guarded).toContain('Customer.tin');
  expect(Object.keys(reveals)).toEqual(expect.arrayContaining(guarded));
});

test.each(Object.entries(reveals))('%s is a reveal each time', async (name, [reveal, what]) => {
  const clerk = await hire();
  await reveal(clerk);
  await reveal(clerk);
  // Money in suspense is nobody's yet.
  const about = name.startsWith('Suspense') ? '' : `accountId: "${bluff}"`;
  expect(await clerk.lines(`kind: REVEAL ${about}`)).toEqual([`REVEAL ${what}`, `REVEAL ${what}`]);
  expect(await clerk.lines(`accountId: "${other}"`)).toEqual([]);
});

test('a reveal that is denied is not recorded as one', async () => {
  const clerk = await hire('viewer');
  for (const [reveal] of Object.values(reveals))
    await expect(reveal(clerk)).rejects.toThrow('may not');
  expect(await clerk.lines('kind: REVEAL')).toEqual([]);
});

test('nothing is revealed or shown while the log cannot be written', async () => {
  await sql('ALTER TABLE audit_event ADD CONSTRAINT broken CHECK (false) NOT VALID');
  try {
    for (const [reveal] of Object.values(reveals))
      await expect(reveal(admin)).rejects.toThrow('could not finish');
    const answer = await admin.ask(`{ account(id: "${bluff}") { customer { tin } } }`);
    expect(answer.data).toBeNull();
    await expect(admin.register('5550001')).rejects.toThrow('could not finish');
  } finally {
    await sql('ALTER TABLE audit_event DROP CONSTRAINT broken');
  }
});

test('a route that records nothing itself still gets a line', async () => {
  const clerk = await hire('viewer');
  await download(clerk, '/downloads/templates/returns-csv.csv');
  await download(clerk, '/downloads/reconciliation.csv?from=2026-12-01&to=2026-12-31');
  let found = [];
  // Its line follows its answer.
  while (found.length === 0) found = await clerk.lines();
  expect(found).toEqual(['VIEW Download of the reconciliation']);
});

test("sign-ins are recorded, and an email that is nobody's is not kept", async () => {
  const user = { email: 'rex@example.gov', name: 'Rex', password: 'a long pass phrase' };
  await addUser(office.database, office.agency, { ...user, role: 'revenue' });
  const signIn = (more) => clientOf(office.url).post('/auth/sign-in/email', { ...user, ...more });
  await signIn({ password: 'not the one' });
  await signIn({ email: 'nobody@example.gov' });
  await signIn();
  const fields = 'actor actorKind address';
  const rex = { actor: 'Rex', actorKind: 'USER', address: '127.0.0.1' };
  expect(await events('kind: SIGN_IN', fields)).toEqual([rex]);
  expect(await events('kind: FAILED_SIGN_IN', fields)).toEqual([
    rex,
    { ...rex, actor: 'Unknown user', actorKind: 'OTHER' },
  ]);
});

test("the log is searched by the agency's days, and by its own admins alone", async () => {
  const clerk = await hire();
  office.setClock('2026-12-22T05:30:00Z');
  await clerk.read(bluff, 'name');
  expect(await clerk.lines('occurredFrom: "2026-12-21" occurredTo: "2026-12-21"')).toHaveLength(1);
  expect(await clerk.lines('occurredFrom: "2026-12-22"')).toEqual([]);

  const text = `{ auditEvents(accountId: "${bluff}") { totalCount } }`;
  await expect(clerk.query(text)).rejects.toThrow('may not see the audit log');
  const outsider = await office.hire('admin', 'Outsider', await office.addAgency('ks'));
  expect(await outsider.query(text)).toEqual({ auditEvents: { totalCount: 0 } });
});
