import pg from 'pg';
import type { Sequence, Table } from './format.js';

/** The job queue has a schema of its own. It is left out, as a worker fills it from the tables. */
export const ourSchema = '(SELECT oid FROM pg_namespace WHERE nspname = current_schema())';

export function isOfNoExtension(catalog: string, oid: string): string {
  return `NOT EXISTS (SELECT FROM pg_depend WHERE classid = ${catalog} AND objid = ${oid} AND deptype = 'e')`;
}

/** From the catalog, so that a table is covered as soon as a migration makes it. */
export async function listTables(client: pg.ClientBase): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    SELECT relname AS name, array_agg(attname::text ORDER BY attnum) AS columns
    FROM pg_class c JOIN pg_attribute ON attrelid = c.oid
    WHERE relnamespace = ${ourSchema} AND relkind = 'r' AND relname <> '_prisma_migrations'
      AND ${isOfNoExtension("'pg_class'::regclass", 'c.oid')}
      AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
    GROUP BY relname ORDER BY relname`);
  return rows;
}

/** A sequence is in no snapshot, but it only goes forward, so it is past every row of one. */
export async function listSequences(client: pg.ClientBase): Promise<Sequence[]> {
  const { rows: readings } = await client.query<{ sql: string }>(`
    SELECT format(
      'SELECT %L AS name, last_value::text AS value, is_called AS "isCalled" FROM %s',
      relname, oid::regclass) AS sql
    FROM pg_class WHERE relnamespace = ${ourSchema} AND relkind = 'S' ORDER BY relname`);
  return (await client.query<Sequence>(readings.map(({ sql }) => sql).join(' UNION ALL '))).rows;
}

export function namesOf(tables: readonly Table[]): string {
  return tables.map(({ name }) => pg.escapeIdentifier(name)).join(', ');
}

export function withColumns({ name, columns }: Table): string {
  return `${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier).join(', ')})`;
}
