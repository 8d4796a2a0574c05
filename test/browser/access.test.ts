import { fileURLToPath } from 'node:url';
import { addUser } from '@fisc/api';
import { codeAt } from '../access/authenticator.js';
import { startProvider } from '../access/provider.js';
import { checkFor, openOffice, returnFor } from '../api/office.js';
import { clientOf } from '../support/server.js';
import { launchChromium } from './support/chromium.js';
import { Clerk, password } from './support/clerk.js';

const now = '2026-12-18T15:00:00Z';
let office, browser, provider, ada, cy;

async function visitor() {
  const options = { baseURL: office.url, viewport: { width: 1440, height: 900 } };
  const clerk = new Clerk(await (await browser.newContext(options)).newPage());
  await clerk.page.goto('/login');
  return clerk;
}

/** Reads a secret that is shown once, and puts it away. */
async function takeIssued({ page }, what) {
  const secret = await page.getByRole('alert').locator('code').innerText();
  await page.getByRole('button', { name: `Hide the ${what}` }).click();
  return secret;
}

/** A locality's code is typed, not chosen, and counts even if Enter is not pressed after it. */
async function actWithCode(action, answers, code) {
  await ada.open(action);
  await ada.fill(answers);
  await ada.dialog.getByLabel('Locality codes').first().fill(code);
  await ada.picture(action);
  await ada.click('Preview', ada.dialog);
  await ada.sees(`ocalities: ${code}`, ada.dialog);
  await ada.confirm();
}

beforeAll(async () => {
  const consoleFolder = fileURLToPath(new URL('../../web/out', import.meta.url));
  [office, browser, provider] = await Promise.all([
    openOffice({ consoleFolder }),
    launchChromium(),
    startProvider(),
  ]);
  const { database, agency, admin } = office;
  await addUser(database, agency, {
    name: 'Ada',
    role: 'admin',
    email: 'ada@example.gov',
    password,
  });
  for (const accountId of [await admin.register('1001'), await admin.register('1002')]) {
    await admin.act('fileReturn', returnFor(accountId, '100.00'));
    await admin.act('keyRemittance', checkFor(accountId, '40.00'));
  }
  ada = await visitor();
  await ada.signIn('ada');
});

afterAll(async () => {
  provider?.stop();
  await browser?.close();
  await office?.stop();
});

test("an admin adds a county's MOU, and its clerk", async () => {
  await ada.openAccount('1001');
  await ada.tab('Registration');
  await actWithCode('Set localities', {}, '059');
  await ada.page.goto('/access?view=mous');
  await actWithCode('Add MOU', { Name: 'Bluff County', 'Last day': '06/30/2027' }, '059');
  await ada.tab('Users');
  await ada.act('Add user', {
    Name: 'Cy',
    Email: 'cy@example.gov',
    Role: 'Revenue',
    MOU: 'Bluff County',
    'Must use an authenticator app': true,
  });
  await ada.picture('users');
});

test('the clerk replaces the password, sets up an app and signs in with a recovery code', async () => {
  cy = await visitor();
  const main = cy.page.getByRole('main');
  const issued = await takeIssued(ada, 'password');
  await cy.signIn('cy', issued);
  await cy.fill(
    { 'Current password': issued, 'New password': password, 'New password, again': password },
    main,
  );
  await cy.click('Change password');
  await cy.fill({ 'Your password': password }, main);
  await cy.click('Set up an app');
  const secret = (await main.locator('code').innerText()).replaceAll(' ', '');
  await cy.picture('qr-code');
  await cy.page.evaluate(() => window.dispatchEvent(new Event('visibilitychange')));
  await cy.fill({ 'Code from the app': codeAt(secret, now) }, main);
  await cy.click('Confirm');
  await cy.sees('Keep these recovery codes');
  const recoveryCode = await main.locator('code').first().innerText();
  await cy.picture('recovery-codes');
  await cy.click('I have kept them');

  await cy.click('Sign out');
  await cy.fill({ Email: 'cy@example.gov', Password: password }, main);
  await cy.click('Sign in');
  await cy.fill({ Code: recoveryCode }, main);
  await cy.picture('code');
  await cy.click('Sign in');
  await cy.sees('In Your MOU');
  await cy.follow('Accounts', cy.page.getByRole('navigation'));
  await cy.seesRows([{ Balance: '$60.00' }]);
});

test('the clerk sees the county alone, with no errors, until they are deactivated', async () => {
  const main = cy.page.getByRole('main');
  // The browser logged the request for a code as a refusal.
  cy.errors.length = 0;
  const links = await cy.page.getByRole('navigation').getByRole('link').allInnerTexts();
  expect(links).toEqual(['Home', 'Accounts', 'Returns', 'Bills', 'Approvals']);
  await cy.openAccount('1001');
  await cy.picture('account-under-mou');
  for (const tab of await cy.page.getByRole('tab').all()) {
    await tab.click();
    await cy.page.waitForLoadState('networkidle');
    expect(await main.getByRole('alert').allInnerTexts()).toEqual([]);
  }
  expect(await main.innerText()).not.toMatch(/^Payments$|ACH Debit|Key remittance/m);
  await cy.tab('Periods');
  await main.locator('tbody').getByRole('link').first().click();
  await cy.seesRows([{ Type: 'Payment', Amount: '$40.00' }, { Type: 'Original Return' }]);
  await cy.picture('period-under-mou');
  await cy.follow('Original Return');
  await cy.seesFields({ 'Came From': 'Withheld' });
  await cy.page.goto('/suspense');
  await cy.sees('Your MOU does not cover this page.');
  await cy.page.goto('/my-sign-in');
  await cy.sees('Recovery codes left: 9.');
  await cy.picture('my-sign-in');
  expect(cy.errors).toEqual([]);

  await ada.act('Deactivate', undefined, ada.row('cy@example.gov'));
  await cy.page.goto('/accounts');
  await cy.sees('Sign in to Fisc');
});

test('an admin issues a scoped key and revokes it, and sets up a provider that signs them in', async () => {
  await ada.page.goto('/access?view=api-keys');
  await ada.act('Issue key', {
    Name: 'Warehouse',
    Role: 'Viewer',
    'Last day': '12/31/2026',
    'Read accounts': true,
  });
  const key = clientOf(office.url, { authorization: `Bearer ${await takeIssued(ada, 'key')}` });
  expect((await key.query('{ accounts { totalCount } }')).accounts.totalCount).toBe(2);
  await ada.act('Revoke', undefined, ada.row('Warehouse'));
  await ada.seesRows([
    { Scope: 'Read accounts', Status: 'Revoked', 'Issued By': 'Ada' },
    { Status: 'Active' },
  ]);
  await ada.picture('api-keys');

  const { name, issuer, clientId, clientSecret } = provider.details;
  await ada.tab('Single Sign-On');
  await ada.act('Set provider', {
    Name: name,
    Issuer: issuer,
    'Client ID': clientId,
    'Client secret': clientSecret,
  });
  await ada.picture('provider');
  expect(ada.errors).toEqual([]);

  const other = await visitor();
  await other.page.goto('/login?next=/bills');
  provider.says = { claims: { email: 'nobody@example.gov', email_verified: true } };
  await other.click('Continue with State ID');
  await other.sees('Fisc has no active user with your email.');
  await other.picture('provider-refusal');
  provider.says.claims.email = 'ada@example.gov';
  await other.click('Continue with State ID');
  await other.page.getByRole('heading', { name: 'Bills' }).waitFor();
});
