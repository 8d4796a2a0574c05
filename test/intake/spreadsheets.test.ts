import { addIdentifier, issueBill } from '@fisc/ledger';
import { useOffices } from '../support/ledger.js';

const newOffice = useOffices();

const table =
  (header) =>
  (...rows) =>
    [header, ...rows].join('\n');
const accounts = table(
  'account_number,name,tin,tax_type,filing_frequency,street,city,state,zip,status',
);
const returns = table('account_number,tax_type,period_end,submitted_date,tax_due,amended');
const remittances = table(
  'dln,account_number,tax_type,period_end,amount,submitted_date,method,payment_type,bill_number',
);
const outcomes = ({ items }) => items.map(({ outcome }) => outcome);
const codes = ({ findings }) => findings.map(({ line, code }) => `${line} ${code}`);

test('a second accounts file updates what changed, and refuses another TIN', async () => {
  const office = await newOffice();
  await office.send(
    accounts(
      '100,Elm Co,070000001,sales,monthly,1 Elm St,Ashford,MO,63001,',
      '200,Oak Co,070000002,sales,monthly,,,,,',
    ),
  );
  const { id } = await office.db.account.findFirst({ where: { number: '100' } });
  await office.pay(id, '2026-01-31', '5.00');

  const report = await office.send(
    accounts(
      '100,Elm LLC,070000001,sales,quarterly,2 Elm St,Ashford,MO,63001,closed',
      '200,Oak Co,070000099,sales,monthly,,,,,',
      '300,Ash Co,070000003,sales,monthly,,,,,',
      '300,Ash Two,070000004,sales,monthly,,,,,',
    ),
  );
  expect(outcomes(report)).toEqual(['accepted', 'rejected', 'accepted', 'rejected']);
  expect(codes(report)[0]).toBe('3 ledger.tin-differs');
  expect(
    await office.db.account.findFirst({ where: { id }, include: { addresses: true } }),
  ).toMatchObject({
    name: 'Elm LLC',
    status: 'CLOSED',
    addresses: [{ street: '1 Elm St' }, { street: '2 Elm St' }],
  });
  // January is open already, so the first quarter is what is left of it.
  await office.pay(id, '2026-02-28', '5.00');
  expect((await office.period(id, '2026-03-31')).startDate).toBe('2026-02-01');
});

test('returns post in the order of the file, and a bad one is rejected alone', async () => {
  const office = await newOffice();
  const id = await office.register('100');
  const report = await office.send(
    returns(
      '100,sales,2026-01-31,2026-02-10,100.00,',
      '100,sales,2026-01-31,2026-02-11,150.00,true',
      '100,sales,2026-01-31,2026-02-12,20.00,add',
      '100,sales,2026-01-31,2026-02-13,1.00,',
      '100,sales,2026-02-28,2026-03-10,1.00,true',
      '999,sales,2026-01-31,2026-02-10,1.00,',
    ),
  );
  expect(codes(report)).toEqual([
    '5 return.already-filed',
    '6 return.no-original',
    '7 ledger.unknown-account',
  ]);
  expect(outcomes(report)).toEqual([...Array(3).fill('accepted'), ...Array(3).fill('rejected')]);
  expect(await office.period(id, '2026-01-31')).toMatchObject({
    status: 'FILED_ADJUSTED',
    liabilities: '170.00',
  });
});

test('rows that share a DLN are one remittance, which is not taken twice', async () => {
  const office = await newOffice();
  const id = await office.register('100');
  await office.act(addIdentifier, { accountId: id, label: 'Permit', value: 'P-7' });
  await office.send(
    remittances(
      'D1,100,sales,2026-01-31,10.00,2026-02-10,check,return,',
      'D2,P-7,sales,2026-01-31,1.00,2026-02-10,cash,return,',
      'D1,100,sales,2026-02-28,20.00,2026-02-10,check,estimated,',
      'D1,999,sales,2026-02-28,40.00,2026-02-10,check,return,',
    ),
  );
  const include = { payments: { orderBy: { id: 'asc' } }, suspenseItems: true };
  expect(await office.db.remittance.findFirst({ where: { dln: 'D1' }, include })).toMatchObject({
    amount: 7000n,
    line: 2,
    payments: [
      { amount: 1000n, line: 2 },
      { amount: 2000n, line: 4, type: 'ESTIMATED' },
    ],
    suspenseItems: [{ amount: 4000n, line: 5 }],
  });
  expect((await office.period(id, '2026-01-31')).resources).toBe('11.00');

  const again = await office.send(
    remittances(
      'D1,100,sales,2026-01-31,10.00,2026-02-10,check,return,',
      'D3,100,sales,2026-01-31,2.00,2026-02-10,card,return,',
    ),
  );
  expect([outcomes(again), codes(again)]).toEqual([
    ['rejected', 'accepted'],
    ['2 ledger.dln-taken'],
  ]);
});

test('money that names no period pays the oldest debts, and the rest goes to the current period', async () => {
  const office = await newOffice();
  const id = await office.register('100');
  await office.fileReturn(id, '2026-02-28', '50.00');
  await office.fileReturn(id, '2026-01-31', '100.00');
  await office.send(
    remittances(
      'D1,100,sales,,70.00,2026-06-10,check,return,',
      'D2,100,sales,,95.00,2026-06-11,check,return,',
    ),
  );
  const entries = async (end) =>
    (await office.period(id, end)).entries.filter((entry) => entry.startsWith('PAY'));
  expect(await entries('2026-01-31')).toEqual(['PAYMENT 70.00', 'PAYMENT 30.00']);
  expect(await entries('2026-02-28')).toEqual(['PAYMENT 50.00']);
  expect(await entries('2026-06-30')).toEqual(['PAYMENT 15.00']);
});

test("a bill's number finds its period, and must agree with the rest of the row", async () => {
  const office = await newOffice();
  const id = await office.register('100');
  await office.fileReturn(id, '2026-01-31', '100.00');
  const { periodId } = await office.fileReturn(id, '2026-02-28', '50.00');
  await office.act(issueBill, { periodId, payBy: '2027-01-15' });
  const { number } = await office.db.bill.findFirst();
  const report = await office.send(
    remittances(
      `D1,100,sales,,50.00,2026-12-18,check,bill,${number}`,
      `D2,100,sales,2026-01-31,1.00,2026-12-18,check,bill,${number}`,
      'D3,100,sales,,2.00,2026-12-18,check,bill,OLD-1',
      'D4,100,sales,2026-01-31,3.00,2026-12-18,check,bill,OLD-1',
    ),
  );
  expect(outcomes(report)).toEqual(['accepted', 'suspense', 'suspense', 'accepted']);
  expect((await office.period(id, '2026-02-28')).balance).toBe('0.00');
  expect((await office.suspense()).map(({ reason }) => reason)).toEqual([
    'CONFLICTING_DETAILS',
    'UNKNOWN_BILL',
  ]);
});
