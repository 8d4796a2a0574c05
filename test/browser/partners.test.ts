import { readFile } from 'node:fs/promises';
import { distributor, tobaccoFile, tobaccoReturn } from '../support/tobacco.js';
import { useOffice } from './support/office.js';

const office = useOffice(
  { Pat: 'partner-manager' },
  { accounts: distributor, programs: 'il-tobacco' },
);

/** Reads the password that an action has just issued, and puts it away. */
async function issuedPassword(clerk) {
  const password = await clerk.page.getByRole('alert').locator('code').innerText();
  await clerk.click('Hide the password');
  return password;
}

async function send(contact, name, content, mode = 'Test') {
  await contact.page.goto('/portal');
  await contact.page.getByRole('radio', { name: mode }).check();
  await contact.page
    .getByLabel('File', { exact: true })
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  await contact.page.getByRole('tab', { name: 'Acknowledgment' }).waitFor();
}

test('a filer goes from application, through a failed and a passing test, to production', async () => {
  const pat = await office.signIn('Pat');
  const column = (name) => pat.page.getByRole('region', { name, exact: true });
  await pat.page.goto('/partners');
  await pat.act('Record application', {
    Name: 'Prairie Leaf',
    Login: 'TST01',
    Program: 'Illinois tobacco products returns',
  });
  await pat.act('Start testing');
  const testPassword = await issuedPassword(pat);
  await pat.tab('Contacts');
  await pat.act('Add contact', { Name: 'Tax Desk', Email: 'desk@example.gov' });
  await pat.act('Give portal access');
  const portalPassword = await issuedPassword(pat);
  await pat.picture('partner-contacts');
  await pat.tab('Agreements');
  await pat.act('Record agreement', { Title: 'IL-8633-B', 'Signed by': 'Its owner' });

  const desk = await office.visitor();
  await desk.page.goto('/login');
  await desk.signIn('desk', portalPassword);
  await desk.sees('Choose a password');
  await desk.choosePassword(portalPassword, 'one of the desk’s own');
  await desk.page.waitForURL('/portal');
  await desk.sees('Your login for the gateway and SFTP is TST01.');
  await send(desk, 'first.txt', tobaccoFile(tobaccoReturn({ accountId: '55509999' })));
  await desk.sees('The test has errors.');
  await desk.sees('55509999', desk.page.getByRole('note').first());
  await desk.picture('portal-failed');

  await pat.page.goto('/partners');
  await pat.sees('Needs: A clean test file with a return', column('Testing'));
  await pat.sees('Errors: 100% of 1 file', column('Testing'));
  await pat.follow('Prairie Leaf');
  await pat.open('Move to production');
  await pat.click('Preview', pat.dialog);
  await pat.sees('The checklist is not done.', pat.dialog);
  await pat.picture('partner-override');
  await pat.click('Cancel', pat.dialog);

  const october = tobaccoFile(tobaccoReturn());
  await send(desk, 'second.txt', october);
  await desk.sees('The test is clean.');
  await desk.tab('Acknowledgment');
  const download = desk.page.waitForEvent('download');
  await desk.page.getByRole('link', { name: 'Download' }).click();
  expect(await readFile(await (await download).path(), 'utf8')).toMatch(/^\*{13}HDRTST01TP1 +T\n/);
  await desk.follow('Prairie Leaf');
  await desk.sees('A clean file for the period ending 10/31/2026 · second.txt');
  await desk.picture('portal');

  await pat.page.reload();
  await pat.sees('second.txt');
  await pat.act('Move to production');
  expect(await issuedPassword(pat)).not.toBe(testPassword);
  await pat.seesRows(['Production', 'Testing', 'Applied'].map((To) => ({ To, By: 'Pat' })));
  await pat.picture('partner');

  await send(desk, 'october.txt', october, 'Production');
  await desk.sees('The agency has accepted it.');
  await pat.page.goto('/partners');
  await pat.sees('Errors: 33% of 3 files', column('Production'));
}, 180_000);
