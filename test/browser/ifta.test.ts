import { fileURLToPath } from 'node:url';
import { addUser } from '@fisc/api';
import * as exchange from '@fisc/exchange';
import { lines } from '../../packages/programs/src/mainframe/fixtures/records.js';
import { ack } from '../../packages/programs/src/ny-ifta/fixtures/electronic.js';
import { changed } from '../../packages/programs/src/ny-ifta/fixtures/keyed.js';
import { bank, deskOf, originator } from '../debits/desk.js';
import { clerk as author, Office } from '../support/ledger.js';
import { startServer } from '../support/server.js';
import { launchChromium } from './support/chromium.js';
import { Clerk, password } from './support/clerk.js';

let server, browser, desk;

beforeAll(async () => {
  const consoleFolder = fileURLToPath(new URL('../../web/out', import.meta.url));
  server = await startServer({
    worker: false,
    consoleFolder,
    clock: () => desk?.now ?? new Date(),
  });
  const { database } = server;
  const details = { code: 'NY', programs: ['ny-ifta-ach', 'ny-ifta-ach-ack'] };
  const agency = await exchange.createAgency(database, details, { author });
  desk = deskOf(new Office({ database, queue: await exchange.startQueue(database) }, agency));
  await addUser(database, agency, {
    name: 'ada',
    role: 'admin',
    email: 'ada@example.gov',
    password,
  });
  browser = await launchChromium();
}, 120_000);

afterAll(async () => {
  await browser?.close();
  await desk.queue.stop();
  await server.stop();
});

test('an IFTA file shows as unconfirmed until the bank answers for it', async () => {
  await desk.on('2026-08-24').act(exchange.setAchOriginator, originator);
  const carrier = {
    name: 'Acme Haulage',
    tin: '070000009',
    taxType: 'ifta',
    filingFrequency: 'QUARTERLY',
  };
  const accountId = await desk.register('NY33344', carrier);
  await desk.act(exchange.enrol, { ...bank, accountId });
  await desk.runOn('2026-08-24T19:00');
  await desk
    .on('2026-08-31')
    .schedule(accountId, '300.00', '2026-09-02', { periodEnd: '2026-06-30' });
  await desk.runOn('2026-08-31T19:00');

  const context = await browser.newContext({
    baseURL: server.url,
    viewport: { width: 1440, height: 900 },
  });
  const clerk = new Clerk(await context.newPage());
  const { page } = clerk;
  await page.goto('/login');
  await clerk.signIn('ada');
  await page.goto('/outbound-files');
  await clerk.sees('For IFTA debits, the first day is 09/03/2026');
  await clerk.seesRows([
    { Format: 'New York IFTA', Confirmation: 'Unconfirmed', Debits: '$300.00' },
    { Format: 'New York IFTA', Confirmation: 'Unconfirmed', Debits: '$0.00' },
    { Format: 'NACHA', File: 'debits-2026-08-25.ach' },
  ]);
  await clerk.picture('outbound files');
  await clerk.follow('ifta-debits-2026-09-02.txt');
  await clerk.sees('The bank has not confirmed this file');

  await desk.send(lines(changed(ack, { only: { 43: '2' } })), { fileName: 'first.txt' });
  await page.reload();
  await clerk.seesFields({ Format: 'New York IFTA', Status: 'Count Differs', 'Bank’s Count': '2' });
  await clerk.picture('count differs');

  await desk.send(lines(changed(ack, { only: { 26: '22' } })), { fileName: 'second.txt' });
  await page.reload();
  await clerk.seesFields({
    Status: 'Confirmed',
    'Received by Bank': '08/31/2026 22:05:09',
    Acknowledgment: 'second.txt',
  });

  await page.goto('/outbound-files');
  await page.getByLabel('Confirmation').selectOption('Unconfirmed');
  await clerk.seesRows([{ File: 'ifta-debits-2026-08-26.txt' }]);
  await clerk.leave();
}, 120_000);
