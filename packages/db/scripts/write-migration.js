// `npm run migration -- NAME` writes what the Prisma schema has and the migrations lack.
// With `--check` it writes nothing, and fails if there is any such drift.
// Prisma's own `migrate` needs a native engine, so this drives the WebAssembly one.
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import pg from 'pg';
import { joinEmbedded, migrate, prismaFolder } from '../dist/index.js';

function loadEngine() {
  globalThis.PRISMA_WASM_PANIC_REGISTRY = { set_message: console.error };
  const path = new URL('schema_engine_bg.wasm', import.meta.resolve('@prisma/schema-engine-wasm'));
  const { Instance, Module } = globalThis.WebAssembly;
  const imports = { './schema_engine_bg.js': bindings };
  const { exports } = new Instance(new Module(fs.readFileSync(path)), imports);
  bindings.__wbg_set_wasm(exports);
  exports.__wbindgen_start?.();
}

/** The adapter cannot read the `"char"` type, and the engine panics on check constraints. */
function makeReadable(pool) {
  const query = pool.query.bind(pool);
  pool.query = async (...args) => {
    const result = await query(...args);
    const chars = (result.fields ?? []).filter((field) => field.dataTypeID === 18);
    for (const field of chars) field.dataTypeID = pg.types.builtins.TEXT;
    if (chars.some((field) => field.name === 'constraint_type')) result.rows = [];
    return result;
  };
}

/** The SQL that takes the pool's database to the schema, or null if it is there already. */
async function drift(pool) {
  const folder = join(prismaFolder, 'schema');
  const files = fs
    .readdirSync(folder)
    .map((path) => ({ path, content: fs.readFileSync(join(folder, path), 'utf8') }));
  loadEngine();
  makeReadable(pool);
  const engine = await bindings.SchemaEngine.new(
    { datamodels: files.map(({ path, content }) => [path, content]) },
    () => undefined,
    bindMigrationAwareSqlAdapterFactory(new PrismaPg(pool)),
  );
  const { exitCode, stdout } = await engine.diff({
    from: { tag: 'schemaDatasource', files, configDir: '.' },
    to: { tag: 'schemaDatamodel', files },
    script: true,
    exitCode: true,
    filters: { externalTables: [], externalEnums: [] },
  });
  return exitCode === 0 ? null : stdout;
}

/** Prisma knows no other way to hold a relation than a foreign key, so it is shown those. */
async function declareStatementKeys(pool) {
  const { rows } = await pool.query('TABLE statement_key');
  for (const { child, column, parent } of rows) {
    await pool.query(`ALTER TABLE ${child} ADD FOREIGN KEY (${column}) REFERENCES ${parent} (id)
      ON DELETE RESTRICT ON UPDATE CASCADE`);
  }
}

function write(name, sql) {
  const stamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
  const folder = join(prismaFolder, 'migrations', `${stamp}_${name}`);
  fs.mkdirSync(folder);
  fs.writeFileSync(join(folder, 'migration.sql'), sql);
  console.log(`Wrote ${folder}`);
}

const name = process.argv[2] ?? '';
if (!/^(--check|\w+)$/.test(name)) {
  console.error('Usage: npm run migration -- NAME | --check');
  process.exit(2);
}

const scratch = fs.mkdtempSync(join(tmpdir(), 'fisc-migration-'));
const postgres = await joinEmbedded(scratch);
const pool = new pg.Pool({ connectionString: await postgres.databaseUrl('scratch'), max: 1 });
try {
  await migrate(pool);
  await declareStatementKeys(pool);
  const sql = await drift(pool);
  if (sql === null) {
    console.log('The migrations match the schema.');
  } else if (name === '--check') {
    console.error(`The migrations lack:\n${sql}`);
    process.exitCode = 1;
  } else {
    write(name, sql);
  }
} finally {
  await pool.end();
  await postgres.leave();
  fs.rmSync(scratch, { recursive: true });
}
