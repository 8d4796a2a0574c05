import { fileURLToPath } from 'node:url';
import { addUser } from '@fisc/api';
import { useAlabama } from '../localities/office.js';
import { clientOf } from '../support/server.js';
import { launchChromium } from './support/chromium.js';
import { Clerk, password } from './support/clerk.js';

const openAlabama = useAlabama({
  consoleFolder: fileURLToPath(new URL('../../web/out', import.meta.url)),
});
let browser;

afterAll(() => browser?.close());

test("an admin writes a day's exports, issues a key, sees the pull and revokes the key", async () => {
  const al = await openAlabama();
  const { database, url } = al.server;
  await al.fileBoth();
  await addUser(database, al.agency, {
    name: 'ada',
    role: 'admin',
    email: 'ada@example.gov',
    password,
  });
  browser = await launchChromium();
  const context = await browser.newContext({
    baseURL: url,
    viewport: { width: 1440, height: 900 },
  });
  const clerk = new Clerk(await context.newPage());
  const { page } = clerk;
  const region = (name) => page.getByRole('region', { name, exact: true });
  await page.goto('/login');
  await clerk.signIn('ada');

  al.on('2026-12-18T16:40');
  await page.goto('/localities');
  await clerk.sees('Exports have been due since');
  await clerk.picture('localities');
  expect(await clerk.act('Write exports now')).toContain('with 7 records of $363.61');
  await clerk.sees('The next exports are written on');

  await clerk.follow('Cedar Point');
  await clerk.act('Issue key');
  const [key] = /fisc_locality_\w+/.exec(
    await page.getByRole('alert').filter({ hasText: 'shown this once' }).innerText(),
  );
  await clerk.picture('locality');
  await clientOf(url, { authorization: `Bearer ${key}` })
    .request('/onespot/files/NSA9200261218.txt')
    .then((response) => response.text());
  await clerk.click('Hide the key');
  await clerk.act('Revoke');
  await clerk.seesRows([{ 'Ends In': key.slice(-4), Status: 'Revoked' }], region('Keys'));

  await clerk.follow('NSA9200261218.txt');
  await clerk.sees('***TRAILER**');
  await clerk.seesRows([{ 'Key Ends In': key.slice(-4) }], region('Pulls'));
  await clerk.picture('locality-export');

  const { id } = await al.db.taxReturn.findFirstOrThrow({ orderBy: { id: 'desc' } });
  await page.goto(`/returns/taxreturn_${id}`);
  await clerk.seesRows(
    [
      { Rate: '2%', Penalty: '$70.00', Interest: '$0.76', 'Total Due': '$270.76' },
      { Rate: '3.5%', Exported: '12/18/2026', 'Total Due': '$75.16' },
      { Rate: '1.5%', 'Total Due': '$16.11' },
    ],
    region('Localities'),
  );
  await clerk.picture('locality-lines');
  expect(clerk.errors).toEqual([]);
});
