import { loadSettings, processTransmission, programSettingsOn } from '@fisc/exchange';
import { ledgerOf } from '@fisc/ledger';
import { findProgram } from '@fisc/programs';
import { bank } from '../debits/desk.js';
import { distributor, tobaccoFile, tobaccoReturn } from '../support/tobacco.js';
import { openOffice } from './office.js';

let office;
let agencyCount = 0;

beforeAll(async () => void (office = await openOffice()));
afterAll(() => office.stop());

/** A new agency that takes tobacco returns, and has one distributor. */
async function illinois() {
  const agency = await office.addAgency(`il${++agencyCount}`, ['il-tobacco']);
  const admin = await office.hire('admin', 'Ada', agency);
  await admin.upload('accounts.csv', distributor);
  return {
    admin,
    ledger: ledgerOf(office.database, agency),
    hire: (role) => office.hire(role, role, agency),
  };
}

const post = (client, path, body) => client.request(path, { method: 'POST', body });
const codesOf = async (clerk, id) =>
  (await clerk.read(id, 'findings { nodes { code } }')).findings.nodes.map(({ code }) => code);

describe('a return that came in a file', () => {
  let admin, hire, file;
  const debit = (amount) => ({ amount, initiationDate: '2027-01-08' });

  beforeAll(async () => {
    ({ admin, hire } = await illinois());
    const accountId = (await admin.query('{ accounts { nodes { id } } }')).accounts.nodes[0].id;
    await admin.act('enrol', { ...bank, accountId });
    const november = { period: '2026-11-30', invoices: undefined, debit: debit(99_00n) };
    file = await admin.upload(
      'tp1.txt',
      tobaccoFile(tobaccoReturn({ debit: debit(180_00n) }), tobaccoReturn(november)),
    );
  });

  const october = async (fields) =>
    (await admin.query(`{ taxReturns(orderBy: OLDEST) { nodes { ${fields} } } }`)).taxReturns
      .nodes[0];

  test('is found by the confirmation number in its acknowledgment', async () => {
    const { acknowledgments } = await admin.read(
      file,
      'acknowledgments { name file { fileName size downloadPath } }',
    );
    const [{ name, file: ack }] = acknowledgments;
    const text = await (await admin.request(ack.downloadPath)).text();
    expect([name, ack.fileName, ack.size]).toEqual(['ACK', 'tp1.txt.ack', text.length]);

    const [number] = /B\d{10}/.exec(text);
    const found = async (asked) =>
      (
        await admin.query(
          `{ taxReturns(confirmationNumber: "${asked}") { nodes { confirmationNumber taxDue } } }`,
        )
      ).taxReturns.nodes;
    expect(await found(` ${number.toLowerCase()}`)).toEqual([
      { confirmationNumber: number, taxDue: '180.00' },
    ]);
    expect([await found(number.replace('B', 'M')), await found('12')]).toEqual([[], []]);
  });

  test('has its schedules, their totals, and its own debit alone', async () => {
    expect(
      await october(`schedules { schedule lineCount amount } debits { amount } facts { value }
        scheduleLines(schedule: "TP-12") { nodes { reference date details { label value } source { line } } }`),
    ).toEqual({
      schedules: [
        { schedule: 'TP-11', lineCount: 2, amount: '30.50' },
        { schedule: 'TP-12', lineCount: 1, amount: '7.00' },
      ],
      debits: [{ amount: '180.00' }],
      facts: expect.arrayContaining([{ value: 'PRAIRIE LEAF' }]),
      scheduleLines: {
        nodes: [
          {
            reference: 'B1',
            date: '2026-10-12',
            details: expect.arrayContaining([{ label: 'FEIN', value: '•••••6543' }]),
            source: { line: 5 },
          },
        ],
      },
    });
    const totalOf = async (id) =>
      (await admin.query(`{ debits(transmissionId: "${id}") { totalAmount } }`)).debits.totalAmount;
    expect([await totalOf(file), await totalOf('transmission_999999')]).toEqual(['279.00', '0.00']);
  });

  test('has an acknowledgment that a reader sees masked, and another agency not at all', async () => {
    const unknown = await admin.upload(
      'r.csv',
      'account_number,tax_type,period_end,submitted_date,tax_due\n7,sales,2026-10-31,2026-11-20,123456789.00\n',
    );
    const { id, downloadPath } = (
      await admin.read(unknown, 'acknowledgments { file { id downloadPath } }')
    ).acknowledgments[0].file;
    const asked = (more = '') =>
      `{ sealedFile(id: "${id}") { downloadPath lines${more} { text } } }`;
    const viewer = await hire('viewer');

    const masked = (await viewer.query(asked())).sealedFile;
    expect(masked.downloadPath).toBeNull();
    expect(JSON.stringify(masked.lines)).toContain('amount •••••6789.00');
    expect(JSON.stringify(await admin.query(asked('(reveal: true)')))).toContain('123456789.00');
    await expect(viewer.query(asked('(reveal: true)'))).rejects.toThrow('may not reveal');
    expect((await viewer.request(downloadPath)).status).toBe(403);
    expect((await office.admin.request(downloadPath)).status).toBe(404);
    expect(await office.admin.query(asked())).toEqual({ sealedFile: null });
  });
});

test('an upload that is marked as a test is answered, and posts nothing', async () => {
  const { admin, ledger } = await illinois();
  const send = (more) =>
    post(admin, `/uploads?fileName=t.txt&${more}`, tobaccoFile(tobaccoReturn()));
  expect((await send('test=maybe')).status).toBe(400);
  const { id } = await (await send('test=true&filer=Acme')).json();
  await processTransmission(ledger, BigInt(id.split('_')[1]));
  expect(
    await admin.query(`{ taxReturns { totalCount }
      transmissions(isTest: true) { nodes { id filer verdict acknowledgments { name } } } }`),
  ).toEqual({
    taxReturns: { totalCount: 0 },
    transmissions: {
      nodes: [{ id, filer: 'Acme', verdict: 'ACCEPTED', acknowledgments: [{ name: 'ACK' }] }],
    },
  });
});

test('a signature code is checked, and is never kept, shown or echoed', async () => {
  const { admin, ledger } = await illinois();
  const accountId = (await admin.query('{ accounts { nodes { id } } }')).accounts.nodes[0].id;
  const input = { accountId, kind: 'SIGNATURE_CODE', code: 'WX9Y88' };
  const told = [
    await admin.act('registerFilingCode', input),
    await admin.attempt('registerFilingCode', { ...input, code: 'WX9Y88Z' }),
    await admin.attempt('registerFilingCode', { ...input, kind: undefined }).catch(String),
    await admin.attempt('registerFilingCode', { ...input, code: 98_765_432 }).catch(String),
    await admin
      .attempt('registerFilingCode', { accountId, kind: 'BEN', ben: '98765432' })
      .catch(String),
    (await ledger.db.action.findMany()).map(({ outcome }) => outcome),
    office.logs,
  ];
  expect(JSON.stringify(told)).not.toMatch(/WX9Y88|98765432/);

  await admin.act('registerFilingCode', { accountId, kind: 'LICENCE', code: 'tp-01234' });
  const findingsOn = async (signature) =>
    codesOf(admin, await admin.upload('t.txt', tobaccoFile(tobaccoReturn({ signature }))));
  expect(await findingsOn('QZ7K42')).toEqual([expect.stringMatching(/signature-differs$/)]);
  const [code, licence] = (await admin.read(accountId, 'filingCodes { id kind code }')).filingCodes;
  expect(code).toMatchObject({ kind: 'SIGNATURE_CODE', code: null });
  expect(licence.code).toBe('TP01234');
  await admin.act('removeFilingCode', { filingCodeId: code.id });
  expect(await admin.read(accountId, 'filingCodes { id }')).toEqual({
    filingCodes: [{ id: licence.id }],
  });
});

describe('declared settings', () => {
  const rates = { program: 'il-tobacco', setting: 'rates', effectiveFrom: '2026-12-01' };
  const row = (from, percent) => ({
    cells: [
      { column: 'from', value: from },
      { column: 'percent', value: percent },
    ],
  });
  const ask = async (clerk, name, fields, on = '2026-12-18') =>
    (
      await clerk.query(
        `{ programSetting(program: "il-tobacco", name: "${name}", on: "${on}") { ${fields} } }`,
      )
    ).programSetting;
  const rowsOn = async (clerk, on) =>
    (await ask(clerk, 'rates', 'rows { nodes { cells } }', on)).rows.nodes.map(({ cells }) =>
      cells.join(' '),
    );

  async function load(clerk, text, more, options) {
    const { id } = await (await post(clerk, '/uploads/tables?fileName=rates.csv', text)).json();
    return clerk.attempt(
      'loadProgramTable',
      { ...rates, fileId: id, mode: 'REPLACE', ...more },
      options,
    );
  }

  test('a value is set from a date, and has a history', async () => {
    const { admin } = await illinois();
    const set = (value) =>
      admin.attempt('setProgramValue', { ...rates, setting: 'tolerance', value });
    expect(await set('a dime')).toMatchObject({ code: 'INVALID_INPUT', field: 'value' });
    expect((await set('0.10')).summary[1]).toBe('It was 0.01, and is now 0.10.');
    const fields = 'value effectiveFrom history { action { author } }';
    const history = [{ action: { author: 'Ada' } }];
    expect(await ask(admin, 'tolerance', fields)).toEqual({
      value: '0.10',
      effectiveFrom: '2026-12-01',
      history,
    });
    expect(await ask(admin, 'tolerance', fields, '2026-11-30')).toEqual({
      value: '0.01',
      effectiveFrom: null,
      history,
    });
  });

  test('rows are added, edited and removed, and the program reads by them', async () => {
    const { admin } = await illinois();
    const change = (more) => admin.attempt('changeProgramTable', { ...rates, ...more });
    await Promise.all([
      change({ add: [row('2020-01-01', '36')] }),
      change({ add: [row('2030-01-01', '45')] }),
    ]);
    expect((await rowsOn(admin)).sort()).toEqual(['2020-01-01 36', '2030-01-01 45']);
    const wrong = await codesOf(admin, await admin.upload('a.txt', tobaccoFile(tobaccoReturn())));

    expect(await change({ add: [row('2020-01-01', '18')] })).toMatchObject({
      code: 'ALREADY_EXISTS',
    });
    expect(await change({ add: [row('2021-01-01', '180')] })).toMatchObject({
      field: 'add.0.cells.1.value',
    });
    expect(await change({ remove: [row('2021-01-01')] })).toMatchObject({ code: 'NOT_FOUND' });
    const { summary } = await change({
      remove: [row('2020-01-01'), row('2030-01-01')],
      add: [row('2020-01-01', '18')],
    });
    expect(summary.slice(1)).toEqual([
      '0 rows added, 1 changed and 1 removed. The table then has 1 row.',
      'For From 2020-01-01: Percent 36 becomes Percent 18.',
      'Removes From 2030-01-01, Percent 45.',
    ]);
    const november = tobaccoFile(tobaccoReturn({ period: '2026-11-30' }));
    const right = await codesOf(admin, await admin.upload('b.txt', november));
    expect(wrong.filter((code) => !right.includes(code))).toEqual([expect.stringMatching(/rate/)]);
  });

  test('a file replaces or adds to the rows, and an export loads again unchanged', async () => {
    const { admin } = await illinois();
    await load(admin, 'from,percent\n2020-01-01,18\n2021-01-01,20\n2022-01-01,22\n');
    const second = 'Percent;From\n18,00;2020-01-01\n21,5;2021-01-01\n23;2023-01-01\n';
    const previewed = await load(admin, second, {}, { preview: true });
    expect(previewed.summary[1]).toBe(
      '1 row added, 1 changed and 1 removed. The table then has 3 rows.',
    );
    await load(admin, second, { mode: 'ADD', effectiveFrom: '2026-12-10' });
    expect(await rowsOn(admin)).toEqual([
      '2020-01-01 18.00',
      '2021-01-01 21.5',
      '2022-01-01 22',
      '2023-01-01 23',
    ]);
    expect(await rowsOn(admin, '2026-12-09')).toHaveLength(3);

    const { exportUrl, templateUrl } = await ask(admin, 'rates', 'exportUrl templateUrl');
    const textAt = async (url) => (await admin.request(url)).text();
    expect(await textAt(templateUrl)).toBe('from,percent\r\n');
    const again = await load(admin, await textAt(exportUrl), { effectiveFrom: '2026-12-18' });
    expect(again.summary[1]).toMatch(/^0 rows added, 0 changed and 0 removed/);
    expect(await load(admin, 'from,percent\n2020-01-01,18\nsoon,19\n')).toMatchObject({
      field: 'fileId',
      message: expect.stringContaining('Line 3, column from: "soon" is not a date.'),
    });
  });

  test('a large table is paged and searched, and is no part of the settings that each action loads', async () => {
    const { admin, ledger, hire } = await illinois();
    const days = Array.from({ length: 2000 }, (_, n) =>
      new Date(Date.UTC(2020, 0, 1 + n)).toISOString().slice(0, 10),
    );
    await load(admin, `from,percent\n${days.map((day) => `${day},18`).join('\n')}`);
    const page = async (more) =>
      (
        await ask(
          admin,
          'rates',
          `rows(search: "02/ 2024", first: 20${more}) { totalCount pageInfo { endCursor } nodes { number } }`,
        )
      ).rows;
    expect((await page(', orderBy: "COLUMN_1_DESCENDING"')).nodes[0].number).toBe(
      days.indexOf('2024-12-02') + 1,
    );
    // All of February, and the second of the eleven other months.
    const first = await page('');
    expect([first.totalCount, first.nodes[0].number]).toEqual([
      29 + 11,
      days.indexOf('2024-01-02') + 1,
    ]);
    expect((await page(`, after: "${first.pageInfo.endCursor}"`)).nodes.at(-1).number).toBe(
      days.indexOf('2024-12-02') + 1,
    );

    const { settings } = await loadSettings(ledger);
    expect(
      JSON.stringify(settings.find('program', 'il-tobacco/rates', '2026-12-18')).length,
    ).toBeLessThan(100);
    const parsed = await programSettingsOn(
      ledger,
      'il-tobacco',
      findProgram('il-tobacco').settings,
      '2026-12-18',
    );
    expect([parsed.rates.length, parsed.tolerance]).toEqual([2000, '0.01']);
    expect((await post(await hire('revenue'), '/uploads/tables?fileName=a.csv', 'x')).status).toBe(
      403,
    );
  });

  test("a table's file is never given out", async () => {
    const { id } = await (await post(office.admin, '/uploads/tables?fileName=a.csv', 'x')).json();
    expect((await office.admin.request(`/downloads/files/${id}`)).status).toBe(404);
  });
});

test('a program that is turned on later has its reference, and its sample posts', async () => {
  const { admin } = office;
  await admin.act('switchProgram', {
    program: 'il-tobacco',
    isOn: true,
    effectiveFrom: '2026-12-01',
  });
  const [setup] = (
    await admin.query(
      '{ programSetups(id: "il-tobacco") { sampleUrl sampleAccountsUrl reference { tables { title } } } }',
    )
  ).programSetups;
  expect(setup.reference.tables.slice(0, 2)).toEqual([{ title: 'Settings' }, { title: 'Rules' }]);
  const takeIn = async (url) => admin.upload('sample', await (await admin.request(url)).text());
  await takeIn(setup.sampleAccountsUrl);
  expect(await admin.read(await takeIn(setup.sampleUrl), 'verdict acceptedCount')).toEqual({
    verdict: 'ACCEPTED',
    acceptedCount: 10,
  });
});

test("a filer's saved columns decide how its file is recognized, read and shown", async () => {
  const admin = await office.hire('admin', 'Ada', await office.addAgency('ia', ['ia-deposit']));
  const saved = {
    filer: 'PayCo',
    fields: '2 4 3 1 5 8 9 12',
    delimiter: 'tab',
    impliedDecimals: 'yes',
  };
  await admin.act('changeProgramTable', {
    ...{ program: 'ia-deposit', setting: 'configurations', effectiveFrom: '2026-12-01' },
    add: [{ cells: Object.entries(saved).map(([column, value]) => ({ column, value })) }],
  });
  const row = '421234567001\t1233\t11/30/2026\t61234567\t0\t372\t123672\tM\n';
  const { id } = await (await post(admin, '/uploads?fileName=d.txt&filer=payco', row)).json();
  const agency = await office.database.prisma.agency.findFirst({ orderBy: { id: 'desc' } });
  await processTransmission(ledgerOf(office.database, agency), BigInt(id.split('_')[1]));

  const { program, lines } = await admin.read(id, 'program { id } lines { text fields { name } }');
  expect([program.id, lines[0].fields[1].name]).toEqual(['ia-deposit', 'Withholding This Period']);
  expect(lines[0].text).not.toContain('61234567');
  expect(await codesOf(admin, id)).toEqual(['ledger.unknown-account']);
});
