import { forAgency, OutsideMou, underMou } from '@fisc/db';
import { operationsUnder } from '../../api/src/access/mous/openings.js';
import { firstRow, writeId } from '../api/any-row.js';
import { checkFor, missouriFile, openOffice, returnFor } from '../api/office.js';
import { crawl, rootOperations } from '../api/schema-walk.js';
import { bank, originator } from '../debits/desk.js';
import { useAlabama } from '../localities/office.js';
import { change, doorOf } from './office.js';

/** An admin's key under a new MOU, so that only the MOU limits it. */
async function keyUnder(server, admin, terms) {
  const name = JSON.stringify(terms);
  await change(admin, 'addMou', { name, startsOn: '2026-01-01', showsPayments: true, ...terms });
  const { id: mouId } = (await admin.query('{ mous { id name } }')).mous.find(
    (mou) => mou.name === name,
  );
  const { issuedApiKey } = await change(admin, 'issueApiKey', { name, role: 'ADMIN', mouId });
  return { ...doorOf(server).holding(issuedApiKey), mouId };
}

describe('with accounts of two tax types, in two localities', () => {
  /** Whatever is outside the MOU for sales tax in 059 has one of these in it. */
  const outside = /Secret|8800000|43880|777\.|secret\.ach/;
  let office, admin, local, blind, ids, shared;

  beforeAll(async () => {
    office = await openOffice();
    admin = office.admin;
    const { act, register } = admin;
    const address = (street) => ({ street, city: 'Rolla', state: 'MO', zip: '65401' });
    ids = {
      own: await register('1001', { address: address('1 Elm St') }),
      // The same customer's, in the same locality.
      otherTax: await register('88000001', { tin: '430001001', taxType: 'withholding' }),
      elsewhere: await register('8800000', {
        name: 'Secret Shop',
        address: address('1 Secret St'),
      }),
    };
    for (const [name, accountId] of Object.entries(ids)) {
      await act('setAccountLocalities', {
        accountId,
        localities: [name === 'elsewhere' ? '760' : '059'],
      });
      const { period } = await act(
        'fileReturn',
        returnFor(accountId, name === 'own' ? '100.00' : '777.00'),
      );
      await act('issueBill', { periodId: period.id, payBy: '2026-12-31' });
    }
    await act('addIdentifier', { accountId: ids.elsewhere, label: 'Permit', value: 'Secret-1' });
    const parts = (accountId, amount) => checkFor(accountId, amount).payments;
    const payments = [...parts(ids.own, '40.00'), ...parts(ids.elsewhere, '7737.00')];
    shared = (
      await act('keyRemittance', checkFor(ids.own, '7777.00', { payments, checkNumber: 'CHK-55' }))
    ).remittance;
    await admin.attempt('refundCredit', {
      periodId: (await admin.read(shared.payments.nodes[1].id, 'period { id }')).period.id,
      amount: '5777.00',
    });
    // One action with an entry on each side of the line.
    const stray = (await act('keyRemittance', checkFor(ids.elsewhere, '5.00'))).remittance;
    await act('transferPayment', {
      paymentId: stray.payments.nodes[0].id,
      accountId: ids.own,
      periodEnd: '2026-10-31',
    });
    await admin.upload(
      'secret.ach',
      missouriFile([
        { taxpayerId: '88000001', amount: 77700n },
        { taxpayerId: '11112222', amount: 77701n },
      ]),
    );
    await act('setAchOriginator', originator);
    await act('enrol', { ...bank, accountId: ids.own });

    const terms = { taxTypes: ['sales'], localities: ['059'] };
    local = await keyUnder(office, admin, terms);
    blind = await keyUnder(office, admin, { ...terms, showsPayments: false });
  });
  afterAll(() => office.stop());

  test('lists, counts and totals hold its accounts alone', async () => {
    expect(
      await local.query(`{
        accounts { totalCount nodes { number balance customer { accounts { totalCount } } } }
        periods { totalCount } taxTypes { slug }
        payments(status: POSTED) { totalCount totalAmount } bills { totalAmount } approvals { totalCount }
        remittance(id: "${shared.id}") { amount payments { totalCount } }
      }`),
    ).toEqual({
      accounts: {
        totalCount: 1,
        nodes: [{ number: '1001', balance: '55.00', customer: { accounts: { totalCount: 1 } } }],
      },
      periods: { totalCount: 1 },
      taxTypes: [{ slug: 'sales' }],
      payments: { totalCount: 2, totalAmount: '45.00' },
      bills: { totalAmount: '100.00' },
      approvals: { totalCount: 0 },
      remittance: { amount: '40.00', payments: { totalCount: 1 } },
    });
  });

  test.each([
    ['Secret Shop', 0, 1],
    ['Secret-1', 0, 1],
    ['438800000', 0, 1],
    ['430001001', 1, 2],
  ])('a search for %s finds %i of %i', async (search, ...expected) => {
    const count = async (client) =>
      (await client.query(`{ accounts(search: "${search}") { totalCount } }`)).accounts.totalCount;
    expect([await count(local), await count(admin)]).toEqual(expected);
  });

  async function everythingFor(client, showsPayments) {
    const keys = {};
    for (const model of new Set(rootOperations(() => '').flatMap(({ models }) => models)))
      keys[model] = await firstRow(office.database, office.agency, model);
    const queries = operationsUnder({ showsPayments });
    const answers = await crawl(client, queries, (model) => writeId(model, keys[model]));
    expect(
      answers.filter(({ errors }) => errors).map(({ edge, errors }) => [edge, errors[0].message]),
    ).toEqual([]);
    return answers;
  }

  test('no path through the schema leads out of it', async () => {
    const answers = await everythingFor(local, true);
    expect(answers.filter(({ data }) => outside.test(JSON.stringify(data)))).toEqual([]);
    expect(JSON.stringify(answers)).toContain('CHK-55');
    // Without the MOU the same requests do lead out, even from the account that it covers.
    for (const edge of ['Customer.accounts', 'Remittance.payments', 'Entry.action']) {
      const { text } = answers.find((answer) => answer.edge === edge);
      expect(await admin.query(text)).not.toEqual(await local.query(text));
    }
  });

  test('without payment details, a payment is an entry and nothing more', async () => {
    const answers = await everythingFor(blind, false);
    expect(JSON.stringify(answers.map(({ data }) => data))).not.toMatch(
      /CHK-55|"reached":"(Payment|Remittance|Application)"/,
    );
    const { periods } = await blind.query(
      '{ periods { nodes { entries(type: PAYMENT, orderBy: OLDEST) { nodes { amount payment { id } } } } } }',
    );
    expect(periods.nodes[0].entries.nodes[0]).toEqual({ amount: '40.00', payment: null });
    await expect(blind.query('{ payments { totalCount } }')).rejects.toThrow(
      'Your MOU does not cover this.',
    );
  });

  test('each row outside it is as one that does not exist, to queries and mutations alike', async () => {
    const { periods } = await admin.read(
      ids.elsewhere,
      'periods { nodes { id bills { nodes { id } } taxReturns { nodes { id } } approvals { nodes { id } } } }',
    );
    const [{ id, bills, taxReturns, approvals }] = periods.nodes;
    const theirs = {
      Account: ids.elsewhere,
      Period: id,
      Bill: bills.nodes[0].id,
      TaxReturn: taxReturns.nodes[0].id,
      Approval: approvals.nodes[0].id,
      Payment: shared.payments.nodes[1].id,
      Remittance: (await admin.query('{ remittances { nodes { id } } }')).remittances.nodes[0].id,
    };
    const open = operationsUnder({ showsPayments: true });
    const naming = rootOperations((model) => theirs[model]).filter(
      ({ name, models }) => open.includes(name) && models.some((model) => model in theirs),
    );
    expect(naming.length).toBeGreaterThan(15);
    for (const { kind, name, text } of naming) {
      const { result } = await local.query(text);
      expect([name, result]).toEqual([name, kind === 'query' ? null : { code: 'NOT_FOUND' }]);
    }
  });

  test('a clerk under it can work on its accounts, and cannot widen it', async () => {
    const input = returnFor(ids.own, '12.00', { periodEnd: '2026-09-30' });
    expect((await change(blind, 'fileReturn', input)).__typename).toBe('Done');
    expect((await admin.read(ids.own, 'balance')).balance).toBe('67.00');
    const placing = { accountId: ids.elsewhere, localities: ['059'] };
    await expect(change(local, 'setAccountLocalities', placing)).rejects.toThrow('FORBIDDEN');
  });

  test('outside its dates it gives nothing, and a change to it holds at once', async () => {
    const key = await keyUnder(office, admin, { startsOn: '2026-12-19', endsOn: '2026-12-19' });
    const ask = async (time) => {
      office.setClock(time);
      const { data, errors } = await key.ask('{ accounts { totalCount } }');
      return data?.accounts.totalCount ?? errors[0].message;
    };
    expect(await ask('2026-12-19T05:59:00Z')).toContain('has not started yet');
    expect(await ask('2026-12-20T05:59:00Z')).toBe(3);
    expect(await ask('2026-12-20T06:00:00Z')).toContain('has ended');
    const terms = { name: 'Renewed', startsOn: '2026-12-19', showsPayments: true };
    await admin.act('changeMou', { ...terms, mouId: key.mouId, taxTypes: ['withholding'] });
    expect(await ask('2026-12-20T06:00:00Z')).toBe(1);
  });

  test.each([
    [{ taxTypes: [] }, 'taxTypes'],
    [{ localities: [] }, 'localities'],
    [{ taxTypes: ['sails'] }, 'taxTypes'],
    [{ endsOn: '2025-12-31' }, 'endsOn'],
  ])('an MOU with %j is refused', async (terms, field) => {
    const input = { name: 'Bad', startsOn: '2026-01-01', showsPayments: true, ...terms };
    expect((await admin.attempt('addMou', input)).field).toBe(field);
  });

  test.each([
    ['a model with no narrowing', (db) => db.finding.count()],
    ['raw SQL', (db) => db.$queryRaw`SELECT 1`],
    [
      'raw SQL in a transaction',
      (db) => db.$transaction((inner) => inner.$executeRawUnsafe('SELECT 1')),
    ],
    ['a write', (db) => db.account.updateMany({ data: { name: 'x' } })],
    ['an include', (db) => db.customer.findMany({ include: { accounts: true } })],
    [
      'a deep select',
      (db) => db.payment.findMany({ select: { remittance: { select: { payments: true } } } }),
    ],
    ['a count of a relation', (db) => db.customer.findMany({ include: { _count: true } })],
    [
      'a filter by a relation',
      (db) => db.customer.count({ where: { NOT: [{ accounts: { some: {} } }] } }),
    ],
    ['a chained relation', (db) => db.customer.findFirst().accounts()],
  ])('the database client refuses %s', async (_, use) => {
    const terms = { taxTypes: ['sales'], localities: [], showsPayments: true };
    const db = underMou(forAgency(office.database.prisma, office.agency.id), terms);
    await expect(use(db)).rejects.toThrow(OutsideMou);
  });
});

describe('in Alabama', () => {
  const openAlabama = useAlabama();

  test('an account belongs to the localities on its returns, which each see their own lines', async () => {
    const al = await openAlabama();
    await al.fileBoth();
    await al.exportOn('2026-12-18T16:40');
    const admin = await al.server.clientFor(al.agency, 'admin');
    const linesFor = async (client) =>
      (
        await client.query(
          '{ taxReturns(orderBy: OLDEST) { nodes { localityLines { nodes { localityCode } } } } }',
        )
      ).taxReturns.nodes.map(({ localityLines }) =>
        localityLines.nodes.map((line) => line.localityCode),
      );
    const all = await linesFor(admin);
    expect(all.flat().filter((code) => code !== '9200')).not.toEqual([]);

    const city = await keyUnder(al.server, admin, { localities: ['9200'] });
    const own = all
      .map((codes) => codes.filter((code) => code === '9200'))
      .filter((codes) => codes[0]);
    expect(await linesFor(city)).toEqual(own);
    expect(await linesFor(await keyUnder(al.server, admin, { localities: ['0000'] }))).toEqual([]);

    const answers = await crawl(city, ['taxReturns', 'programs'], () => '');
    expect(answers.filter(({ errors }) => errors)).toEqual([]);
  });
});
