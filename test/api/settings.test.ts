import { openOffice, returnFor } from './office.js';

let office, admin;
const forSales = { taxType: 'sales', effectiveFrom: '2026-01-01' };
const settings = async (fields) => (await admin.query(`{ settings { ${fields} } }`)).settings;

beforeAll(async () => {
  office = await openOffice();
  ({ admin } = office);
});

afterAll(() => office.stop());

test('penalty and interest are quoted, assessed and waived at the rates that were set', async () => {
  const { period } = await admin.act('fileReturn', returnFor(await admin.register('1'), '1000.00'));
  const quote = async () =>
    (
      await admin.read(
        period.id,
        `payoffQuote(date: "2026-12-18") { ... on Refusal { code } ... on PayoffQuote { penalty interest total working { kind amount } } }`,
      )
    ).payoffQuote;
  expect(await quote()).toEqual({ code: 'SETTING_MISSING' });

  const rule = { method: 'GREATER_OF', failure: 'LATE_PAYMENT', amount: '25.00', percent: '5' };
  await admin.act('setPenalties', { ...forSales, rules: [rule] });
  await admin.act('setInterest', { ...forSales, method: 'SIMPLE', annualPercent: '7.3' });
  expect(await settings('penalties { rules { method failure amount percent cap } }')).toEqual({
    penalties: [{ rules: [{ ...rule, cap: null }] }],
  });

  // Due on November 30. 5% of 1,000.00 is 50.00, and 7.3% a year is 0.20 a day for 18 days.
  expect(await quote()).toEqual({
    penalty: '50.00',
    interest: '3.60',
    total: '1053.60',
    working: [
      { kind: 'PENALTY', amount: '50.00' },
      { kind: 'INTEREST', amount: '3.60' },
    ],
  });
  expect((await admin.act('assessPenalties', { periodId: period.id })).period.balance).toBe(
    '1053.60',
  );

  const waive = async (amount) => {
    await admin.act('waive', { periodId: period.id, waives: 'PENALTY', amount });
    return admin.read(period.id, 'balance entries(type: PENALTY) { nodes { status } }');
  };
  expect(await waive('20.00')).toEqual({
    balance: '1033.60',
    entries: { nodes: [{ status: 'ADJUSTED' }] },
  });
  expect(await waive('30.00')).toEqual({
    balance: '1003.60',
    entries: { nodes: [{ status: 'WAIVED' }] },
  });
});

test('a penalty that lacks a figure of its method is refused, with the figure named', async () => {
  const rules = [{ method: 'FLAT_PER_DAY', failure: 'EITHER', amount: '10' }];
  expect(await admin.attempt('setPenalties', { ...forSales, rules })).toMatchObject({
    field: 'rules.0.cap',
    message: 'Give dollars, as in 50.00.',
  });
});

test('a new period falls due by the rule, and rolls past a state holiday', async () => {
  const tenth = { monthsAfter: 1, day: 10 };
  const days = [{ date: '2026-12-10', name: 'Founders Day' }];
  await admin.act('setDueDates', { ...forSales, monthly: tenth, quarterly: tenth, annual: tenth });
  await admin.act('setStateHolidays', { effectiveFrom: '2026-01-01', days });
  const { period } = await admin.act(
    'fileReturn',
    returnFor(await admin.register('2'), '1.00', {
      periodEnd: '2026-11-30',
      submittedDate: '2026-12-01',
    }),
  );
  expect(await admin.read(period.id, 'dueDate')).toEqual({ dueDate: '2026-12-11' });
  expect(await settings('stateHolidays { taxType { slug } days { date name } }')).toEqual({
    stateHolidays: [{ taxType: null, days }],
  });
});

test('a setting lists all its values, and marks the one in effect', async () => {
  await admin.act('setApprovalLimits', { effectiveFrom: '2026-06-01', refund: '250', waiver: '0' });
  await admin.act('setApprovalLimits', { effectiveFrom: '2027-01-01', refund: '300', waiver: '5' });
  await admin.act('setApplicationOrder', {
    effectiveFrom: '2026-06-01',
    order: ['INTEREST', 'PENALTY', 'TAX'],
  });
  await admin.act('setStatute', { ...forSales, years: 6 });

  const { approvalLimits, applicationOrder, statute } = await settings(`
    approvalLimits { effectiveFrom inEffect refund } applicationOrder { order action { author } } statute { inEffect years taxType { slug } }`);
  expect(approvalLimits).toEqual([
    { effectiveFrom: '2027-01-01', inEffect: false, refund: '300.00' },
    { effectiveFrom: '2026-06-01', inEffect: true, refund: '250.00' },
    { effectiveFrom: '1900-01-01', inEffect: false, refund: '1000.00' },
  ]);
  expect(applicationOrder[0]).toEqual({
    order: ['INTEREST', 'PENALTY', 'TAX'],
    action: { author: 'Ada Admin' },
  });
  expect(statute.filter(({ inEffect, years }) => inEffect && years !== 3)).toEqual([
    { inEffect: true, years: 6, taxType: { slug: 'sales' } },
  ]);
});

test("the Federal Reserve observes 2027's Sunday holiday on the Monday", async () => {
  const { federalReserveHolidays } = await admin.query(
    '{ federalReserveHolidays(year: 2027) { date name } }',
  );
  expect(federalReserveHolidays).toContainEqual({ date: '2027-07-05', name: 'Independence Day' });
  expect(
    (await admin.ask('{ federalReserveHolidays(year: 27) { date } }')).errors[0].message,
  ).toContain('1900');
});
