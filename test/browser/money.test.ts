import { readFile } from 'node:fs/promises';
import { accountsCsv, achFile } from './support/files.js';
import { useOffice } from './support/office.js';

const accounts = accountsCsv(
  '24681357,Bluff City Tools,000450001,withholding,monthly',
  '70000011,Cedar Print Shop,000450005,withholding,monthly',
  '81000022,Dune Outfitters,000450006,sales,monthly',
  '92000033,Elm Street Garage,000450007,sales,monthly',
);
const office = useOffice({ Ada: 'admin', Ben: 'revenue' }, { accounts });

test('suspense is worked: by suggestion, in bulk, split and marked for return', async () => {
  await office.import(
    achFile([
      { taxpayerId: '24681375', amount: 41_000n },
      { taxpayerId: '70000012', name: 'CEDAR PRINT', amount: 2_000n },
      { taxpayerId: '24681358', amount: 3_000n },
      { taxpayerId: '13000000', name: 'PAYROLL HOUSE', amount: 9_000n },
      { taxpayerId: '35999999', name: 'NOBODY KNOWN', amount: 500n },
    ]),
  );
  const clerk = await office.signIn('Ada');
  await clerk.page.goto('/suspense');
  await clerk.sees('5 items, totaling $555.00');
  await clerk.follow('BLUFF CITY TOOLS', clerk.row('$410.00'));
  await clerk.sees('swapped', clerk.row('Bluff City Tools'));
  await clerk.picture('suspense item');
  expect(await clerk.act('Post here')).toContain('Balance $0.00 -$410.00');
  await clerk.seesRows([
    { Customer: 'Bluff City Tools', 'Tax Account Period': 'Jan 2013', Amount: '$410.00' },
  ]);

  await clerk.follow('Suspense');
  await clerk.page.getByLabel('Select $20.00').check();
  await clerk.page.getByLabel('Select $30.00').check();
  await clerk.picture('suspense bulk');
  await clerk.open('Post to account');
  for (const amount of ['$20.00', '$30.00'])
    await clerk.sees('Suggested:', clerk.dialog.getByRole('group', { name: amount }));
  await clerk.picture('bulk form');
  await clerk.click('Preview');
  await clerk.sees('Cedar Print Shop · Withholding 70000011 Balance $0.00 -$20.00', clerk.dialog);
  await clerk.confirm();

  await clerk.follow('PAYROLL HOUSE');
  await clerk.act('Split', {
    'Part 1': { Account: 'Cedar', Amount: '50' },
    'Part 2': { Account: 'Bluff', Amount: '25' },
  });
  await clerk.follow('Suspense');
  await clerk.sees('2 items, totaling $20.00');
  await clerk.page.getByLabel('Select all').check();
  await clerk.act('Mark for return');
  await clerk.sees('Nothing is in suspense.');
  await clerk.fill({ Status: 'Marked for Return' }, clerk.page.getByRole('search'));
  await clerk.follow('NOBODY KNOWN');
  await clerk.act('Put back in the queue');
  await clerk.sees('$5.00 from NOBODY KNOWN Open');
});

test('the day reconciles, drills down and exports', async () => {
  const clerk = await office.signIn('Ada');
  await clerk.page.goto('/remittances?payerName=nobody');
  await clerk.follow(/\d/, clerk.row('NOBODY KNOWN'));
  const day = await clerk.page.locator('dt:text("Deposit Date") + dd').innerText();
  await clerk.page.goto(`/reconciliation?to=${day}`);
  await clerk.seesFields({
    Received: '$555.00',
    Posted: '$535.00',
    'In Suspense': '$5.00',
    Returned: '$15.00',
    Difference: '$0.00',
  });
  const download = clerk.page.waitForEvent('download');
  await clerk.page.getByRole('link', { name: 'Export CSV' }).click();
  expect(await readFile(await (await download).path(), 'utf8')).toContain('555.00');
  await clerk.follow(day);
  await clerk.sees('5 remittances, totaling $555.00');
  await clerk.sees('$90.00 $75.00 — $15.00', clerk.row('PAYROLL HOUSE'));
});

test('a debit is matched to the credit that it takes back', async () => {
  const asDebit = (file: string) =>
    file
      .replace(/^622/m, '627')
      .replace(/^([58])220/gm, '$1225')
      .replaceAll('000000000000000000002000', '000000002000000000000000');
  await office.import(
    asDebit(achFile([{ taxpayerId: '70000011', name: 'CEDAR DEBIT', amount: 2_000n }])),
  );
  const clerk = await office.signIn('Ada');
  await clerk.page.goto('/suspense');
  await clerk.follow('CEDAR DEBIT');
  expect(await clerk.act('Match debit', undefined, clerk.row('CEDAR PRINT'))).toContain(
    'Balance -$70.00 -$50.00',
  );
  await clerk.sees('-$20.00 from CEDAR DEBIT Reversed');
});

test('one check makes two payments, which are moved, split and reversed', async () => {
  const clerk = await office.signIn('Ada');
  await clerk.page.goto('/remittances');
  await clerk.act('Key remittance', {
    'Total amount': '1000',
    Payer: 'Dune Holdings',
    'Check number': '4417',
    'Routing/transit number': '123456780',
    'Bank account number': '99887766',
    'Receipt number': 'R-9',
    'Audit case ID': 'A-3',
    'Foreign check': true,
    'How it was submitted': 'In person',
    'Hand-stamped date': '02/20/2024',
    'Payment 1': { Account: 'Dune', 'Period end': '01/31/2024', Amount: '600' },
    'Payment 2': { Account: 'Dune', 'Period end': '02/29/2024', Amount: '400' },
  });
  await clerk.seesFields({
    'Submitted Date': '02/20/2024',
    'Check Number': '4417',
    'Routing/Transit Number': '123456780',
    'Foreign Check': 'Yes',
    'Receipt Number': 'R-9',
    'Audit Case ID': 'A-3',
    'Bank Account Number': expect.stringMatching(/^\W+7766/),
  });
  await clerk.click('Reveal the bank account number');
  await clerk.sees('99887766');
  const remittance = clerk.page.url();

  await clerk.follow('Return Payment', clerk.row('$400.00'));
  await clerk.act('Transfer payment', { 'Period end': '03/31/2024' });
  await clerk.seesFields({ Status: 'Transferred', Balance: '$0.00' });
  await clerk.page.goto(remittance);
  await clerk.follow('Return Payment', clerk.row('$600.00'));
  await clerk.act('Split payment', { 'Part 1': { 'Period end': '04/30/2024', Amount: '150' } });
  await clerk.seesFields({ Balance: '-$450.00' });
  await clerk.page.goto(remittance);
  await clerk.act('Reverse remittance');
  await clerk.seesFields({ Status: 'Reversed' });
  await clerk.openAccount('Dune');
  await clerk.seesFields({ Balance: '$0.00' });
});

test('a refund above the limit is approved by a second person', async () => {
  const ada = await office.signIn('Ada');
  await ada.openAccount('Dune');
  await ada.act('Key remittance', {
    'Total amount': '5000',
    'Method of payment': 'Wire',
    'How it was submitted': 'Electronically',
    'Date executed': '06/03/2024',
    'Payment 1': { 'Period end': '05/31/2024' },
  });
  await ada.follow('May 2024');
  await ada.act('Carry credit forward', { Amount: '500' });
  await ada.seesFields({ Balance: '-$4,500.00' });
  expect(await ada.act('Refund credit', { Amount: '3000' })).toContain('Send for approval');
  await ada.sees('$3,000.00 in refunds or waivers waits for approval');
  await ada.follow('waits for approval');
  await ada.sees('Withdraw');
  expect(await ada.page.getByRole('button', { name: 'Approve' }).count()).toBe(0);

  const ben = await office.signIn('Ben');
  await ben.page.goto('/approvals');
  expect(await ben.act('Approve')).toContain('Balance -$4,500.00 -$1,500.00');
  await ben.sees('Nothing waits for approval.');

  await ada.openAccount('Dune', 'May 2024');
  await ada.seesFields({ Balance: '-$1,500.00' });
  await ada.act('Refund credit', {});
  await ben.page.reload();
  await ben.act('Decline');
  await ben.fill({ Status: 'Declined' }, ben.page.getByRole('search'));
  await ben.seesRows([{ Request: 'Refund', Amount: '$1,500.00' }]);
  await ada.act('Reverse', undefined, ada.row('Credit Carried Out'));
  await ada.seesFields({ Balance: '-$2,000.00' });
});

test('a late period is quoted, penalized, partly waived, billed and paid', async () => {
  const clerk = await office.signIn('Ada');
  const since = { 'In effect from': '01/01/2020' };
  const sales = clerk.page.getByRole('row', { name: 'Sales' }).first();
  await clerk.page.goto('/settings?view=penalties');
  await clerk.act('Change', { 'Rule 1': { Percentage: '5', 'Up to': '25' }, ...since }, sales);
  await clerk.tab('Interest');
  await clerk.act('Change', { 'Rate a year': '7.3', ...since }, sales);
  await clerk.tab('Statute');
  await clerk.act('Change', { Years: '99', ...since }, sales);

  await clerk.page.goto('/returns');
  await clerk.act('File return', {
    Account: 'Elm',
    'Period end': '01/31/2023',
    Form: '53-1',
    'Submitted date': '02/28/2023',
    'Tax due': '1000',
  });
  // Due 02/28. By 04/09 it is 40 days late: two months at 5%, and 1,000 × 7.3% × 40 / 365.
  await clerk.tab('Payoff Quote');
  await clerk.page.getByLabel('If paid on').fill('04/09/2023');
  await clerk.seesFields({
    Penalty: '$100.00',
    Interest: '$8.00',
    'To Pay on 04/09/2023': '$1,108.00',
  });
  await clerk.page.getByLabel('If paid on').blur();
  await clerk.picture('payoff');
  await clerk.tab('Entries');
  await clerk.act('Assess penalty and interest', { Through: '04/09/2023' });
  await clerk.act('Waive penalty or interest', { Amount: '60' });
  await clerk.seesFields({ Balance: '$1,048.00' });
  await clerk.picture('late period');
  await clerk.act('Issue bill', {});
  await clerk.seesFields({ Billed: '$1,048.00' });
  await clerk.act('Key remittance', {
    'Total amount': '1048',
    'Method of payment': 'Card',
    'Credit card type': 'Visa',
    'Postmark date': '04/09/2023',
  });
  await clerk.seesFields({ 'Period Balance Now': '$0.00' });
  await clerk.picture('bill');
  await clerk.page.goto('/bills');
  await clerk.seesRows([{ Name: 'Elm Street Garage', Billed: '$1,048.00' }]);
});
