// The example in the guide's chapter on payments and remittances, field by field.
import { openOffice } from './office.js';

let office, clerk, accountId, periodId;

const vouchers = [
  ['2004-05-01', '2004-05-03'],
  ['2004-06-15', '2004-06-17'],
  ['2004-09-15', '2004-09-17'],
  ['2005-01-15', '2005-01-17'],
];

beforeAll(async () => {
  office = await openOffice();
  clerk = await office.hire('revenue', 'Rae Venue');
  const { account } = await clerk.act('registerAccount', {
    number: '33-900',
    name: 'Roe, Jane',
    tin: '900-11-2222',
    taxType: 'individual-income',
    filingFrequency: 'ANNUAL',
  });
  accountId = account.id;
  for (const [index, [voucherDueDate, processedOn]] of vouchers.entries()) {
    office.setClock(`${processedOn}T14:20:00Z`);
    await clerk.act('keyRemittance', {
      amount: '300.00',
      method: 'LOCAL',
      dln: `7000${index}`,
      delivery: 'LOCAL_ESTIMATE',
      voucherDueDate,
      payments: [
        {
          accountId,
          periodEnd: '2004-12-31',
          amount: '300.00',
          type: 'ESTIMATED',
          voucherNumber: `${index + 1}`,
        },
      ],
    });
  }
  office.setClock('2005-04-30T22:32:08Z');
  const { period } = await clerk.act('fileReturn', {
    accountId,
    periodEnd: '2004-12-31',
    kind: 'ORIGINAL',
    form: '760',
    submittedDate: '2005-04-28',
    taxDue: '1200.00',
  });
  periodId = period.id;
});

afterAll(() => office.stop());

test('the Tax Account Period Entries window', async () => {
  const { entries, ...period } = await clerk.read(
    periodId,
    `
    account { name maskedTin number taxType { name } }
    totalLiabilities totalResources balance status filingStatus dueDate extendedDueDate
    entries { nodes { type submittedDate processedAt amount status lastModifiedAt payment { detailType } } }`,
  );
  expect(period).toEqual({
    account: {
      name: 'Roe, Jane',
      maskedTin: '*****2222',
      number: '33-900',
      taxType: { name: 'Individual Income' },
    },
    totalLiabilities: '1200.00',
    totalResources: '1200.00',
    balance: '0.00',
    status: 'OPEN',
    filingStatus: 'FILED',
    dueDate: '2005-04-15',
    extendedDueDate: null,
  });
  expect(entries.nodes).toMatchObject([
    { type: 'ORIGINAL_RETURN', submittedDate: '2005-04-28', amount: '1200.00', payment: null },
    ...vouchers.toReversed().map(([submittedDate, processedOn]) => ({
      type: 'PAYMENT',
      submittedDate,
      processedAt: `${processedOn}T14:20:00.000Z`,
      lastModifiedAt: `${processedOn}T14:20:00.000Z`,
      amount: '300.00',
      status: 'POSTED',
      payment: { detailType: 'Local Estimated Payment' },
    })),
  ]);
});

test('the Payment window', async () => {
  const { payments } = await clerk.read(
    periodId,
    `payments { nodes {
    amount status submittedDate processedAt remittance { method dln } period { outOfStatute bypassStatute }
    applications { appliedTo { type } amount billNumber processedAt }
  } }`,
  );
  expect(payments.nodes[0]).toMatchObject({
    amount: '300.00',
    status: 'POSTED',
    submittedDate: '2005-01-15',
    processedAt: '2005-01-17T14:20:00.000Z',
    remittance: { method: 'LOCAL', dln: '70003' },
    period: { outOfStatute: false, bypassStatute: false },
  });
  expect(payments.nodes.map(({ applications }) => applications)).toEqual(
    Array(4).fill([
      {
        appliedTo: { type: 'ORIGINAL_RETURN' },
        amount: '300.00',
        billNumber: null,
        processedAt: '2005-04-30T22:32:08.000Z',
      },
    ]),
  );
});

test('the Remittance window, for a check with every field', async () => {
  const detail = {
    delivery: 'MAIL',
    cardType: 'None',
    auditCaseId: 'A-17',
    checkNumber: '1042',
    routingNumber: '123456780',
    foreignCheck: true,
    receiptNumber: 'R-9',
  };
  const dates = { receivedDate: '2005-04-28', depositDate: '2005-04-29' };
  const payment = { amount: '75.00', voucherNumber: '1' };
  const { remittance } = await clerk.act('keyRemittance', {
    ...detail,
    ...dates,
    amount: '75.00',
    method: 'CHECK',
    dln: '70009',
    deliveryDate: '2005-04-26',
    bankAccountNumber: '5550001234',
    payments: [{ ...payment, accountId, periodEnd: '2005-12-31', type: 'ESTIMATED' }],
  });
  const shown = await clerk.read(
    remittance.id,
    `
    submittedDate processedAt depositDate receivedDate status amount method medium dln source { line }
    detail { ${Object.keys(detail)} maskedBankAccount bankAccount }
    payments { nodes { period { endDate account { name number } } billNumber detailType amount voucherNumber } }`,
  );
  expect(shown).toEqual({
    ...dates,
    submittedDate: '2005-04-26',
    processedAt: '2005-04-30T22:32:08.000Z',
    status: 'ACTIVE',
    amount: '75.00',
    method: 'CHECK',
    medium: 'PAPER',
    dln: '70009',
    source: null,
    detail: { ...detail, maskedBankAccount: '****1234', bankAccount: '5550001234' },
    payments: {
      nodes: [
        {
          ...payment,
          period: { endDate: '2005-12-31', account: { name: 'Roe, Jane', number: '33-900' } },
          billNumber: null,
          detailType: 'Estimated Payment',
        },
      ],
    },
  });
});

test('a dishonored payment changes today, and not what was known before', async () => {
  office.setClock('2005-06-01T15:00:00Z');
  const { remittances } = await clerk.query('{ remittances(dln: "70000") { nodes { id } } }');
  await clerk.act(
    'reverseRemittance',
    { remittanceId: remittances.nodes[0].id },
    { reason: 'Dishonored' },
  );

  const then = 'filingStatus balance entries { status applications { amount } }';
  const period = await clerk.read(
    periodId,
    `
    balance
    reversals: entries(type: REVERSAL) { nodes { amount author reason adjusts { status lastModifiedAt payment { status applications { amount } } } } }
    autumn: asOf(date: "2004-09-16") { ${then} }
    may: asOf(date: "2005-05-31") { ${then} }`,
  );
  const payment = (applications) => ({ status: 'POSTED', applications });
  expect(period).toEqual({
    balance: '300.00',
    reversals: {
      nodes: [
        {
          amount: '-300.00',
          author: 'Rae Venue',
          reason: 'Dishonored',
          adjusts: {
            status: 'REVERSED',
            lastModifiedAt: '2005-06-01T15:00:00.000Z',
            payment: { status: 'REVERSED', applications: [] },
          },
        },
      ],
    },
    autumn: { filingStatus: 'NOT_FILED', balance: '-600.00', entries: Array(2).fill(payment([])) },
    may: {
      filingStatus: 'FILED',
      balance: '0.00',
      entries: [
        { status: 'POSTED', applications: [] },
        ...Array(4).fill(payment([{ amount: '300.00' }])),
      ],
    },
  });
});

test('three years on, a bill needs the bypass, and its number shows on what pays it', async () => {
  office.setClock('2008-04-29T15:00:00Z');
  expect(await clerk.read(periodId, 'outOfStatute statuteEndsOn')).toEqual({
    outOfStatute: true,
    statuteEndsOn: '2008-04-28',
  });
  const billing = { periodId, payBy: '2008-05-30' };
  expect((await clerk.attempt('issueBill', billing)).code).toBe('OUT_OF_STATUTE');
  await clerk.act('setStatuteBypass', { periodId, bypass: true });
  const { bill } = await clerk.act('issueBill', billing);
  expect(await clerk.read(bill.id, 'amount lines { amount entry { type } }')).toEqual({
    amount: '300.00',
    lines: [{ amount: '300.00', entry: { type: 'ORIGINAL_RETURN' } }],
  });

  const { remittance } = await clerk.act('keyRemittance', {
    amount: '300.00',
    method: 'CASH',
    delivery: 'IN_PERSON',
    deliveryDate: '2008-04-29',
    payments: [{ accountId, amount: '300.00', type: 'BILL', billNumber: bill.number }],
  });
  expect(await clerk.read(remittance.payments.nodes[0].id, 'applications { billNumber }')).toEqual({
    applications: [{ billNumber: bill.number }],
  });
});

test('a TAP closes when its account is closed and its balance is zero', async () => {
  await clerk.act('closeAccount', { accountId });
  expect(
    (await clerk.read(accountId, 'periods { nodes { balance status } }')).periods.nodes,
  ).toEqual([
    { balance: '-75.00', status: 'OPEN' },
    { balance: '0.00', status: 'CLOSED' },
  ]);
});
