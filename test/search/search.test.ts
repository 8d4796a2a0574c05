import * as fisc from '@fisc/ledger';
import { wholeDatabase } from '../access/office.js';
import { $ } from '../support/ledger.js';
import { markup, openDecember } from './december.js';

let server, agency, desk, accounts, partners, admin, county, blind;

beforeAll(async () => {
  const december = await openDecember();
  ({ server, agency, desk, accounts, partners, admin } = december);
  county = await december.keyUnderMou(true);
  blind = await december.keyUnderMou(false);
});
afterAll(() => server.stop());

const query = `query ($text: String!, $first: Int) {
  search(text: $text, first: $first) { amount date hasMore hits { kind recordId title detail whereabouts } }
}`;
const search = async (text, client = admin, first?) =>
  (await client.query(query, { text, first })).search;
const hitsFor = async (text, client?) => (await search(text, client)).hits;
const titlesFor = async (text, client?) => (await hitsFor(text, client)).map(({ title }) => title);

async function listed(search, client = admin) {
  const text = 'query ($search: String) { accounts(search: $search) { nodes { name } } }';
  return (await client.query(text, { search })).accounts.nodes.map(({ name }) => name);
}

describe('an account', () => {
  test.each([
    ['bakery heron', 'Heron Bakery'],
    ['Bakery, Heron', 'Heron Bakery'],
    ['heron bkaery', 'Heron Bakery'],
    ['hreon', 'Heron Bakery'],
    ['herron backery', 'Heron Bakery'],
    ['grannitte', "O'Brien Granite Supply"],
    ['obrien', "O'Brien Granite Supply"],
    ['O’Brien', "O'Brien Granite Supply"],
    ['nunez cafe', 'Café Núñez'],
    ['nune', 'Café Núñez'],
    ['nuenz', 'Café Núñez'],
    ['NÚÑEZ'.normalize('NFD'), 'Café Núñez'],
    ['José Smith', 'Smith, Jose'],
    // A name that is there as it was typed brings none of its near misses.
    ['smith', 'Smith, Jose'],
    [markup, markup],
    ['=1+1', markup],
    ['1002', 'Café Núñez'],
    ['P-77', 'Café Núñez'],
    ['430001001', 'Heron Bakery'],
    ['43-0001001', 'Heron Bakery'],
    ['430 00 1001', 'Heron Bakery'],
  ])('is found by %s, in the box and in the list', async (text, name) => {
    expect([await titlesFor(text), await listed(text)]).toEqual([[name], [name]]);
  });

  test.each(['zebra', 'heron granite', '%', '430001002', ' '])(
    'is not found by "%s"',
    async (text) => {
      expect(await titlesFor(text)).toEqual([]);
    },
  );

  test('is found by the start of its name, and by a number in a sentence', async () => {
    expect(await titlesFor('he')).toEqual(['Heron Bakery']);
    expect(await titlesFor('Our FEIN is 43-0001001.')).toEqual(['Heron Bakery']);
  });

  test('is found though each of many words has many near misses', async () => {
    const words = ['bale', 'dale', 'gale', 'hale', 'kale', 'male', 'pale', 'yale'];
    await desk.register('1007', { name: words.join(' ') });
    expect(await titlesFor('zale '.repeat(10))).toEqual([words.join(' ')]);
  });

  test('is found by a new name as by the old', async () => {
    const accountId = await desk.register('1005', { name: 'Plain' });
    await desk.act(fisc.editAccount, { accountId, name: 'Søren Straße' });
    expect(await titlesFor('soren strasse')).toEqual(['Søren Straße']);
  });

  test('among too many to list is still counted, and mended', async () => {
    const rows = Array.from(
      { length: 520 },
      (_, n) => `9${n},Añejo ${n},${440000000 + n},tobacco,monthly`,
    );
    await desk.send(['account_number,name,tin,tax_type,filing_frequency', ...rows].join('\n'));
    await desk.register('1006', { name: 'Añejo Cantina of the Long Name' });
    const count = async (text, client) =>
      (await client.query(`{ accounts(search: "${text}") { totalCount } }`)).accounts.totalCount;
    expect([await count('anejo', admin), await count('anjeo', admin)]).toEqual([521, 521]);
    expect([await count('anjeo', county), await titlesFor('anejo', county)]).toEqual([
      1,
      ['Añejo Cantina of the Long Name'],
    ]);
    expect(await search('anejo', admin, 3)).toMatchObject({ hasMore: true, hits: { length: 3 } });
  });
});

describe('money', () => {
  const inSuspense = 'ACH credit of $4,410.00 from OBRIEN GRANITE, paid 12/15/2026';
  const mailed = 'Check of $4,410.00, paid 12/12/2026';
  const older = 'Check of $4,410.00, paid 11/03/2026';

  test.each([
    ['$4,410', [mailed, inSuspense, older]],
    ['4410', [mailed, inSuspense, older]],
    ['4410.00 on the 15th', [inSuspense, mailed]],
    ['We paid $4,410 on the 15th, where is it?', [inSuspense, mailed]],
    ['4410 12/15', [inSuspense, mailed]],
    ['4410 Dec 12', [mailed, inSuspense]],
    ['$4,410 on November 3rd', [older]],
    ['$4,410 on 1/5/2026', [older, mailed, inSuspense]],
    ['Heron paid $4,410', [older, mailed, inSuspense]],
    ['$4,410.01', []],
  ])('is found by "%s"', async (text, titles) => {
    expect(await titlesFor(text)).toEqual(titles);
  });

  const heron = 'Sales account 1001 (Heron Bakery), for the period ending 10/31/2026';

  test.each([
    ['20000009', 'SUSPENSE_ITEM', 'IN_SUSPENSE', /^In suspense\. Unknown account/],
    ['dln-nov', 'PAYMENT', 'POSTED', /^Posted to Sales account 1001 .* 09\/30\/2026\.$/],
    ['DLN-BOUNCED', 'PAYMENT', 'RETURNED', /^Reversed\. It had posted to Sales account 1002/],
    ['$300', 'PAYMENT', 'POSTED', `Posted to ${heron}.`],
    ['$32', 'SUSPENSE_ITEM', 'IN_SUSPENSE', /^In suspense/],
    [
      '$7,332',
      'REMITTANCE',
      'SPLIT',
      /^\$300\.00 posted .* \$7,000\.00 posted .* \$32\.00 in susp/,
    ],
    ['250 on the 31st', 'DEBIT', 'PENDING', `Not yet settled. It will post to ${heron}.`],
    ['$251', 'DEBIT', 'CANCELED', 'No money was drawn.'],
  ])('of "%s" leads to its %s, which is %s', async (text, kind, whereabouts, words) => {
    const [hit, ...others] = await hitsFor(text);
    expect([hit.kind, hit.whereabouts, others]).toEqual([kind, whereabouts, []]);
    expect(hit.detail).toMatch(words);
    const field = kind.toLowerCase().replace('_i', 'I');
    expect((await admin.query(`{ ${field}(id: "${hit.recordId}") { id } }`))[field]).not.toBeNull();
  });

  test('that is part of a check says so', async () => {
    expect(await titlesFor('$300')).toEqual([
      '$300.00 of the check of $7,332.00 from Tally Payroll, paid 11/10/2026',
    ]);
  });

  test('and documents are found by the numbers that Fisc and the bank gave them', async () => {
    const { db } = desk;
    const { traceNumber } = await db.remittance.findFirst({ where: { amount: $('75') } });
    const { confirmationNumber } = await db.debit.findFirst({ where: { amount: $('250') } });
    const filed = fisc.confirmationNumberOf(await db.taxReturn.findFirst());
    const { number } = await db.bill.findFirst();
    expect(await titlesFor(`trace ${traceNumber}`)).toEqual([
      'ACH credit of $75.00 from OBRIEN GRANITE, paid 12/15/2026',
    ]);
    expect(await titlesFor(confirmationNumber)).toEqual([
      'ACH debit of $250.00, set for 12/31/2026',
    ]);
    expect(await hitsFor(filed.toLowerCase())).toMatchObject([{ detail: `Filed on ${heron}.` }]);
    expect(await hitsFor(filed.replace('M', 'B'))).toEqual([]);
    expect(await hitsFor(number)).toMatchObject([
      { kind: 'BILL', detail: `Issued on ${heron}, which now owes $700.00.` },
    ]);
  });
});

describe('what a search shows', () => {
  test('to a partner manager is accounts alone, and none by TIN', async () => {
    const manager = await server.clientFor(agency, 'partner-manager');
    expect(await titlesFor('hreon', manager)).toEqual(['Heron Bakery']);
    for (const text of ['430001001', '$4,410', 'DLN-NOV', '20000009', 'B2026-000001'])
      expect([text, await hitsFor(text, manager)]).toEqual([text, []]);
  });

  test('to another agency is nothing', async () => {
    const outsider = await server.clientFor(await server.addAgency('KS'), 'admin');
    for (const text of ['heron', 'hreon', '1001', '430001001', '$4,410', 'DLN-NOV', '20000009'])
      expect([text, await hitsFor(text, outsider)]).toEqual([text, []]);
  });

  // Each finds something without the MOU: another's account or money, suspense, a debit, or the
  // total of a check that also pays others.
  test.each([
    'secret',
    'secert',
    '20000002',
    '430002002',
    '$777',
    '$7,000',
    '$7,332',
    '$32',
    '20000009',
    '$250',
  ])('under an MOU is nothing for %s', async (text) => {
    expect(await hitsFor(text)).not.toEqual([]);
    expect(await search(text, county)).toMatchObject({ hits: [], hasMore: false });
  });

  test('under an MOU is its own part of a check, as if that were all', async () => {
    for (const text of ['DLN-SHARED', '$300'])
      expect(await titlesFor(text, county)).toEqual([
        'Check of $300.00 from Tally Payroll, paid 11/10/2026',
      ]);
    expect(await titlesFor('$4,410 on the 15th', county)).toEqual([
      'Check of $4,410.00, paid 12/12/2026',
    ]);
  });

  test('under an MOU does not tell that a name is outside it', async () => {
    expect(await titlesFor('smyth')).toEqual(['Smyth Secret Works']);
    expect([await titlesFor('smyth', county), await listed('smyth', county)]).toEqual([
      ['Smith, Jose'],
      ['Smith, Jose'],
    ]);
  });

  test('under an MOU without payment details is no money', async () => {
    for (const text of ['$300', 'DLN-NOV', 'Heron $4,410'])
      expect([text, await hitsFor(text, blind)]).toEqual([text, []]);
    expect(await titlesFor('heron', blind)).toEqual(['Heron Bakery']);
  });

  test('is audited as a view, without its text', async () => {
    const viewer = await server.clientFor(agency, 'viewer', 'Vic');
    for (const text of ['43-0001001', '$777', '20000009', 'zebra']) await search(text, viewer);
    const lines = await desk.db.auditEvent.findMany({
      where: { actorName: 'Vic' },
      orderBy: { id: 'asc' },
    });
    expect(lines.map((line) => [line.kind, line.accountIds, line.remittanceIds.length])).toEqual([
      ['VIEW', [accounts.heron], 0],
      ['VIEW', [accounts.smyth], 1],
      ['VIEW', [], 1],
    ]);
    expect((await wholeDatabase(server.database)) + server.logs).not.toMatch(/43-?0001001|zebra/);
  });

  test.each([
    ['430001001'.repeat(23), 10, 'Search for at most 200 characters.'],
    ['a\0b', 10, '`text` holds a character that is not text.'],
    ['heron', 51, '`first` must be from 1 to 50.'],
  ])('for bad input %# is a refusal that quotes none of it', async (text, first, message) => {
    expect((await admin.ask(query, { text, first })).errors).toMatchObject([{ message }]);
  });
});

describe('the overview', () => {
  const totalOf = async (list) =>
    Object.values((await admin.query(`{ list: ${list} { totalCount totalAmount } }`)).list);
  const countOf = async (filters) =>
    (await admin.query(`{ transmissions(receivedFrom: "2026-11-19", ${filters}) { totalCount } }`))
      .transmissions.totalCount;

  test('gives the receipts that stand, each as its list does', async () => {
    const { receiptsByDay } = await admin.query(
      '{ receiptsByDay(from: "2026-12-05", to: "2026-12-18") { depositDate taxType { slug } count amount } }',
    );
    const rows = receiptsByDay.map((row) => [
      row.depositDate,
      row.taxType.slug,
      row.count,
      row.amount,
    ]);
    expect(rows.sort()).toEqual([
      ['2026-12-15', 'withholding', 2, '852.00'],
      ['2026-12-17', 'sales', 1, '4410.00'],
      ['2026-12-18', 'sales', 2, '9300.00'],
      ['2026-12-18', 'withholding', 1, '7000.00'],
    ]);
    for (const [day, slug, ...totals] of rows) {
      const list = `payments(status: POSTED, taxType: "${slug}", depositedFrom: "${day}", depositedTo: "${day}")`;
      expect(await totalOf(list)).toEqual(totals);
    }
  });

  test('gives suspense by age, with 7 and 30 days on the younger side', async () => {
    const { suspenseByAge: ages } = await admin.query(
      '{ suspenseByAge { label overdue count amount from: suspendedFrom to: suspendedTo } }',
    );
    expect(
      ages.map(({ label, overdue, count, amount }) => [label, overdue, count, amount]),
    ).toEqual([
      ['Up to 7 days', false, 3, '4458.00'],
      ['8 to 30 days', false, 2, '12.00'],
      ['31 to 90 days', true, 1, '2.00'],
      ['Over 90 days', true, 1, '1.00'],
    ]);
    for (const { from, to, count, amount } of ages) {
      const list = `suspenseItems(suspendedFrom: ${JSON.stringify(from)}, suspendedTo: ${JSON.stringify(to)})`;
      expect(await totalOf(list)).toEqual([count, amount]);
    }
  });

  test.each([
    [true, ['IDLE', 'BARRED']],
    [false, ['BUSY', 'LIVE', 'NEW']],
  ])('knows that stuck is %s of %j', async (stuck, logins) => {
    const { partnerPrograms } = await admin.query(
      `{ partnerPrograms(stuck: ${stuck}, orderBy: OLDEST) { nodes { partner { login } } } }`,
    );
    expect(partnerPrograms.nodes.map(({ partner }) => partner.login)).toEqual(logins);
  });

  test('gives rejections and errors, each as its list does', async () => {
    const { fileOverview } = await admin.query(`{ fileOverview(receivedFrom: "2026-11-19") {
      partners { partner { login } fileCount rejectedCount withErrorsCount }
      commonestErrors { code fileCount } } }`);
    expect(fileOverview.partners).toEqual([
      { partner: { login: 'IDLE' }, fileCount: 3, rejectedCount: 2, withErrorsCount: 1 },
      { partner: { login: 'BUSY' }, fileCount: 1, rejectedCount: 0, withErrorsCount: 0 },
    ]);
    expect(await countOf(`partnerId: "partner_${partners.idle}", verdict: REJECTED`)).toBe(2);
    const { commonestErrors: errors } = fileOverview;
    expect(errors[0].fileCount).toBe(2);
    expect(errors).toContainEqual({ code: 'txp.period-date', fileCount: 1 });
    for (const { code, fileCount } of errors)
      expect([code, await countOf(`errorCode: "${code}"`)]).toEqual([code, fileCount]);
  });
});

test('a running balance goes by submitted date, and as of a day by what was known', async () => {
  const { id } = await desk.period(accounts.heron, '2026-10-31');
  const { period } = await admin.query(`{ period(id: "period_${id}") {
    entries(orderBy: EARLIEST) { nodes { runningBalance } }
    asOf(date: "2026-12-17") { entries { runningBalance } } } }`);
  // The 300.00 was postmarked before the return of 1,000.00, and came a month after it.
  expect([period.entries.nodes, period.asOf.entries]).toEqual([
    [{ runningBalance: '-300.00' }, { runningBalance: '700.00' }],
    [{ runningBalance: '1000.00' }],
  ]);
});

describe('as the days go by', () => {
  test('a check of many parts is told by its totals', async () => {
    const part = { accountId: accounts.smith, periodEnd: '2026-10-31', type: 'RETURN' };
    const payments = Array(4).fill({ ...part, amount: $('11') });
    await desk.pay(null, null, '50', { payments, restToSuspense: true });
    expect(await hitsFor('$50')).toMatchObject([
      { whereabouts: 'SPLIT', detail: '$44.00 posted, in 4 parts. $6.00 in suspense.' },
    ]);
  });

  test("a debit's confirmation number follows it as it settles and is returned", async () => {
    const { id, confirmationNumber } = await desk.db.debit.findFirst({
      where: { amount: $('250') },
    });
    for (const time of ['2026-12-18T19:00', '2026-12-30T19:00', '2026-12-31'])
      await desk.runOn(time);
    expect(await hitsFor(confirmationNumber)).toMatchObject([{ whereabouts: 'POSTED' }]);
    await desk.answer([{ to: await desk.debit(id) }]);
    expect(await hitsFor(confirmationNumber)).toMatchObject([
      {
        whereabouts: 'RETURNED',
        detail: expect.stringMatching(/^Returned by the taxpayer's bank/),
      },
    ]);
  });
});
