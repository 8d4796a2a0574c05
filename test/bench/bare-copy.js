// The peer of intake: the rows that it made, put into the same tables by nothing but COPY.
import assert from 'node:assert';
import { createReadStream, createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import copy from 'pg-copy-streams';

const posted = ['period', 'remittance', 'tax_return', 'payment', 'entry', 'application'];

export async function withClient({ DATABASE_URL }, work) {
  const client = new pg.Client(DATABASE_URL);
  await client.connect();
  return work(client).finally(() => client.end());
}

/**
 * Times the COPY, up to its commit. Indexes, checks and keys are all in force. The triggers that
 * work out totals and events are not, since the rows already hold what they would add.
 *
 * @param after A database that has taken in one file of payments.
 * @param before The same database, as it was before that file.
 */
export async function bareCopy(folder, after, before) {
  const fileOf = (table) => join(folder, `${table}.copy`);
  const named = ['transmission', 'action'];
  await withClient(after, async (client) => {
    for (const table of [...named, ...posted]) {
      const last = named.includes(table) ? 'DESC LIMIT 1' : '';
      const rows = copy.to(`COPY (SELECT * FROM ${table} ORDER BY id ${last}) TO STDOUT`);
      await pipeline(client.query(rows), createWriteStream(fileOf(table)));
    }
  });
  return withClient(before, async (client) => {
    async function load(table) {
      const rows = client.query(copy.from(`COPY ${table} FROM STDIN`));
      await pipeline(createReadStream(fileOf(table)), rows);
      assert.ok(rows.rowCount > 0);
      return rows.rowCount;
    }
    for (const table of named) await load(table);
    for (const table of posted)
      await client.query(`ALTER TABLE ${table} DISABLE TRIGGER USER, ENABLE TRIGGER _check_keys`);
    await client.query('CHECKPOINT');
    const start = performance.now();
    let rowCount = 0;
    await client.query('BEGIN');
    for (const table of posted) rowCount += await load(table);
    await client.query('COMMIT');
    return { seconds: (performance.now() - start) / 1000, rowCount };
  });
}
