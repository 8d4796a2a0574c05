import { readFile } from 'node:fs/promises';
import { readSheet } from 'read-excel-file/node';
import { newDatabaseEnv } from '../support/database.js';
import { launchChromium } from './support/chromium.js';
import { Clerk, password } from './support/clerk.js';
import { serve } from './support/server.js';

// The tests follow one agency from an empty database, so they run in order.

let server, browser, ada;
const clerks = [];

async function visitor() {
  const options = {
    baseURL: server.url,
    viewport: { width: 1440, height: 900 },
    reducedMotion: 'reduce',
    timezoneId: 'Pacific/Auckland',
  };
  clerks.push(new Clerk(await (await browser.newContext(options)).newPage()));
  return clerks.at(-1);
}

beforeAll(async () => {
  [server, browser] = await Promise.all([serve([], await newDatabaseEnv()), launchChromium()]);
  ada = await visitor();
}, 120_000);

afterEach(() => expect(clerks.flatMap(({ errors }) => errors.splice(0))).toEqual([]));
afterAll(() => Promise.all([browser?.close(), server?.stop()]));

async function downloaded({ page }, click) {
  const [download] = await Promise.all([page.waitForEvent('download'), click()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

/** The list's rows from its workbook, and its lines from its CSV. */
async function exportsOf(clerk, things) {
  const save = async (name) => {
    await clerk.click(`Export ${things}`);
    return downloaded(clerk, () => clerk.page.getByRole('menuitem', { name }).click());
  };
  const [xlsx, csv] = [await save('Excel'), await save('CSV')];
  return {
    name: csv.name,
    rows: await readSheet(xlsx.bytes),
    lines: csv.bytes.toString().split('\r\n').slice(0, -1),
  };
}

test('an admin goes from an empty database to a posted file', async () => {
  const { page } = ada;
  await page.goto('/');
  await ada.sees('Nobody can sign in yet. Open the set-up link that fisc serve printed');
  expect(ada.errors.splice(0)).toEqual([expect.stringContaining('401')]);
  const [link] = /http\S+\/setup#\S+/.exec(server.said());
  await page.goto(link);
  await ada.fill(
    {
      'Agency name': 'Department of Revenue',
      Code: 'MO',
      'Time zone': 'Central (America/Chicago)',
      'Your name': 'Ada',
      Email: 'ada@example.gov',
      Password: password,
      'Password, again': 'another',
    },
    page.locator('body'),
  );
  await page.getByRole('combobox', { name: 'Programs' }).fill('Missouri');
  await page
    .getByRole('option', { name: /Missouri/ })
    .first()
    .click();
  await page.keyboard.press('Escape');
  await ada.click('Set up and sign in');
  await ada.sees('The passwords differ.');
  await ada.picture('set-up');
  await page.getByLabel('Password, again').fill(password);
  await ada.click('Set up and sign in');
  await ada.sees('0 of 4 done');
  await ada.picture('first steps');

  const returnTo = async (progress) => {
    await page.goto('/getting-started');
    await ada.sees(progress);
  };
  const sample = async (name) => {
    const file = await downloaded(ada, () => page.getByRole('link', { name }).click());
    await ada.upload(file.name, file.bytes.toString());
  };
  await ada.follow('Open settings');
  await ada.act('Add tax type', { Name: 'Lodgings', 'Name in files': 'lodging' });
  await ada.act('Rename', { Name: 'Lodging' }, ada.row('Lodgings'));
  await ada.tab('Interest');
  await ada.act('Change', { 'Rate a year': '5' }, ada.row('Lodging').first());
  await ada.tab('Profile');
  await ada.act('Change', { Name: 'Revenue & Taxation' });
  await ada.seesFields({ Name: 'Revenue & Taxation', Code: 'MO' });
  await returnTo('1 of 4 done');
  await sample('Sample accounts');
  await returnTo('2 of 4 done');
  await ada.follow('Add a user');
  await ada.open('Add user');
  await ada.fill({ Name: 'Rex', Email: 'rex@example.gov', Role: 'Revenue' });
  await ada.click('Preview', ada.dialog);
  await ada.dialog.getByLabel('Reason').fill('He has joined');
  await ada.dialog.getByLabel('Reason').press('Enter');
  await ada.row('rex@example.gov').waitFor();
  await returnTo('3 of 4 done');
  await sample('Sample payments');
  await returnTo('4 of 4 done');
  await ada.follow('its payments');
  await ada.sees('10 payments, totaling');

  await page.goto(link);
  await ada.sees('Fisc has been set up, so this link no longer works.');
}, 90_000);

const [markup, formula] = ['<b>A</b> & =1+1', '=HYPERLINK("x")'];
const inns = Array.from({ length: 1003 }, (_, index) => [
  `${index}`.padStart(6, '0'),
  [markup, formula, 'Café Zoë'][index] ?? `Inn ${index}`,
]);

test('an export holds every page of a list, under its filters, with names as they were typed', async () => {
  const rows = inns.map(
    ([number, name]) => `${number},"${name.replaceAll('"', '""')}",431${number},lodging,monthly`,
  );
  await ada.upload(
    'inns.csv',
    ['account_number,name,tin,tax_type,filing_frequency', ...rows].join('\n'),
  );
  await ada.upload(
    'paid.csv',
    'dln,account_number,tax_type,period_end,amount,submitted_date,method,payment_type\n007,000001,lodging,2026-01-31,1200.50,2026-02-10,check,return',
  );
  await ada.page.goto('/accounts?taxType=lodging&sort=number');
  await ada.sees('1–50 of 1,003 accounts');
  await ada.sees(`${markup} 000000`);
  await ada.sees(`${formula} 000001`);
  const accounts = await exportsOf(ada, 'accounts');
  expect(accounts.name).toBe('accounts.csv');
  expect(accounts.rows.slice(1).map(([name, number]) => [number, name])).toEqual(inns);
  expect(accounts.rows[2]).toEqual([
    formula,
    '000001',
    'Lodging',
    'Monthly',
    'Open',
    expect.stringMatching(/^\D+0001$/),
    -1200.5,
  ]);
  expect(accounts.lines).toHaveLength(1004);
  expect(accounts.lines.slice(0, 4)).toEqual([
    '\uFEFFName,Account No,Tax Type,Frequency,Status,SSN/FEIN,Balance',
    expect.stringMatching(/^<b>A<\/b> & =1\+1,000000,/),
    expect.stringMatching(/^"'=HYPERLINK\(""x""\)",000001,.*,-1200\.50$/),
    expect.stringMatching(/^Café Zoë,000002,/),
  ]);

  await ada.page.goto('/remittances?dln=007');
  const [, paid] = (await exportsOf(ada, 'remittances')).rows;
  expect([paid[0], paid[3], paid.at(-1)]).toEqual(['007', new Date('2026-02-10'), 1200.5]);
}, 60_000);

test('an export can be canceled', async () => {
  await ada.page.goto('/accounts');
  await ada.click('Export accounts');
  const held = [];
  await ada.page.route('/graphql', (route) => held.push(route));
  await ada.page.getByRole('menuitem', { name: 'CSV' }).click();
  await ada.sees('Exporting: 0 of 1,013');
  await ada.picture('exporting');
  await ada.click('Cancel');
  await ada.page.getByRole('progressbar').waitFor({ state: 'detached' });
  await ada.page.unrouteAll();
  await ada.click('Account No');
  await ada.page.getByLabel('Tax type').selectOption({ label: 'Corporate' });
  await ada.sees('3 accounts');
  expect((await exportsOf(ada, 'accounts')).lines).toHaveLength(4);
});

test('a short list keeps its filters and order in its address, and exports what it shows', async () => {
  await ada.page.goto('/access');
  await ada.click('Name');
  await ada.click('Name');
  await ada.seesRows([{ Name: 'Rex' }, { Name: 'Ada' }]);
  await ada.page.getByLabel('Role').selectOption({ label: 'Admin' });
  await ada.seesRows([{ Name: 'Ada' }]);
  await ada.page.reload();
  await ada.seesRows([{ Name: 'Ada' }]);
  expect((await exportsOf(ada, 'users')).rows).toEqual([
    ['Name', 'Email', 'Role', 'MOU', 'Authenticator', 'Last Sign-In', 'Status'],
    ['Ada', 'ada@example.gov', 'Admin', null, 'None', expect.any(Date), 'Active'],
  ]);
});

test('under an MOU an export holds what the MOU covers, and is in the audit log', async () => {
  const ask = async (query) =>
    (await (await ada.page.request.post('/graphql', { data: { query } })).json()).data;
  const act = (name, input) =>
    ask(
      `mutation { result: ${name}(input: ${input}, reason: "Agreed", idempotencyKey: "${name}") { ... on Done { issuedPassword } } }`,
    );
  await act(
    'addMou',
    '{ name: "County", startsOn: "2020-01-01", taxTypes: ["lodging"], showsPayments: false }',
  );
  const [{ id }] = (await ask('{ mous { id } }')).mous;
  const { result } = await act(
    'addUser',
    `{ name: "Cy", email: "cy@example.gov", role: VIEWER, mouId: "${id}" }`,
  );
  const cy = await visitor();
  const own = { email: 'cy@example.gov', password: result.issuedPassword };
  await cy.page.request.post('/auth/sign-in/email', { data: own });
  await cy.page.request.post('/auth/password', { data: { ...own, newPassword: password } });

  await cy.page.goto('/accounts?sort=number');
  const { rows, lines } = await exportsOf(cy, 'accounts');
  expect(rows.slice(1).map(([name, number]) => [number, name])).toEqual(inns);
  expect(lines).toHaveLength(1004);
  const { auditEvents } = await ask(
    '{ auditEvents(actor: "Cy", kind: VIEW, orderBy: OLDEST) { nodes { accountCount } } }',
  );
  expect(auditEvents.nodes.map(({ accountCount }) => accountCount)).toEqual([50, 1000, 3]);
}, 60_000);
