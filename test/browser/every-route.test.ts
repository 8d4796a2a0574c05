import { readdirSync } from 'node:fs';
import { newDatabaseEnv } from '../support/database.js';
import { eventually } from './support/clerk.js';
import { useBrowser } from './support/office.js';
import { review } from './support/review.js';
import { serve } from './support/server.js';

// A new page joins this walk by itself, and the demo must then link to it.
const routes = readdirSync(new URL('../../web/src/pages', import.meta.url), { recursive: true })
  .filter((file) => /^[^_].*\.tsx$/.test(file))
  .map((file) => `/${file.replace(/(index)?\.tsx$/, '')}`)
  .sort();
const hasId = (route) => route.includes('[id]');
const routeOf = (path) =>
  routes.find((route) => route === path) ??
  routes.find((route) => new RegExp(`^${route.replace('[id]', '[^/]+')}$`).test(path));

const oddName = '<b>A</b> & =1+1';

let server;
const visitor = useBrowser(() => server.url);
beforeAll(async () => void (server = await serve(['--demo'], await newDatabaseEnv())));
afterAll(() => server.stop());

async function enterAs(role) {
  const clerk = await visitor();
  let pending = 0;
  clerk.page.on('request', () => pending++);
  for (const event of ['requestfinished', 'requestfailed']) clerk.page.on(event, () => pending--);
  const { page } = clerk;
  const faults = {};

  async function look(name) {
    await eventually(async () => {
      await page.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => setTimeout(done))),
      );
      expect([
        pending,
        await page.locator('[aria-busy=true], [aria-label=Loading]').count(),
      ]).toEqual([0, 0]);
      expect(await page.locator('h1').count()).toBeGreaterThan(0);
    });
    const found = await review(page, (scheme) => clerk.picture(`${scheme} ${name}`));
    if (found.length > 0) faults[name] = found;
  }

  await page.goto('/login');
  await page.getByRole('button', { name: role }).waitFor();
  await look('login');
  await page.getByRole('button', { name: role }).click();
  await page.getByRole('button', { name: 'Sign out' }).waitFor();
  return Object.assign(clerk, { look, faults });
}

/** Looks at each route and each of its tabs. One with an id is reached by a link from another. */
async function walk({ page, look }, wanted) {
  const addresses = new Map(wanted.filter((route) => !hasId(route)).map((route) => [route, route]));
  const withOddName = new Set();
  async function noteLinks(route) {
    const links = await page.$$eval('main a[href^="/"]', (all) =>
      all.map((link) => [
        link.pathname,
        link.pathname + link.search,
        link.closest('tr')?.innerText,
      ]),
    );
    if ((await page.locator('main').innerText()).includes(oddName)) withOddName.add(route);
    const isAboutIt = (await page.locator('main header').allInnerTexts()).join().includes(oddName);
    for (const [path, address, row] of links) {
      const to = routeOf(path);
      if (!wanted.includes(to) || !hasId(to)) continue;
      if (!addresses.has(to) || isAboutIt || row?.includes(oddName)) addresses.set(to, address);
    }
  }
  for (const [route, address] of addresses) {
    await page.evaluate((address) => window.next.router.push(address), address);
    await look(route);
    await noteLinks(route);
    const tabs = page.locator('main [role=tab]:not(.graphiql-container *)');
    for (const name of (await tabs.allInnerTexts()).slice(1)) {
      const tab = tabs.getByText(name, { exact: true }).first();
      if ((await tab.count()) === 0) continue;
      await tab.click();
      await look(`${route} ${name}`);
      await noteLinks(route);
    }
  }
  return { reached: [...addresses.keys()].sort(), withOddName: [...withOddName].sort() };
}

const ofPortal = routes.filter((route) => route.startsWith('/portal'));

test('every route of the console passes axe in light and dark, and shows text as text', async () => {
  const admin = await enterAs(/admin@/);
  const wanted = routes.filter((route) => !ofPortal.includes(route) && route !== '/login');
  const { reached, withOddName } = await walk(admin, wanted);
  expect(admin.faults).toEqual({});
  expect(reached).toEqual(wanted);
  const records = ['accounts', 'returns', 'bills', 'payments', 'remittances', 'debits', 'suspense'];
  const lacking = records.filter((name) => !withOddName.includes(`/${name}/[id]`));
  expect(lacking).toEqual([]);
});

test("so does every route of a partner's portal", async () => {
  const contact = await enterAs(/partner@/);
  await contact.page.waitForURL('/portal');
  expect((await walk(contact, ofPortal)).reached).toEqual(ofPortal);
  expect(contact.faults).toEqual({});
});

test('by keyboard, the odd name leads to its period and statement, and dialogs pass axe', async () => {
  const clerk = await enterAs(/revenue@/);
  const { page, look } = clerk;
  const press = async (target) => (await target.focus(), page.keyboard.press('Enter'));
  await look('home');
  await page.keyboard.press('Control+K');
  await page.getByRole('combobox', { name: 'What to find' }).waitFor();
  await page.keyboard.type(oddName);
  await clerk.sees(oddName, page.getByRole('option', { selected: true }));
  await look('search');
  await page.keyboard.press('Enter');
  await clerk.sees(oddName, page.getByRole('heading', { level: 1 }));

  await press(page.locator('tbody a[href^="/periods/"]').first());
  await clerk.sees('What Paid What');
  await clerk.seesFields({ Name: oddName });
  await press(page.getByRole('button', { name: 'Key remittance' }));
  await clerk.sees(oddName, clerk.dialog);
  await look('a form');
  await page.keyboard.press('Escape');
  await clerk.dialog.waitFor({ state: 'detached' });

  await press(page.getByRole('link', { name: 'Statement' }));
  await clerk.sees('Statement of Account');
  await clerk.sees(oddName, page.getByRole('main'));
  await page.goto('/inspector?sample=mo-txp&kind=bad');
  await page.getByRole('note').first().waitFor();
  await look('the inspector, with a file');
  expect(clerk.faults).toEqual({});
});
