import { connect } from '@fisc/db';

/** Runs SQL on a database, apart from Fisc's opening of it, and gives the rows. */
export async function ask({ DATABASE_URL }, sql) {
  const { pool, close } = connect(DATABASE_URL);
  return (await pool.query(sql).finally(close)).rows;
}

/** Every row, sequence, index, constraint and trigger, as lines of text. */
export async function everything(env) {
  const rows = await ask(
    env,
    `SELECT tablename || query_to_xml(format('SELECT t::text FROM %I t ORDER BY 1', tablename), false, true, '') AS line
     FROM pg_tables WHERE schemaname = 'public' AND tablename <> '_prisma_migrations'
     UNION ALL SELECT concat_ws(' ', sequencename, last_value) FROM pg_sequences WHERE schemaname = 'public'
     UNION ALL SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'
     UNION ALL SELECT concat_ws(' ', conrelid::regclass, conname, contype, convalidated)
       FROM pg_constraint WHERE connamespace = 'public'::regnamespace
     UNION ALL SELECT concat_ws(' ', tgrelid::regclass, tgname, tgenabled)
       FROM pg_trigger WHERE NOT tgisinternal
     ORDER BY 1`,
  );
  return rows.map(({ line }) => line);
}

/** The names of the tables, types and functions that are not an extension's. */
export async function objectsOf(env) {
  const rows = await ask(
    env,
    `SELECT pg_describe_object(classid, objid, 0) AS name FROM pg_depend own
     WHERE refobjid = 'public'::regnamespace AND classid <> 'pg_extension'::regclass
       AND NOT EXISTS (SELECT FROM pg_depend WHERE objid = own.objid AND deptype = 'e')`,
  );
  return rows.map(({ name }) => name);
}
