import { accountsCsv } from './support/files.js';
import { useOffice } from './support/office.js';

const accounts = accountsCsv(
  '55501234,Bluff City Tools,431234567,sales,monthly',
  '55509999,Ozark Widgets,437654321,sales,monthly',
);
const office = useOffice({ Ada: 'admin', Rex: 'revenue' }, { accounts });

test('an admin goes from an account to who revealed its FEIN, and searches for another', async () => {
  const rex = await office.signIn('Rex');
  await rex.openAccount('Bluff');
  await rex.page
    .getByRole('button', { name: /Reveal/ })
    .first()
    .click();
  await rex.sees('1234567');
  expect(await rex.page.getByRole('link', { name: 'Audit Log' }).count()).toBe(0);

  const ada = await office.signIn('Ada');
  await ada.openAccount('Bluff');
  await ada.follow('Audit Log');
  await ada.sees('SSN or FEIN');
  await ada.picture('audit log');
  await ada.page.getByLabel('Kind').selectOption('Reveal');
  await ada.seesRows([
    { Who: 'Rex', From: '127.0.0.1', What: 'SSN or FEIN', About: 'Bluff City Tools' },
  ]);

  await ada.page.getByLabel('Kind').selectOption('Upload');
  await ada.page.getByPlaceholder('Name, number, SSN or FEIN').fill('437654321');
  await ada.page.getByRole('option', { name: /Ozark/ }).click();
  await ada.seesRows([{ Kind: 'Upload', About: 'file.txt' }]);
  expect(ada.page.url()).not.toContain('437654321');
  await ada.picture('another taxpayer');
});
