import { statementOf, voucherFile } from '../pairing/bulk-files.js';
import { accountsCsv } from './support/files.js';
import { useOffice } from './support/office.js';

const accounts = accountsCsv(
  '601,Alder Family Trust,090000601,fiduciary,annual',
  '602,Birch Estate,090000602,fiduciary,annual',
);
const office = useOffice({ Ada: 'admin' }, { accounts, programs: 'ny-fiduciary' });
const region = (clerk, name) => clerk.page.getByRole('region', { name });

test('an admin says what is due, and a day shows what is late', async () => {
  const ada = await office.signIn('Ada');
  await ada.page.goto('/settings');
  await ada.tab('Expected Files');
  await ada.act('Change', {
    'File 1': { Program: 'New York fiduciary vouchers', 'Due by (as in 16:00)': '09:30' },
    'File 2': {
      ...{ Program: 'Remittances', 'Due on': 'Days of the week', Mon: true },
      'Due by (as in 16:00)': '16:00',
    },
    'File 3': {
      ...{ Program: 'Returns', 'Due on': 'Days of the month', 'Days of the month': '15' },
      'Due by (as in 16:00)': '12:00',
    },
    'In effect from': '01/01/2026',
  });
  await ada.sees('Remittances: by 16:00 on Mon');

  await ada.page.goto('/expected-files?day=2026-09-14');
  const vouchers = { Program: 'New York fiduciary vouchers', 'Due By': '09:30', Status: 'Late' };
  await ada.seesRows([vouchers, { Program: 'Remittances' }], region(ada, 'Due on 09/14/2026'));
  await ada.click('Next day');
  await ada.seesRows([vouchers, { Program: 'Returns' }], region(ada, 'Due on 09/15/2026'));
});

test('a file that is paid short waits in sight, and posts when a check makes up the rest', async () => {
  const ada = await office.signIn('Ada');
  await office.import(
    statementOf('2026-09-14', [
      [1000, 2],
      [75, 1, '0099'],
    ]),
  );
  await ada.upload(
    'elm-q3.csv',
    voucherFile([
      ['601', 1000, 200, 30],
      ['602', 270],
    ]),
  );
  await ada.sees('Next: Ask filer 0042 for the difference.');
  await ada.picture('waiting file');

  await ada.page.goto('/expected-files');
  const [files, money] = ['Files Waiting Now', 'Money Waiting Now'].map((name) =>
    region(ada, name),
  );
  await ada.seesRows([{ File: 'elm-q3.csv', Status: 'Paid Short' }], files);
  const stray = { Status: 'Late', 'What to Do': 'Ask filer 0099 for the voucher file.' };
  await ada.seesRows([{ Amount: '$1,000.00', Status: 'Waiting' }, stray], money);
  await ada.picture('expected files');

  const preview = await ada.act('Key a bulk check', {
    ...{ 'Firm’s name': 'Elm Trust Co', 'Filer ID': '0042', 'Tax year': '2026' },
    ...{ 'Paid for': 'Estimate, quarter 3', 'Number of vouchers': '2', 'Check amount': '500' },
  });
  expect(preview).toContain('It reconciles: 2 vouchers and $1,500.00.');
  await ada.seesRows([], files);

  await ada.follow('elm-q3.csv');
  await ada.tab('Money');
  await ada.seesRows([
    { Method: 'Wire', Status: 'Posted' },
    { Method: 'Check', 'Period on the Form': '2026 IT-2106 quarter 3' },
  ]);
  await ada.picture('matched file');
  await ada.page.goto('/payments?sort=largest');
  await ada.page.locator('tbody').getByRole('link').first().click();
  await ada.seesFields({
    'New York City': '$200.00',
    Yonkers: '$30.00',
    'Voucher Total': '$1,230.00',
  });
});

test('staff pay one waiting file from suspense, and withdraw another', async () => {
  const ada = await office.signIn('Ada');
  await office.import(statementOf('2026-09-15', [[80, 1, '0050']]));
  await ada.page.goto('/expected-files');
  const dln = await ada.row('0050').getByRole('link').first().innerText();

  await ada.upload('oak.csv', voucherFile([['601', 80]], { filerId: '0005' }));
  await ada.act('Pay from suspense', { 'Remittance 1': { DLN: dln } });
  await ada.sees('It reconciles: 1 voucher and $80.00.');

  await ada.upload('mistake.csv', voucherFile([['602', 3]], { filerId: '0005' }));
  await ada.act('Withdraw');
  await ada.sees('The agency withdrew it');
});
