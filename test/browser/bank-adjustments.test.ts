import { lines } from '../../packages/programs/src/mainframe/fixtures/records.js';
import {
  adjustment,
  bankFile,
  forms,
} from '../../packages/programs/src/ny-estate/fixtures/records.js';
import { accountsCsv } from './support/files.js';
import { useOffice } from './support/office.js';

const accounts = accountsCsv("ET1,Estate of Mara O'Dell,666001234,estate,one-time");
const office = useOffice(
  { Rex: 'revenue' },
  { accounts, programs: 'ny-estate,ny-estate-adjustments' },
);

test("a check's page shows what the bank did to it, and each adjustment leads back", async () => {
  const ftn = 'E2600000001';
  const memos = [adjustment('0020', ftn, '0000010000}'), adjustment('0020', ftn, '0000400000}')];
  await office.import(lines(bankFile([forms['ET-706']])));
  await office.import(lines(bankFile(memos, { name: 'BT02BANK' })));

  const rex = await office.signIn('Rex');
  await rex.page.goto(`/remittances?dln=${ftn}`);
  await rex.follow(ftn);
  await rex.seesRows([
    { Adjustment: 'Debit memo', Status: 'Applied', Amount: expect.stringContaining('1,000.00') },
    { Status: 'Not applied', Detail: expect.stringContaining('Only $39,000.00') },
    { Status: 'Transferred', Amount: '$40,000.00' },
    { Status: 'Posted', Amount: '$39,000.00' },
    { Status: 'Reversed', Amount: '$1,000.00' },
  ]);
  await rex.picture('bank adjustments');
  await rex.follow('Debit memo');
  await rex.sees(`Debit memo from the bank, for remittance ${ftn}.`);
  await rex.picture('debit memo');
  await rex.follow(ftn);
});
