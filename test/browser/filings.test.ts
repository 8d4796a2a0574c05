import { distributor, tobaccoFile, tobaccoReturn } from '../support/tobacco.js';
import { useOffice } from './support/office.js';

const office = useOffice({ Ada: 'admin' }, { accounts: distributor });

const fileOf = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

test('a program is found, turned on, read about and given its settings', async () => {
  const clerk = await office.signIn('Ada');
  const { page, dialog } = clerk;
  const panel = (name) => page.getByRole('region', { name, exact: true });
  await page.goto('/programs');
  await clerk.sees('Every Agency Takes');
  await clerk.picture('all programs');
  await page.getByLabel('Search').fill('illinois tobacco');
  await clerk.seesRows([{ Id: 'il-tobacco', Status: 'Off' }]);
  await clerk.follow('Illinois tobacco products returns');
  await clerk.act('Turn on', {});

  await clerk.act('Change', { 'Rounding allowed': '0.05' });
  await clerk.seesRows([{ Setting: 'Rounding allowed', Value: '0.05' }], panel('Values'));

  await clerk.open('Load a file');
  const choose = async (text) => {
    const sent = page.waitForResponse(/uploads\/tables/);
    await dialog.getByLabel('File', { exact: true }).setInputFiles(fileOf('rates.csv', text));
    await sent;
    await dialog.getByLabel('Sending').waitFor({ state: 'detached' });
    await clerk.click('Preview', dialog);
  };
  await choose('From,Percent\n1/31/2012,18%\n7/1/2031,lots\nsoon,4\n');
  await clerk.sees('Line 3, column percent: "lots" is not valid.', dialog);
  await clerk.picture('table refused');
  await choose('From,Percent\n1/31/2012,36%\n7/1/2031,45%\n');
  await clerk.sees('2 rows added, 0 changed and 0 removed.', dialog);
  await clerk.confirm();

  await clerk.act('Edit', { Percent: '18' }, clerk.row('01/31/2012'));
  await clerk.act('Remove', {}, clerk.row('07/01/2031'));
  await clerk.act('Add row', { From: '01/01/2035', Percent: '50' });
  await clerk.seesRows(
    [
      { From: '01/31/2012', Percent: '18' },
      { From: '01/01/2035', Percent: '50' },
    ],
    panel('Tax rates'),
  );
  await clerk.picture('settings');

  await clerk.tab('Reference');
  await clerk.sees('Our Rulings');
  await clerk.picture('reference');
  await page.getByLabel('Search').fill('intake.repeat');
  await clerk.seesRows([{ Cause: 'The file has already posted.' }]);
});

test('a return is tested, filed, acknowledged and followed to its lines', async () => {
  const clerk = await office.signIn('Ada');
  const { page } = clerk;
  await clerk.openAccount('Prairie');
  await clerk.tab('Registration');
  await clerk.sees('Filing Codes');
  await clerk.act('Register a code', { Kind: 'Signature code', Code: 'QZ7K42' });
  await clerk.sees('Signature code Kept secret');
  await page.getByText('Kept secret').scrollIntoViewIfNeeded();
  await clerk.picture('filing codes');

  await clerk.tab('ACH Debit');
  await page.getByRole('button', { name: 'Enroll for ACH debit' }).waitFor();
  await clerk.act('Enroll for ACH debit', {
    'Routing number': '123456780',
    'Bank account number': '4400771234',
  });

  const initiationDate = new Date(Date.now() + 20 * 86_400_000).toISOString().slice(0, 10);
  const file = tobaccoFile(tobaccoReturn({ debit: { amount: 180_00n, initiationDate } }));
  await page.goto('/upload');
  await clerk.fill({ Program: 'Illinois tobacco' }, page.getByRole('main'));
  await page.getByLabel('This is a test').check();
  await clerk.picture('upload');
  await page.getByLabel('File', { exact: true }).setInputFiles(fileOf('trial.txt', file));
  await clerk.sees('This file is a test, so nothing posted.');
  await clerk.tab('Acknowledgment');
  await clerk.sees('HDRTST01', page.getByRole('region', { name: 'ACK' }));
  await clerk.picture('test acknowledgment');
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download trial.txt.ack' }).click();
  expect((await download).suggestedFilename()).toBe('trial.txt.ack');

  await clerk.upload('october.txt', file);
  await clerk.tab('Debits');
  await clerk.seesRows([{ Amount: '$180.00', Status: 'Scheduled' }]);
  await clerk.tab('Returns');
  await clerk.seesRows([{ Confirmation: expect.stringMatching(/^B\d{10}$/) }]);
  await page.locator('tbody').getByRole('link').first().click();
  await clerk.seesRows(
    [
      { Schedule: 'TP-11', Lines: '2', Total: '$30.50' },
      { Schedule: 'TP-12', Lines: '1', Total: '$7.00' },
    ],
    page.getByRole('region', { name: 'Totals by Schedule' }),
  );
  await clerk.picture('return top');
  const schedules = page.getByRole('region', { name: 'Schedules' });
  await schedules.getByLabel('Schedule', { exact: true }).selectOption('TP-12');
  await clerk.seesRows([{ Reference: 'B1', Date: '10/12/2026', Amount: '$7.00' }], schedules);
  await schedules.scrollIntoViewIfNeeded();
  await clerk.picture('return schedules');
  await clerk.follow('Line 5', schedules);
  await clerk.sees('RIVER SMOKES', page.locator('[data-chosen]'));
});
