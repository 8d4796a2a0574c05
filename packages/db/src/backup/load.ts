import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import copy from 'pg-copy-streams';
import { listTables, namesOf, ourSchema, withColumns } from './catalog.js';
import type { OpenBackup } from './reader.js';

/**
 * What must be out of the way of the rows, in the order in which it is taken away. The triggers
 * have done their work already, and keys and indexes are quicker to check and build at the end.
 * A table's owner may do all of this, while `session_replication_role` needs a superuser.
 */
const hindrances = `
  WITH own AS (SELECT oid FROM pg_class WHERE relnamespace = ${ourSchema} AND relkind = 'r')
  SELECT 1 AS turn, format('ALTER TABLE %s DISABLE TRIGGER %I', tgrelid::regclass, tgname) AS away,
    format('ALTER TABLE %s ENABLE %s TRIGGER %I', tgrelid::regclass,
      CASE tgenabled WHEN 'A' THEN 'ALWAYS' WHEN 'R' THEN 'REPLICA' END, tgname) AS back
  FROM pg_trigger JOIN own ON own.oid = tgrelid WHERE NOT tgisinternal AND tgenabled <> 'D'
  UNION ALL
  SELECT 2, format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname),
    format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(c.oid))
  FROM pg_constraint c JOIN own ON own.oid = conrelid WHERE contype = 'f' OR NOT convalidated
  UNION ALL
  SELECT 3, format('DROP INDEX %s', indexrelid::regclass), pg_get_indexdef(indexrelid)
  FROM pg_index JOIN own ON own.oid = indrelid
  WHERE NOT EXISTS (SELECT FROM pg_constraint WHERE conindid = indexrelid AND contype <> 'f')
  ORDER BY turn`;

export interface Loaded {
  readonly rowCount: number;
  /** Tables that someone added to the old database, and that no migration makes. */
  readonly leftOut: readonly string[];
}

/** Fills the tables that the backup's own migrations have made, in one transaction. */
export async function load(client: pg.Client, { contents, sections }: OpenBackup): Promise<Loaded> {
  await client.query("BEGIN; SET LOCAL maintenance_work_mem = '128MB'");
  const made = new Set((await listTables(client)).map(({ name }) => name));
  const { rows: steps } = await client.query<{ away: string; back: string }>(hindrances);
  await client.query(steps.map(({ away }) => away).join(';'));
  // A migration may have added rows. It also lets COPY freeze its own, which spares a vacuum.
  await client.query(`TRUNCATE ${namesOf(contents.tables.filter(({ name }) => made.has(name)))}`);

  let rowCount = 0;
  for (const table of contents.tables) {
    if (!made.has(table.name)) {
      await sections.skip();
      continue;
    }
    const rows = client.query(copy.from(`COPY ${withColumns(table)} FROM STDIN (FREEZE)`));
    await pipeline(sections.next(), rows);
    rowCount += rows.rowCount;
  }

  for (const { back } of steps.toReversed()) await client.query(back);
  await client.query(
    `SELECT setval(to_regclass(quote_ident(name)), value, "isCalled")
     FROM json_to_recordset($1) AS sequence (name text, value bigint, "isCalled" boolean)`,
    [JSON.stringify(contents.sequences)],
  );
  await client.query('COMMIT');
  const leftOut = contents.tables.map(({ name }) => name).filter((name) => !made.has(name));
  return { rowCount, leftOut };
}
