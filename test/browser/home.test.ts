import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { addUser } from '@fisc/api';
import { setExpectedFiles } from '@fisc/exchange';
import { markup, openDecember } from '../search/december.js';
import { launchChromium } from './support/chromium.js';
import { Clerk, eventually, password } from './support/clerk.js';

let december, browser;
const staff: Record<string, Clerk> = {};

beforeAll(async () => {
  const consoleFolder = fileURLToPath(new URL('../../web/out', import.meta.url));
  [december, browser] = await Promise.all([openDecember({ consoleFolder }), launchChromium()]);
  const { server, agency, desk, addMou } = december;
  const files = ['08:00', '16:00'].map((dueBy) => ({
    program: 'mo-txp',
    days: 'BANKING_DAYS',
    dueBy,
  }));
  await desk.act(setExpectedFiles, { effectiveFrom: '2026-12-01', files });
  const mouId = BigInt((await addMou(true)).replace('mou_', ''));
  for (const [name, role] of Object.entries({
    rae: 'revenue',
    pat: 'partner-manager',
    cy: 'viewer',
  })) {
    const { id } = await addUser(server.database, agency, {
      name,
      role,
      password,
      email: `${name}@example.gov`,
    });
    if (name === 'cy') await server.database.prisma.user.update({ where: { id }, data: { mouId } });
    const options = {
      baseURL: server.url,
      viewport: { width: 1440, height: 900 },
      reducedMotion: 'reduce',
    };
    staff[name] = new Clerk(await (await browser.newContext(options)).newPage());
    await staff[name].page.goto('/login');
    await staff[name].signIn(name);
  }
}, 120_000);

afterEach(() => expect(Object.values(staff).flatMap(({ errors }) => errors.splice(0))).toEqual([]));

afterAll(async () => {
  await browser?.close();
  await december?.server.stop();
});

const region = ({ page }: Clerk, name) => page.getByRole('region', { name });
const field = ({ page }: Clerk) => page.getByRole('combobox', { name: 'What to find' });

async function pictures(clerk: Clerk, name) {
  if (!process.env.FISC_PICTURES) return;
  for (const [width, height] of [
    [1024, 1100],
    [1440, 900],
  ]) {
    await clerk.page.setViewportSize({ width, height });
    await clerk.page.waitForTimeout(300);
    await clerk.picture(`${name} ${width}`);
  }
}

/** Follows each link of the home page to a list, whose foot must give the link's own figures. */
async function followFigures(clerk: Clerk) {
  const { page } = clerk;
  const figures = await page.locator('main a').evaluateAll((links: HTMLAnchorElement[]) =>
    links.map((link) => {
      const isRowLink = link.closest('td')?.cellIndex === 0;
      const cells = isRowLink ? [...link.closest('tr').cells].slice(1) : [link];
      return [link.getAttribute('href'), cells.map((cell) => cell.innerText).join(' ')];
    }),
  );
  const listed = figures.filter(([href]) => !/^\/(partners\/|reconciliation)/.test(href));
  for (const [href, text] of listed) {
    // As the link would, without the way back home.
    await page.evaluate((to) => window['next'].router.push(to), href);
    const [amount] = /\$[\d,.]+/.exec(text) ?? [];
    const [count] = /\d+/.exec(text.replace(amount, '')) ?? [];
    await eventually(async () => {
      const list = page.locator('main section').first();
      expect([href, await list.locator('[aria-busy=false]').count()]).toEqual([href, 1]);
      if (count) expect([href, await list.locator('tbody tr').count()]).toEqual([href, +count]);
      if (amount && count !== '0') expect(await list.innerText()).toContain(`totaling ${amount}`);
    });
  }
  return listed.length;
}

test('"We paid $4,410 on the 15th" is answered in one search, though it is in suspense', async () => {
  const { rae } = staff;
  await rae.page.keyboard.press('Control+K');
  await field(rae).fill('We paid $4,410 on the 15th, where is it?');
  await rae.sees('2 results for $4,410.00, nearest to 12/15/2026.', rae.dialog);
  await rae.sees(
    'paid 12/15/2026 In suspense. Unknown account',
    rae.page.getByRole('option', { selected: true }),
  );
  await pictures(rae, 'search');
  await rae.page.keyboard.press('ArrowDown');
  const chosen = rae.page.locator(
    `[id="${await field(rae).getAttribute('aria-activedescendant')}"]`,
  );
  await rae.sees('Posted to Sales account 1002', chosen);
  await rae.page.getByRole('option').first().click();
  await rae.page.waitForURL(/suspense\/suspenseitem/);
  await rae.sees('$4,410.00');
});

test('Enter waits for the answer, and a TIN reaches no address', async () => {
  const { rae } = staff;
  const addresses = [];
  rae.page.on('request', (request) => addresses.push(request.url()));
  await rae.click('Search');
  await field(rae).fill('=1+1');
  await rae.sees(markup, rae.dialog);
  await field(rae).fill('43-0001001');
  await rae.page.keyboard.press('Enter');
  await rae.sees('Heron Bakery', rae.page.getByRole('heading', { level: 1 }));
  expect([rae.page.url(), ...addresses].join()).not.toContain('0001001');
});

test("each of revenue's figures leads to the rows that make it", async () => {
  const { rae } = staff;
  await rae.page.goto('/');
  await rae.sees(
    'Deposited $16,332.00 2 remittances Posted $16,300.00 3 payments In Suspense $32.00 1 item Reconciliation Reconciles',
  );
  await rae.sees('Refunds $6,000.00 1 request');
  await rae.sees('Late 1 file Still Due 1 file');
  const bars = region(rae, 'Posted Receipts').locator('.recharts-bar-rectangle path');
  await bars.first().waitFor();
  await pictures(rae, 'home');
  await bars.first().click();
  await rae.sees('1 payment, totaling $4,410.00');
  await rae.page.goBack();
  await region(rae, 'Posted Receipts').getByText('Table').click();
  await rae.sees('Total $13,710.00 $7,852.00 $21,562.00');
  await rae.sees('Over 90 days');
  await rae.picture('home table');
  expect(await region(rae, 'Stuck Partners').count()).toBe(0);
  // Three for today, four ages, two kinds of approval, three standings of files and ten receipts.
  expect(await followFigures(rae)).toBe(22);
});

test('on a day with no deposit, the last day that had one is shown too', async () => {
  const { rae } = staff;
  december.desk.on('2026-12-20');
  await rae.page.goto('/');
  await rae.sees('Today’s Money Deposited $0.00');
  await rae.sees('Last Deposits, 12/18/2026 Deposited $16,332.00 2 remittances');
  december.desk.on('2026-12-18');
});

test("each of a partner manager's does too", async () => {
  const { pat } = staff;
  await pat.seesRows([{ Partner: 'Partner IDLE' }, { Stage: 'Suspended' }], region(pat, 'Stuck'));
  await pat.sees('Partner IDLE 3 2 (67%) 1 (33%)');
  await pictures(pat, 'partner home');
  expect(await pat.page.getByRole('main').innerText()).not.toContain('$');
  expect(await followFigures(pat)).toBeGreaterThanOrEqual(12);

  await pat.click('Search');
  await field(pat).fill('nunez');
  await pat.page.keyboard.press('Enter');
  await pat.seesRows([{ Name: 'Café Núñez' }]);
});

test('under an MOU, home has only what is open', async () => {
  const { cy } = staff;
  await cy.sees('Accounts 4 Deposited Today and Posted $9,300.00 2 payments');
  await cy.sees('Refunds $6,000.00');
  expect(await cy.page.getByRole('heading', { level: 2 }).allInnerTexts()).toEqual([
    'In Your MOU',
    'Waiting for Approval',
  ]);
  expect(await followFigures(cy)).toBe(4);
});

test('a period tells its story in one request, and prints without the frame', async () => {
  const { rae } = staff;
  const { page } = rae;
  const { desk, accounts } = december;
  const { id } = await desk.period(accounts.heron, '2026-10-31');
  await desk.set('penalties', 'sales', { rules: [] });
  await desk.set('interest', 'sales', { method: 'SIMPLE', annualPercent: '7.3' });
  const asked = [];
  page.on('request', (request) => asked.push(/query (\w+)/.exec(request.postData())?.[1]));
  await page.goto(`/periods/period_${id}`);
  const story = 'What Paid What, and Why';
  await rae.seesRows(
    [
      {
        Balance: '$700.00',
        [story]: expect.stringContaining('$300.00 from Payment of 11/10/2026$700.00 unpaid'),
      },
      { Balance: '-$300.00', [story]: expect.stringContaining('$300.00 to Original Return') },
    ],
    page.getByRole('tabpanel'),
  );
  await rae.sees('As of 12/18/2026, $700.00 is owed.');
  // Due 11/30, so 700.00 × 7.3% × 18 / 365 is 2.52.
  await rae.sees('$702.52 pays it off today.');
  await rae.sees('Pending debits of $250.00 will bring the balance to $450.00.');
  // The queues are the frame's.
  expect(asked.filter(Boolean).sort()).toEqual(['PeriodPage', 'Queues', 'Viewer']);
  await pictures(rae, 'period');

  const payments = Array(60).fill({
    accountId: accounts.heron,
    periodEnd: '2026-10-31',
    amount: 100n,
    type: 'RETURN',
  });
  await desk.pay(null, null, '60', { payments });
  await rae.follow('Statement');
  await rae.sees('Heron Bakery 9 Mill Rd Alder, MO 65001');
  await rae.sees('As of 12/18/2026, $640.00 is owed.');
  await pictures(rae, 'statement');
  await page.emulateMedia({ media: 'print' });
  const printed = await page.locator('body').innerText();
  expect(printed).toMatch(/^Statement of Account/);
  expect(printed).not.toMatch(/Sign out|Print|A test/);
  const pdf = await page.pdf();
  if (process.env.FISC_PICTURES) await writeFile(`${process.env.FISC_PICTURES}/statement.pdf`, pdf);
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g).length).toBeGreaterThan(2);

  await page.emulateMedia({ media: 'screen' });
  await page.getByLabel('As of').fill('12/17/2026');
  await rae.seesRows([{ Charges: '$1,000.00', Balance: '$1,000.00' }]);
});
