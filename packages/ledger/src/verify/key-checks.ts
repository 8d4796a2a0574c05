import { Prisma, type AgencyDb } from '@fisc/db';

const { sql } = Prisma;

// Each of these is a query for more queries, one for each key that it checks.

/** Rows and the parents that they refer to, by a foreign key or by a key that a trigger checks. */
export const crossings = sql`
  SELECT format(
    'SELECT %L || count(*) AS message FROM %s child JOIN %s parent ON parent.id = child.%I
     WHERE child.agency_id <> parent.agency_id HAVING count(*) > 0',
    format('Rows of %s that name another agency''s %s: ', child, parent),
    child, parent, "column") AS query
  FROM (
    SELECT child::regclass, parent::regclass, "column" FROM statement_key
    UNION ALL
    SELECT conrelid, confrelid,
      (SELECT attname FROM pg_attribute WHERE attrelid = conrelid AND attnum = conkey[1])
    FROM pg_constraint WHERE contype = 'f' AND connamespace = current_schema()::regnamespace
  ) keys
  WHERE 2 <= (
    SELECT count(*) FROM unnest(ARRAY[child, parent]) AS t
    JOIN pg_attribute ON attrelid = t AND attname = 'agency_id')`;

export const orphans = sql`
  SELECT format(
    'SELECT %L || count(*) AS message FROM %I child
     WHERE %I IS NOT NULL AND NOT EXISTS (SELECT FROM %I parent WHERE parent.id = child.%3$I)
     HAVING count(*) > 0',
    format('Rows of %s whose %s names no %s: ', child, "column", parent),
    child, "column", parent) AS query
  FROM statement_key`;

export async function forEachKey(db: AgencyDb, queries: Prisma.Sql): Promise<Prisma.Sql> {
  const rows = await db.$queryRaw<{ query: string }[]>(queries);
  return Prisma.raw(rows.map(({ query }) => query).join(' UNION ALL '));
}
