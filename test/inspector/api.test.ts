import { request as httpRequest } from 'node:http';
import { findProgram, writeAccounts } from '@fisc/programs';
import { workbook } from '../../packages/formats/src/delimited/fixtures/workbook.js';
import { everyValue } from '../audit/search.js';
import { missouriFile, Office } from '../support/ledger.js';
import { startServer } from '../support/server.js';

const clock = () => new Date('2026-12-18T16:00:00Z');
const options = { count: 1, seed: 1 };
const sampleOf = (id) => [...findProgram(id).sample(options)].join('');
const payments = missouriFile([{ amount: 125_000n }, { amount: 300n, taxpayerId: '55509999' }]);
let server, office, viewer, manager;

const post = (client, body, query = '') =>
  client.request(`/inspections?${query}`, { method: 'POST', body });
const inspect = async (...given) => (await post(...given)).json();

beforeAll(async () => {
  server = await startServer({ worker: false, clock });
  const agency = await server.addAgency('MO', ['mo-txp', 'tx-ifta-813', 'ny-sales']);
  office = new Office(server, agency);
  await office.register('55501234', { name: 'Pine Ridge Tools', taxType: 'withholding' });
  await office.send(writeAccounts(findProgram('tx-ifta-813').sampleAccounts(options)));
  viewer = await server.clientFor(agency, 'viewer');
  manager = await server.clientFor(agency, 'partner-manager');
});
afterAll(() => server.stop());

test('a dry run says where each payment would go, and why not', async () => {
  const { program, verdict, dryRun, findings } = await inspect(viewer, payments, 'dryRun=true');
  expect([program.id, verdict]).toEqual(['mo-txp', 'ACCEPTED_WITH_ERRORS']);
  expect(findings).toMatchObject([{ code: 'ledger.unknown-account', line: 6, column: 8 }]);
  expect(dryRun).toMatchObject({
    counts: { accepted: 1, suspense: 1, rejected: 0 },
    postings: [
      {
        ...{ line: 3, outcome: 'accepted', amount: '1250.00' },
        account: { name: 'Pine Ridge Tools', number: '55501234' },
        period: { startDate: '2013-01-01', endDate: '2013-01-31' },
      },
      { line: 5, outcome: 'suspense', account: null, why: expect.stringContaining('55509999') },
    ],
  });
});

test('it stores nothing but a line of the audit log', async () => {
  const stored = async () =>
    (await everyValue(server.database))
      .filter(([place]) => !/^public\.(audit_|api_key\.)|^pgboss\.version/.test(place))
      .map(String)
      .sort();
  const before = await stored();
  const files = [payments, 'junk', ...['tx-ifta-813', 'ny-sales', 'accounts-csv'].map(sampleOf)];
  const answers = [];
  for (const file of files) answers.push(await inspect(viewer, file, 'dryRun=true'));
  expect(await stored()).toEqual(before);

  // The files did all that they would: a control number was drawn, and one waited for its partner.
  expect(answers[2].acknowledgments[0].lines[0].text).toMatch(/^ISA.*~000000001~/);
  expect(answers[2].dryRun.postings).toMatchObject([{ account: { number: '32000000000' } }]);
  expect(answers[3].pairing.status).toBe('waiting');
  const { id } = await office.db.account.findFirst({ where: { number: '55501234' } });
  const lines = await office.db.auditEvent.findMany({ where: { topics: { has: 'Inspector' } } });
  expect(lines.flatMap(({ accountIds }) => accountIds)).toContain(id);
});

test('a role that may not read the ledger gets a check, and no dry run', async () => {
  expect(await inspect(manager, payments)).toMatchObject({ verdict: 'ACCEPTED', dryRun: null });
  expect((await post(manager, payments, 'dryRun=true')).status).toBe(403);
  expect((await fetch(`${server.url}/inspections`, { method: 'POST' })).status).toBe(401);
});

test('a program that is not turned on is recognized, or can be chosen', async () => {
  expect(await inspect(viewer, sampleOf('mi-fuel'), 'dryRun=true')).toMatchObject({
    ...{ program: { id: 'mi-fuel', isOn: false }, verdict: 'ACCEPTED', dryRun: null },
  });
  expect((await inspect(viewer, payments, 'program=mi-fuel')).verdict).toBe('REJECTED');
  expect((await inspect(viewer, payments, 'program=none')).message).toMatch(/no such program/);
});

test('a workbook is checked and shown, and not edited', async () => {
  const rows = sampleOf('returns-csv').trim().split(/\r?\n/);
  const book = workbook({ Returns: rows.map((row) => row.split(',')) });
  const { program, layout } = await inspect(viewer, book);
  expect([program.id, layout.editable]).toEqual(['returns-csv', undefined]);
  expect(layout.text).toBe(rows.join('\n'));
});

test('past its limits it refuses before it reads', async () => {
  const opened = [];
  const begin = (length) =>
    new Promise((resolve) => {
      const headers = { ...viewer.headers, 'content-length': length };
      const request = httpRequest(`${server.url}/inspections`, { method: 'POST', headers });
      opened.push(request.on('error', () => undefined));
      request.on('response', ({ statusCode }) => resolve(statusCode)).write('1');
    });
  try {
    expect(await begin(32 * 2 ** 20 + 1)).toBe(413);
    // Two are let in and wait for their bytes, so only the third is answered.
    expect(await Promise.race([begin(100), begin(100), begin(100)])).toBe(429);
  } finally {
    for (const request of opened) request.destroy();
  }
});
