import type pg from 'pg';
import { agencyCodes } from '../installation.js';
import { appliedMigrations, readMigrations, restoreMark } from '../migrations/migrate.js';
import { requireAlone } from '../session.js';
import { isOfNoExtension, ourSchema } from './catalog.js';

interface SchemaObject {
  readonly name: string;
  /** These two are as DROP takes them. */
  readonly type: string;
  readonly identity: string;
  readonly isOurs: boolean;
}

const history = '_prisma_migrations';
const naming =
  /\b(?:TABLE|VIEW|SEQUENCE|TYPE|DOMAIN|FUNCTION|PROCEDURE|RENAME TO) (?:IF NOT EXISTS )?"?(\w+)/g;

/** Only what a migration names is ever dropped: the schema may hold someone else's work too. */
async function listObjects(client: pg.ClientBase): Promise<SchemaObject[]> {
  const named = readMigrations().flatMap(({ sql }) => [...sql.matchAll(naming)]);
  const { rows } = await client.query<SchemaObject>(
    `SELECT own.name, type, identity, own.name = ANY ($1) AS "isOurs"
     FROM (
       SELECT tableoid AS catalog, oid, relname::text AS name FROM pg_class
       WHERE relnamespace = ${ourSchema} AND relkind IN ('r', 'p', 'v', 'm', 'S')
       UNION ALL
       SELECT tableoid, oid, typname FROM pg_type
       WHERE typnamespace = ${ourSchema} AND typtype IN ('e', 'd')
       UNION ALL
       SELECT tableoid, oid, proname FROM pg_proc WHERE pronamespace = ${ourSchema}
     ) own, pg_identify_object(catalog, own.oid, 0)
     WHERE ${isOfNoExtension('catalog', 'own.oid')} ORDER BY 1`,
    [[history, restoreMark, ...named.map(([, name]) => name)]],
  );
  return rows;
}

/** Drops Fisc's tables, types and functions, all at once. */
export async function clear(client: pg.ClientBase): Promise<void> {
  const drops = (await listObjects(client))
    .filter(({ isOurs }) => isOurs)
    .map(({ type, identity }) => `DROP ${type} IF EXISTS ${identity} CASCADE;`);
  await client.query(drops.join(''));
}

async function isMigratedByFisc(client: pg.ClientBase, tables: string[]): Promise<boolean> {
  if (!tables.includes(history)) return false;
  const [first] = await appliedMigrations(client);
  return first ? first.checksum === readMigrations()[0]?.checksum : tables.length === 1;
}

/** A database counts as empty if Fisc has only opened it, or if a restore into it was cut short. */
export async function makeEmptyOrRefuse(client: pg.ClientBase): Promise<void> {
  const tables = (await listObjects(client)).filter(({ type }) => type === 'table');
  if (!tables[0]) return;
  const refusal = (holds: string): Error =>
    new Error(
      `This database is not empty: it holds ${holds}. Nothing was changed. ` +
        'Set FISC_DATA to a new folder, or DATABASE_URL to a new database.',
    );

  const names = tables.map(({ name }) => name);
  if (!names.includes(restoreMark)) {
    const foreign = tables.find(({ isOurs }) => !isOurs);
    if (!(await isMigratedByFisc(client, names)))
      throw refusal(`the table "${(foreign ?? tables[0]).name}"`);
    const codes = await agencyCodes(client);
    if (codes.length > 0) throw refusal(`the records of ${codes.join(', ')}`);
    if (foreign) throw refusal(`the table "${foreign.name}"`);
    await requireAlone(client, 'restore');
  }
  await clear(client);
}
