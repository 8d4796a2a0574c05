import { Prisma, withBulk, type AgencyDb } from '@fisc/db';

// The means of working on sets. Table and column names here are always ours, never input.

export type Cell = string | number | boolean | object | null | undefined;

export const batchSize = 2_000;

export function bytesCell(bytes: Uint8Array): string {
  return `\\x${Buffer.from(bytes).toString('hex')}`;
}

const escapes: Readonly<Record<string, string>> = {
  '\\': '\\\\',
  '\t': '\\t',
  '\n': '\\n',
  '\r': '\\r',
};
const needsEscape = /[\\\t\n\r]/;

/** In COPY's text format. An object is for a JSON column. */
function copyText(cell: Cell): string {
  if (cell === null || cell === undefined) return '\\N';
  if (typeof cell === 'number' || typeof cell === 'boolean') return `${cell}`;
  const text = typeof cell === 'string' ? cell : JSON.stringify(cell);
  return needsEscape.test(text) ? text.replace(/[\\\t\n\r]/g, (each) => escapes[each] ?? '') : text;
}

/** Sends many rows by COPY. The keys of the first are the columns' names. */
export async function insertRows(
  db: AgencyDb,
  table: string,
  rows: readonly Record<string, Cell>[],
): Promise<void> {
  if (!rows[0]) return;
  const columns = Object.keys(rows[0]);
  let text = '';
  for (const row of rows) text += `${columns.map((column) => copyText(row[column])).join('\t')}\n`;
  const copy = `COPY ${table} ("${columns.join('", "')}") FROM STDIN`;
  await withBulk(Buffer.from(text), (ticket) => db.$executeRawUnsafe(copy, ticket));
}

/** Makes a table that lasts until the transaction ends, in place of any of that name. */
export async function createWorkTable(db: AgencyDb, table: string, columns: string): Promise<void> {
  await db.$executeRawUnsafe(
    `DROP TABLE IF EXISTS pg_temp.${table}; CREATE TEMP TABLE ${table} (${columns}) ON COMMIT DROP`,
  );
}

/** For the rest of the transaction: samples are small, sorts stay in memory, cursors are read whole. */
const plannedForSets = `SET LOCAL default_statistics_target = 5; SET LOCAL work_mem = '64MB';
  SET LOCAL cursor_tuple_fraction = 1`;

/** Up to this many rows, a plan that was made for other sizes does no harm. */
const fewRows = 100;

/** Lets the planner see a work table's size. */
export async function sample(db: AgencyDb, table: string): Promise<void> {
  await db.$executeRawUnsafe(`${plannedForSets}; ANALYZE ${table}`);
}

/** The same, for a table whose rows are about to be posted, and may be many. */
export async function measure(db: AgencyDb, table: string): Promise<void> {
  // A foreign key check that was planned when its table was small would scan it for every row.
  await db.$executeRawUnsafe(`${plannedForSets}; ANALYZE ${table}; DISCARD PLANS`);
}

/** Keeps a query's result as a work table, and gives the number of its rows. */
export async function keepAs(db: AgencyDb, table: string, query: Prisma.Sql): Promise<number> {
  await db.$executeRawUnsafe(`DROP TABLE IF EXISTS pg_temp.${table}`);
  const count = await db.$executeRaw`
    CREATE TEMP TABLE ${Prisma.raw(table)} ON COMMIT DROP AS ${query}`;
  await (count > fewRows ? measure : sample)(db, table);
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
