import { text } from 'node:stream/consumers';
import * as exchange from '@fisc/exchange';
import { bankDays, reconcile, reopenSuspense, toDollars } from '@fisc/ledger';
import { $, ledgerFaults, useOffices } from '../support/ledger.js';
import { statementOf, voucherFile } from './bulk-files.js';

const openOffice = useOffices();
const [monday, tuesday, wednesday, thursday] = [14, 15, 16, 17].map((day) => `2026-09-${day}`);
// 1,230 and 270 dollars. The second trust is named by its EIN.
const two = [
  ['601', 1000, 200, 30],
  ['09-0000602', 270],
];
const day = (date) => date?.toISOString().slice(0, 10);

async function open() {
  const office = (await openOffice(['ny-fiduciary'])).on(monday);
  const { db } = office;
  await office.send(
    'account_number,name,tin,tax_type,filing_frequency\n' +
      [601, 602, 603].map((n) => `${n},Trust ${n},090000${n},fiduciary,annual\n`).join(''),
  );
  return Object.assign(office, {
    vouchers: (rows = two, more = {}) => office.send(voucherFile(rows, more), more),
    wires: (date, ...wires) => office.on(date).send(statementOf(date, wires)),
    check: (dollars, more) =>
      office.act(exchange.keyBulkCheck, {
        ...{ firmName: 'Elm Trust Co', filerId: '0042', taxYear: 2026, quarter: 3 },
        ...{ voucherCount: 2, amount: $(dollars), ...more },
      }),
    files: () => db.pairedFile.findMany({ orderBy: { id: 'asc' } }),
    statuses: async () => (await office.files()).map(({ status }) => status),
    /** Each payment: its trust, its dollars and the day on which it counts as paid. */
    async payments() {
      const include = { period: { include: { account: true } }, entries: true };
      return (await db.payment.findMany({ include, orderBy: { id: 'asc' } })).map(
        ({ period, amount, entries }) =>
          `${period.account.number} ${toDollars(amount)} ${day(entries[0].submittedDate)}`,
      );
    },
    async answers(at = 0) {
      const { transmissionId } = (await office.files())[at];
      const all = await db.acknowledgment.findMany({
        where: { transmissionId },
        orderBy: { id: 'asc' },
      });
      return Promise.all(
        all.map(({ fileId }) => text(exchange.sealedSource(office.ledger, fileId)())),
      );
    },
    /** The month's dollars received, posted, in suspense and returned. The ledger must verify. */
    async books() {
      expect(await ledgerFaults(office.database)).toEqual([]);
      const rows = await reconcile(office.ledger, { from: '2026-09-01', to: '2026-09-30' });
      return ['received', 'posted', 'suspense', 'returned'].map(
        (name) => Number(rows.reduce((sum, row) => sum + row[name], 0n)) / 100,
      );
    },
  });
}

const paidOn = (date) => [`601 1230.00 ${date}`, `602 270.00 ${date}`];

test('a file waits for its wire, which posts as one remittance with many payments', async () => {
  const office = await open();
  expect((await office.vouchers()).pairing).toEqual({
    status: 'waiting',
    message: expect.stringContaining('$1,500.00 for 2 vouchers, due by 09/17/2026'),
  });
  const [waiting] = await office.files();
  expect([thursday, '2026-09-18'].map((on) => exchange.isOverdue(waiting, on))).toEqual([
    false,
    true,
  ]);

  expect(await office.wires(tuesday, [1500, 2])).toMatchObject({
    verdict: 'accepted',
    findings: [],
    items: [{ outcome: 'accepted' }, {}],
  });
  expect([await office.payments(), await office.db.remittance.count()]).toEqual([
    paidOn(tuesday),
    1,
  ]);
  expect((await office.answers())[1]).toMatch(
    /^RECONCILIATION\n.*It reconciles: 2 vouchers and \$1,500.00. The wire of/s,
  );
  const payment = await office.db.payment.findFirst({
    orderBy: { id: 'asc' },
    include: { period: true },
  });
  expect([payment.type, day(payment.period.dueDate)]).toEqual(['ESTIMATED', '2027-04-15']);
  expect(
    await office.db.voucher.findFirst({ where: { number: payment.voucherNumber } }),
  ).toMatchObject({
    line: 2,
    shares: [{ amount: '100000' }, { amount: '20000' }, { name: 'Yonkers', amount: '3000' }],
  });
  expect((await office.vouchers(two.toReversed())).findings).toMatchObject([
    { code: 'intake.repeat' },
  ]);
});

test('a wire waits in suspense once however often it is reported, and keeps its date', async () => {
  const office = await open();
  const early = await office.send(statementOf(monday, [[1500, 2]], { isFinal: false }));
  expect([early.items[0].outcome, early.findings[0].code]).toEqual([
    'suspense',
    'wire.awaits-vouchers',
  ]);
  await office.wires(monday, [1500, 2]);
  expect(await office.suspense()).toMatchObject([{ reason: 'AWAITING_VOUCHERS', amount: 150000n }]);
  expect(await office.books()).toEqual([1500, 0, 1500, 0]);

  const { pairing, items } = await office.on(thursday).vouchers();
  expect([pairing.status, items.length, await office.payments()]).toEqual([
    'matched',
    2,
    paidOn(monday),
  ]);
  expect([(await office.answers()).length, await office.books()]).toEqual([1, [1500, 1500, 0, 0]]);
  expect(await bankDays(office.ledger, { from: monday, to: thursday })).toMatchObject([
    { date: monday, bank: 150000n, difference: 0n },
  ]);
});

test('files, their copies and their money that arrive at once post once', async () => {
  const office = await open();
  await Promise.all([
    office.vouchers(),
    office.vouchers(),
    office.wires(monday, [1500, 2]),
    office.vouchers([['603', 9]], { filerId: '0007' }),
    office.check('9.00', { filerId: '0007', voucherCount: 1 }),
  ]);
  expect([await office.statuses(), await office.books()]).toEqual([
    ['MATCHED', 'MATCHED'],
    [1509, 1509, 0, 0],
  ]);
});

test("an unknown trust's share goes to suspense, and posts when the trust is registered", async () => {
  const office = await open();
  await office.wires(monday, [1000, 3], [510, 3]);
  const report = await office.on(tuesday).vouchers([['999', 1230], two[1], ['603', 11, -1]]);
  expect(report).toMatchObject({
    verdict: 'accepted_with_errors',
    items: [{ outcome: 'suspense' }, { outcome: 'accepted' }, { outcome: 'suspense' }],
    findings: [
      { code: 'ledger.unknown-account', line: 2, field: 'trust_id' },
      { code: 'ny-fiduciary.negative', line: 4 },
    ],
  });
  expect(await office.books()).toEqual([1510, 270, 1240, 0]);
  await office.register('999', { taxType: 'fiduciary', filingFrequency: 'ANNUAL' });
  expect((await office.payments()).slice(1).sort()).toEqual([
    `999 1000.00 ${monday}`,
    `999 230.00 ${monday}`,
  ]);
});

test.each([
  [wednesday, monday, false],
  [thursday, thursday, true],
])('a short wire made up on %s counts as paid on %s', async (sentOn, countsOn, isLate) => {
  const office = await open();
  await office.vouchers();
  await office.wires(monday, [1000, 2]);
  expect((await office.answers())[1]).toContain(
    'Send the other $500.00 by 09/16/2026, or it is late.',
  );
  expect(await office.books()).toEqual([1000, 0, 1000, 0]);

  await office.wires(sentOn, [500, 2]);
  expect(await office.payments()).toEqual([
    `601 1000.00 ${monday}`,
    `601 230.00 ${countsOn}`,
    `602 270.00 ${countsOn}`,
  ]);
  expect((await office.answers())[2].includes('past the time')).toBe(isLate);
  const days = await bankDays(office.ledger, { from: monday, to: thursday });
  expect(days.map(({ difference }) => difference)).toEqual([0n, 0n]);
});

test.each([
  ['OVER_BY_WIRE', [1600, 3], [...two, ['603', 100]]],
  ['WRONG_DATA', [1230, 1], [two[0]]],
  ['WRONG_DATA', [1500, 3], [two[0], ['602', 200], ['603', 70]]],
])(
  '%s is mended by a corrected file, which replaces the first',
  async (discrepancy, wire, rows) => {
    const office = await open();
    await office.wires(monday, wire);
    expect((await office.vouchers()).pairing.message).toContain('Send a corrected file');
    expect(await office.files()).toMatchObject([{ discrepancy }]);
    await office.on(thursday).vouchers(rows);
    expect(await office.statuses()).toEqual(['REPLACED', 'MATCHED']);
    expect((await office.answers())[1]).toContain('pair.replaced');
    expect(await office.books()).toEqual([wire[0], wire[0], 0, 0]);
  },
);

test('a further file for other trusts takes its own wire, and replaces nothing', async () => {
  const office = await open();
  await office.vouchers();
  await office.wires(monday, [9000, 1]);
  await office.vouchers([['603', 9000]]);
  expect(await office.files()).toMatchObject([
    { status: 'WAITING', discrepancy: null },
    { status: 'MATCHED' },
  ]);
});

test('a check that is over goes back, and its replacement keeps its date', async () => {
  const office = await open();
  await office.vouchers();
  const { summary } = await office.check('1600.00', { checkNumber: '71' });
  expect(summary[1]).toContain('The check is too large, and goes back. Send one for $1,500.00');
  expect(await office.books()).toEqual([1600, 0, 0, 1600]);
  await expect(office.check('1600.00', { checkNumber: '71' })).rejects.toThrow('already keyed');

  await office.on(wednesday).check('1500.00');
  expect([await office.payments(), await office.books()]).toEqual([
    paidOn(monday),
    [3100, 1500, 0, 1600],
  ]);
});

test('a check that staff put back in the queue pays a corrected file', async () => {
  const office = await open();
  await office.check('1600.00');
  await office.vouchers();
  const [{ id }] = await office.suspense('MARKED_FOR_RETURN');
  await office.act(reopenSuspense, { itemIds: [id] });
  await office.vouchers([['601', 1330], two[1]]);
  expect(await office.statuses()).toEqual(['REPLACED', 'MATCHED']);
});

test('a check for another period does not pay the file', async () => {
  const office = await open();
  await office.vouchers();
  const { summary } = await office.check('1500.00', { quarter: null });
  expect(summary[1]).toContain('of 2026 IT-205 balance due, and the file has');
  expect(await office.payments()).toEqual([]);
});

test('staff pay a file with a wire that named the wrong filer', async () => {
  const office = await open();
  await office.vouchers();
  await office.wires(tuesday, [1500, 2, '0024'], [7, 1, '0024']);
  const [{ transmissionId }] = await office.files();
  const [right, wrong] = await office.db.remittance.findMany({ orderBy: { amount: 'desc' } });
  const pay = (...all) =>
    office.attempt(exchange.payVoucherFile, {
      transmissionId,
      remittances: all.map(({ dln }) => ({ dln })),
    });
  expect([await pay(right, wrong), await pay({ dln: 'none' })]).toMatchObject([
    { code: 'NOT_ALLOWED', message: expect.stringContaining('$1,507.00') },
    { code: 'NOT_FOUND', field: 'remittances.0.dln' },
  ]);
  await pay(right);
  expect([await office.payments(), await office.books()]).toEqual([
    paidOn(tuesday),
    [1507, 1500, 7, 0],
  ]);
});

test('test files move nothing, and a look-alike is warned of', async () => {
  const office = await open();
  const tried = await office.vouchers([['999', 5]], { isTest: true });
  expect([tried.findings[0].code, await office.files()]).toEqual(['ledger.unknown-account', []]);
  await office.vouchers();
  await office.send(statementOf(monday, [[1500, 2]]), { isTest: true });
  expect((await office.vouchers([['603', 1230], two[1]])).findings).toMatchObject([
    { code: 'pair.look-alike' },
  ]);
  expect((await office.vouchers()).findings).toMatchObject([{ code: 'pair.already-waiting' }]);
  expect([await office.statuses(), await office.books()]).toEqual([
    ['WAITING', 'WAITING'],
    [0, 0, 0, 0],
  ]);
});

test("a day's expected files are due, late or in, by the setting of that day", async () => {
  const office = await open();
  const daily = { program: 'bai2', days: 'BANKING_DAYS' };
  const set = (files, effectiveFrom = '2026-09-01') =>
    office.attempt(exchange.setExpectedFiles, { effectiveFrom, files });
  await set([
    { ...daily, dueBy: '16:00' },
    { ...daily, dueBy: '09:00' },
    { program: 'ny-fiduciary', days: 'WEEKDAYS', weekdays: ['MONDAY'], dueBy: '10:00' },
    { program: 'returns-csv', days: 'DAYS_OF_MONTH', daysOfMonth: [5, 31], dueBy: '12:00' },
  ]);
  await set([], '2026-12-01');
  await office.wires(monday, [5, 1]);
  await office.send('Not vouchers', { program: 'ny-fiduciary' });
  await office.vouchers(two, { isTest: true });
  const on = async (date) =>
    (await exchange.expectedFilesOn(office.ledger, date)).map(({ program, status, transmission }) =>
      [program.program.id, status, transmission?.verdict].filter(Boolean).join(' '),
    );

  office.on(`${monday}T10:01`);
  expect(await on(monday)).toEqual([
    'bai2 CAME_LATE ACCEPTED',
    'ny-fiduciary LATE REJECTED',
    'bai2 DUE',
  ]);
  // The 5th is a Saturday and the 7th is Labor Day. October ends on a Saturday.
  const dates = ['09-05', '09-07', '09-08', '09-30', '11-02', '12-01'];
  const programs = async (date) => (await on(`2026-${date}`)).map((each) => each[0]).join('');
  expect(await Promise.all(dates.map(programs))).toEqual(['', 'n', 'brb', 'brb', 'bnrb', '']);
  expect([
    await set([{ ...daily, program: 'mo-txp', dueBy: '09:00' }]),
    await set([{ ...daily, days: 'WEEKDAYS', dueBy: '09:00' }]),
  ]).toMatchObject([{ field: 'files.0.program' }, { field: 'files.0.weekdays' }]);
});
