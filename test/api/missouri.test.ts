import { accountsCsv, missouriFile, openOffice } from './office.js';

let office, clerk;

beforeAll(async () => {
  office = await openOffice();
  clerk = await office.hire('revenue', 'Rae Venue');
  await clerk.upload(
    'accounts.csv',
    accountsCsv([
      '55501234,Bluff City Tools,431234567,withholding,monthly',
      '55501234,Bluff City Tools,431234567,sales,monthly',
    ]),
  );
});

afterAll(() => office.stop());

async function periodsOf(taxType, fields) {
  const { accounts } = await clerk.query(`{
    accounts(number: "55501234", taxType: "${taxType}") { nodes { periods(orderBy: EARLIEST) { nodes { ${fields} } } } }
  }`);
  return accounts.nodes[0].periods.nodes;
}

test('one customer holds two accounts of one number', async () => {
  const { accounts } = await clerk.query(`{
    accounts(number: "55501234") { totalCount nodes { name maskedTin address { city } customer { id tin } } }
  }`);
  expect(accounts.totalCount).toBe(2);
  expect(accounts.nodes[0]).toMatchObject({
    name: 'Bluff City Tools',
    maskedTin: '*****4567',
    address: { city: 'Rolla' },
    customer: { tin: '431234567' },
  });
  expect(accounts.nodes[1].customer).toEqual(accounts.nodes[0].customer);
});

test('0115A files and pays one month, and 0115P pays ahead on the next', async () => {
  const id = await clerk.upload(
    'withholding.ach',
    missouriFile([
      { taxTypeCode: '0115A', periodEnd: '2026-01-31', amount: 14700n, compensation: 300n },
      { periodEnd: '2026-02-28', amount: 830000n },
    ]),
  );
  expect(
    await clerk.read(id, 'fileName verdict sender program { id } totals { name value }'),
  ).toEqual({
    fileName: 'withholding.ach',
    verdict: 'ACCEPTED',
    sender: 'Rae Venue',
    program: { id: 'mo-txp' },
    totals: expect.arrayContaining([{ name: 'credit', value: '8447.00' }]),
  });

  const [january, february] = await periodsOf(
    'withholding',
    `startDate endDate filingStatus totalLiabilities totalResources balance
     taxReturns { nodes { taxDue source { line } } }
     entries(type: PAYMENT) { nodes { amount payment {
       applications { amount appliedTo { type } }
       remittance { method medium payments { totalCount } source { line lastLine transmission { id } } }
     } } }`,
  );
  expect(january).toMatchObject({
    startDate: '2026-01-01',
    endDate: '2026-01-31',
    filingStatus: 'FILED',
    totalLiabilities: '147.00',
    totalResources: '147.00',
    balance: '0.00',
    taxReturns: { nodes: [{ taxDue: '147.00', source: { line: 3 } }] },
  });
  expect(january.entries.nodes[0].payment).toEqual({
    applications: [{ amount: '147.00', appliedTo: { type: 'ORIGINAL_RETURN' } }],
    remittance: {
      method: 'ACH_CREDIT',
      medium: 'ELECTRONIC',
      payments: { totalCount: 1 },
      source: { line: 3, lastLine: 4, transmission: { id } },
    },
  });
  expect(february).toMatchObject({ filingStatus: 'NOT_FILED', balance: '-8300.00' });
  expect(february.entries.nodes[0].payment.applications).toEqual([]);
});

test('three sales tax payments go to one period', async () => {
  const payments = [
    { taxTypeCode: '04201', amount: 900000n },
    { taxTypeCode: '04202', amount: 900000n },
    { taxTypeCode: '04199', amount: 41266n },
  ];
  await clerk.upload('sales.ach', missouriFile(payments));
  expect(await periodsOf('sales', 'endDate payments { totalCount totalAmount }')).toEqual([
    { endDate: '2026-10-31', payments: { totalCount: 3, totalAmount: '18412.66' } },
  ]);
});

test('bad addenda go to suspense, and their lines are marked', async () => {
  const id = await clerk.upload(
    'bad.ach',
    missouriFile([
      { amount: 500n },
      { amount: 600n, addenda: 'TXP*55501234*0115P*261331*T*600*T\\' },
      { amount: 701n, addenda: 'TXP*55501234*0115P*261031*T*700*T\\' },
      { amount: 800n, addenda: 'OCTOBER PAYROLL' },
      { amount: 0n, prenote: true },
    ]),
  );
  const file = await clerk.read(
    id,
    `verdict remittances { totalAmount } findings(severity: ERROR) { nodes { line } }
    lines(from: 5, count: 2) { number text record fields { name column length } findings { code column length } }`,
  );
  expect(file).toMatchObject({
    verdict: 'ACCEPTED_WITH_ERRORS',
    remittances: { totalAmount: '26.01' },
  });
  expect(file.findings.nodes.map(({ line }) => line)).toEqual([6, 8, 10]);
  const [entry, addenda] = file.lines;
  expect(entry).toMatchObject({ number: 5, record: 'Entry detail', findings: [] });
  expect(entry.fields).toContainEqual({ name: 'Amount', column: 30, length: 10 });
  expect(addenda.findings).toEqual([{ code: 'txp.period-date', column: 23, length: 6 }]);
  expect(addenda.text.slice(22, 28)).toBe('261331');

  const { suspenseItems } = await clerk.query(
    `{ suspenseItems { totalAmount nodes { amount reason reasonCode source { line } } } }`,
  );
  expect(suspenseItems).toMatchObject({
    totalAmount: '21.01',
    nodes: [
      {
        amount: '6.00',
        reasonCode: 'UNREADABLE_PERIOD',
        reason: expect.stringContaining('261331'),
        source: { line: 5 },
      },
      { amount: '7.01', reasonCode: 'AMOUNT_MISMATCH', source: { line: 7 } },
      { amount: '8.00', reasonCode: 'UNREADABLE_ADDENDA', source: { line: 9 } },
    ],
  });
});

test('an unbalanced file posts nothing', async () => {
  const text = missouriFile([{ amount: 7000n }]).replace('0000007000', '0000007001');
  const file = await clerk.read(
    await clerk.upload('unbalanced.ach', text),
    'verdict remittances { totalCount } findings { nodes { line message } }',
  );
  expect(file).toMatchObject({ verdict: 'REJECTED', remittances: { totalCount: 0 } });
  expect(file.findings.nodes).toContainEqual({
    line: 5,
    message: expect.stringContaining('70.01'),
  });
});

test('a repeat names the first copy', async () => {
  const text = missouriFile([{ amount: 100n }]);
  const first = await clerk.upload('first.ach', text);
  const second = await clerk.upload('second.ach', text);
  expect(await clerk.read(second, 'verdict repeatOf { id }')).toEqual({
    verdict: 'REJECTED',
    repeatOf: { id: first },
  });
});

test('a TIN sent as the account number is masked until it is revealed', async () => {
  const id = await clerk.upload(
    'fein.ach',
    missouriFile([{ taxpayerId: '439876543', amount: 900n }]),
  );
  const { suspenseItems } = await clerk.query(
    `{ suspenseItems(transmissionId: "${id}") { nodes { reason taxpayerId unmaskedTaxpayerId } } }`,
  );
  const [{ unmaskedTaxpayerId, ...item }] = suspenseItems.nodes;
  expect([item.taxpayerId, unmaskedTaxpayerId]).toEqual(['*****6543', '439876543']);
  const masked = await clerk.read(id, 'lines { text } findings { nodes { message } }');
  expect(JSON.stringify([item, masked])).not.toContain('439876543');
  expect((await clerk.read(id, 'lines(reveal: true) { text }')).lines[3].text).toContain(
    '439876543',
  );
});
