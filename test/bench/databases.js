import { performance } from 'node:perf_hooks';
import { openDatabase } from '@fisc/db';
import { withClient } from './bare-copy.js';
import { fillLedger } from './large-ledger.js';
import { figure } from './measure.js';

export async function fill(env, size) {
  const database = await openDatabase({ env });
  await fillLedger(database, size).finally(database.close);
}

/** The databases of one run. Each is given as the environment in which `fisc` opens it. */
export class Databases {
  #ledgers = new Map();

  constructor(postgres, folder) {
    this.postgres = postgres;
    this.folder = folder;
  }

  async named(name) {
    return { DATABASE_URL: await this.postgres.databaseUrl(name), FISC_DATA: this.folder };
  }

  async copyOf({ DATABASE_URL }) {
    const name = new URL(DATABASE_URL).pathname.slice(1);
    await withClient(await this.named('postgres'), (client) =>
      client.query(`CREATE DATABASE "${name}_copy" TEMPLATE "${name}"`),
    );
    return this.named(`${name}_copy`);
  }

  /** Benches that ask for one size share one ledger, and may post to it. */
  async ledger(entries) {
    if (!this.#ledgers.has(entries)) {
      const [env, start] = [await this.named(`ledger_${entries}`), performance.now()];
      await fill(env, { entries });
      this.#ledgers.set(entries, env);
      const seconds = (performance.now() - start) / 1000;
      console.log(`(A ledger of ${figure(entries)} entries took ${figure(seconds)} s to fill.)`);
    }
    return this.#ledgers.get(entries);
  }
}
