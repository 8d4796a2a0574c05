import { bytesSource } from '@fisc/formats';
import { readAll, today } from '../fixtures/read.js';
import { checkFile } from '../report/check-file.js';
import { accountsCsv } from './program.js';

const header = 'account_number,name,tin,tax_type,filing_frequency,street,city,state,zip,status\n';
const good = '555,Elm Bakery,070000009,sales,monthly';
const read = (rows) => readAll(accountsCsv, header + rows, { taxTypes: ['sales', 'motor-fuel'] });

test('a row registers an account', async () => {
  const { items } = await read(
    `555,Elm,07-0000009,Motor Fuel,Annually,1 Oak St,Ashford,mo,63001,Closed\n${good}`,
  );
  expect(items.map(({ registration }) => registration)).toEqual([
    {
      ...{ accountNumber: '555', name: 'Elm', tin: '070000009', taxType: 'motor-fuel' },
      ...{ filingFrequency: 'annual', status: 'closed' },
      address: { street: '1 Oak St', city: 'Ashford', state: 'MO', zip: '63001' },
    },
    expect.objectContaining({ address: null, status: null }),
  ]);
});

test.each([
  ['csv.tin', 'nine digits', '555,Elm,0700000091,sales,monthly'],
  ['csv.damaged-identifier', 'leading zeros', '555,Elm,70000009,sales,monthly'],
  ['csv.damaged-identifier', 'scientific', '1.23E+11,Elm,070000009,sales,monthly'],
  ['csv.tax-type', 'Did you mean sales?', '555,Elm,070000009,sale,monthly'],
  ['csv.choice', 'Did you mean monthly?', '555,Elm,070000009,sales,montly'],
])('%s (%s) rejects its row alone', async (code, words, row) => {
  const { items, findings, rejected } = await read(`${row}\n${good}`);
  expect(findings).toMatchObject([{ code, line: 2, message: expect.stringContaining(words) }]);
  expect(findings[0].message).not.toContain('70000009');
  expect([rejected, ...items.map(({ outcome }) => outcome)]).toEqual([
    false,
    'rejected',
    'accepted',
  ]);
});

test('a short ZIP code is a warning', async () => {
  expect((await read(`${good},,,MA,2134`)).findings).toMatchObject([
    { code: 'accounts.zip', severity: 'warning' },
  ]);
});

test('a file is known by its values, not by their spelling', async () => {
  const { identity } = await read(good);
  const respelt =
    'Name;Account No.;FEIN;Tax Type;Frequency\r\nElm Bakery;555;07-0000009;SALES;Monthly';
  expect((await readAll(accountsCsv, respelt)).identity).toBe(identity);
  expect((await read(good.replace('555', '556'))).identity).not.toBe(identity);
});

test('the report holds no TIN', async () => {
  const report = await checkFile(bytesSource(header + good), undefined, { today });
  expect(report.items).toMatchObject([{ kind: 'registration', taxpayerId: '555' }]);
  expect(JSON.stringify(report)).not.toContain('070000009');
});
