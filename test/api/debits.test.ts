import { advanceDebitCycle } from '@fisc/exchange';
import { ledgerOf } from '@fisc/ledger';
import { writeBankAnswers } from '@fisc/programs';
import { bank, originator } from '../debits/desk.js';
import { clientOf } from '../support/server.js';
import { openOffice, returnFor } from './office.js';

let office, admin;

beforeAll(async () => {
  office = await openOffice();
  ({ admin } = office);
});

afterAll(() => office.stop());

let keys = 0;

async function call(name, input, fields = 'summary') {
  const { result } = await admin.query(
    `mutation ($input: ${name[0].toUpperCase()}${name.slice(1)}Input!) {
      result: ${name}(input: $input, reason: "A test", idempotencyKey: "key ${keys++}") {
        ... on Refusal { code field } ... on Done { ${fields} }
      }
    }`,
    { input },
  );
  return result;
}

function runJobAt(time) {
  office.setClock(time);
  return advanceDebitCycle(ledgerOf(office.database, office.agency, () => new Date(time)));
}

test('the originator is missing until it is set, and its account is never shown', async () => {
  const cycle = async () =>
    (await admin.query('{ debitCycle { hasOriginator firstOpenDay cutOff } }')).debitCycle;
  expect(await cycle()).toEqual({
    hasOriginator: false,
    firstOpenDay: '2026-12-21',
    cutOff: '2026-12-19T01:00:00.000Z',
  });
  expect(await call('setAchOriginator', { ...originator, bankRoutingNumber: '999999991' })).toEqual(
    {
      code: 'INVALID_INPUT',
      field: 'bankRoutingNumber',
    },
  );
  await admin.act('setAchOriginator', { ...originator, offsetAccountNumber: '700012345678' });
  await admin.act('setAchOriginator', {
    ...originator,
    companyName: 'Kept',
    keepOffsetAccount: true,
  });
  await admin.act('setAchOriginator', originator);
  const { settings } = await admin.query(
    '{ settings { achOriginator { companyName maskedOffsetAccount } debitRules { cutOffTime daysAheadForBusinesses } } }',
  );
  expect(settings).toEqual({
    achOriginator: [
      { companyName: 'State Revenue', maskedOffsetAccount: null },
      { companyName: 'Kept', maskedOffsetAccount: '****5678' },
      { companyName: 'State Revenue', maskedOffsetAccount: '****5678' },
    ],
    debitRules: [{ cutOffTime: '20:00', daysAheadForBusinesses: 30 }],
  });
  expect((await cycle()).hasOriginator).toBe(true);
});

test("a taxpayer's debit goes from enrollment to return", async () => {
  await admin.act('setAchOriginator', originator);
  const accountId = await admin.register('7001');
  const { period } = await admin.act('fileReturn', returnFor(accountId, '640.00'));
  const { issuedPin, enrolment } = await call(
    'enrol',
    { ...bank, accountId },
    'issuedPin enrolment { id status pinStatus usableFrom }',
  );
  expect(enrolment).toMatchObject({
    status: 'PRENOTE_DUE',
    pinStatus: 'ISSUED',
    usableFrom: '2026-12-24',
  });
  await runJobAt('2026-12-19T01:00:00Z');

  const request = {
    accountId,
    periodEnd: '2026-10-31',
    amount: '640.00',
    settlementDate: '2026-12-25',
  };
  expect(await call('requestDebit', { ...request, pin: issuedPin })).toEqual({
    code: 'PIN_MUST_CHANGE',
    field: 'pin',
  });
  await admin.act('changePin', { accountId, pin: issuedPin, newPin: '5309' });
  expect(await call('requestDebit', { ...request, pin: '5308' })).toEqual({
    code: 'WRONG_PIN',
    field: 'pin',
  });
  const ask = async () =>
    (await call('requestDebit', { ...request, pin: '5309' }, 'debit { id confirmationNumber }'))
      .debit;
  await admin.act('withdrawDebit', {
    accountId,
    pin: '5309',
    confirmationNumber: (await ask()).confirmationNumber,
  });
  const { id, confirmationNumber } = await ask();

  const tap = () => admin.read(period.id, 'balance debits { totalAmount }');
  expect(await tap()).toEqual({ balance: '640.00', debits: { totalAmount: '640.00' } });
  const inquiry = await admin.query(
    `{ debits(confirmationNumber: "${confirmationNumber}") { nodes { status settlementDate } } }`,
  );
  expect(inquiry.debits.nodes).toEqual([{ status: 'SCHEDULED', settlementDate: '2026-12-28' }]);

  await runJobAt('2026-12-25T01:00:00Z');
  expect(await call('cancelDebit', { debitId: id })).toMatchObject({ code: 'NOT_ALLOWED' });
  office.setClock('2026-12-28T15:00:00Z');
  expect((await admin.act('runDebitCycle', {})).effects).toMatchObject([
    { balanceBefore: '640.00', balanceAfter: '0.00' },
  ]);
  expect(await tap()).toEqual({ balance: '0.00', debits: { totalAmount: '0.00' } });

  const { traceNumber: originalTrace } = await admin.read(id, 'traceNumber');
  const entry = {
    ...bank,
    originalTrace,
    amount: 64000n,
    accountNumber: bank.bankAccountNumber,
    name: 'SHOP',
  };
  const answers = [
    { ...entry, change: { code: 'C01', corrected: { accountNumber: '4400779999' } } },
    entry,
  ];
  await admin.upload(
    'returns.ach',
    [...writeBankAnswers({ createdOn: '2026-12-28', effectiveDate: '2026-12-28', answers })].join(
      '',
    ),
  );
  expect(
    await admin.read(
      id,
      'status period { balance } answers(orderBy: OLDEST) { nodes { code reason result } }',
    ),
  ).toEqual({
    status: 'RETURNED',
    period: { balance: '640.00' },
    answers: {
      nodes: [
        { code: 'C01', reason: 'Wrong account number', result: 'ACCOUNT_CORRECTED' },
        { code: 'R01', reason: 'Insufficient funds', result: 'PAYMENT_REVERSED' },
      ],
    },
  });
  const { history } = await admin.read(
    enrolment.id,
    'history(first: 2) { nodes { kind bankAccount { maskedNumber number } } }',
  );
  expect(history.nodes).toEqual([
    { kind: 'CORRECTED_BY_BANK', bankAccount: { maskedNumber: '****9999', number: '4400779999' } },
    { kind: 'PIN_CHANGED', bankAccount: { maskedNumber: '****1234', number: '4400771234' } },
  ]);
  expect(office.logs).toEqual([]);
});

test('only those who may see bank accounts get a file or a number', async () => {
  await admin.act('setAchOriginator', originator);
  const { enrolment } = await call(
    'enrol',
    { ...bank, accountId: await admin.register('7002') },
    'enrolment { id }',
  );
  const { outboundFile } = await call(
    'runDebitCycle',
    { beforeCutOff: true },
    'outboundFile { fileName downloadPath }',
  );
  const { fileName, downloadPath } = outboundFile;

  const response = await admin.request(downloadPath);
  expect(response.headers.get('content-disposition')).toBe(`attachment; filename=${fileName}`);
  expect(response.headers.get('cache-control')).toContain('no-store');
  expect(await response.text()).toContain('6281234567804400771234');

  const viewer = await office.hire('viewer');
  const outsider = await office.hire('admin', 'Outsider', await office.addAgency('ks'));
  const statuses = [clientOf(office.url), viewer, outsider].map(
    async (client) => (await client.request(downloadPath)).status,
  );
  expect(await Promise.all(statuses)).toEqual([401, 403, 404]);
  expect((await admin.request('/downloads/outbound/nonsense')).status).toBe(404);
  await expect(viewer.read(enrolment.id, 'bankAccount { number }')).rejects.toThrow(
    'may not reveal',
  );
});

test.each([{ pin: '86753090' }, { accountId: 'account_1', pin: 86753090, newPin: '86753090' }])(
  'the error for the malformed input %j quotes no PIN',
  async (input) => {
    const { errors } = await admin.ask(
      'mutation ($input: ChangePinInput!) { changePin(input: $input, reason: "r", idempotencyKey: "k") { __typename } }',
      { input },
    );
    expect(errors[0].message).toContain('got invalid value');
    expect(JSON.stringify(errors)).not.toContain('86753090');
  },
);
