import * as qwest from '../../packages/programs/src/qwest/fixtures/files.js';
import { bank, originator } from '../debits/desk.js';
import { clientOf } from '../support/server.js';
import { order } from '../x12/files.js';
import { checkFor, missouriFile, openOffice, returnFor } from './office.js';
import { fieldOperations, rootOperations } from './schema-walk.js';

const tin = '431234567';
const clients = {};
let office, ids, operations;

/** One row of every kind that a query or a mutation can name. */
async function fillLedger({ act, attempt, read, register, query, upload }) {
  const accountId = await register('55501234', { tin, taxType: 'withholding' });
  await act('addIdentifier', { accountId, label: 'Permit', value: 'P-1' });
  const { period, taxReturn } = await act('fileReturn', returnFor(accountId, '10.00'));
  const { bill } = await act('issueBill', { periodId: period.id, payBy: '2026-12-31' });
  const { remittance } = await act(
    'keyRemittance',
    checkFor(accountId, '9000.00', { bankAccountNumber: '5550001234' }),
  );
  const { approval } = await attempt('refundCredit', { periodId: period.id, amount: '5000.00' });
  const file = await upload('a.ach', missouriFile([{ taxpayerId: '11112222', amount: 100n }]));
  await act('registerFilingCode', { accountId, kind: 'LICENCE', code: 'L1' });
  const { customer, identifiers, filingCodes } = await read(
    accountId,
    'customer { id } identifiers { id } filingCodes { id }',
  );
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
  const firstOf = async (list) => (await query(`{ ${list} { nodes { id } } }`))[list].nodes[0].id;
  return {
    Account: accountId,
    AccountIdentifier: identifiers[0].id,
    Approval: approval.id,
    Bill: bill.id,
    Cancellation: await firstOf('cancellations'),
    Customer: customer.id,
    Debit: await firstOf('debits'),
    Enrolment: await firstOf('enrolments'),
    InformationReturn: await firstOf('informationReturns'),
    Interchange: await firstOf('interchanges'),
    FilingCode: filingCodes[0].id,
    ListingReport: await firstOf('listingReports'),
    OutboundFile: await firstOf('outboundFiles'),
    Entry: (await read(period.id, 'entries { nodes { id } }')).entries.nodes[0].id,
    Payment: remittance.payments.nodes[0].id,
    Period: period.id,
    Remittance: remittance.id,
    SealedFile: (await read(file, 'acknowledgments { file { id } }')).acknowledgments[0].file.id,
    SuspenseItem: (await query('{ suspenseItems { nodes { id } } }')).suspenseItems.nodes[0].id,
    TaxReturn: taxReturn.id,
    Transmission: file,
  };
}

/** These come from a setting and a daily job, which the tests of localities cover. */
async function addLocalityRows({ database: { prisma }, agency }) {
  const [ofLocality, now] = [{ agencyId: agency.id, locality: '9200' }, new Date()];
  const file = await prisma.sealedFile.create({
    data: { agencyId: agency.id, fileName: '9200261218.txt', size: 0, createdAt: now },
  });
  const written = await prisma.localityExport.create({
    data: { ...ofLocality, kind: 'PAYMENTS', day: now, recordCount: 0, amount: 0, fileId: file.id },
  });
  const key = await prisma.localityKey.create({
    data: { ...ofLocality, hash: Buffer.of(1), lastFour: 'abcd', issuedAt: now, issuedBy: 'Ada' },
  });
  return { LocalityExport: `localityexport_${written.id}`, LocalityKey: `localitykey_${key.id}` };
}

async function addWebhookRows({ act, query }) {
  await act('allowWebhookOrigin', { origin: 'https://erp.test' });
  await act('addWebhook', { name: 'ERP', url: 'https://erp.test/fisc' });
  const { latestEvent, webhooks, webhookOrigins } = await query(
    '{ latestEvent { id } webhooks { nodes { id } } webhookOrigins { nodes { id } } }',
  );
  return {
    Event: latestEvent.id,
    Webhook: webhooks.nodes[0].id,
    WebhookOrigin: webhookOrigins.nodes[0].id,
  };
}

beforeAll(async () => {
  office = await openOffice();
  for (const role of ['admin', 'revenue', 'viewer', 'partner-manager'])
    clients[role] = await office.hire(role);
  ids = { ...(await fillLedger(office.admin)), ...(await addLocalityRows(office)) };
  Object.assign(ids, await addWebhookRows(office.admin));
  operations = rootOperations(ids);
});

afterAll(() => office.stop());

/** The names of the operations that are answered. Any error but a denial fails the test. */
async function allowedTo(role, candidates) {
  const allowed = [];
  for (const { name, text } of candidates) {
    const { errors } = await clients[role].ask(text);
    if (!errors) allowed.push(name);
    else expect([name, errors[0].extensions.code]).toEqual([name, 'FORBIDDEN']);
  }
  return allowed;
}

const namesOf = (list) => list.map(({ name }) => name);

describe('of all queries and mutations', () => {
  test('an admin may use each', async () => {
    expect(await allowedTo('admin', operations)).toEqual(namesOf(operations));
  });

  test('revenue staff may use all but the settings', async () => {
    const allowed = await allowedTo('revenue', operations);
    expect(
      namesOf(operations)
        .filter((name) => !allowed.includes(name))
        .sort(),
    ).toEqual([
      'addWebhook',
      'allowWebhookOrigin',
      'changeConvention',
      'changeProgramTable',
      'defineConvention',
      'disallowWebhookOrigin',
      'editWebhook',
      'issueLocalityKey',
      'loadProgramTable',
      'pauseWebhook',
      'removeWebhook',
      'resumeWebhook',
      'revokeLocalityKey',
      'rotateWebhookSecret',
      'setAchOriginator',
      'setApplicationOrder',
      'setApprovalLimits',
      'setDebitRules',
      'setDueDates',
      'setExpectedFiles',
      'setInterest',
      'setPenalties',
      'setProgramSettings',
      'setProgramValue',
      'setStateHolidays',
      'setStatute',
      'setWireCutOff',
      'switchProgram',
      'testWebhook',
      'webhook',
      'webhookOrigins',
      'webhooks',
    ]);
  });

  test('a viewer may use every query but those of webhooks, and no mutation', async () => {
    expect(await allowedTo('viewer', operations)).toEqual(
      namesOf(operations.filter(({ kind, name }) => kind === 'query' && !/^webhook/.test(name))),
    );
  });

  test('a partner manager may use these alone', async () => {
    expect((await allowedTo('partner-manager', operations)).sort()).toEqual([
      'account',
      'accounts',
      'achTests',
      'buildAddenda',
      'cancellation',
      'cancellationResponses',
      'cancellations',
      'expectedFiles',
      'federalReserveHolidays',
      'interchange',
      'interchanges',
      'listingReport',
      'listingReports',
      'pairedFiles',
      'programs',
      'sealedFile',
      'taxTypes',
      'transmission',
      'transmissions',
      'viewer',
    ]);
  });

  test("another agency's admin finds nothing, and can change nothing", async () => {
    const outsider = await office.hire('admin', 'Outsider', await office.addAgency('ks'));
    for (const { kind, name, text, takesId } of operations) {
      const { result } = await outsider.query(
        text
          .replace('tin: "x"', `tin: "${tin}"`)
          .replace('From: "2026-12-18"', 'From: "2027-01-01"'),
      );
      if (takesId)
        expect([name, result]).toEqual([name, kind === 'query' ? null : { code: 'NOT_FOUND' }]);
      // Its one action is its own founding.
      else if (result?.totalCount) expect([name, result.totalCount]).toEqual(['actions', 1]);
    }
    expect(
      await outsider.query(
        `{ accounts(search: "${tin}") { totalCount } reconciliation(from: "2026-12-01", to: "2026-12-31") { received } }`,
      ),
    ).toEqual({ accounts: { totalCount: 0 }, reconciliation: { received: '0.00' } });
  });

  test.each([{}, { authorization: 'Bearer fisc_madeUp' }, { cookie: 'fisc.session_token=a.b' }])(
    'a stranger with %j gets a 401, for introspection too',
    async (headers) => {
      for (const { text } of [...operations, { text: '{ __schema { types { name } } }' }]) {
        expect(await clientOf(office.url, headers).ask(text)).toMatchObject({
          status: 401,
          errors: [{ extensions: { code: 'UNAUTHENTICATED' } }],
        });
      }
    },
  );
});

describe("of records' fields", () => {
  const fieldsOf = (...queries) => queries.flatMap((query) => fieldOperations(query, ids));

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
    expect(await allowedTo('viewer', fields)).toEqual(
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
    expect(await allowedTo('partner-manager', fieldsOf('account'))).toEqual(
      ofAccount.map((name) => `account.${name}`),
    );
    const ofFile = fieldsOf('transmission');
    expect(await allowedTo('partner-manager', ofFile)).toEqual(
      namesOf(ofFile).filter((name) => !/\.(remittances|informationReturns)$/.test(name)),
    );
  });

  test('a partner manager cannot find an account by its TIN', async () => {
    const search = async (role) =>
      (await clients[role].query(`{ accounts(search: "${tin}") { totalCount } }`)).accounts
        .totalCount;
    expect([await search('viewer'), await search('partner-manager')]).toEqual([1, 0]);
  });

  test.each([
    ['Account', 'customer { tin }'],
    ['Remittance', 'detail { bankAccount }'],
    ['Transmission', 'lines(reveal: true) { text }'],
  ])('a viewer may not reveal %s %s', async (kind, fields) => {
    await expect(clients.viewer.read(ids[kind], fields)).rejects.toThrow(
      'Your role may not reveal',
    );
  });
});

test.each([
  ['nobody', [401, 401, 401]],
  ['partner-manager', [403, 403, 200]],
  ['viewer', [403, 200, 200]],
  ['revenue', [202, 200, 200]],
])('an upload, the reconciliation and a template answer %s with %j', async (role, statuses) => {
  const client = clients[role] ?? clientOf(office.url);
  const responses = [
    await client.send('a.ach', 'x'),
    await client.request('/downloads/reconciliation.csv?from=2026-12-01&to=2026-12-31'),
    await client.request('/downloads/templates/returns-csv.csv'),
  ];
  expect(responses.map(({ status }) => status)).toEqual(statuses);
});
