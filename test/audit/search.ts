/** Every value of every table in every schema, as `[schema.table.column, text]`. */
export async function everyValue({ pool }) {
  const { rows: tables } = await pool.query(`
    SELECT relnamespace::regnamespace || '.' || relname AS name, c.oid::regclass::text AS quoted
    FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
    WHERE relkind IN ('r', 'm') AND nspname !~ '^(pg_|information_schema)'`);
  const values = [];
  for (const { name, quoted } of tables) {
    for (const row of (await pool.query(`SELECT * FROM ${quoted}`)).rows)
      for (const [column, value] of Object.entries(row))
        if (value !== null) values.push([`${name}.${column}`, textOf(value)]);
  }
  return values;
}

function textOf(value) {
  if (Buffer.isBuffer(value)) return value.toString('latin1');
  if (Array.isArray(value)) return value.map(textOf).join('\n');
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** A number may be stored as people write it: 43-1234567, or 431 23 4567. */
const unbroken = (text) => text.replace(/(?<=\d)[- ](?=\d)/g, '');

/** A few examples for each place that holds any of the secrets. */
export function leaksOf(secrets, values) {
  const escaped = [...secrets].map((each) => unbroken(each).replace(/[^\w]/g, '\\$&'));
  const pattern = new RegExp(escaped.join('|'));
  const leaks = {};
  for (const [place, text] of values) {
    const found = pattern.exec(unbroken(text));
    if (!found) continue;
    const examples = (leaks[place] ??= []);
    const from = Math.max(0, found.index - 60);
    if (examples.length < 5) examples.push(`${found[0]} in ${found.input.slice(from, from + 120)}`);
  }
  return leaks;
}
