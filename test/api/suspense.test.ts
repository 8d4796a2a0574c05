import { checkFor, missouriFile, openOffice } from './office.js';

let office, clerk, accountId, fileId, items;

const openItems = async (fields, filter = 'first: 100') =>
  (await clerk.query(`{ suspenseItems(${filter}) { nodes { ${fields} } } }`)).suspenseItems.nodes;

beforeAll(async () => {
  office = await openOffice();
  clerk = await office.hire('revenue', 'Rae Venue');
  accountId = await clerk.register('5550123', {
    number: '55501234',
    name: 'Bluff City Tools',
    taxType: 'withholding',
  });
  fileId = await clerk.upload(
    'typos.ach',
    missouriFile([
      { amount: 10000n },
      { amount: 2000n, taxpayerId: '55501243' },
      { amount: 300n, taxpayerId: '99999999', name: 'NOBODY' },
      { amount: 40n, taxpayerId: '88888888', name: 'NOBODY' },
    ]),
  );
  items = (await openItems('id')).map(({ id }) => id);
});

afterAll(() => office.stop());

test('a mistyped number gets a suggestion, and is posted once though two clerks try', async () => {
  const { suggestions } = await clerk.read(
    items[0],
    'suggestions { account { id } periodEnd reasons { code } }',
  );
  expect(suggestions).toEqual([
    {
      account: { id: accountId },
      periodEnd: '2026-10-31',
      reasons: [{ code: 'SIMILAR_NAME' }, { code: 'TWO_SWAPPED' }],
    },
  ]);

  const posting = { items: [{ itemId: items[0], parts: [{ accountId }] }] };
  const answers = await Promise.all(
    [clerk, office.admin].map((each) => each.attempt('postSuspense', posting)),
  );
  expect(answers.map((answer) => answer.code ?? answer.__typename).sort()).toEqual([
    'ALREADY_DONE',
    'Done',
  ]);
  expect(await clerk.read(accountId, 'balance')).toEqual({ balance: '-120.00' });
});

test('the queue holds the open items, unless others are asked for', async () => {
  await clerk.act('markForReturn', { itemIds: items.slice(1) });
  await clerk.act('reopenSuspense', { itemIds: [items[1]] });
  expect(await openItems('amount')).toEqual([{ amount: '3.00' }]);
  expect(await openItems('amount resolution { author }', 'status: MARKED_FOR_RETURN')).toEqual([
    { amount: '0.40', resolution: { author: 'Rae Venue' } },
  ]);
  expect(await openItems('id', 'status: null')).toHaveLength(3);
});

test('the day reconciles, down to its remittances and in a CSV', async () => {
  const [{ depositDate: day }] = (await clerk.read(fileId, 'remittances { nodes { depositDate } }'))
    .remittances.nodes;
  const totals = {
    received: '123.40',
    posted: '120.00',
    suspense: '3.00',
    returned: '0.40',
    difference: '0.00',
  };
  const { reconciliation } = await clerk.query(
    `{ reconciliation(from: "${day}", to: "${day}") { ${Object.keys(totals)} rows { method remittanceCount taxType { id } } } }`,
  );
  expect(reconciliation).toMatchObject({
    ...totals,
    rows: [{ method: 'ACH_CREDIT', remittanceCount: 4 }],
  });

  const shares = async (after) =>
    (
      await clerk.query(`{ reconciledRemittances(depositDate: "${day}", method: ACH_CREDIT, taxTypeId: "${reconciliation.rows[0].taxType.id}", first: 3, after: ${after}) {
      totalCount totalAmount pageInfo { hasNextPage endCursor } nodes { returned remittance { amount } } } }`)
    ).reconciledRemittances;
  const first = await shares(null);
  expect(first).toMatchObject({
    totalCount: 4,
    totalAmount: '123.40',
    pageInfo: { hasNextPage: true },
  });
  expect((await shares(`"${first.pageInfo.endCursor}"`)).nodes).toEqual([
    { returned: '0.40', remittance: { amount: '0.40' } },
  ]);

  const csv = await (
    await clerk.request(`/downloads/reconciliation.csv?from=${day}&to=${day}`)
  ).text();
  expect(csv.split('\r\n')[1]).toBe(`${day},Withholding,ach-credit,4,123.40,120.00,3.00,0.40,0.00`);
});

test('a range that runs backwards is refused in words', async () => {
  const { errors } = await clerk.ask(
    '{ reconciliation(from: "2026-02-01", to: "2026-01-01") { received } }',
  );
  expect(errors).toMatchObject([
    {
      message: expect.stringContaining('earlier date first'),
      extensions: { code: 'INVALID_INPUT' },
    },
  ]);
  expect(
    (await clerk.request('/downloads/reconciliation.csv?from=2026-02-01&to=2026-01-01')).status,
  ).toBe(400);
  expect((await clerk.request('/downloads/reconciliation.csv?from=soon')).status).toBe(400);
});

test('a debit is matched to the credit that it takes back', async () => {
  const { remittance } = await clerk.act('keyRemittance', checkFor(accountId, '7.77'));
  const asDebit = missouriFile([{ amount: 777n }])
    .replace(/^622/m, '627')
    .replace(/^([58])220/gm, '$1225')
    .replaceAll('000000000000000000000777', '000000000777000000000000');
  await clerk.upload('debit.ach', asDebit);
  const [debit] = await openItems('id amount', 'reasonCode: UNMATCHED_DEBIT');
  expect(debit.amount).toBe('-7.77');
  await clerk.act('matchDebit', { itemId: debit.id, remittanceId: remittance.id });
  expect(await clerk.read(remittance.id, 'status reversal { kind }')).toEqual({
    status: 'REVERSED',
    reversal: { kind: 'matchDebit' },
  });
});

test('an item is overdue after 30 days', async () => {
  office.setClock('2027-01-17T15:00:00Z');
  expect(await openItems('ageInDays overdue')).toEqual([{ ageInDays: 30, overdue: false }]);
  office.setClock('2027-01-18T15:00:00Z');
  expect(await openItems('ageInDays overdue')).toEqual([{ ageInDays: 31, overdue: true }]);
});

test('only a file that was set aside can be retried', async () => {
  const { id } = await (await clerk.send('stuck.ach', 'x')).json();
  const retry = async () =>
    (
      await clerk.query(
        `mutation { retryTransmission(id: "${id}") { ... on Transmission { status } ... on Refusal { code } } }`,
      )
    ).retryTransmission;
  expect(await retry()).toEqual({ code: 'NOT_ALLOWED' });
  await office.database.prisma.transmission.updateMany({
    where: { fileName: 'stuck.ach' },
    data: { status: 'SET_ASIDE' },
  });
  expect(await retry()).toEqual({ status: 'RECEIVED' });
});
