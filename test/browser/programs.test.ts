import { creditFile, kansasAddenda } from '../programs/kansas.js';
import { accountsCsv } from './support/files.js';
import { useOffice } from './support/office.js';

const office = useOffice({ ada: 'admin', vic: 'viewer', pat: 'partner-manager' });

const region = (clerk, name) => clerk.page.getByRole('region', { name, exact: true });

test('an admin copies a convention, tries it, saves it, takes a file by it and edits it', async () => {
  const clerk = await office.signIn('ada');
  const { page } = clerk;
  const main = page.getByRole('main');
  const save = async () => {
    await clerk.click('Preview');
    await main.getByLabel('Reason').fill('From the state’s guide');
    await clerk.picture('convention preview');
    await clerk.click('Confirm');
    await clerk.click('Dismiss');
  };
  await page.goto('/programs');
  await clerk.click('New TXP convention');
  await clerk.picture('programs');
  await page.getByRole('menuitem', { name: 'Delaware ACH credit' }).click();

  await clerk.fill(
    {
      'Program name': 'Kansas ACH credit',
      'Program id': 'tn-txp',
      'ID is called': 'account number',
      'ID pattern': 'K########',
      'Amount type 2': { Code: 'D', Name: 'Discount', Subtracts: true },
      'Bank account 1': { 'Routing number': '990000013', 'Account number': '7700123456' },
    },
    main,
  );
  const code = main.getByRole('group', { name: 'Code 1', exact: true });
  await clerk.fill({ Code: '04700', Name: 'Transient guest tax' }, code);
  await code.getByRole('combobox', { name: 'Tax type' }).fill('Lodging');
  await clerk.click('Move element 2 up');
  await clerk.sees('TXP*Tax type code*Taxpayer ID*Period end');

  await clerk.fill({ Addenda: kansasAddenda.replace('261130', '261330') }, main);
  await clerk.click('Try it');
  await clerk.sees('A TIN needs nine #', region(clerk, 'Taxpayer ID'));
  await clerk.fill({ 'ID pattern': 'K#########' }, main);
  await clerk.click('Try it');
  await clerk.sees('would go to suspense', region(clerk, 'Try It'));
  expect(await page.locator('mark').innerText()).toBe('261330');
  await clerk.picture('convention tried');
  await clerk.fill({ Addenda: kansasAddenda }, main);
  await page.getByLabel('Addenda').press('Enter');
  await clerk.seesFields({
    'Tax Type': 'Lodging',
    'Period End': '11/30/2026',
    'Entry Amount': '$490.00',
  });
  await code.scrollIntoViewIfNeeded();
  await clerk.picture('convention tables');

  await clerk.click('Preview');
  await clerk.sees('This is the id of a built-in program');
  await clerk.fill({ 'Program id': 'ks-txp' }, main);
  await save();
  await clerk.sees('The agency’s own On', clerk.row('Kansas ACH credit'));

  await office.import(accountsCsv('K481234567,Prairie Inn,481234567,lodging,monthly'));
  await clerk.upload('kansas.ach', creditFile());
  await clerk.sees('Kansas ACH credit');
  await clerk.openAccount('Prairie Inn');
  await clerk.sees('490.00', clerk.row('Nov 2026'));

  await page.goto('/programs/ks-txp');
  await clerk.follow(/Edit convention/);
  await clerk.fill(
    {
      'Retired code 1': { Code: '011', 'Advice to the filer': 'Use 04700.' },
      'Program name': 'Kansas EFT',
    },
    main,
  );
  await save();
  await clerk.sees('7700123456', region(clerk, 'Receiving Bank Accounts'));
  await clerk.tab('History');
  await clerk.seesRows([
    { Change: expect.stringContaining('Changes the convention of Kansas EFT') },
    { Change: expect.stringContaining('Adds the program Kansas ACH credit') },
  ]);
}, 180_000);

test.each(['mo-txp', 'tn-txp', 'nv-ui-txp', 'il-ui-txp', 'us-eftps'])(
  'a copy of %s needs only a name and an id',
  async (id) => {
    const clerk = await office.signIn('ada');
    await clerk.page.goto(`/convention?copy=${id}`);
    await clerk.fill(
      { 'Program name': 'A copy', 'Program id': 'copy' },
      clerk.page.getByRole('main'),
    );
    await region(clerk, 'Tax type codes').getByRole('group').first().scrollIntoViewIfNeeded();
    await clerk.picture(`copy of ${id}`);
    await clerk.click('Preview');
    await clerk.sees('Adds the program A copy (copy)');
  },
);

test('an admin turns a program on and sets it up, and a viewer sees it masked', async () => {
  const clerk = await office.signIn('ada');
  await clerk.page.goto('/programs/de-txp');
  expect(await clerk.act('Turn on', {})).toContain('Adds the tax type');
  const change = (panel, answers) => clerk.act('Change', answers, region(clerk, panel));
  await change('Receiving Bank Accounts', {
    Main: { 'Routing number': '990000026', 'Account number': '8800654321' },
  });

  await clerk.open('Change', region(clerk, 'Tax Type Codes'));
  await clerk.fill({
    'Code 3': { Code: '07777', Name: 'Retailers', 'Tax type': 'Gross receipts' },
  });
  await clerk.picture('codes form');
  await clerk.click('Preview');
  await clerk.confirm();
  await clerk.sees('07777 Retailers Gross receipts');
  await clerk.picture('program');

  await clerk.tab('Rules');
  const When = 'The block count is wrong';
  await change('Every Sender', { 'Rule 1': { When, Level: 'Error' } });
  await change('Single Senders', {
    'Sender 1': {
      'Immediate origin or company identification': '1487654321',
      'Rule 1': { When, Level: 'Off' },
    },
  });
  await clerk.sees(`${When} nacha.block-count Error Warning`);

  const viewer = await office.signIn('vic');
  await viewer.page.goto('/programs/de-txp');
  await viewer.seesRows(
    [{ 'Account Number': '****4321' }],
    region(viewer, 'Receiving Bank Accounts'),
  );
  await viewer.tab('Rules');
  await viewer.seesRows(
    [{ Sender: '****4321', When, Level: 'Off' }],
    region(viewer, 'Single Senders'),
  );
  // A viewer can only sort and export.
  const changes = viewer.page.locator('main button:not([role=tab], th *, [aria-label^=Export])');
  expect(await changes.count()).toBe(0);
}, 180_000);

test('a partner manager builds an addenda, is told what is wrong beside its field, and copies it', async () => {
  const clerk = await office.signIn('pat');
  const { page } = clerk;
  const form = region(clerk, 'Payment');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await clerk.follow('Addenda Builder', page);
  const id = form.getByRole('textbox').first();
  await id.fill('5550123');
  await form.getByLabel('Tax type').selectOption('0115P');
  await clerk.fill({ 'Period end': '11/30/2026' }, form);
  await form.locator('[inputmode=decimal]').first().fill('1,250.00');
  await clerk.click('Build addenda');
  await form.locator('[aria-invalid=true]').waitFor();
  expect(await id.getAttribute('aria-invalid')).toBe('true');
  await clerk.picture('addenda refused');

  await id.fill('55501234');
  await clerk.click('Build addenda');
  await clerk.seesFields({ Amount: '$1,250.00' });
  await clerk.click('Copy addenda');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^TXP\*55501234\*0115P\*261130\*T\*0*125000/,
  );
  await clerk.picture('addenda built');

  await id.fill('55501235');
  await clerk.sees('its addenda and entry appear here');
});
