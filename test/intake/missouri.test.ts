import { sourceLines } from '@fisc/exchange';
import { closeAccount, reopenAccount } from '@fisc/ledger';
import { $, missouriFile, useOffices } from '../support/ledger.js';

const newOffice = useOffices();

const accountsCsv = `account_number,name,tin,tax_type,filing_frequency
55501234,Pine Ridge Tools,074400001,withholding,monthly
55501234,Pine Ridge Tools,074400001,sales,monthly
55501234,Pine Ridge Tools,074400001,corporate,annual
55501234,Pine Ridge Tools,074400001,consumers-use,quarterly
55501234,Pine Ridge Tools,074400001,vendors-use,quarterly
`;

async function missouri() {
  const office = await newOffice();
  await office.send(accountsCsv);
  const accounts = await office.db.account.findMany({ include: { taxType: true } });
  return { office, ids: Object.fromEntries(accounts.map(({ id, taxType }) => [taxType.slug, id])) };
}

test('accounts that share a TIN belong to one customer', async () => {
  const { office } = await missouri();
  expect([await office.db.customer.count(), await office.db.account.count()]).toEqual([1, 5]);
});

test("the guide's nine examples each post to their period", async () => {
  const { office, ids } = await missouri();
  const examples = [
    ['0115A', '130131*T*10000*T*200', '98.00'],
    ['0115P', '130131*T*1250000*T', '12500.00'],
    ['0219C', '130331*T*2000000*T', '20000.00'],
    ['0229C', '121231*T*10000000*T', '100000.00'],
    ['04201', '130131*T*1500000*T', '15000.00'],
    ['04202', '130131*T*1500000*T', '15000.00'],
    ['04199', '130131*T*52378*T', '523.78'],
    ['04598', '130331*T*11699*T', '116.99'],
    ['04498', '130331*T*8597*T', '85.97'],
  ];
  const payments = examples.map(([taxTypeCode, rest, dollars]) => ({
    taxTypeCode,
    amount: $(dollars),
    addenda: `TXP*55501234*${taxTypeCode}*${rest}`,
  }));
  expect(await office.send(missouriFile(payments))).toMatchObject({ verdict: 'accepted' });

  expect(await office.period(ids.withholding, '2013-01-31')).toMatchObject({
    status: 'FILED',
    dueDate: '2013-02-28',
    entries: ['ORIGINAL_RETURN 98.00', 'PAYMENT 98.00', 'PAYMENT 12500.00'],
    paid: ['ORIGINAL_RETURN 98.00'],
    balance: '-12500.00',
  });
  const expected = [
    ['corporate', '2013-12-31', '2013-01-01', '2014-04-15', '-20000.00'],
    ['corporate', '2012-12-31', '2012-01-01', '2013-04-15', '-100000.00'],
    ['sales', '2013-01-31', '2013-01-01', '2013-02-28', '-30523.78'],
    ['consumers-use', '2013-03-31', '2013-01-01', '2013-04-30', '-116.99'],
    ['vendors-use', '2013-03-31', '2013-01-01', '2013-04-30', '-85.97'],
  ];
  for (const [taxType, end, startDate, dueDate, balance] of expected) {
    const period = await office.period(ids[taxType], end);
    expect(period).toMatchObject({ startDate, dueDate, balance, status: 'NOT_FILED' });
  }
});

test('bad addenda go to suspense with their reasons, and a prenote moves no money', async () => {
  const { office, ids } = await missouri();
  const report = await office.send(
    missouriFile([
      { amount: 100n },
      { amount: 200n, addenda: 'TXP*55501234*0115P*131331*T*200*T\\' },
      { amount: 301n, addenda: 'TXP*55501234*0115P*130131*T*300*T\\' },
      { amount: 400n, addenda: 'FOR JANUARY' },
      { amount: 0n, prenote: true },
    ]),
  );
  expect(report.verdict).toBe('accepted_with_errors');
  expect(
    (await office.suspense()).map(({ amount, reason, line }) => [amount, reason, line]),
  ).toEqual([
    [200n, 'UNREADABLE_PERIOD', 5],
    [301n, 'AMOUNT_MISMATCH', 7],
    [400n, 'UNREADABLE_ADDENDA', 9],
  ]);
  expect((await office.period(ids.withholding, '2013-01-31')).entries).toEqual(['PAYMENT 1.00']);
  expect(await office.db.remittance.count()).toBe(4);
  expect(await office.db.transmission.findFirst({ orderBy: { id: 'desc' } })).toMatchObject({
    acceptedCount: 2,
    suspenseCount: 3,
    rejectedCount: 0,
  });
});

test('money for an unknown account waits, and posts with its return once that is registered', async () => {
  const office = await newOffice();
  const report = await office.send(
    missouriFile([{ taxTypeCode: '0115A', amount: 9800n, compensation: 200n }]),
  );
  expect(report.items).toMatchObject([{ outcome: 'suspense' }]);
  expect(report.findings).toMatchObject([
    { code: 'ledger.unknown-account', line: 4, column: 8, length: 8, field: 'Taxpayer ID' },
  ]);

  await office.register('55501234', { taxType: 'sales' });
  expect(await office.suspense()).toHaveLength(1);
  await office.on('2026-12-20').send(accountsCsv.replace(/.*sales.*\n/, ''));
  expect(await office.suspense()).toEqual([]);
  const { id } = await office.db.account.findFirst({ where: { taxType: { slug: 'withholding' } } });
  const period = await office.period(id, '2013-01-31');
  expect(period).toMatchObject({
    status: 'FILED',
    balance: '0.00',
    paid: ['ORIGINAL_RETURN 98.00'],
  });
  expect(period.rows.map((entry) => entry.submittedDate)).toEqual(
    Array(2).fill(new Date('2013-02-13')),
  );
});

test('money for a closed account waits until it is reopened', async () => {
  const { office, ids } = await missouri();
  await office.act(closeAccount, { accountId: ids.withholding });
  await office.send(missouriFile([{ amount: 500n }]));
  expect(await office.suspense()).toMatchObject([{ reason: 'CLOSED_ACCOUNT' }]);
  await office.act(reopenAccount, { accountId: ids.withholding });
  expect((await office.period(ids.withholding, '2013-01-31')).balance).toBe('-5.00');
});

test('a zero return files the period, and a second MO-941 replaces the first', async () => {
  const { office, ids } = await missouri();
  await office.send(missouriFile([{ taxTypeCode: '0115A', amount: 0n }]));
  expect(await office.period(ids.withholding, '2013-01-31')).toMatchObject({ status: 'FILED' });

  const second = await office.send(
    missouriFile([{ taxTypeCode: '0115A', amount: 700n }], { modifier: 'B' }),
  );
  expect(second).toMatchObject({ verdict: 'accepted', findings: [{ code: 'return.replaced' }] });
  expect(await office.period(ids.withholding, '2013-01-31')).toMatchObject({
    status: 'FILED_ADJUSTED',
    liabilities: '7.00',
    balance: '0.00',
  });
});

test("a return for a month that does not end the filer's quarter is refused, and its money posts", async () => {
  const office = await newOffice();
  const id = await office.register('55501234', {
    taxType: 'withholding',
    filingFrequency: 'QUARTERLY',
  });
  const report = await office.send(missouriFile([{ taxTypeCode: '0115A', amount: 700n }]));
  expect(report.findings).toMatchObject([{ code: 'return.period-mismatch', severity: 'error' }]);
  expect(await office.period(id, '2013-03-31')).toMatchObject({
    status: 'NOT_FILED',
    balance: '-7.00',
  });
});

test('money that settles over a holiday weekend is submitted on the next banking day', async () => {
  const { office } = await missouri();
  // Saturday, before Washington's Birthday on Monday the 18th.
  await office.send(missouriFile([{ amount: 100n }], { effectiveDate: '2013-02-16' }));
  expect(await office.db.remittance.findFirst()).toMatchObject({
    submittedDate: new Date('2013-02-19'),
    depositDate: new Date('2013-02-19'),
    receivedDate: new Date('2026-12-18'),
    dln: expect.stringMatching(/^F26352\d{10}$/),
  });
});

test('a payment points back to its lines, in which the bank account is masked', async () => {
  const { office } = await missouri();
  await office.send(missouriFile([{ amount: 100n }, { amount: 222n }]));
  const { line, lastLine, remittance } = await office.db.payment.findFirst({
    where: { amount: 222n },
    include: { remittance: { include: { transmission: true } } },
  });
  const read = (reveal) =>
    sourceLines(office.ledger, remittance.transmission, { from: line, count: 2, reveal });
  const [entry, addenda] = await read(false);
  expect([line, lastLine]).toEqual([5, 6]);
  expect(addenda.text).toContain('*T*222*');
  expect(entry.text).not.toContain('8600500');
  expect((await read(true))[0].text).toContain('8600500');
});
