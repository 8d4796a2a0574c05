import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { addUser } from '@fisc/api';
import { startQueue } from '@fisc/exchange';
import { deskOf } from '../debits/desk.js';
import { ledgerFaults, Office } from '../support/ledger.js';
import { startServer } from '../support/server.js';
import { launchChromium } from './support/chromium.js';
import { Clerk, password } from './support/clerk.js';

// The cycle takes days, so this server runs in the test, on its clock.
let server, browser, desk;

beforeAll(async () => {
  const consoleFolder = fileURLToPath(new URL('../../web/out', import.meta.url));
  server = await startServer({
    worker: false,
    consoleFolder,
    clock: () => desk?.now ?? new Date(),
  });
  const { database } = server;
  const agency = await server.addAgency('MO');
  desk = deskOf(new Office({ database, queue: await startQueue(database) }, agency)).on(
    '2026-08-24',
  );
  for (const [name, role] of Object.entries({ ada: 'admin', vic: 'viewer' })) {
    await addUser(database, agency, { name, role, email: `${name}@example.gov`, password });
  }
  browser = await launchChromium();
}, 120_000);

afterAll(async () => {
  const faults = await ledgerFaults(server.database);
  await browser?.close();
  await desk.queue.stop();
  await server.stop();
  expect(faults).toEqual([]);
});

async function signIn(name) {
  const context = await browser.newContext({
    baseURL: server.url,
    viewport: { width: 1440, height: 900 },
  });
  const clerk = new Clerk(await context.newPage());
  await clerk.page.goto('/login');
  await clerk.signIn(name);
  return clerk;
}

test('staff take a debit from enrollment to return, and a viewer can only look', async () => {
  const accountId = await desk.register('1001', { name: 'Heron Bakery' });
  await desk.fileReturn(accountId, '2026-07-31', '1250.00');
  const clerk = await signIn('ada');
  const { page } = clerk;
  const region = (name) => page.getByRole('region', { name, exact: true });

  await page.goto('/debits');
  await clerk.follow('sets the ACH originator');
  await clerk.act('Change', {
    'Bank name': 'Capitol Trust',
    'Bank routing number': '999999992',
    'Company name': 'State Revenue',
    'Company ID': '1990000001',
    'Offset account number': '700012345678',
  });
  await clerk.seesRows([{ 'Offset Account': '****5678' }], region('In Effect Today'));
  await clerk.tab('Debit Rules');
  await clerk.act('Change', { 'Days ahead for businesses': '45' });
  await clerk.seesRows(
    [{ 'Cut-Off': '20:00 America/New_York', Businesses: '45 days ahead' }],
    region('In Effect Today'),
  );

  await page.goto('/enrolments');
  await clerk.open('Enroll for ACH debit');
  await clerk.fill({
    'Tax account': 'Heron',
    'Routing number': '123456789',
    'Bank account number': '4400771234',
  });
  await clerk.click('Preview');
  await clerk.sees('The check digit is wrong', clerk.dialog);
  await clerk.fill({ 'Routing number': '123456780' });
  await clerk.click('Preview');
  await clerk.confirm();
  await clerk.seesFields({ Status: 'Prenote Due', 'Debits From': '08/28/2026' });
  await clerk.click('Reveal the bank account number');
  await clerk.sees('4400771234');
  await clerk.picture('enrolled');
  expect(await page.getByRole('alert').filter({ hasText: 'PIN' }).innerText()).toMatch(/\b\d{6}\b/);
  await clerk.click('Hide the PIN');
  await desk.runOn('2026-08-24T19:00');

  desk.on('2026-09-04');
  await clerk.act('Schedule debit', {
    Amount: '12',
    'Period end': '07/31/2026',
    'Settlement date': '09/15/2026',
  });
  await clerk.seesFields({ Amount: '$12.00' });
  await clerk.act('Cancel debit');
  await clerk.sees('Canceled by ada');
  await clerk.follow('Jul 2026');
  expect(
    await clerk.act('Schedule debit', { Amount: '1,250', 'Settlement date': '09/05/2026' }),
  ).toContain('to settle on 09/08/2026');
  await clerk.seesFields({
    'Confirmation Number': expect.stringMatching(/^\d{15}$/),
    Amount: '$1,250.00',
  });
  await clerk.follow('Jul 2026');
  await clerk.seesRows(
    [{ 'Settlement Date': '09/08/2026', Status: 'Scheduled', Amount: '$1,250.00' }],
    region('Pending ACH Debits'),
  );
  await clerk.seesFields({ Balance: '$1,250.00' });
  await clerk.picture('pending');
  const period = page.url();

  await page.goto('/outbound-files');
  await clerk.act('Run the debit cycle now', {
    'Write the next banking day’s file before its cut-off': true,
  });
  await clerk.seesFields({
    'Banking Day': '09/08/2026',
    'Total Debits': '$1,250.00',
    'Total Credits': '$1,250.00',
  });
  const file = page.url();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Download' }).click(),
  ]);
  expect(download.suggestedFilename()).toBe('debits-2026-09-08.ach');
  expect(await readFile(await download.path(), 'utf8')).toBe(await desk.fileText('2026-09-08'));

  await desk.runOn('2026-09-08');
  await page.goto(period);
  await clerk.seesFields({ Balance: '$0.00' });
  expect(await region('Pending ACH Debits').count()).toBe(0);

  const to = await desk.db.debit.findFirstOrThrow({ where: { status: 'SETTLED' } });
  const change = { code: 'C05', corrected: { accountType: 'savings' } };
  await desk.on('2026-09-10').answer([
    { to, change },
    { to, returnCode: 'R02' },
  ]);
  await page.goto('/bank-answers');
  await clerk.seesRows([
    {
      Name: 'Heron Bakery',
      Reason: 'Account closed (R02)',
      Result: 'Payment Reversed',
      Amount: '$1,250.00',
    },
    { Kind: 'Change Notice', Reason: 'Wrong account type (C05)', Result: 'Account Corrected' },
  ]);
  await clerk.follow(`Debit ${to.confirmationNumber}`);
  await clerk.seesFields({ 'Period Balance Now': '$1,250.00' });
  await clerk.follow('Heron Bakery');
  await clerk.seesFields({ Status: 'Stopped by Bank', 'Account Type': 'Business savings' });
  await clerk.act('Change bank account', { 'Bank account number': '5500998877' });
  await clerk.act('End enrollment');
  const events = [
    'Ended',
    'Bank account changed',
    'Stopped by the bank',
    'Corrected by the bank',
    'Prenote sent',
    'Enrolled',
  ];
  await clerk.seesRows(
    events.map((Event) => ({ Event })),
    region('Enrollment History'),
  );

  const viewer = await signIn('vic');
  await viewer.page.goto(file);
  await viewer.seesRows([{ Name: 'Heron Bakery', Status: 'Returned' }]);
  expect(await viewer.page.getByRole('link', { name: 'Download' }).count()).toBe(0);
  expect([...clerk.errors, ...viewer.errors, ...server.logs]).toEqual([]);
}, 180_000);
