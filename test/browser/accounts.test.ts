import { eventually } from './support/clerk.js';
import { accountsCsv } from './support/files.js';
import { useOffice } from './support/office.js';

const office = useOffice(
  { Ada: 'admin' },
  { accounts: accountsCsv('55500001,Heron Bakery,000450002,sales,monthly') },
);

test('four local estimates of 300.00 and a return of 1,200.00 are keyed, and leave nothing due', async () => {
  const clerk = await office.signIn('Ada');
  await clerk.page.goto('/accounts');
  await clerk.act('Register account', {
    Name: 'Marsh, Lee',
    'Account number': '33-0001',
    'SSN or FEIN': '000-45-0003',
    'Tax type': 'Individual Income',
    'Filing frequency': 'Annual',
  });
  const vouchers = ['05/01/2004', '06/15/2004', '09/15/2004', '01/15/2005'];
  for (const [index, due] of vouchers.entries()) {
    await clerk.act('Key remittance', {
      'Total amount': '300',
      'Method of payment': 'Local',
      'How it was submitted': 'Local estimate, on time',
      'Voucher due date': due,
      'Payment 1': {
        'Period end': '12/31/2004',
        'Detail type': 'Estimated Payment',
        'Voucher number': `${index + 1}`,
      },
    });
  }
  const preview = await clerk.act('File return', {
    'Period end': '12/31/2004',
    Form: '760',
    'Submitted date': '04/28/2005',
    'Tax due': '$1,200',
    'Line 1': { Number: '17', Description: 'Income tax', Amount: '1200' },
    'Schedule line 1': { Schedule: 'ADJ', Description: 'Interest from bonds', Amount: '40' },
    'Schedule line 2': { Schedule: 'ADJ', Description: 'Moving costs', Amount: '15.5' },
  });
  expect(preview).toContain('Balance -$1,200.00 $0.00');

  await clerk.seesFields({
    'Total Liabilities': '$1,200.00',
    'Total Resources': '$1,200.00',
    Balance: '$0.00',
    'Filing Status': 'Filed',
  });
  const estimate = { Type: 'Payment-Local Estimated Payment', Amount: '$300.00', Status: 'Posted' };
  await clerk.seesRows([
    { Type: 'Original Return', 'Submitted Date': '04/28/2005', Amount: '$1,200.00' },
    ...vouchers.toReversed().map((date) => ({ ...estimate, 'Submitted Date': date })),
  ]);
  for (const date of vouchers) {
    await clerk.follow(estimate.Type, clerk.row(date));
    await clerk.seesFields({ Source: 'Local', 'Submitted Date': date, 'Out-of-Statute': 'Yes' });
    await clerk.seesRows([{ 'Applied To': 'Original Return', 'Applied Amount': '$300.00' }]);
    await clerk.page.goBack();
  }

  await clerk.follow('Original Return');
  await clerk.seesRows(
    [{ Line: '17', Amount: '$1,200.00' }],
    clerk.page.getByRole('region', { name: 'Lines' }),
  );
  await clerk.page.getByLabel('Search').fill('moving');
  await clerk.seesRows(
    [{ Description: 'Moving costs', Amount: '$15.50' }],
    clerk.page.getByRole('region', { name: 'Schedules' }),
  );
  await clerk.picture('return');
  await clerk.act('Amend return', { 'Submitted date': '06/01/2005', 'Tax due': '1250' });
  await clerk.seesFields({ Balance: '$50.00', 'Filing Status': 'Filed-Adjusted' });

  await clerk.act('Assess tax', { Amount: '10' });
  await clerk.seesFields({ Balance: '$60.00' });
  await clerk.open('Issue bill');
  await clerk.click('Preview');
  await clerk.sees('The statute ran out', clerk.dialog);
  await clerk.click('Cancel');
  await clerk.act('Bypass statute');
  await clerk.sees('The statute is bypassed');
  await clerk.act('End statute bypass');
  await clerk.sees('It cannot be billed');

  await clerk.page.getByLabel('As of').fill('01/01/2005');
  await clerk.sees('Nothing had posted by then.');
  await clerk.seesFields({ 'Total Liabilities': '$0.00', 'Filing Status': 'Not Filed' });
});

test('an account is kept up to date', async () => {
  const clerk = await office.signIn('Ada');
  await clerk.openAccount('Heron');
  await clerk.click('Reveal the TIN of Heron Bakery');
  await clerk.seesFields({ 'SSN/FEIN': expect.stringMatching(/^000-?45-?0002/) });
  await clerk.act('Change address', {
    Street: '9 Mill Rd',
    City: 'Alder',
    State: 'MO',
    Zip: '65001',
  });
  await clerk.act('Mark undeliverable');
  await clerk.seesFields({ Street: '9 Mill Rd', Undeliverable: 'Undeliverable' });
  await clerk.act('Grant extension', {
    'Period end': '01/31/2024',
    'Extended due date': '03/30/2024',
  });
  await clerk.seesRows([{ 'Due Date': '02/29/2024', 'Ext. Due Date': '04/01/2024' }]);
  await clerk.act('Change frequency', {
    'New filing frequency': 'Quarterly',
    'Effective from': '04/01/2024',
  });
  await clerk.act('Add joint holder', { Name: 'Reed, Kim', 'SSN or FEIN': '000450004' });
  await clerk.act('Add identifier', { Kind: 'Permit number', Identifier: 'P-77' });
  await clerk.seesFields({ 'Filing Frequency': 'Quarterly', 'Joint Holders': 'Reed, Kim' });

  await clerk.tab('Registration');
  await clerk.sees('Monthly 03/31/2024');
  await clerk.act('Remove', undefined, clerk.row('Reed, Kim'));
  await clerk.act('Remove', undefined, clerk.row('P-77'));
  await clerk.sees('Nobody else holds this account.');
  await clerk.sees('by its number alone');
  await clerk.picture('registration');
  await clerk.act('Close account');
  await clerk.sees('Heron Bakery Closed');
  await clerk.act('Reopen account');
  await clerk.sees('Heron Bakery Open');
  await clerk.tab('History');
  await clerk.sees('As the taxpayer asked', clerk.row('Reopens'));
});

test('a TIN is found, and stays out of the address', async () => {
  const clerk = await office.signIn('Ada');
  await clerk.page.goto('/accounts');
  await clerk.page.getByLabel('Search').fill('000-45-0002');
  await clerk.seesRows([{ Name: 'Heron Bakery' }]);
  expect(clerk.page.url()).not.toContain('0002');
});

test('a name that looks like markup or a formula shows as typed', async () => {
  const name = '<b>A</b> & =1+1';
  const clerk = await office.signIn('Ada');
  await clerk.openAccount('Heron');
  expect(await clerk.act('Edit account', { Name: name })).toContain(name);
  await clerk.sees(name, clerk.page.getByRole('heading', { level: 1 }));
  expect(await clerk.page.title()).toBe(`${name} · Fisc`);
  await clerk.act('Key remittance', {
    'Total amount': '5',
    'Postmark date': '02/01/2024',
    'Payment 1': { 'Period end': '01/31/2024' },
  });
  await clerk.follow('Jan 2024');
  await clerk.seesFields({ Name: name });
  for (const list of ['/accounts', '/payments', '/remittances']) {
    await clerk.page.goto(list);
    await clerk.sees(name);
  }
});

test('faults show beside their fields, and a lost answer does not post twice', async () => {
  const clerk = await office.signIn('Ada');
  const { page, dialog } = clerk;
  const faultOf = (label) =>
    dialog.locator('.mantine-InputWrapper-root', { has: page.getByLabel(label) });
  await clerk.openAccount('55500001');
  await clerk.open('Key remittance');
  await clerk.fill({ 'Total amount': '12.345', 'Received date': '02/30/2024' });
  await clerk.click('Preview');
  await clerk.sees('Give dollars and cents', faultOf('Total amount'));
  await clerk.sees('Give a real date', faultOf('Received date'));
  await clerk.sees('This is required.', faultOf('Postmark date'));
  await clerk.picture('faults');
  await clerk.fill({
    'Total amount': '7',
    'Received date': '02/05/2024',
    'Postmark date': '02/06/2024',
    'Payment 1': { 'Period end': '01/31/2024' },
  });
  await clerk.click('Preview');
  await clerk.sees('This is after the received date.', faultOf('Postmark date'));
  await clerk.fill({ 'Postmark date': '02/02/2024' });
  // A search that is given up leaves the account that was chosen, in plain sight.
  const account = dialog.getByRole('combobox', { name: 'Account' });
  await account.fill('Marsh');
  await page.getByRole('option', { name: 'Marsh' }).waitFor();
  await account.press('Tab');
  await eventually(async () => expect(await account.inputValue()).toContain('55500001'));
  await clerk.click('Preview');
  await clerk.click('Confirm');
  await clerk.sees('Say why.', faultOf('Reason'));

  await page.route(
    '/graphql',
    async (route) => {
      await route.fetch();
      await route.fulfill({ body: '' });
    },
    { times: 1 },
  );
  await dialog.getByLabel('Reason').fill('Mailed check');
  await clerk.click('Confirm');
  await clerk.sees('could not be reached', dialog);
  await clerk.confirm('Mailed check');
  await clerk.seesFields({ Balance: '-$12.00' });
});

test('each setting is changed, and keeps its history', async () => {
  const clerk = await office.signIn('Ada');
  const current = clerk.page.getByRole('region', { name: 'In Effect Today' });
  async function change(view, row, answers, shown) {
    await clerk.tab(view);
    await clerk.act(
      'Change',
      { ...answers, 'In effect from': '01/01/2020' },
      current.getByRole('row', { name: row }),
    );
    await clerk.sees(shown, current);
    await clerk.sees('As the taxpayer asked', clerk.page.getByRole('region', { name: 'History' }));
    await clerk.picture(`settings ${view}`);
  }
  await clerk.page.goto('/settings');
  await change(
    'Due Dates',
    'Tobacco',
    { 'Monthly: day (31 is the last)': '15' },
    'Tobacco Day 15, next month',
  );
  await clerk.sees('Superseded');
  const rules = {
    'Rule 1': { Percentage: '5', 'Up to': '25' },
    'Rule 2': { For: 'Late filing', Method: 'A flat amount a day', Amount: '2', 'Up to': '50' },
  };
  await change(
    'Penalties',
    'Sales',
    rules,
    'Late payment: 5% a month, up to 25% Late filing: $2.00 a day, up to $50.00',
  );
  await change(
    'Interest',
    'Sales',
    { 'Rate a year': '7.25', Method: 'Compounded daily' },
    '7.25% Compounded daily',
  );
  await change('Statute', 'Sales', { Years: '6' }, 'Sales 6 years');
  await change(
    'Holidays',
    'agency',
    { 'Holiday 1': { Name: 'Founders Day', Date: '05/08/2020' } },
    '05/08/2020 Founders Day',
  );
  await clerk.sees('Thanksgiving');
  await change(
    'Application Order',
    'agency',
    { First: 'Interest', Third: 'Tax' },
    'Interest, then Penalty, then Tax',
  );
  await change('Approval Limits', 'agency', { 'Refunds above': '2,500' }, '$2,500.00');
});
