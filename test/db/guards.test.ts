import { forAgency } from '@fisc/db';
import { verify } from '@fisc/ledger';
import { missouriFile, useOffices } from '../support/ledger.js';

const newOffice = useOffices();
let office, pool;

beforeAll(async () => {
  office = await newOffice();
  ({ pool } = office.database);
  await office.send(
    'account_number,name,tin,tax_type,filing_frequency\n55501234,Pine Ridge,074400001,withholding,monthly',
  );
  await office.send(
    missouriFile([
      { taxTypeCode: '0115A', amount: 9800n },
      { taxpayerId: '074400002', amount: 500n },
    ]),
  );
  const bank = { routingNumber: '086500634', bankAccountNumber: '99887766554' };
  await office.pay((await office.db.account.findFirst()).id, '2013-02-28', '1.00', bank);
});

test.each([
  'UPDATE entry SET amount = 1',
  'DELETE FROM entry',
  'TRUNCATE entry CASCADE',
  'UPDATE application SET amount = 1',
  'UPDATE remittance SET amount = 1',
  'DELETE FROM suspense_item',
  'UPDATE payment SET period_id = period_id',
  "UPDATE action SET reason = 'Another'",
])('the database refuses %s', async (statement) => {
  await expect(pool.query(statement)).rejects.toThrow(/is refused/);
});

describe.each([
  ['period', 'account_id', 'account'],
  ['remittance', 'transmission_id', 'transmission'],
  ['payment', 'remittance_id', 'remittance'],
  ['payment', 'period_id', 'period'],
  ['tax_return', 'period_id', 'period'],
  ['tax_return', 'transmission_id', 'transmission'],
  ['entry', 'period_id', 'period'],
  ['entry', 'action_id', 'action'],
  ['entry', 'payment_id', 'payment'],
  ['entry', 'return_id', 'tax_return'],
  ['entry', 'adjusts_id', 'entry'],
  ['application', 'credit_id', 'entry'],
  ['application', 'charge_id', 'entry'],
])('the key from %s.%s to %s', (child, column, parent) => {
  test('refuses a statement in which one row of several names nothing', async () => {
    // Copies of a sound row, with what must be unique changed.
    const insert = `
      INSERT INTO ${child}
      SELECT copy.* FROM (SELECT * FROM ${child} ORDER BY id LIMIT 1) sound, generate_series(1, 3) n,
        jsonb_populate_record(NULL::${child}, to_jsonb(sound)
          || jsonb_build_object('id', -n, 'dln', n, 'end_date', current_date + n)
          || CASE n WHEN 2 THEN '{"${column}": 987654}' ELSE '{}' END::jsonb) copy`;
    await expect(pool.query(insert)).rejects.toMatchObject({
      code: '23503',
      message: `${child}.${column} names ${parent} 987654, which does not exist`,
    });
  });

  test.each([
    `UPDATE ${child} SET ${column} = 987654`,
    `UPDATE ${parent} SET id = -id`,
    `DELETE FROM ${parent}`,
    `TRUNCATE ${parent} CASCADE`,
  ])('refuses %s', async (statement) => {
    await expect(pool.query(statement)).rejects.toThrow(/is refused/);
  });
});

test('no TIN, bank account number or file is stored in clear', async () => {
  const { rows: tables } = await pool.query(
    "SELECT tablename FROM pg_tables WHERE schemaname = 'public'",
  );
  let everything = '';
  for (const { tablename } of tables) {
    const { rows } = await pool.query(`SELECT t::text FROM "${tablename}" t`);
    everything += rows.map(({ t }) => t).join('\n');
  }
  expect(everything).toContain('Pine Ridge');
  for (const secret of ['074400001', '074400002', '99887766554', 'TXP*55501234']) {
    expect(everything).not.toContain(secret);
    expect(everything).not.toContain(Buffer.from(secret).toString('hex'));
  }
});

test("an agency's client neither reads nor writes another's rows", async () => {
  const { db, agency } = await newOffice();
  const { id } = await office.db.account.findFirst();
  expect(await db.account.findUnique({ where: { id } })).toBeNull();
  expect(await db.entry.count({ where: { agencyId: office.agency.id } })).toBe(0);
  expect(await db.account.updateMany({ data: { name: 'Taken' } })).toEqual({ count: 0 });
  expect(await db.$transaction((inner) => inner.payment.findMany())).toEqual([]);
  const data = { agencyId: office.agency.id, slug: 'lodging', name: 'Lodging' };
  expect(await db.taxType.create({ data })).toMatchObject({ agencyId: agency.id });
  await expect(forAgency(office.database.prisma, agency.id).session.findMany()).rejects.toThrow();
});

describe('verify names', () => {
  /** What verify finds in a transaction that is corrupted, past the guards, and then undone. */
  async function faultsAfter(corruption) {
    let faults;
    const undone = office.database.prisma.$transaction(
      async (db) => {
        await db.$executeRawUnsafe('SET LOCAL session_replication_role = replica');
        await db.$executeRawUnsafe(corruption);
        faults = (await verify({ $transaction: (work) => work(db) })).flatMap(
          (each) => each.faults,
        );
        throw new Error('Undone');
      },
      { timeout: 60_000 },
    );
    await expect(undone).rejects.toThrow('Undone');
    return faults.join('\n');
  }

  test.each([
    [
      'UPDATE period SET total_resources = total_resources + 1 WHERE total_liabilities > 0',
      'withholding account 55501234, period ending 2013-01-31: the stored liabilities and resources are 98.00 and 98.01, and its entries give 98.00 and 98.00.',
    ],
    ["UPDATE period SET filing_status = 'NOT_FILED'", 'its entries give FILED'],
    ["UPDATE period SET start_date = '2013-01-01'", 'overlaps'],
    ['DELETE FROM suspense_item', 'is of 5.00, and its parts add up to 0.00'],
    ["UPDATE payment SET status = 'REVERSED'", 'A reversed payment of 98.00'],
    ['UPDATE tax_return SET tax_due = 1', 'a return of 0.01 has no entry'],
    ['DELETE FROM application', 'a credit lies unapplied'],
    ['UPDATE application SET amount = amount + 1', 'more is applied'],
    ['UPDATE transmission SET identity = NULL', 'did not post, and yet has remittances'],
    ['UPDATE payment SET agency_id = 0', "Rows of payment that name another agency's"],
    ['DELETE FROM tax_return', 'Rows of entry whose return_id names no tax_return: 1'],
    ['UPDATE entry SET action_id = 0', 'Rows of entry whose action_id names no action'],
    ['UPDATE payment_total SET amount = amount + 1', 'stored totals of the posted ach_credit'],
    ['UPDATE payment_total SET last_payment_id = 0', 'stored totals of the posted ach_credit'],
    ['DELETE FROM payment_total', 'stored totals of the posted ach_credit'],
  ])('%s', async (corruption, fault) => {
    expect(await faultsAfter(corruption)).toContain(fault);
  });
});
