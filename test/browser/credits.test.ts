import { writeBai2 } from '@fisc/programs';
import { credits } from '../credits/ach-files.js';
import { accountsCsv } from './support/files.js';
import { useOffice } from './support/office.js';

const accounts = accountsCsv('55501234,Pine Ridge Tools,074400001,withholding,monthly');
const office = useOffice({ Ada: 'admin', Rex: 'revenue' }, { accounts });

test('a credit that one clerk marks goes back in a return file once another approves', async () => {
  await office.import(
    credits('2026-11-02', [{ taxpayerId: '55509999', name: 'NOBODY KNOWN', amount: 12345n }]),
  );
  const rex = await office.signIn('Rex');
  await rex.page.goto('/suspense');
  await rex.page.getByLabel('Select all').check();
  await rex.act('Mark for return');

  const ada = await office.signIn('Ada');
  await ada.page.goto('/settings');
  await ada.tab('ACH Originator');
  await ada.act('Change', {
    'Bank name': 'Capitol Trust',
    'Bank routing number': '999999992',
    'Company name': 'State Revenue',
    'Company ID': '1990000001',
  });
  await ada.page.goto('/send-back');
  await ada.seesRows([{ Payer: 'NOBODY KNOWN', Status: 'Marked for Return', Amount: '$123.45' }]);
  await ada.page.getByLabel('Select all').check();
  await ada.picture('to send back');
  expect(await ada.act('Approve and send back')).toContain('Sends back 1 suspense item of $123.45');
  await ada.seesFields({ 'Total Credits': '$123.45' });
  await ada.seesRows([{ Payer: 'NOBODY KNOWN', Status: 'Sent Back' }]);
  await ada.picture('return file');
});

test("filers' tests are listed with their results", async () => {
  const prenote = { amount: 0n, prenote: true };
  await office.import(credits('2026-11-03', [prenote, { ...prenote, taxpayerId: '55508888' }]));
  const rex = await office.signIn('Rex');
  await rex.page.goto('/ach-tests');
  await rex.seesRows([
    { Result: 'Failed', Why: 'No withholding account has the number 55508888.' },
    { Result: 'Passed', Kind: 'Prenote' },
  ]);
  await rex.picture('filers tests');
  await rex.fill({ Result: 'Passed' }, rex.page.getByRole('search'));
  await rex.seesRows([{ 'Account Given': '55501234' }]);
});

test("a late wire is dated by the cut-off, and the bank's totals stand beside ours", async () => {
  const ada = await office.signIn('Ada');
  await ada.page.goto('/settings');
  await ada.tab('Wires');
  await ada.act('Change', {
    'In effect from': '01/01/2026',
    'Cut-off time': '14:00',
    'Time zone': 'America/Chicago',
  });

  const transactions = [
    {
      type: 'wire',
      amount: 90000n,
      reference: 'FW1',
      time: '15:00',
      text: 'TXP*55501234*0115P*261031*T*90000\\',
    },
    { type: 'deposit', amount: 2500n },
  ];
  await ada.upload(
    'day.bai',
    [
      ...writeBai2({ date: '2026-11-20', accounts: [{ accountNumber: '5550001', transactions }] }),
    ].join(''),
  );
  await ada.sees('counts as paid on 11/23/2026');

  await ada.page.goto('/reconciliation?from=2026-11-01&to=2026-11-30');
  await ada.seesRows(
    [
      { Money: 'Wires in', Result: 'Agrees', Bank: '$900.00', Fisc: '$900.00' },
      { Money: 'Other deposits', Result: 'Differs', Difference: '$25.00' },
    ],
    ada.page.getByRole('region', { name: 'Beside the Bank' }),
  );
  await ada.picture('bank days');
  const csv = await ada.page.request.get('/downloads/bank-days.csv?from=2026-11-01&to=2026-11-30');
  expect(await csv.text()).toContain('2026-11-20,other-in,25.00,0.00,25.00');
});
