import { keyedReadOf, Prisma, underMou } from '@fisc/db';
import { forceRow } from '../api/any-row.js';
import { missouriFile, useOffices } from '../support/ledger.js';

const newOffice = useOffices();
let office, other;

beforeAll(async () => {
  [office, other] = [await newOffice(), await newOffice()];
  await office.send(
    'account_number,name,tin,tax_type,filing_frequency\n55501234,Pine Ridge,074400001,withholding,monthly',
  );
  await office.send(missouriFile([{ taxTypeCode: '0115A', amount: 9800n }]));
  for (const model of ['Enrolment', 'JointHolder'])
    await forceRow(office.database, office.agency, model);
});

test("a keyed read gives just what Prisma does, and none of another agency's rows", async () => {
  const models = Object.values(Prisma.ModelName).filter((model) => keyedReadOf(office.db, model));
  expect(models).toContain('Entry');
  for (const model of models) {
    const table = office.db[model[0].toLowerCase() + model.slice(1)];
    const rows = await table.findMany({ orderBy: { id: 'asc' } });
    const ids = rows.map(({ id }) => id).reverse();
    expect([model, ids.length > 0]).toEqual([model, true]);
    expect(await keyedReadOf(office.db, model)('id', ids)).toStrictEqual(rows);
    expect(await keyedReadOf(other.db, model)('id', ids)).toEqual([]);
  }
});

test('there is none under an MOU, or in a transaction', async () => {
  const terms = { taxTypes: ['sales'], localities: [], showsPayments: false };
  expect(keyedReadOf(underMou(office.db, terms), 'Entry')).toBeUndefined();
  expect(await office.db.$transaction(async (db) => keyedReadOf(db, 'Entry'))).toBeUndefined();
});
