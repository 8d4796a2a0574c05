import { Prisma, type AgencyDb } from '@fisc/db';

// The means of working on sets. Table and column names here are always ours, never input.

export type Cell = string | number | boolean | object | null | undefined;

export const batchSize = 2_000;

export function bytesCell(bytes: Uint8Array): string {
  return `\\x${Buffer.from(bytes).toString('hex')}`;
}

/** Sends many rows as one parameter. Every row has the same keys, which are the columns' names. */
export async function insertRows(
  db: AgencyDb,
  table: string,
  rows: readonly Record<string, Cell>[],
): Promise<void> {
  if (!rows[0]) return;
  const [name, columns] = [Prisma.raw(table), Prisma.raw(`"${Object.keys(rows[0]).join('", "')}"`)];
  await db.$executeRaw`
    INSERT INTO ${name} (${columns})
    SELECT ${columns} FROM json_populate_recordset(NULL::${name}, ${JSON.stringify(rows)}::json)`;
}

/** Makes a table that lasts until the transaction ends, in place of any of that name. */
export async function createWorkTable(db: AgencyDb, table: string, columns: string): Promise<void> {
  await db.$executeRawUnsafe(`DROP TABLE IF EXISTS pg_temp.${table}`);
  await db.$executeRawUnsafe(`CREATE TEMP TABLE ${table} (${columns}) ON COMMIT DROP`);
}

/** Lets the planner see a work table's size, from a small sample. */
export async function measure(db: AgencyDb, table: string): Promise<void> {
  await db.$executeRawUnsafe('SET LOCAL default_statistics_target = 5');
  await db.$executeRawUnsafe(`ANALYZE ${table}`);
  // A foreign key check that was planned when its table was small would scan it for every row.
  await db.$executeRawUnsafe('DISCARD PLANS');
}

/** Keeps a query's result as a work table, and gives the number of its rows. */
export async function keepAs(db: AgencyDb, table: string, query: Prisma.Sql): Promise<number> {
  await db.$executeRawUnsafe(`DROP TABLE IF EXISTS pg_temp.${table}`);
  const count = await db.$executeRaw`
    CREATE TEMP TABLE ${Prisma.raw(table)} ON COMMIT DROP AS ${query}`;
  await measure(db, table);
  return count;
}

let cursorCount = 0;

/** Reads a result of any size in bounded memory. */
export async function* inBatches<Row>(db: AgencyDb, query: Prisma.Sql): AsyncGenerator<Row[]> {
  const cursor = `batches_${++cursorCount}`;
  await db.$executeRaw`DECLARE ${Prisma.raw(cursor)} NO SCROLL CURSOR FOR ${query}`;
  for (let more = true; more;) {
    const rows = await db.$queryRawUnsafe<Row[]>(`FETCH ${batchSize} FROM ${cursor}`);
    more = rows.length === batchSize;
    if (rows.length > 0) yield rows;
  }
  await db.$executeRawUnsafe(`CLOSE ${cursor}`);
}
