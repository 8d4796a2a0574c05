import { checkFor, missouriFile, openOffice } from './office.js';

let office, admin, shop;

beforeAll(async () => {
  office = await openOffice();
  ({ admin } = office);
  shop = await admin.register('700');
  await admin.register('55501234', { taxType: 'withholding', tin: '431110001' });
  // These are deposited on December 17, and the checks on the 18th.
  await admin.upload('payments.ach', missouriFile([{ amount: 100n }, { amount: 200n }]));
  await admin.act('keyRemittance', checkFor(shop, '10.00'));
  const { remittance } = await admin.act('keyRemittance', checkFor(shop, '20.00'));
  await admin.act('reverseRemittance', { remittanceId: remittance.id });
  const stranger = await office.hire('admin', 'Ida Other', await office.addAgency('il'));
  await stranger.act('keyRemittance', checkFor(await stranger.register('700'), '500.00'));
});

afterAll(() => office.stop());

async function listed(filters) {
  const { payments } = await admin.query(
    `{ payments(orderBy: SMALLEST, ${filters}) { totalCount totalAmount nodes { amount } } }`,
  );
  return [payments.totalCount, payments.totalAmount, payments.nodes.map(({ amount }) => amount)];
}

test.each([
  ['', 4, '33.00', ['1.00', '2.00', '10.00', '20.00']],
  ['status: POSTED', 3, '13.00', ['1.00', '2.00', '10.00']],
  ['status: REVERSED', 1, '20.00', ['20.00']],
  ['method: CHECK, status: POSTED', 1, '10.00', ['10.00']],
  ['taxType: "withholding"', 2, '3.00', ['1.00', '2.00']],
  ['depositedTo: "2026-12-17"', 2, '3.00', ['1.00', '2.00']],
  ['depositedFrom: "2026-12-18"', 2, '30.00', ['10.00', '20.00']],
  ['method: CHECK, minAmount: "15.00"', 1, '20.00', ['20.00']],
  ['maxAmount: "2.00", status: null', 2, '3.00', ['1.00', '2.00']],
  ['method: WIRE', 0, '0.00', []],
  ['type: BILL, minAmount: "1.00"', 0, '0.00', []],
])('payments(%s) are %i, of %s', async (filters, ...expected) => {
  expect(await listed(filters)).toEqual(expected);
});

test('a payment does not wait for totals that another posting holds', async () => {
  const { pool } = office.database;
  const checks = `SELECT FROM payment_total
    WHERE agency_id = ${office.agency.id} AND method = 'CHECK' AND status = 'POSTED'`;
  const other = await pool.connect();
  try {
    await other.query(`BEGIN; ${checks} FOR UPDATE`);
    await admin.act('keyRemittance', checkFor(shop, '40.00'));
    expect(await listed('method: CHECK, status: POSTED')).toEqual([2, '50.00', ['10.00', '40.00']]);
  } finally {
    other.release(true);
  }
  // The next one takes in both rows.
  await pool.query(`${checks} FOR UPDATE`);
  await admin.act('keyRemittance', checkFor(shop, '80.00'));
  expect((await pool.query(checks)).rowCount).toBe(1);
  expect((await listed('method: CHECK, status: POSTED')).slice(0, 2)).toEqual([3, '130.00']);
});
