import { createWorkTable, insertRows } from '@fisc/ledger';
import { useOffices } from '../support/ledger.js';

const newOffice = useOffices();
const columns = 'place int, words text, facts jsonb, flag boolean';
let db;

beforeAll(async () => {
  ({ db } = await newOffice());
});

test('staged text stays text, whatever it means to COPY', async () => {
  const texts = ['', '\\N', '\\.', 'a\tb', 'a\r\nb\n\\.\n', 'C:\\x41\\', 'Núñez \'😀"', null];
  const rows = texts.map((words, place) => ({ place, words, facts: [{ words }], flag: place > 3 }));
  const stored = await db.$transaction(async (inner) => {
    await createWorkTable(inner, 'staged', columns);
    await insertRows(inner, 'staged', rows);
    return inner.$queryRaw`SELECT * FROM staged ORDER BY place`;
  });
  expect(stored).toEqual(rows);
});

test.each([
  ['staged', /invalid input syntax for type integer/],
  ['no_such_table', /does not exist/],
])('a COPY into %s that fails leaves its connection fit for use', async (table, fault) => {
  const rows = Array.from({ length: 50_000 }, (_, index) => ({ place: index || 'first' }));
  const stored = await db.$transaction(async (inner) => {
    await createWorkTable(inner, 'staged', columns);
    await inner.$executeRaw`SAVEPOINT before_copy`;
    await expect(insertRows(inner, table, rows)).rejects.toThrow(fault);
    await inner.$executeRaw`ROLLBACK TO SAVEPOINT before_copy`;
    await insertRows(inner, 'staged', [{ place: 7 }]);
    return inner.$queryRaw`SELECT place FROM staged`;
  });
  expect(stored).toEqual([{ place: 7 }]);
});
