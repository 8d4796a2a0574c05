import { creditFile, kansasAddenda, kansasInput } from '../programs/kansas.js';
import { openOffice } from './office.js';

let office, admin;
const effectiveFrom = '2026-12-01';

const amountFields = 'code label key also subtracts';
const conventionFields = `
  id name description elements { holds text width } period { ends day } amountTypes { ${amountFields} }
  taxpayerId { label mask isTin tinStartsAt zeroFilled }
  taxTypeCodes { code name taxType paymentType bankAccount entryIdPrefix form amountTypes { ${amountFields} } }
  retiredCodes { code advice } bankAccounts { name routing account }
  entryId { prefix zeroFilled mustMatch accountNumber { label mask } }
  entryMark batchDescription creditsOnly pennyTestLimit returnAfterDays`;

async function setupOf(id, fields, { client = admin, on = null } = {}) {
  const query = `query ($id: String, $on: Date) { programSetups(id: $id, on: $on) { ${fields} } }`;
  return (await client.query(query, { id, on })).programSetups[0];
}

async function build(input, client = admin) {
  const fields =
    'payment { addenda amount routingNumber accountNumber entryId } findings { severity field message }';
  return (
    await client.query(
      `query ($input: BuildAddendaInput!) { buildAddenda(input: $input) { ${fields} } }`,
      { input },
    )
  ).buildAddenda;
}

beforeAll(async () => {
  office = await openOffice();
  ({ admin } = office);
  await admin.act('defineConvention', { effectiveFrom, convention: kansasInput });
});

afterAll(() => office.stop());

test('a convention is tried before it is saved', async () => {
  const tried = async (addenda, amount?) =>
    (
      await admin.query(
        `query ($convention: TxpConventionInput!, $addenda: String!, $amount: Money) {
          tryConvention(convention: $convention, addenda: $addenda, amount: $amount) {
            ... on TriedAddenda { taxpayerId taxTypeName periodEnd amount goesToSuspense findings { code column } }
          }
        }`,
        { convention: { ...kansasInput, id: 'unsaved' }, addenda, amount },
      )
    ).tryConvention;
  expect(await tried(kansasAddenda)).toEqual({
    taxpayerId: 'K481234567',
    taxTypeName: 'Lodging',
    periodEnd: '2026-11-30',
    amount: '490.00',
    goesToSuspense: false,
    findings: [],
  });
  expect(await tried(kansasAddenda.replace('261130', '261330'))).toMatchObject({
    goesToSuspense: true,
    findings: [{ code: 'txp.period-date', column: 22 }],
  });
  expect((await tried(kansasAddenda, '500.00')).findings).toMatchObject([
    { code: 'txp.amount-mismatch' },
  ]);
  expect(await setupOf('unsaved', 'id')).toBeUndefined();
});

test("an upload names it, and its lines mask the ID's FEIN", async () => {
  const id = await admin.upload('ks.ach', creditFile({ cents: 1 }), 'ks-txp');
  const file = await admin.read(
    id,
    'program { name } findings { nodes { code } } lines(from: 4, count: 1) { text }',
  );
  expect(file.program.name).toBe('Kansas ACH credit');
  expect(file.findings.nodes).toContainEqual({ code: 'txp.amount-mismatch' });
  expect(file.lines[0].text).toMatch(/^705TXP\*04700\*\D{6}4567\*261130/);
});

test.each(['mo-txp', 'tn-txp', 'de-txp', 'nv-ui-txp', 'il-ui-txp', 'us-eftps'])(
  'a copy of %s is the same convention, and asks a filer the same',
  async (id) => {
    const clerk = await office.hire('admin', 'Copier', await office.addAgency(id, [id]));
    const conventionOf = async (program) =>
      (await setupOf(program, `convention { ${conventionFields} }`, { client: clerk })).convention;
    const convention = { ...(await conventionOf(id)), id: 'copy' };
    await clerk.act('defineConvention', { effectiveFrom, convention });
    expect(await conventionOf('copy')).toEqual(convention);
    const { programs } = await clerk.query(
      '{ programs { addendaForm { taxpayerId { hint } asksForFein asksForVerification period codes { code amountTypes { key } } } } }',
    );
    const [original, copy] = programs.filter(({ addendaForm }) => addendaForm);
    expect(copy).toEqual(original);
  },
);

test('only an admin sees bank account numbers and senders in full', async () => {
  const rules = [{ code: 'nacha.block-count', level: 'OFF' }];
  await admin.act('setProgramSettings', {
    program: 'ks-txp',
    effectiveFrom,
    senders: [{ id: '1487654321', rules }],
  });
  const fields =
    'bankAccounts { account } convention { bankAccounts { account } } senders { id rules { code level } }';
  const seen = (account, id) => ({
    bankAccounts: [{ account }],
    convention: { bankAccounts: [{ account }] },
    senders: [{ id, rules }],
  });
  expect(await setupOf('ks-txp', fields)).toEqual(seen('7700123456', '1487654321'));
  expect(await setupOf('ks-txp', fields, { client: await office.hire('revenue') })).toEqual(
    seen('****3456', '****4321'),
  );
});

test('a setup is shown for any day, with its history', async () => {
  await admin.act(
    'setProgramSettings',
    { program: 'bai2', effectiveFrom: '2027-01-04', channels: [{ code: '901', channel: 'WIRE' }] },
    { reason: 'New bank' },
  );
  const fields =
    'channels { code channel } levels { code } history { effectiveFrom action { reason } }';
  expect(await setupOf('bai2', fields)).toEqual({
    channels: [],
    levels: null,
    history: [{ effectiveFrom: '2027-01-04', action: { reason: 'New bank' } }],
  });
  expect((await setupOf('bai2', fields, { on: '2027-01-04' })).channels).toEqual([
    { code: '901', channel: 'WIRE' },
  ]);
  expect(await setupOf('ks-txp', 'isOn startsOn', { on: '2026-11-01' })).toEqual({
    isOn: false,
    startsOn: effectiveFrom,
  });
});

test('a file keeps its program after that is turned off', async () => {
  const clerk = await office.hire('admin', 'Closer', await office.addAgency('closing', []));
  await clerk.act('defineConvention', { effectiveFrom, convention: kansasInput });
  const id = await clerk.upload('ks.ach', creditFile());
  await clerk.act('switchProgram', { program: 'ks-txp', isOn: false, effectiveFrom });
  expect((await clerk.query('{ programs { id } }')).programs).not.toContainEqual({ id: 'ks-txp' });
  expect((await clerk.send('again.ach', creditFile(), 'ks-txp')).ok).toBe(false);
  expect(await clerk.read(id, 'program { id }')).toEqual({ program: { id: 'ks-txp' } });
});

describe('an addenda for a filer', () => {
  const request = {
    program: 'ks-txp',
    taxpayerId: 'k48-1234567',
    taxTypeCode: '04700',
    periodEnd: '2026-11-30',
    amounts: [
      { key: 'T', amount: '500.00' },
      { key: 'D', amount: '10.00' },
    ],
  };

  test.each(['admin', 'revenue', 'viewer', 'partner-manager'])(
    'is built for a %s',
    async (role) => {
      expect(await build(request, await office.hire(role))).toEqual({
        payment: {
          addenda: kansasAddenda,
          amount: '490.00',
          routingNumber: '990000013',
          accountNumber: '7700123456',
          entryId: null,
        },
        findings: [],
      });
    },
  );

  test.each([
    [{ taxpayerId: '12', periodEnd: null }, ['taxpayerId', 'periodEnd']],
    [{ amounts: [{ key: 'T', amount: '-1.00' }] }, ['amounts.T']],
    [{ amounts: [request.amounts[0], request.amounts[0]] }, ['amounts']],
    [{ program: 'tn-txp' }, ['program']],
    [{ program: 'bai2' }, ['program']],
  ])('is refused for %j', async (change, fields) => {
    const { payment, findings } = await build({ ...request, ...change });
    expect([payment, findings.map(({ field }) => field)]).toEqual([null, fields]);
  });

  test("has the bank account that the agency has set in place of the guide's", async () => {
    const [{ name }] = (await setupOf('mo-txp', 'bankAccounts { name }')).bankAccounts;
    const [{ code }] = (await setupOf('mo-txp', 'taxTypeCodes { code }')).taxTypeCodes;
    await admin.act('setProgramSettings', {
      program: 'mo-txp',
      effectiveFrom,
      bankAccounts: [{ name, routing: '990000013', account: '42' }],
    });
    const { payment } = await build({
      ...request,
      program: 'mo-txp',
      taxpayerId: '55501234',
      taxTypeCode: code,
      amounts: [request.amounts[0]],
    });
    expect(payment).toMatchObject({ routingNumber: '990000013', accountNumber: '42' });
  });
});
