import { randomUUID } from 'node:crypto';

const tableOf = (model) =>
  model === 'Authorization'
    ? 'partner_authorization'
    : model.replace(/(?<=.)[A-Z]/g, '_$&').toLowerCase();

/** Users and keys share a table, and go by their serial. */
const apart = {
  User: `SELECT serial AS id FROM "user" WHERE agency_id = $1 AND email NOT LIKE '%.invalid'`,
  ApiKey: `SELECT serial AS id FROM "user" WHERE agency_id = $1 AND email LIKE '%.invalid'`,
};

export const writeId = (model, key) => `${model.toLowerCase()}_${key}`;

/** The key of an agency's first row of a model, if it has one. */
export async function firstRow({ pool }, agency, model) {
  const own = apart[model] ?? `SELECT id FROM "${tableOf(model)}" WHERE agency_id = $1`;
  return (await pool.query(`${own} ORDER BY 1 LIMIT 1`, [agency.id])).rows[0]?.id;
}

const valueByCategory = {
  A: () => `'{}'`,
  B: () => 'false',
  D: () => 'now()',
  E: (type) => `enum_first(NULL::${type})`,
  N: () => '1',
  S: () => `'${randomUUID().slice(0, 5)}'`,
  U: (type) => (type === 'bytea' ? `'${randomUUID()}'` : `'[]'`),
};

/**
 * Forces a row of any model into a test's database, past its checks and foreign keys, and gives its
 * key. It means nothing: it is only there to be kept from those who must not find it.
 */
export async function forceRow({ pool }, agency, model) {
  const table = `"${tableOf(model)}"`;
  const columns = await pool.query(
    `SELECT attname AS name, format_type(atttypid, NULL) AS type, typcategory AS category
     FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid
     WHERE attrelid = $1::regclass AND attnum > 0 AND attnotnull AND NOT atthasdef`,
    [table],
  );
  const checks = await pool.query(
    `SELECT conname FROM pg_constraint WHERE conrelid = $1::regclass AND contype = 'c'`,
    [table],
  );
  const values = columns.rows.map(({ name, type, category }) =>
    name === 'agency_id' ? agency.id : valueByCategory[category](type),
  );
  const results = await pool.query(`
    SET LOCAL session_replication_role = replica;
    ${checks.rows.map(({ conname }) => `ALTER TABLE ${table} DROP CONSTRAINT "${conname}";`).join('')}
    INSERT INTO ${table} (${columns.rows.map(({ name }) => `"${name}"`)}) VALUES (${values}) RETURNING id`);
  return results.at(-1).rows[0].id;
}
