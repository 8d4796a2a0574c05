import { eventually } from './support/clerk.js';
import { achFile, bluffCity } from './support/files.js';
import { useOffice } from './support/office.js';

const office = useOffice({ Ada: 'revenue', Pat: 'partner-manager', Vic: 'viewer' });

const withholding = achFile([
  { taxTypeCode: '0115A', amount: 9800n, compensation: 200n },
  { periodEnd: '2013-02-28', amount: 1_250_000n },
]);

const chosenLines = (clerk) =>
  clerk.page
    .locator('[data-chosen]')
    .evaluateAll((all) => all.map((line) => `${line.dataset.line} ${line.textContent}`));

test('a file is uploaded, and a payment is followed from its account to its lines', async () => {
  const clerk = await office.signIn('Ada');
  await clerk.upload('accounts.csv', bluffCity);
  await clerk.seesFields({ Posted: '2', Errors: '0' });
  await clerk.upload('withholding.ach', withholding);
  await clerk.sees('withholding.ach Accepted');
  await clerk.seesFields({ Entries: '2', 'Total Credit': '$12,598.00', 'To Suspense': '0' });
  const received = clerk.page.locator('time');
  const inChicago = new Date(await received.getAttribute('datetime')).toLocaleTimeString('en-GB', {
    timeZone: 'America/Chicago',
  });
  await clerk.sees(inChicago, received);
  await clerk.tab('Remittances');
  await clerk.sees('2 remittances, totaling $12,598.00');

  await clerk.follow('Accounts', clerk.page.getByRole('navigation'));
  await clerk.fill(
    { Search: 'tools bluff', 'Tax type': 'Withholding' },
    clerk.page.getByRole('search'),
  );
  await clerk.page.waitForURL(/search=tools/);
  await clerk.seesRows([{ Name: 'Bluff City Tools', Balance: '-$12,500.00' }]);
  await clerk.follow('Bluff City Tools');
  await clerk.seesRows([
    { 'Tax Account Period': 'Feb 2013', 'Filing Status': 'Not Filed', Balance: '-$12,500.00' },
    { 'Tax Account Period': 'Jan 2013', 'Filing Status': 'Filed', Balance: '$0.00' },
  ]);

  await clerk.follow('Jan 2013');
  await clerk.seesFields({
    'Total Liabilities': '$98.00',
    'Total Resources': '$98.00',
    'TAP Status': 'Open',
  });
  expect(await clerk.page.title()).toBe('Withholding, Jan 2013 · Fisc');
  await clerk.follow('Payment-Return Payment');
  await clerk.seesFields({
    Amount: '$98.00',
    Source: 'ACH Credit',
    'Submitted Date': '02/13/2013',
  });
  await clerk.seesRows([{ 'Applied To': 'Original Return', 'Applied Amount': '$98.00' }]);
  await clerk.follow('Remittance');
  await clerk.seesFields({
    Status: 'Active',
    'Method of Payment': 'ACH Credit',
    'Payment Medium': 'Electronic',
  });
  await clerk.seesRows([
    { Customer: 'Bluff City Tools', 'Tax Account Number': '24681357', Amount: '$98.00' },
  ]);
  await clerk.follow('Return Payment');
  await clerk.follow('Source lines');
  await eventually(async () =>
    expect(await chosenLines(clerk)).toEqual([
      expect.stringMatching(/^3\s+622/),
      expect.stringMatching(/^4\s+705TXP\*24681357\*0115A/),
    ]),
  );
});

test('three sales payments post to one period, and lists sort and total them', async () => {
  const clerk = await office.signIn('Ada');
  await clerk.upload(
    'sales.ach',
    achFile([
      { taxTypeCode: '04201', amount: 1_500_000n },
      { taxTypeCode: '04202', amount: 1_500_000n },
      { taxTypeCode: '04199', amount: 52_378n },
    ]),
  );
  await clerk.page.goto('/payments?taxType=sales');
  await clerk.sees('3 payments, totaling $30,523.78');
  await clerk.click('Amount');
  await clerk.page.waitForURL(/sort=smallest/);
  await clerk.page.reload();
  await clerk.seesRows(
    ['$523.78', '$15,000.00', '$15,000.00'].map((Amount) => ({ Period: 'Jan 2013', Amount })),
  );
});

test('error details mark the faulty columns, and name each field', async () => {
  const clerk = await office.signIn('Ada');
  const { page } = clerk;
  await clerk.upload(
    'bad-addenda.ach',
    achFile([
      { amount: 100n },
      { amount: 200n, addenda: 'TXP*24681357*0115P*131331*T*200*T\\' },
      { amount: 301n, addenda: 'TXP*24681357*0115P*130131*T*300*T\\' },
      { amount: 400n, addenda: 'JANUARY WITHHOLDING' },
      { prenote: true },
    ]),
  );
  await clerk.sees('Accepted with Errors');
  await clerk.seesFields({ 'Total Credit': '$10.01', 'To Suspense': '3', Errors: '3' });
  await clerk.sees('Finding 1 of 3');
  expect(await page.locator('[data-line="6"] mark').innerText()).toBe('131331');
  await clerk.sees('Error: Tax period end columns 23–28', page.locator('[data-note-of="6"]'));
  await clerk.sees('YYMMDD', page.locator('[data-note-of="6"]'));

  await page.locator('[data-line="4"]').getByText('0115P').hover();
  await clerk.sees('columns 17–21');
  await clerk.click('Next finding');
  await page.locator('[data-line="8"] mark[data-current]').waitFor();
  await page.keyboard.press('n');
  await page.locator('[data-note-of="10"][data-current]').waitFor();
  await clerk.picture('error details');

  await clerk.follow(/^Suspense/, page.getByRole('navigation'));
  await clerk.seesRows([
    { Amount: '$2.00', Reason: 'Unreadable period', Source: 'Line 5' },
    { Amount: '$3.01', Reason: 'Amounts differ', Source: 'Line 7' },
    { Amount: '$4.00', Reason: 'Unreadable addenda', Source: 'Line 9' },
  ]);
});

test('an unbalanced file, a repeat and an empty file post nothing, and say why', async () => {
  const clerk = await office.signIn('Ada');
  await clerk.upload(
    'unbalanced.ach',
    achFile([{ amount: 5000n }]).replace('0000005000', '0000005001'),
  );
  await clerk.sees('unbalanced.ach Rejected');
  await clerk.seesFields({ Posted: '0' });
  await clerk.sees('50.01', clerk.page.locator('[data-note-of="5"]').first());
  await clerk.picture('rejected');

  await clerk.upload('again.ach', withholding);
  await clerk.sees('This file is a repeat');
  await clerk.picture('repeat');
  await clerk.follow('withholding.ach');
  await clerk.sees('withholding.ach Accepted');

  await clerk.upload('empty.ach', '');
  await clerk.sees('empty.ach Rejected');
  await clerk.sees(
    'empty',
    clerk.page.getByRole('region', { name: 'Error Details' }).getByRole('alert'),
  );

  await clerk.upload('cut-off.ach', achFile([{}]).split('\n').slice(0, 4).join('\n'));
  await clerk.sees('control', clerk.page.getByRole('region', { name: 'Error Details' }));
});

test('a long file and a long list are paged', async () => {
  const clerk = await office.signIn('Ada');
  const payments = Array.from({ length: 120 }, (_, index) => ({
    periodEnd: '2012-12-31',
    amount: BigInt(index + 1),
  }));
  await clerk.upload('long.ach', achFile([...payments, { addenda: 'NO TXP HERE' }]));
  await clerk.page.locator('[data-note-of="244"]').waitFor();
  await clerk.click('Previous lines');
  await clerk.sees('Lines 101–205');
  await clerk.page.getByLabel('Go to line').fill('7');
  await clerk.page.keyboard.press('Enter');
  await eventually(async () =>
    expect(await chosenLines(clerk)).toEqual([expect.stringMatching(/^7\s+622/)]),
  );

  await clerk.tab('Remittances');
  await clerk.sees('1–50 of 121 remittances, totaling $73.60');
  await clerk.click('Next page');
  await clerk.sees('$0.51');
  await clerk.click('Next page');
  await clerk.sees('101–121 of 121');
  await clerk.click('Previous page');
  await clerk.sees('51–100 of 121');
  await clerk.sees('$0.51');
});

test('a template downloads', async () => {
  const clerk = await office.signIn('Ada');
  await clerk.page.goto('/upload');
  const download = clerk.page.waitForEvent('download');
  await clerk.page
    .getByRole('link', { name: /^Download template/ })
    .first()
    .click();
  expect((await download).suggestedFilename()).toMatch(/\.csv$/);
});

test('a lapsed session signs in again, and returns to its page', async () => {
  const clerk = await office.visitor();
  await clerk.page.goto('/payments?taxType=sales');
  await clerk.signIn('Vic', 'not the password');
  await clerk.sees('The email or the password is wrong.');
  await clerk.signIn('Vic');
  await clerk.sees('3 payments');

  await clerk.page.context().clearCookies();
  await clerk.page.getByRole('link', { name: 'Bills' }).click();
  await clerk.signIn('Vic');
  await clerk.sees('No bill has been issued.');
  await clerk.click('Sign out');
  await clerk.page.waitForURL('/login');
  await clerk.page.goto('/accounts');
  await clerk.page.waitForURL(/login/);
  // The browser itself reports each refused request.
  expect(clerk.errors.splice(0).filter((error) => !error.includes('401'))).toEqual([]);
});

test('each role is offered only what it may do', async () => {
  const viewer = await office.signIn('Vic');
  await viewer.openAccount('24681357');
  expect(
    await viewer.page.getByRole('button', { name: /Actions|Key remittance|Reveal/ }).count(),
  ).toBe(0);
  expect(await viewer.page.getByRole('link', { name: 'Upload' }).count()).toBe(0);

  const manager = await office.signIn('Pat');
  await manager.follow('Accounts', manager.page.getByRole('navigation'));
  await manager.sees('2 accounts');
  expect(await manager.page.getByRole('navigation').getByRole('link').allInnerTexts()).toEqual([
    'Home',
    'Accounts',
    'Transmissions',
    'Inspector',
    'Expected Files',
    'Partners',
    'Filers’ Tests',
    'Sample Files',
    'Addenda Builder',
    'API Explorer',
  ]);
  await manager.page.goto('/transmissions?verdict=accepted-with-errors');
  await manager.follow('bad-addenda.ach');
  await manager.sees('Finding 1 of 3');
  await manager.page.goto('/payments');
  await manager.sees('Your role may not');
});
