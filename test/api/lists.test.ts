import pg from 'pg';
import { accountsCsv, missouriFile, openOffice } from './office.js';

let office, admin, fileId;
const numbers = Array.from({ length: 130 }, (_, index) => `${55500000 + index}`);

beforeAll(async () => {
  office = await openOffice();
  ({ admin } = office);
  await admin.upload(
    'accounts.csv',
    accountsCsv([
      // Names repeat, so that paging has ties to break.
      ...numbers.map(
        (number, index) => `${number},Shop ${index % 7},4${number},withholding,monthly`,
      ),
      '700,100% Wool,431110001,sales,monthly',
      '701,Under_Score Café,431110002,sales,monthly',
      '702,"Doe, John",431110003,sales,monthly',
    ]),
  );
  fileId = await admin.upload(
    'payments.ach',
    missouriFile(
      numbers.flatMap((taxpayerId, index) => [
        { taxpayerId, taxTypeCode: '0115A', amount: BigInt(100 * (1 + (index % 5))) },
        { taxpayerId, periodEnd: '2026-11-30', amount: 1000n },
      ]),
    ),
  );
});

afterAll(() => office.stop());

/** Every item of a list, read page by page. */
async function walk(page) {
  const nodes = [];
  let pageInfo = { endCursor: null, hasNextPage: true };
  while (pageInfo.hasNextPage) {
    const list = await page(
      JSON.stringify(pageInfo.endCursor),
      'pageInfo { endCursor hasNextPage }',
    );
    nodes.push(...list.nodes);
    ({ pageInfo } = list);
  }
  return nodes;
}

describe('paging', () => {
  test('a page holds 100 unless told otherwise', async () => {
    const { accounts } = await admin.query(
      '{ accounts { totalCount nodes { id } edges { cursor node { id } } pageInfo { hasNextPage hasPreviousPage endCursor } } }',
    );
    expect(accounts).toMatchObject({
      totalCount: 133,
      pageInfo: { hasNextPage: true, hasPreviousPage: false, endCursor: accounts.edges[99].cursor },
    });
    expect(accounts.nodes).toHaveLength(100);
    expect(accounts.edges.map(({ node }) => node)).toEqual(accounts.nodes);
  });

  test.each([
    ['accounts', 'NAME', 'name', 133, 1],
    ['accounts', 'NAME_DESCENDING', 'name', 133, -1],
    ['periods', 'LATEST', 'endDate', 260, -1],
    ['payments', 'SMALLEST', 'amount', 260, 1],
    ['remittances', 'LARGEST', 'amount', 260, -1],
    ['remittances', 'DLN_DESCENDING', 'dln', 260, -1],
    ['remittances', 'SUBMITTED', 'submittedDate', 260, 1],
    ['transmissions', 'FILE_NAME_DESCENDING', 'fileName', 2, -1],
  ])('%s by %s gives each row once, in order', async (list, order, field, count, sign) => {
    const nodes = await walk(
      async (after, pageInfo) =>
        (
          await admin.query(
            `{ ${list}(orderBy: ${order}, first: 37, after: ${after}) { nodes { id ${field} } ${pageInfo} } }`,
          )
        )[list],
    );
    expect([nodes.length, new Set(nodes.map(({ id }) => id)).size]).toEqual([count, count]);
    const values = nodes.map((node) => node[field]);
    expect(values).toEqual(
      values.toSorted((a, b) => sign * a.localeCompare(b, 'en', { numeric: true })),
    );
  });

  test("a parent's long list pages too", async () => {
    const nodes = await walk(
      async (after, pageInfo) =>
        (
          await admin.read(
            fileId,
            `remittances(first: 90, after: ${after}) { nodes { source { line } } ${pageInfo} }`,
          )
        ).remittances,
    );
    expect(nodes.map(({ source }) => source.line)).toEqual(
      Array.from({ length: 260 }, (_, index) => 3 + 2 * index),
    );
  });

  test("a deposit's remittances are sorted and searched, across pages", async () => {
    const [{ dln, depositDate }] = (
      await admin.query('{ remittances(first: 1) { nodes { dln depositDate } } }')
    ).remittances.nodes;
    const { id } = (await admin.query('{ taxTypes { id slug } }')).taxTypes.find(
      ({ slug }) => slug === 'withholding',
    );
    const deposit = async (args, fields) =>
      (
        await admin.query(
          `{ list: reconciledRemittances(depositDate: "${depositDate}", method: ACH_CREDIT, taxTypeId: "${id}", ${args}) { ${fields} } }`,
        )
      ).list;
    const nodes = await walk((after, pageInfo) =>
      deposit(`orderBy: LARGEST, first: 70, after: ${after}`, `nodes { received } ${pageInfo}`),
    );
    const each = ['5.00', '4.00', '3.00', '2.00', '1.00'].flatMap((amount) =>
      Array(26).fill(amount),
    );
    expect(nodes.map(({ received }) => received)).toEqual([...Array(130).fill('10.00'), ...each]);
    expect(await deposit(`search: "${dln}"`, 'totalCount totalAmount')).toEqual({
      totalCount: 1,
      totalAmount: '10.00',
    });
  });

  test('payments are found by their account, with their total', async () => {
    const { payments } = await admin.query(
      '{ payments(search: "55500002") { totalCount totalAmount } }',
    );
    expect(payments).toEqual({ totalCount: 2, totalAmount: '13.00' });
  });

  test('each parent gets its own page, count and filters', async () => {
    const { accounts } = await admin.query(`{ accounts(taxType: "withholding", first: 3) { nodes {
      balance
      latest: periods(first: 1) { totalCount pageInfo { hasNextPage } nodes { endDate } }
      settled: periods(balance: SETTLED) { totalCount nodes { endDate } }
    } } }`);
    expect(accounts.nodes).toEqual(
      Array(3).fill({
        balance: '-10.00',
        latest: {
          totalCount: 2,
          pageInfo: { hasNextPage: true },
          nodes: [{ endDate: '2026-11-30' }],
        },
        settled: { totalCount: 1, nodes: [{ endDate: '2026-10-31' }] },
      }),
    );
  });

  test.each(['first: 1001', 'first: -1', 'after: "nonsense"', 'search: "a\\u0000b"'])(
    '%s is refused in words',
    async (argument) => {
      const { errors } = await admin.ask(`{ accounts(${argument}) { nodes { id } } }`);
      expect(errors).toMatchObject([
        {
          message: expect.stringContaining(argument.split(':')[0]),
          extensions: { code: 'BAD_USER_INPUT' },
        },
      ]);
    },
  );

  test('a cursor of another order is refused', async () => {
    const { payments } = await admin.query('{ payments(first: 1) { pageInfo { endCursor } } }');
    const { errors } = await admin.ask(
      `{ accounts(after: "${payments.pageInfo.endCursor}") { totalCount } }`,
    );
    expect(errors[0].extensions.code).toBe('BAD_USER_INPUT');
  });
});

describe('filters', () => {
  test.each([
    ['%', ['700']],
    ['_', ['701']],
    ['\\', []],
    ["'; --", []],
    [' CAFÉ ', ['701']],
    ['john doe', ['702']],
    ['5500129', ['55500129']],
    ['43-1110002', ['701']],
    ['1110002', []],
  ])('a search for "%s" finds %j', async (search, found) => {
    const { accounts } = await admin.query(
      'query ($search: String) { accounts(search: $search) { nodes { number } } }',
      { search },
    );
    expect(accounts.nodes.map(({ number }) => number)).toEqual(found);
  });

  // 26 each of 1.00 to 5.00 make 390.00, and 130 of 10.00 make 1,300.00.
  test.each([
    ['method: ACH_CREDIT', 260, '1690.00'],
    ['method: CHECK', 0, '0.00'],
    ['type: RETURN', 130, '390.00'],
    ['minAmount: "2", maxAmount: "3.00"', 52, '130.00'],
    ['submittedFrom: "2026-12-17", submittedTo: "2026-12-17"', 260, '1690.00'],
    ['submittedTo: "2026-12-16"', 0, '0.00'],
    ['taxType: "sales"', 0, '0.00'],
    ['transmissionId: "nonsense"', 0, '0.00'],
  ])('payments(%s) are %i, of %s', async (filters, totalCount, totalAmount) => {
    const { payments } = await admin.query(`{ payments(${filters}) { totalCount totalAmount } }`);
    expect(payments).toEqual({ totalCount, totalAmount });
  });

  test('a DLN or a trace number finds one remittance', async () => {
    const [one] = (await admin.query('{ remittances(first: 1) { nodes { id dln traceNumber } } }'))
      .remittances.nodes;
    const found = await admin.query(
      `{ a: remittances(dln: "${one.dln}") { nodes { id } } b: remittances(traceNumber: "${one.traceNumber}") { nodes { id } } }`,
    );
    expect([found.a.nodes, found.b.nodes]).toEqual([[{ id: one.id }], [{ id: one.id }]]);
  });

  test("a day of arrival is the agency's, not UTC's", async () => {
    office.setClock('2026-12-20T03:00:00Z');
    const id = await admin.upload('late.txt', 'Sent on Saturday evening');
    const { transmissions } = await admin.query(
      '{ transmissions(receivedFrom: "2026-12-19", receivedTo: "2026-12-19") { nodes { id } } }',
    );
    expect(transmissions.nodes).toEqual([{ id }]);
  });
});

test.each(['', 'x', '1', 'account_0', 'account_99999999999999999999', 'period_1'])(
  'the id "%s" names no account',
  async (id) => {
    expect(await admin.query(`{ account(id: "${id}") { id } }`)).toEqual({ account: null });
  },
);

describe('the work of a query', () => {
  const nested = (first, page = '') => `{
    accounts(taxType: "withholding", first: ${first}) { edges { node {
      name maskedTin balance customer { accounts(search: "shop") { totalCount } }
      address { city updatedAt } taxType { name }
      periods${page} { totalCount edges { node { status balance outOfStatute
        entries${page} { edges { node { status author lastModifiedAt paidBy { amount billNumber }
          payment { detailType applications { amount appliedTo { type } }
            remittance { dln source { transmission { fileName } }
              payments${page} { totalAmount edges { node { amount period { account { name } } } } }
  } } } } } } } } } } } }`;

  async function statementsOf(query) {
    const spy = jest.spyOn(pg.Client.prototype, 'query');
    await admin.query(query);
    const count = spy.mock.calls.length;
    spy.mockRestore();
    return count;
  }

  test('there is no statement per row', async () => {
    const few = await statementsOf(nested(2));
    const many = await statementsOf(nested(100));
    expect(few).toBeGreaterThan(10);
    // Which reads fall into one batch depends a little on which answer comes first.
    expect(many).toBeLessThan(few + 8);
  });

  test('four nested pages of 100 pass the limits', async () => {
    expect((await admin.query(nested(100, '(first: 100)'))).accounts.edges).toHaveLength(100);
  });

  const around = (times) =>
    `{ accounts { nodes { ${'periods { nodes { account { '.repeat(times)} id ${'} } }'.repeat(times)} } } }`;
  const aliases = Array.from({ length: 101 }, (_, index) => `a${index}: accounts { totalCount }`);

  test.each([
    ['too deep', around(7), /depth/i],
    ['too costly', nested(1000, '(first: 1000)'), /cost/i],
    ['too many aliases', `{ ${aliases.join(' ')} }`, /aliases/i],
    ['too long', around(1000), /tokens/i],
  ])('one that is %s is refused unread', async (_, query, cause) => {
    expect(await admin.ask(query)).toEqual({
      status: 400,
      errors: [expect.objectContaining({ message: expect.stringMatching(cause) })],
    });
  });

  test('one that looks small but multiplies is stopped, with one error', async () => {
    const level = 'remittances { nodes { source { transmission {';
    const answer = await admin.ask(
      `{ transmission(id: "${fileId}") { ${level.repeat(4)} id ${'} } } }'.repeat(4)} } }`,
    );
    expect(answer).toMatchObject({
      data: null,
      errors: [{ extensions: { code: 'TOO_MUCH_WORK' } }],
    });
  });
});

test('nothing above was a fault', () => expect(office.logs).toEqual([]));
