// Fills an empty database with a ledger that `fisc verify` passes, without posting it entry by entry.
//
//   FISC_DATA=/tmp/large node test/bench/large-ledger.js 500000
//
// The agency is BENCH. Its accounts have the numbers, TINs and tax types of `fisc sample`, so sample
// files post to it. Each has ten periods up to the end of 2025, each with a return and a payment.
import { fileURLToPath } from 'node:url';
import { openDatabase } from '@fisc/db';
import { createAgency } from '@fisc/exchange';
import { sampleTaxpayer } from '@fisc/programs';
import { historyStatements, periodsPerAccount } from './large-ledger-history.js';

export const agencyCode = 'BENCH';
export const entriesPerAccount = 2 * periodsPerAccount;

const words = (text) => text.split(' ');
const starts = words(
  'Ab Ash Bar Bel Black Brad Bram Cal Car Chad Cran Dal Dun East El Fair Far Gar Glen Green Hal Har Hol Kel Kings Lang Lind Mar Mil Mor New Nor Oak Pem Pres Rad Red Ros Sal Shel Stan Thorn Tre Van Wake War Wes Whit Win Yar',
);
const ends = words(
  'berg bridge brook burn bury by combe croft dale den field ford gate ham hurst ington land ley lock man mere mont more ridge sen shaw son stead ton vale wick wood worth',
);
const firstNames = words(
  'Ada Amir Ana Ben Carla Chen Dev Elena Frank Grace Hugo Imani Jack José Kim Lena Luis Maya Nora Omar Priya Ray Rosa Sam Tess Uma Victor Wei Zoe',
);
const trades = words(
  'Auto Bakery Books Brewing Builders Cabinets Cafe Catering Cleaners Clinic Dairy Dental Electric Farms Florist Freight Fuel Grocers Hardware Heating Logistics Lumber Market Motors Nursery Optical Pharmacy Plumbing Printing Realty Roofing Salon Supply Tile Towing',
);
const forms = words('LLC Inc Co Corp LLP');

/** Few accounts share a whole name, and many share a word of it, as in a real register. */
export function accountName(index) {
  let bits = Math.imul(index + 1, 2654435761) >>> 0;
  const pick = (choices) => {
    const choice = choices[bits % choices.length];
    bits = Math.floor(bits / choices.length);
    return choice;
  };
  const surname = pick(starts) + pick(ends);
  if (index % 7 === 0) return `${pick(firstNames)} ${surname}`;
  if (index % 7 === 1) return `${surname} & ${pick(starts)}${pick(ends)} ${pick(trades)}`;
  return `${surname} ${pick(trades)} ${pick(forms)}`;
}

async function addAccounts(run, vault, agencyId, count) {
  for (let first = 0; first < count; first += 10_000) {
    const rows = Array.from({ length: Math.min(10_000, count - first) }, (_, offset) => {
      const { accountNumber: number, tin, taxType: slug } = sampleTaxpayer(first + offset);
      const [sealed, hash] = [vault.seal('tin', tin), vault.hash('tin', tin)];
      return {
        ...{ id: first + offset + 1, name: accountName(first + offset), number, slug },
        ...{ sealed: sealed.toString('hex'), hash: hash.toString('hex'), four: tin.slice(-4) },
      };
    });
    await run(
      `WITH given AS (
         SELECT * FROM json_to_recordset($2)
           AS (id bigint, name text, number text, slug text, sealed text, hash text, four text)
       ), customers AS (
         INSERT INTO customer (id, agency_id, name, tin_sealed, tin_hash, tin_last_four)
         SELECT id, $1, name, decode(sealed, 'hex'), decode(hash, 'hex'), four FROM given
       )
       INSERT INTO account (id, agency_id, customer_id, tax_type_id, number, name, filing_frequency)
       SELECT g.id, $1, g.id, t.id, number, g.name,
         CASE slug WHEN 'corporate' THEN 'QUARTERLY' ELSE 'MONTHLY' END::filing_frequency
       FROM given g JOIN tax_type t USING (slug) ORDER BY g.id`,
      [agencyId, JSON.stringify(rows)],
    );
  }
}

const addPaymentTotals = `
  INSERT INTO payment_total (agency_id, deposit_date, tax_type_id, method, type, status, count,
    amount, first_payment_id, last_payment_id)
  TABLE payment_recount`;

const tables = words('customer account period tax_return remittance payment entry application');

/** Runs statements two at a time, with no triggers and no checks of references. */
async function unguarded(pool, work) {
  const clients = [await pool.connect(), await pool.connect()];
  try {
    for (const client of clients) {
      await client.query(`SET session_replication_role = replica; SET synchronous_commit = off;
        SET work_mem = '256MB'; SET maintenance_work_mem = '512MB';
        SET max_parallel_maintenance_workers = 0`);
    }
    const runAll = async ([...waiting]) => {
      const take = async (client) => {
        while (waiting.length > 0) await client.query(waiting.shift());
      };
      await Promise.all(clients.map(take));
    };
    await work({ run: (...query) => clients[0].query(...query), runAll });
  } finally {
    for (const client of clients) client.release(true);
  }
}

/** @param accounts Those beyond what the entries need have no periods. */
export async function fillLedger(database, { entries, accounts = 0 }) {
  if (await database.prisma.agency.count()) throw new Error('The database must be empty.');
  const author = { id: 'bench', name: 'Bench' };
  const agency = await createAgency(
    database,
    { code: agencyCode, programs: ['mo-txp'] },
    { author },
  );
  const active = Math.ceil(entries / entriesPerAccount);
  await unguarded(database.pool, async ({ run, runAll }) => {
    // An index is built far faster than it is grown.
    const { rows: indexes } = await run(
      `SELECT indexrelid::regclass AS name, pg_get_indexdef(indexrelid) AS definition FROM pg_index
       WHERE indrelid = ANY ($1::regclass[]) AND NOT indisprimary`,
      [tables],
    );
    await run(`DROP INDEX ${indexes.map(({ name }) => name).join(', ')}`);
    await addAccounts(run, database.vault, agency.id, Math.max(active, accounts));
    await run('SELECT learn_words($1, array_agg(name)) FROM account', [agency.id]);
    await run('VACUUM ANALYZE name_word');
    await runAll(historyStatements(agency.id, active));
    await runAll(tables.map((table) => `VACUUM (FREEZE, ANALYZE) ${table}`));
    await runAll([addPaymentTotals, ...indexes.map(({ definition }) => definition)]);
    for (const table of [...tables, 'action', 'transmission'])
      await run(`SELECT setval('${table}_id_seq', max(id)) FROM ${table}`);
    await run('ANALYZE action, transmission, tax_type, payment_total; CHECKPOINT');
  });
  return agency;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const database = await openDatabase();
  await fillLedger(database, { entries: Number(process.argv[2] ?? 500_000) }).finally(
    database.close,
  );
}
